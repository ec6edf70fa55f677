// Builds what the benchmarks measure, then runs them. Names as arguments choose some: `npm run bench -- bills`.

import { join } from "node:path";
import { ensureBrowser, ensureNodeModules, ensureRust } from "./setup.mjs";
import { root, run } from "./shell.mjs";
import { buildSite } from "./site.mjs";
import { downloads } from "./sizes.mjs";

const chosen = process.argv.length > 2 ? process.argv.slice(2) : ["bills", "batch", "first-load"];
await buildSite();
ensureNodeModules(join(root, "bench"));
if (chosen.includes("batch")) {
  ensureRust();
  run("cargo", ["build", "--locked", "--release", "--package", "gasdai-cli"]);
}
if (chosen.includes("first-load")) ensureBrowser();
for (const name of chosen) run("node", [join("bench", `${name}.mjs`)], { toStdout: true });
console.table(downloads());
