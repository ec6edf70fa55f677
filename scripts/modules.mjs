// The wasm modules. Each has a `bind:` script in package.json.

const QUICK = ["-Os"];
// Takes three times as long, and saves another hundredth.
const THOROUGH = ["--flatten", "--rereloop", "-Oz", "-Oz"];
// A part of the app calls each function of another file through a small one of its own.
const INLINE_SHIMS = ["--always-inline-max-function-size=12"];

/**
 * @typedef {object} Module
 * @property {string} crate
 * @property {string} [bin] Which of the crate's programs it is.
 * @property {string[]} optimise Arguments for wasm-opt.
 * @property {string} [file] Its name in the package.
 * @property {boolean} [onSite] Whether the site serves it too, for loading on demand.
 */

/** @type {Record<string, Module>} */
export const MODULES = {
  app: { crate: "gasdai-app", bin: "gasdai-app", optimise: [...INLINE_SHIMS, ...THOROUGH] },
  // Runs only at build time.
  pages: { crate: "gasdai-app", bin: "gasdai-static-pages", optimise: ["--remove-unused-module-elements"] },
  widget: { crate: "gasdai-widget", optimise: THOROUGH, file: "widget.wasm", onSite: true },
  import: { crate: "gasdai-import-wasm", optimise: QUICK, file: "import.wasm", onSite: true },
  tariff: { crate: "gasdai-tariff-wasm", optimise: QUICK, file: "tariff.wasm", onSite: true },
  core: { crate: "gasdai-wasm", optimise: THOROUGH, file: "gasdai.wasm" },
};

export const PACKAGE_MODULES = Object.keys(MODULES).filter((name) => MODULES[name]?.file);
export const SITE_MODULES = Object.keys(MODULES).filter((name) => MODULES[name]?.onSite);
