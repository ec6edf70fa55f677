// Builds site/, the static files for GitHub Pages.

import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { artifact } from "./artifacts.mjs";
import { buildPackage, COMMON_SOURCES } from "./package.mjs";
import { ensureRust, ensureTrunk, ensureWasmBindgen } from "./setup.mjs";
import { root, run, say } from "./shell.mjs";

export const site = join(root, "site");

export async function buildSite() {
  await buildPackage();
  const sources = [
    ...COMMON_SOURCES,
    "plans",
    "crates/import/src",
    "web",
    "examples",
    "dist",
    "Trunk.toml",
    "scripts/finish-site.mjs",
  ];
  const built = artifact("site", sources, (folder) => {
    ensureRust();
    ensureWasmBindgen();
    ensureTrunk();
    say("Building the app");
    run("trunk", ["build", "--release", "--dist", folder], { env: { NO_COLOR: "true" } });
  });
  rmSync(site, { recursive: true, force: true });
  cpSync(built, site, { recursive: true });
}
