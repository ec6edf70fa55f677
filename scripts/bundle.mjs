// Bundles scripts and styles with esbuild.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { MODULES } from "./modules.mjs";
import { OLDEST_BROWSERS } from "./oldest-browsers.mjs";
import { NOTICES, root, work } from "./project.mjs";
import { bindings } from "./wasm.mjs";

/** The package's entries. The site serves all but `index` as well. */
export const ENTRIES = {
  index: join(root, "crates/wasm/js/index.ts"),
  import: join(root, "crates/wasm/js/import.ts"),
  widget: join(root, "web/widget/js/widget.ts"),
};

/** @type {import("esbuild").Plugin} */
const plugin = {
  name: "gasdai",
  setup(hooks) {
    hooks.onResolve({ filter: /^glue:/ }, ({ path }) => {
      const folder = join(work, path.slice("glue:".length));
      return { path: join(folder, bindings(folder).js) };
    });
    hooks.onLoad({ filter: /\.css$/ }, async ({ path }) => ({ contents: await bundleCss(path), loader: "text" }));
    hooks.onResolve({ filter: /^\.\/widget-main\.js$/ }, ({ path }) => ({
      path: hooks.initialOptions.format === "cjs" ? "../widget-main.js" : path,
      external: true,
    }));
  },
};

/** @type {import("esbuild").BuildOptions} */
const DEFAULTS = {
  bundle: true,
  minify: true,
  // wasm-bindgen's glue warns of uses that we never make.
  pure: ["console.warn"],
  charset: "utf8",
  target: Object.entries(OLDEST_BROWSERS).map(([name, version]) => `${name}${version}`),
  logLevel: "warning",
  // wasm-bindgen names a module once for each import from it.
  logOverride: { "duplicate-object-key": "silent" },
};

/** @param {import("esbuild").BuildOptions} options */
export function bundle(options) {
  return build({ ...DEFAULTS, format: "esm", plugins: [plugin], ...options });
}

/**
 * @param {string} path
 * @param {import("esbuild").BuildOptions} [options]
 */
export async function bundleToText(path, options) {
  const { outputFiles } = await build({ ...DEFAULTS, ...options, entryPoints: [path], write: false });
  return outputFiles.map((file) => file.text).join("");
}

/**
 * A style sheet with its imports in it, minified.
 * @param {string} path
 */
export function bundleCss(path) {
  return bundleToText(path, { external: ["*.svg"] });
}

/**
 * Writes the widget and the file reader, which the package and the site both have, and these modules' wasm.
 * @param {string} outdir
 * @param {string[]} modules
 */
export async function writeModules(outdir, modules) {
  for (const name of modules) {
    const folder = join(work, name);
    cpSync(join(folder, bindings(folder).wasm), join(outdir, MODULES[name]?.file ?? name));
  }
  cpSync(join(root, NOTICES), join(outdir, NOTICES));
  await bundle({ entryPoints: [ENTRIES.import], outdir });
  // Older than the oldest browser that works, so that it can tell that browser so.
  await bundle({ entryPoints: [ENTRIES.widget], outdir, target: "es2017", supported: { "dynamic-import": true } });
  // Dropping its white space would drop the comments that it holds for bundlers.
  const keepComments = { minify: false, minifyIdentifiers: true, minifySyntax: true };
  await bundle({ entryPoints: [join(root, "web/widget/js/widget-main.ts")], outdir, ...keepComments });
}
