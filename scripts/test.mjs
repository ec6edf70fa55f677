// Every check, quickest first. Names as arguments choose some: `npm test -- rust browser`.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ensureBrowser, ensureLinters, ensureNodeModules, ensureRust } from "./setup.mjs";
import { fail, root, run, say } from "./shell.mjs";
import { buildSite } from "./site.mjs";

const inView = { toStdout: true };

/** @type {Record<string, () => Promise<void>>} */
const STAGES = {
  async lint() {
    ensureLinters();
    ensureNodeModules(join(root, "bench"));
    run("cargo", ["fmt", "--all", "--check"], inView);
    run("cargo", ["fmt", "--check", "--manifest-path", "fuzz/Cargo.toml"], inView);
    run("biome", ["ci", "--error-on-warnings"], inView);
    run("tsc", ["--strict", "--project", "."], inView);
    run("tsc", ["--strict", "--project", "web/app/js"], inView);
    const denied = ["--locked", "--all-targets", "--", "--deny", "warnings"];
    run("cargo", ["clippy", "--workspace", ...denied], inView);
    run("cargo", ["clippy", "--manifest-path", "fuzz/Cargo.toml", ...denied], inView);
  },
  async rust() {
    // These run only in a browser, where the later stages test them.
    const browserOnly = ["wasm", "import-wasm", "ui", "app", "widget"].flatMap((name) => [
      "--exclude",
      `gasdai-${name}`,
    ]);
    run("cargo", ["test", "--locked", "--workspace", ...browserOnly], inView);
  },
  async package() {
    await buildSite();
    run("cargo", ["build", "--locked", "--package", "gasdai-cli"]);
    const tests = readdirSync(join(root, "tests", "package")).filter((name) => name.endsWith(".test.mjs"));
    const files = tests.map((name) => join("tests", "package", name));
    run("node", ["--test", "--test-concurrency=1", "--test-reporter=spec", ...files], inView);
  },
  async browser() {
    await buildSite();
    ensureBrowser();
    run("playwright", ["test", "--config", "tests/browser"], inView);
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
ensureNodeModules();
ensureRust();
for (const name of chosen) {
  say(`Testing: ${name}`);
  await (STAGES[name] ?? fail(`There is no stage "${name}". The stages are: ${Object.keys(STAGES).join(", ")}.`))();
}
say("All passed");
