// Builds wasm modules into build/. Cargo alone decides what to compile again, and Wireit skips the slow steps after it
// while Cargo's output is the same, so no list of sources is kept here.

import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { compileWasm, wasmEnv, withWasmProfile } from "./cargo.mjs";
import { MODULES } from "./modules.mjs";
import { fail, say, work } from "./project.mjs";
import { ensureRust } from "./rust.mjs";
import { run, together } from "./shell.mjs";
import { ensureTool } from "./tools.mjs";

/** Market data alone, which the build script of `gasdai-plans` writes. */
export const priceFeed = join(work, "cargo", "prices.json");

/** @param {string} name */
async function compile(name) {
  const { crate, bin } = MODULES[name] ?? fail(`There is no module "${name}".`);
  say(`Building ${bin ?? crate}`);
  const messages = await compileWasm({ crate, bin });
  const wasm = messages.flatMap(({ filenames = [] }) => filenames).findLast((path) => path.endsWith(".wasm"));
  cpSync(wasm ?? fail(`Cargo made no wasm of ${crate}.`), join(work, "cargo", `${name}.wasm`));
  const plans = messages.find(({ out_dir, package_id }) => out_dir && package_id?.includes("gasdai-plans"))?.out_dir;
  if (plans) cpSync(join(plans, "prices.json"), priceFeed);
}

/** @param {string} script */
function wireit(script) {
  // Freshness is enough. Wireit's store of earlier results would grow without limit.
  const env = { ...wasmEnv(), WIREIT_CACHE: "none", WIREIT_LOGGER: "simple" };
  return run("npm", ["run", "--silent", script], { env });
}

/**
 * Tools are installed, and one module is optimised, while the next compiles.
 * @param {string[]} names
 * @param {{ trunk?: boolean }} [options] With `trunk`, the app goes through Trunk, into build/trunk.
 */
export async function buildModules(names, { trunk = false } = {}) {
  await ensureRust();
  await withWasmProfile(async () => {
    const bindgen = ensureTool("wasm-bindgen");
    /** @type {Promise<unknown>[]} */
    const jobs = [bindgen];
    let compiled = Promise.resolve();
    for (const name of names) {
      compiled = compiled.then(() => compile(name));
      const byTrunk = trunk && name === "app";
      const splitter = name === "app" ? bindgen.then(() => ensureTool("wasm-split-cli")) : bindgen;
      const ready = together([compiled, splitter, byTrunk && splitter.then(() => ensureTool("trunk"))]);
      jobs.push(ready.then(() => wireit(byTrunk ? "bind:trunk" : `bind:${name}`)));
    }
    await together(jobs);
  });
}

/**
 * The names of the two files that wasm-bindgen wrote into a folder.
 * @param {string} folder
 */
export function bindings(folder) {
  const wasm = readdirSync(folder).find((name) => name.endsWith("_bg.wasm")) ?? fail(`${folder} has no wasm.`);
  return { wasm, js: wasm.replace(/_bg\.wasm$/, ".js") };
}
