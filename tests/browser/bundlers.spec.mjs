// The installed tarball in browsers: bundled, unbundled and in a worker.

import { join } from "node:path";
import { build as vite } from "vite";
import webpack from "webpack";
import { serve } from "../../scripts/serve.mjs";
import { installTarball, RAKUTEN_EXAMPLE } from "../package/consumer.mjs";
import { expect, test } from "./fixtures.mjs";

const request = JSON.stringify(RAKUTEN_EXAMPLE);
const html = (head) =>
  `<!doctype html><meta charset="utf-8">${head}<output></output><gasdai-calculator area="tokyo" month="2023-03" plans="tokyo/tokyogas-general"></gasdai-calculator>`;

/** A project that uses every entry, and a worker. `specifier` says how the worker names the package. */
function sampleProject(specifier = "gasdai") {
  const consumer = installTarball();
  consumer.write(
    "worker.js",
    `import { init, bill } from "${specifier}"; init().then(() => postMessage(bill(${request}).total));`,
  );
  consumer.write(
    "main.js",
    `import { init, bill } from "gasdai";
    import { readUsage } from "gasdai/import";
    import "gasdai/widget";
    const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
    const fromWorker = new Promise((resolve) => { worker.onmessage = (event) => resolve(event.data); });
    Promise.all([init(), readUsage("month,usage\\n2026-04,30"), fromWorker]).then(([, file, total]) => {
      document.querySelector("output").textContent = [bill(${request}).total, file.rows[0].usage, total].join(" ");
    });`,
  );
  return consumer;
}

async function expectResults(page, folder) {
  const server = await serve(folder, { base: "/app/" });
  await page.goto(server.url);
  await expect(page.locator("output")).toHaveText("11220 30 11220");
  await expect(page.locator(".amount strong")).toHaveText("6,264");
  await server.close();
}

test("a plain module script", async ({ page }) => {
  const dist = "./node_modules/gasdai/dist";
  const consumer = sampleProject(`${dist}/index.js`);
  const imports = {
    gasdai: `${dist}/index.js`,
    "gasdai/import": `${dist}/import.js`,
    "gasdai/widget": `${dist}/widget.js`,
  };
  consumer.write(
    "index.html",
    html(
      `<script type="importmap">${JSON.stringify({ imports })}</script><script type="module" src="main.js"></script>`,
    ),
  );
  await expectResults(page, consumer.folder);
});

test("a Vite build", async ({ page }) => {
  const consumer = sampleProject();
  consumer.write("index.html", html('<script type="module" src="./main.js"></script>'));
  await vite({ root: consumer.folder, base: "./", configFile: false, logLevel: "warn" });
  await expectResults(page, join(consumer.folder, "dist"));
});

test("a webpack build", async ({ page }) => {
  const consumer = sampleProject();
  const options = {
    mode: "production",
    context: consumer.folder,
    entry: "./main.js",
    output: { path: join(consumer.folder, "dist") },
    performance: false,
  };
  const stats = await new Promise((resolve, reject) =>
    webpack(options, (error, stats) => (error ? reject(error) : resolve(stats))),
  );
  expect([...stats.compilation.errors, ...stats.compilation.warnings].map(String)).toEqual([]);
  consumer.write("dist/index.html", html('<script defer src="main.js"></script>'));
  await expectResults(page, join(consumer.folder, "dist"));
});
