// Trunk's last step: adds the styles, the scripts, the widget, the example site and the service worker.

import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { hashFiles } from "./artifacts.mjs";
import { bundleCss, dist } from "./package.mjs";
import { fail, root } from "./shell.mjs";

const site = process.env.TRUNK_STAGING_DIR ?? fail("Trunk runs this script. Use `npm run build`.");
const app = join(root, "web", "app");

/**
 * @param {string} name
 * @param {import("esbuild").BuildOptions} options
 */
function script(name, options) {
  const entryPoints = [join(app, "js", `${name}.ts`)];
  return build({ entryPoints, outdir: site, minify: true, charset: "utf8", target: "es2022", ...options });
}

// The styles are in the page, so that there is something to read after one round trip.
const css = await bundleCss(join(app, "styles", "app.css"));
const cssHash = createHash("sha256").update(css).digest("base64");
// The browser itself holds the page to its promise that nothing goes to another origin.
const policy = `default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'sha256-${cssHash}'; base-uri 'none'; form-action 'none'`;
const page = join(site, "index.html");
const head = `<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${css}</style><title>`;
writeFileSync(
  page,
  readFileSync(page, "utf8").replace("<title>", () => head),
);
const glue = readdirSync(site).filter((name) => name.endsWith(".js"));
await build({ entryPoints: glue.map((name) => join(site, name)), outdir: site, minify: true, allowOverwrite: true });
await script("boot", { format: "esm" });

const shell = readdirSync(site).sort();
const version = hashFiles(
  shell.map((name) => join(site, name)),
  site,
);
await script("sw", { format: "iife", define: { SHELL: JSON.stringify(shell), VERSION: JSON.stringify(version) } });

for (const name of ["widget.js", "widget-main.js", "widget.wasm", "import.js", "import.wasm"]) {
  cpSync(join(dist, name), join(site, name));
}
cpSync(join(root, "examples", "retailer"), join(site, "example"), { recursive: true });
