// Gives a wasm file its JavaScript bindings.

import { join } from "node:path";
import { run } from "./shell.mjs";

/**
 * The wasm imports its bindings by `stem`. With a hash in that, it cannot be instantiated with the script of another build.
 * @param {string} compiled
 * @param {string} folder
 * @param {string} stem
 * @param {string[]} [moreFlags]
 * @returns {Promise<string>} The path of the bound wasm.
 */
export async function bindgen(compiled, folder, stem, moreFlags = []) {
  const flags = ["--target", "web", "--no-typescript", "--omit-default-module-path", "--remove-producers-section"];
  await run("wasm-bindgen", [compiled, "--out-dir", folder, "--out-name", stem, ...flags, ...moreFlags]);
  return join(folder, `${stem}_bg.wasm`);
}
