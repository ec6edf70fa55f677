// Starts the app, and does the few things that are shorter here than through WebAssembly.

import type { GasdaiError, readUsage } from "../../../crates/wasm/js/import.js";

const { js = "", wasm = "" } = document.querySelector<HTMLElement>("script[data-wasm]")?.dataset ?? {};
const beside = (path: string): string => new URL(path, import.meta.url).href;

/** One byte past the reader's limit is enough for it to refuse, so no more of a huge file is read. */
const MOST_BYTES_READ = 10_000_001;

let failedImports = 0;

async function loadReader(): Promise<{ readUsage: typeof readUsage }> {
  try {
    // A browser remembers a failed import for good, so a retry needs a new address.
    return await import(beside(failedImports ? `import.js?retry=${failedImports}` : "import.js"));
  } catch (error) {
    failedImports += 1;
    throw error;
  }
}

/** What `browser.rs` imports. */
const gasdaiHost = {
  /** Replies with JSON: the file's rows, or `{ code, field, message, choices }`. The reader loads on first use. */
  async readUsage(source: Blob | string, optionsJson: string, reply: (json: string) => void): Promise<void> {
    let result: unknown;
    try {
      const contents = typeof source === "string" ? source : await source.slice(0, MOST_BYTES_READ).arrayBuffer();
      result = await (await loadReader()).readUsage(contents, JSON.parse(optionsJson));
    } catch (error) {
      const { code, field, message, choices } = error as GasdaiError;
      result = { code: typeof code === "string" ? code : "load-failed", field, message, choices };
    }
    reply(JSON.stringify(result));
  },

  download(name: string, csv: string): void {
    const href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },

  async copy(text: string, reply: (copied: boolean) => void): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      reply(true);
    } catch {
      reply(false);
    }
  },

  loadWidget(): void {
    import(beside("widget.js")).catch(() => undefined);
  },
};

/** The prices are in the wasm file, whose name changes with its contents. */
async function offerUpdate(): Promise<void> {
  const page = await fetch(beside("index.html"), { cache: "no-cache" });
  const banner = document.getElementById("update");
  if (!banner || !page.ok || (await page.text()).includes(wasm)) return;
  banner.hidden = false;
  banner.querySelector("button")?.addEventListener("click", () => location.reload());
}

async function start(): Promise<void> {
  Object.assign(globalThis, { gasdaiHost });
  const app = await import(beside(js));
  await app.default({ module_or_path: beside(wasm) });
  document.getElementById("intro")?.remove();
}

function keepOffline(): void {
  // Refused where storage is blocked. The app then works as any page does, while online.
  try {
    navigator.serviceWorker
      .register(beside("sw.js"))
      .then((registration) => registration.update())
      .catch(() => undefined);
  } catch {}
  const check = (): void => void (document.hidden || offerUpdate().catch(() => undefined));
  addEventListener("online", check);
  document.addEventListener("visibilitychange", check);
}

start().then(keepOffline, () => {
  const message = document.getElementById("loading");
  if (!message) return;
  message.className = "refusal";
  message.textContent =
    "計算機を読み込めませんでした。通信を確かめて、再読み込みしてください。 The calculator could not be loaded. Check the connection and reload.";
});
