// Finishes the app's page, in a folder that has index.html and the app's bindings: styles, scripts and service worker.

import { createHash } from "node:crypto";
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { bundleCss, bundleToText } from "./bundle.mjs";
import { shortHash } from "./hash.mjs";
import { previewTags, siteUrl } from "./head.mjs";
import { introMarkup } from "./intro.mjs";
import { root } from "./project.mjs";
import { bindings } from "./wasm.mjs";

export const appSource = join(root, "web", "app");

/**
 * The files with which the page runs every view.
 * @param {string} folder
 */
export function appFiles(folder) {
  const hashed = readdirSync(folder).filter((name) => /^(boot|gasdai-app)-/.test(name));
  return ["index.html", "icon.svg", "manifest.webmanifest", ...hashed.sort()];
}

/**
 * A source for a policy that allows this inline script or style.
 * @param {string} text
 */
export function allow(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/**
 * The browser itself holds the page to its promise that nothing goes to another origin.
 * @param {{ scripts: string[], styles: string[] }} inline
 */
function contentSecurityPolicy({ scripts, styles }) {
  return [
    "default-src 'self'",
    // Safari 15 runs wasm only under 'unsafe-eval'. early.ts takes that back in every browser that can do without.
    `script-src 'self' ${scripts.map(allow).join(" ")} 'unsafe-eval'`,
    `style-src ${styles.map(allow).join(" ")}`,
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/**
 * @param {string} name
 * @param {import("esbuild").BuildOptions} options
 */
function script(name, options) {
  return bundleToText(join(appSource, "js", `${name}.ts`), options);
}

/** @param {string} folder */
export async function finishPage(folder) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(folder, name));
  /** @type {(name: string, text: string) => void} */
  const write = (name, text) => writeFileSync(join(folder, name), text);

  cpSync(join(appSource, "public"), folder, { recursive: true });
  const app = bindings(folder);
  const intro = { ja: await introMarkup(folder, app, "ja"), en: await introMarkup(folder, app, "en") };
  const bootCode = await script("boot", { format: "esm" });
  const boot = `boot-${shortHash([bootCode])}.js`;
  write(boot, bootCode);

  // The styles are in the page, so that there is something to read after one round trip.
  const style = await bundleCss(join(appSource, "styles", "app.css"));
  // Where it cannot construct a style sheet, the widget's preview has a style element too.
  const styles = [style, await bundleCss(join(root, "web", "widget", "widget.css"))];
  /** @type {import("esbuild").BuildOptions} */
  const forAnyBrowser = { format: "iife", target: "es5", supported: { "const-and-let": true } };
  const [download, early] = [await script("download", forAnyBrowser), await script("early", forAnyBrowser)];
  const template = String(read("index.html"));
  const [, description = "", title = ""] = template.match(/"description" content="(.*?)".*<title>(.*?)</s) ?? [];
  const url = siteUrl();
  const head = [
    `<meta http-equiv="Content-Security-Policy" content="${contentSecurityPolicy({ scripts: [download, early], styles })}">`,
    `<script data-app="${basename(app.js, ".js")}">${download}</script>`,
    `<link rel="modulepreload" href="${boot}">`,
    url ? previewTags({ title, description, lang: "ja", path: "", root: url }) : "",
    `<style>${style}</style>`,
  ];
  const starter = `<script data-boot="${boot}">${early}</script>`;
  const page = template
    .replace(/<link data-trunk[^>]*>|<!--.*?-->/g, "")
    .replace('<div id="intro">', (tag) => tag + intro.ja)
    .replace('<template id="intro-en">', (tag) => tag + intro.en)
    .replace("<title>", (tag) => head.join("") + tag)
    .replace("</body>", (tag) => starter + tag);
  write("index.html", page);

  const shell = appFiles(folder);
  const define = { SHELL: JSON.stringify(shell), VERSION: JSON.stringify(shortHash(shell.map(read))) };
  write("sw.js", await script("sw", { format: "iife", define }));
}
