// Runs after Trunk, which cannot split a wasm: this binds Cargo's output again, in parts, and shrinks them. It also
// finishes the page for someone who runs Trunk directly. The npm scripts do that later, so that a change to styles or
// scripts does not wait for wasm-opt.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { WASM_TARGET } from "./cargo.mjs";
import { MODULES } from "./modules.mjs";
import { finishPage } from "./page.mjs";
import { fail, givenTarget } from "./project.mjs";
import { capture, together } from "./shell.mjs";
import { numberImports } from "./shrink/imports.mjs";
import { shrink } from "./shrink/index.mjs";
import { splitApp } from "./split.mjs";
import { ensureTool } from "./tools.mjs";
import { bindings } from "./wasm.mjs";

const folder = process.env.TRUNK_STAGING_DIR ?? fail("Trunk runs this script.");
const isRelease = process.env.TRUNK_PROFILE === "release";
const asTrunkRuns = { env: { CARGO_TARGET_DIR: givenTarget } };
const { target_directory } = JSON.parse(
  await capture("cargo", ["metadata", "--no-deps", "--format-version=1"], asTrunkRuns),
);
const compiled = join(target_directory, WASM_TARGET, isRelease ? "wasm" : "debug", "gasdai-app.wasm");

for (const name of Object.values(bindings(folder))) rmSync(join(folder, name));
await ensureTool("wasm-split-cli");
const files = await splitApp(compiled, folder);
if (isRelease) {
  await together(files.map((file) => shrink(file, MODULES.app?.optimise ?? [])));
  numberImports(Object.values(bindings(folder)).map((name) => join(folder, name)));
}
if (!process.env.GASDAI_WASM_ONLY) await finishPage(folder);
