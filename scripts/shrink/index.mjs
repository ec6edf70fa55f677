// Makes a wasm file as small as it can be once gzipped.

import { readFileSync, writeFileSync } from "node:fs";
import { run } from "../shell.mjs";
import { nameBySimilarity } from "./order.mjs";
import { trapAtPanics } from "./panics.mjs";

const FEATURES = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
// Rust's stack grows down to address 0, so the lowest memory is used only by a stack that overflows.
const ASSUMPTIONS = ["--low-memory-unused", "--zero-filled-memory"];
// These save bytes by making similar code differ, which costs more once gzipped.
const KEEP_REPEATS = [
  "--skip-pass=local-cse",
  "--skip-pass=merge-similar-functions",
  "--one-caller-inline-max-function-size=20",
];

/**
 * @param {string} path A file that still has its function names. It is rewritten.
 * @param {string[]} passes Arguments for wasm-opt.
 */
export async function shrink(path, passes) {
  const rewrite = (/** @type {(wasm: Buffer) => Buffer} */ change) => writeFileSync(path, change(readFileSync(path)));
  rewrite(trapAtPanics);
  await run("wasm-opt", [path, "-o", path, "--debuginfo", ...FEATURES, ...ASSUMPTIONS, ...passes, ...KEEP_REPEATS]);
  rewrite(nameBySimilarity);
  const strip = ["--strip-debug", "--strip-target-features"];
  await run("wasm-opt", [path, "-o", path, ...FEATURES, "--reorder-functions-by-name", ...strip]);
}
