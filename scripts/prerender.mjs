// Runs one of the app's wasm programs in happy-dom, so that HTML made at build time comes from the app's own components.
// Leptos's own renderer for servers would compile Leptos a second time, for the host.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Window } from "happy-dom";
import { bundleToText } from "./bundle.mjs";

/**
 * Starts the program at `fragment`, and gives `use` its page and its exports.
 * @template T
 * @param {string} folder
 * @param {{ js: string, wasm: string }} program
 * @param {string} fragment
 * @param {(window: Window, exports: any) => Promise<T>} use
 */
export async function withProgram(folder, { js, wasm }, fragment, use) {
  const window = new Window({ url: `http://localhost/${fragment}`, console });
  const options = { minify: false, globalName: "program", define: { "import.meta.url": '"http://localhost/"' } };
  const bindings = await bundleToText(join(folder, js), { format: "iife", ...options });
  try {
    // web-sys checks that the global object is a Window, and happy-dom's is of another class.
    window.eval("globalThis.Window = Object.getPrototypeOf(self).constructor");
    // Nothing that is drawn here needs one of the app's parts, so they never arrive.
    window.eval("globalThis.gasdaiHost = { fetchPart: () => new Promise(() => {}) }");
    const start = window.eval(`${bindings}; (module) => (program.initSync({ module }), program)`);
    return await use(window, start(readFileSync(join(folder, wasm))));
  } finally {
    await window.happyDOM.close();
  }
}

/** Lets Leptos's effects run. */
export function settled() {
  return new Promise((resolve) => setImmediate(resolve));
}

/**
 * Without the comments by which Leptos keeps its places.
 * @param {import("happy-dom").Element} element
 */
export function markup(element) {
  return element.innerHTML.replaceAll("<!---->", "");
}
