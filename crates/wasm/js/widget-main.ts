// Joins one element to the Leptos widget: its styles, attributes, catalog and event.

import instantiate, { Widget } from "glue:widget";
import css from "../../../web/widget/widget.css";

let loading: Promise<unknown> | undefined;
let styles: CSSStyleSheet | undefined;
const catalogs = new Map<string, Promise<string | undefined>>();

export function load(): Promise<unknown> {
  loading ??= instantiate({ module_or_path: new URL("./widget.wasm", import.meta.url) }).catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/** Elements that ask at the same time share one request. `undefined` where it failed. */
function fetchCatalog(address: string): Promise<string | undefined> {
  const download = async (): Promise<string | undefined> => {
    // Prices change monthly, so a cached copy is checked with the server first.
    const response = await fetch(address, { cache: "no-cache" });
    return response.ok ? response.text() : undefined;
  };
  const request =
    catalogs.get(address) ??
    download()
      .catch(() => undefined)
      .finally(() => catalogs.delete(address));
  catalogs.set(address, request);
  return request;
}

export function mount(element: HTMLElement, root: ShadowRoot, names: string[]): { update(): void; dispose(): void } {
  // A constructed sheet needs no `style-src` in the host's Content-Security-Policy.
  if (!styles) {
    styles = new CSSStyleSheet();
    styles.replaceSync(css);
  }
  root.adoptedStyleSheets = [styles];
  const container = document.createElement("div");
  let disposed = false;
  let catalog: { address: string | null; text?: Promise<string | undefined> } = { address: null };

  const widget = new Widget(container, (detail) => {
    // Deferred, so that a listener may change attributes without re-entering the widget.
    queueMicrotask(() => {
      if (!disposed) element.dispatchEvent(new CustomEvent("gasdai:result", { detail, bubbles: true, composed: true }));
    });
  });

  const update = async (): Promise<void> => {
    const address = element.getAttribute("catalog") || null;
    if (address !== catalog.address) catalog = address ? { address, text: fetchCatalog(address) } : { address };
    const wanted = catalog;
    const text = await wanted.text;
    if (disposed || wanted !== catalog) return;
    const attributes = Object.fromEntries(names.map((name) => [name, element.getAttribute(name)]));
    widget.configure(JSON.stringify(attributes), text);
    if (!container.isConnected) root.replaceChildren(container);
  };
  void update();

  return {
    update: () => void update(),
    dispose() {
      disposed = true;
      widget.free();
    },
  };
}
