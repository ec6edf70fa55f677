// wasm-bindgen ends each import's name in a hash, which gzip cannot shorten. Only the script and its wasm use the names.

import { readFileSync, writeFileSync } from "node:fs";

const HASHED = /__wbg_\w+?_[0-9a-f]{16}/g;

/**
 * Numbers them instead. Each keeps its length, so that nothing in the wasm moves.
 * @param {string[]} paths Of a wasm and its script. They are rewritten.
 */
export function numberImports(paths) {
  /** @type {Map<string, number>} */
  const numbers = new Map();
  const rename = (/** @type {string} */ name) => {
    numbers.set(name, numbers.get(name) ?? numbers.size);
    return String(numbers.get(name)).padStart(name.length, "_");
  };
  for (const path of paths) writeFileSync(path, readFileSync(path, "latin1").replace(HASHED, rename), "latin1");
}
