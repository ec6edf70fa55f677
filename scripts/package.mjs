// Builds dist/, the contents of the npm package.

import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { artifact } from "./artifacts.mjs";
import { ensureNodeModules, ensureRust, ensureWasmBindgen, WASM_TARGET } from "./setup.mjs";
import { root, run, say, target } from "./shell.mjs";

export const dist = join(root, "dist");
const source = join(root, "crates", "wasm", "js");

/** What every wasm module is built from, besides its own crates. */
export const COMMON_SOURCES = ["Cargo.toml", "Cargo.lock", "crates/core", "scripts/package.mjs", "scripts/shell.mjs"];

const MODULES = {
  core: { crate: "gasdai-wasm", file: "gasdai.wasm", sources: ["plans", "crates/wasm/src", "crates/wasm/Cargo.toml"] },
  import: {
    crate: "gasdai-import-wasm",
    file: "import.wasm",
    sources: ["crates/import/src", "crates/import/Cargo.toml", "crates/import-wasm"],
  },
  widget: {
    crate: "gasdai-widget",
    file: "widget.wasm",
    sources: ["plans", "crates/import/src", "web/state/src", "web/ui/src", "web/widget/src", "web/widget/Cargo.toml"],
  },
};

/**
 * The folder with `glue.js` and `glue_bg.wasm`.
 * @param {{ crate: string, sources: string[] }} module
 */
function buildWasm({ crate, sources }) {
  return artifact(crate, [...COMMON_SOURCES, ...sources], (folder) => {
    ensureRust();
    ensureWasmBindgen();
    say(`Building ${crate}`);
    run("cargo", ["build", "--locked", "--package", crate, "--profile", "wasm", "--target", WASM_TARGET]);
    const built = join(target, WASM_TARGET, "wasm", `${crate.replaceAll("-", "_")}.wasm`);
    const flags = ["--target", "web", "--no-typescript", "--omit-default-module-path", "--remove-producers-section"];
    run("wasm-bindgen", [built, "--out-dir", folder, "--out-name", "glue", ...flags]);
    const wasm = join(folder, "glue_bg.wasm");
    // Rust has optimised for size. Inlining small functions here buys a tenth in speed for 1.5 kB.
    const inlining = ["--flexible-inline-max-function-size=40", "--always-inline-max-function-size=8"];
    const features = ["--enable-bulk-memory", "--enable-nontrapping-float-to-int"];
    run("wasm-opt", [wasm, "-o", wasm, "-O3", "-O3", ...inlining, ...features]);
  });
}

/**
 * A style sheet with its imports in it, minified.
 * @param {string} path
 */
export async function bundleCss(path) {
  const { build } = await import("esbuild");
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    external: ["*.svg"],
    minify: true,
    charset: "utf8",
    write: false,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** @param {Record<string, string>} glue The path of each `glue:` module. */
async function bundle(glue) {
  const { build } = await import("esbuild");
  /** @type {import("esbuild").Plugin} */
  const plugin = {
    name: "gasdai",
    setup(hooks) {
      hooks.onResolve({ filter: /^glue:/ }, ({ path }) => ({ path: glue[path] }));
      hooks.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundleCss(path), loader: "text" }));
      hooks.onResolve({ filter: /^\.\/widget-main\.js$/ }, ({ path }) => ({
        path: hooks.initialOptions.format === "cjs" ? "../widget-main.js" : path,
        external: true,
      }));
    },
  };
  /** @type {import("esbuild").BuildOptions} */
  const options = {
    bundle: true,
    minify: true,
    charset: "utf8",
    target: "es2022",
    plugins: [plugin],
    logLevel: "warning",
  };
  const entries = ["index", "import", "widget"].map((name) => join(source, `${name}.ts`));
  await build({ ...options, entryPoints: [...entries, join(source, "widget-main.ts")], format: "esm", outdir: dist });
  await build({
    ...options,
    entryPoints: entries,
    format: "cjs",
    // Lets Node see the named exports.
    platform: "node",
    outdir: join(dist, "cjs"),
    // The .wasm files are one folder up, beside the ES modules.
    define: { "import.meta.url": "besideWasm" },
    banner: {
      js: '"use strict";const besideWasm=typeof __dirname=="string"?module.require?.("node:url").pathToFileURL(__dirname):void 0;',
    },
  });
}

export async function buildPackage() {
  ensureNodeModules();
  const built = Object.entries(MODULES).map(([name, module]) => ({
    name,
    file: module.file,
    folder: buildWasm(module),
  }));
  say("Bundling the package");
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(join(dist, "cjs"), { recursive: true });
  for (const { file, folder } of built) cpSync(join(folder, "glue_bg.wasm"), join(dist, file));
  await bundle(Object.fromEntries(built.map(({ name, folder }) => [`glue:${name}`, join(folder, "glue.js")])));
  writeFileSync(join(dist, "cjs", "package.json"), '{ "type": "commonjs" }\n');
  for (const folder of [dist, join(dist, "cjs")]) {
    run("tsc", ["--project", source, "--outDir", folder]);
    for (const internal of ["boundary.d.ts", "load.d.ts", "packed-bill.d.ts", "widget-main.d.ts"])
      rmSync(join(folder, internal));
  }
}
