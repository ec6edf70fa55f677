// Starts the app, and does the few things that are shorter here than through WebAssembly.

import type { GasdaiError } from "../../../crates/wasm/js/import.js";
import { added, replaceIntro } from "./handover.js";
import { fetchOnce, keepOffline, shareWithWorker } from "./offline.js";
import { NOT_LOADED, refuse } from "./refuse.js";

const beside = (path: string): string => new URL(path, import.meta.url).href;

/** One byte past the reader's limit is enough for it to refuse, so no more of a huge file is read. */
const MOST_BYTES_READ = 10_000_001;

type Reader = typeof import("../../../crates/wasm/js/import.js");

let readerAddress = "import.js";

/** The reader loads on first use. */
async function withReader<T>(use: (reader: Reader) => Promise<T>): Promise<T> {
  const attempt = async (): Promise<T> => use(await import(beside(readerAddress)));
  try {
    return await attempt();
  } catch (error) {
    const { code } = error as Partial<GasdaiError>;
    if (code !== undefined && code !== "load-failed") throw error;
    // A browser remembers a failed import for good, and a cached script may be older than its wasm.
    readerAddress = `import.js?fresh=${Math.random()}`;
    return attempt();
  }
}

/** Replies with JSON: what was read, or `{ code, field, message, choices }`. */
async function replyWith(reply: (json: string) => void, read: () => Promise<unknown>): Promise<void> {
  const result = await read().catch(({ code, field, message, choices }: GasdaiError) => ({
    code: typeof code === "string" ? code : "load-failed",
    field,
    message,
    choices,
  }));
  reply(JSON.stringify(result));
}

/** A part waits for this, so that the answer is on screen first. A hidden page paints nothing. */
function painted(): Promise<void> {
  return new Promise((done) => (document.hidden ? done() : requestAnimationFrame(() => setTimeout(done))));
}

/** What `browser.rs` imports, and the `fetch` of the script that loads the app's parts. */
const gasdaiHost = {
  async fetchPart(url: URL): Promise<Response> {
    const response = await shareWithWorker(painted().then(() => fetchOnce(url)));
    // The loader takes only this type, which not every server knows. A response that has it stays, for its cached code.
    const [headers, { status }] = [{ "Content-Type": "application/wasm" }, response];
    const isTyped = response.headers.get("Content-Type") === headers["Content-Type"];
    return isTyped ? response : new Response(response.body, { status, headers });
  },

  readUsage(source: Blob | string, optionsJson: string, reply: (json: string) => void): void {
    replyWith(reply, async () => {
      const contents = typeof source === "string" ? source : await source.slice(0, MOST_BYTES_READ).arrayBuffer();
      return withReader((reader) => reader.readUsage(contents, JSON.parse(optionsJson)));
    });
  },

  readTariff(text: string, lang: "ja" | "en", reply: (json: string) => void): void {
    replyWith(reply, () => withReader((reader) => reader.readTariff(text, { lang })));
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

async function start(): Promise<void> {
  Object.assign(globalThis, { gasdaiHost });
  const { name, download } = window.gasdaiStart;
  const [bindings, wasm] = await Promise.all([import(beside(`${name}.js`)), shareWithWorker(download)]);
  await replaceIntro(await added(() => bindings.default({ module_or_path: wasm })));
  // Refused where storage is blocked. The app then works as any page does, while online.
  keepOffline(name).catch(() => undefined);
}

start().catch(() => refuse(NOT_LOADED));
