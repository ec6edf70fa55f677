// Cuts the app's wasm into a main file and the parts of web/app/src/bin/app/parts.rs, with one script that loads them.

import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bindgen } from "./bindgen.mjs";
import { bundleToText } from "./bundle.mjs";
import { shortHash } from "./hash.mjs";
import { run } from "./shell.mjs";

const LOADER = "__wasm_split.js";

/**
 * The parts that need a file of the app: none for the main one, and several for code that they share.
 * @param {string} name
 */
export function partsOf(name) {
  return name.match(/_for_(\w+)\.wasm$/)?.[1]?.split("_") ?? [];
}

/**
 * Each file that the splitter's script loads, with the parts that it is for. A comment lists those of a shared chunk.
 * @param {string} loader
 */
function loadedFiles(loader) {
  const loads = loader.matchAll(/(?:\/\* (.+) \*\/\n.*\n.*)?fetch\(new URL\("\.\/((?:chunk|split)_(\w+)\.wasm)"/g);
  return [...loads].map(([, sharers, file = "", own = ""]) => ({ file, parts: sharers?.split(", ") ?? [own] }));
}

/**
 * @param {string} compiled
 * @param {string} folder
 * @returns {Promise<string[]>} The paths of the wasm files that it wrote there.
 */
export async function splitApp(compiled, folder) {
  const scratch = mkdtempSync(join(tmpdir(), "gasdai-split-"));
  const at = (/** @type {string} */ name) => join(scratch, name);
  try {
    await run("wasm-split-cli", [compiled, scratch]);
    let loader = readFileSync(at(LOADER), "utf8");
    const loaded = loadedFiles(loader);
    // The files fit only one another, so all have one hash.
    const contents = ["main.wasm", ...loaded.map(({ file }) => file)].map((file) => readFileSync(at(file)));
    const stem = `gasdai-app-${shortHash(contents)}`;
    const written = [`${stem}_bg.wasm`];
    // The parts import the table of functions, which is one of those exports.
    await bindgen(at("main.wasm"), scratch, stem, ["--keep-lld-exports"]);
    for (const { file, parts } of loaded) {
      const name = `${stem}_for_${parts.join("_")}.wasm`;
      renameSync(at(file), at(name));
      loader = loader.replace(`fetch(new URL("./${file}"`, `gasdaiHost.fetchPart(new URL("./${name}"`);
      written.push(name);
    }
    writeFileSync(at(LOADER), loader.replace('"./main.js"', `"./${stem}.js"`));
    for (const name of written) cpSync(at(name), join(folder, name));
    // The rest of what the bindings export is for Leptos's streams, which the app has no use for.
    writeFileSync(at("entry.js"), `export { default, initSync } from "./${stem}.js";`);
    writeFileSync(join(folder, `${stem}.js`), await bundleToText(at("entry.js"), { format: "esm" }));
    return written.map((name) => join(folder, name));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
