// Builds site/, the static files for GitHub Pages.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { writeModules } from "./bundle.mjs";
import { siteUrl } from "./head.mjs";
import { MODULES, SITE_MODULES } from "./modules.mjs";
import { writePackage } from "./package.mjs";
import { finishPage } from "./page.mjs";
import { root, say, site, work } from "./project.mjs";
import { writeStaticPages } from "./static-pages.mjs";
import { buildModules, priceFeed } from "./wasm.mjs";

export { site };

/**
 * All that the app's page does not need in order to start. A new kind of file for the site is added here.
 * @param {string} folder
 */
export async function writeRestOfSite(folder) {
  await writeModules(folder, SITE_MODULES);
  cpSync(priceFeed, join(folder, "prices.json"));
  cpSync(join(root, "examples", "retailer"), join(folder, "example"), { recursive: true });
}

/** Builds the package as well. */
export async function buildSite() {
  await buildModules(Object.keys(MODULES), { trunk: true });
  await writePackage();
  say("Writing the site");
  rmSync(site, { recursive: true, force: true });
  cpSync(join(work, "trunk"), site, { recursive: true });
  await finishPage(site);
  await writeRestOfSite(site);
  await writeStaticPages(site, { url: siteUrl() });
}
