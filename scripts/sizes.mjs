// What each kind of user downloads, gzipped, and the most that it may be.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { appFiles } from "./page.mjs";
import { dist, site } from "./project.mjs";
import { partsOf } from "./split.mjs";

/**
 * At gzip's default level, as servers use it.
 * @param {string} folder
 * @param {string[]} names
 */
function gzipped(folder, names) {
  return names.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0);
}

/** @returns {{ what: string, bytes: number, limit: number }[]} */
export function downloads() {
  const files = appFiles(site);
  const main = files.filter((name) => partsOf(name).length === 0);
  const firstLoads = [...new Set(files.flatMap(partsOf))].map((part) => ({
    what: `App: first load, of a view in the part "${part}"`,
    bytes: gzipped(site, [...main, "sw.js", ...files.filter((name) => partsOf(name).includes(part))]),
    limit: 400_000,
  }));
  return [
    { what: "API: wasm and JavaScript", bytes: gzipped(dist, ["index.js", "gasdai.wasm"]), limit: 165_000 },
    { what: "Widget: loader", bytes: gzipped(dist, ["widget.js"]), limit: 2_000 },
    { what: "Widget: all", bytes: gzipped(dist, ["widget.js", "widget-main.js", "widget.wasm"]), limit: 260_000 },
    { what: "App: first result", bytes: gzipped(site, main), limit: 300_000 },
    ...firstLoads,
  ];
}
