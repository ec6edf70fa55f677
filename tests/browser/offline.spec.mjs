// Later visits, which the service worker answers.

import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { site } from "../../scripts/project.mjs";
import { serve } from "../../scripts/serve.mjs";
import { scratch } from "../package/consumer.mjs";
import { expect, test } from "./fixtures.mjs";
import { serveHolding } from "./holding.mjs";

const base = "/gasdai/";

/** Visits a copy of the site, and then stops its server. */
async function visitOnce(page) {
  const folder = scratch();
  cpSync(site, folder, { recursive: true });
  const server = await serve(folder, { base });
  await page.goto(`${server.url}#area=tokyo&month=2026-11&usage=30&v=1`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await server.close();
  return {
    folder,
    url: server.url,
    port: Number(new URL(server.url).port),
    amount: page.locator(".answer .amount strong"),
  };
}

/** A new release, in which the month's adjustment is a made-up 10 yen higher. */
function releaseNewPrices(folder) {
  const old = readdirSync(folder)
    .find((name) => /^gasdai-app-.*\.js$/.test(name))
    .replace(".js", "");
  const renamed = "gasdai-app-0123456789abcdef";
  const edit = (name, from, to) =>
    writeFileSync(join(folder, name), readFileSync(join(folder, name), "latin1").replaceAll(from, to), "latin1");
  edit(`${old}_bg.wasm`, '"adjustment":20.13', '"adjustment":30.13');
  edit(`${old}.js`, `${old}_for_`, `${renamed}_for_`);
  for (const name of readdirSync(folder).filter((name) => name.startsWith(old))) {
    renameSync(join(folder, name), join(folder, name.replace(old, renamed)));
  }
  for (const name of ["index.html", "sw.js"]) edit(name, old, renamed);
  edit("sw.js", /"[0-9a-f]{16}"/g, '"next"');
}

test("after one visit to the first screen, every view works offline", async ({ page }) => {
  const { url, amount } = await visitOnce(page);
  await page.reload();
  await expect(amount).toHaveText("6,488");
  const titles = new Set();
  const views = ["compare", "history", "change", "plans", "plans&sheet=toho/rakuten-s", "paste", "embed", "about"];
  for (const view of views) {
    await page.goto("about:blank");
    await page.goto(`${url}#view=${view}&v=1`);
    titles.add(await page.locator("#title").textContent());
  }
  expect(titles.size).toBe(views.length);
});

test("a second visit asks a silent network for nothing that the answer needs", async ({ page }) => {
  const { port, amount } = await visitOnce(page);
  const asked = [];
  const silent = createServer((request) => asked.push(request.url)).listen(port, "127.0.0.1");
  await once(silent, "listening");
  await page.reload();
  await expect(amount).toHaveText("6,488");
  silent.close().closeAllConnections();
  expect(asked.filter((path) => !/\/(sw\.js|icon-\d+\.png)$/.test(path))).toEqual([]);
});

const hasWorker = (page, state) =>
  page.evaluate(async (state) => Boolean((await navigator.serviceWorker.getRegistration())?.[state]), state);

/** Taps 比較 while the worker's installation waits for the manifest. */
async function compareWhileInstalling(page) {
  const server = await serveHolding((name) => name === "manifest.webmanifest", { base });
  await page.goto(server.url);
  await expect.poll(() => hasWorker(page, "installing")).toBe(true);
  await page.getByRole("link", { name: "比較", exact: true }).click();
  return server;
}

test("a view opens although the worker's installation hangs", async ({ page }) => {
  const server = await compareWhileInstalling(page);
  await expect(page.locator("h1")).toHaveText("プランを比べる", { timeout: 30_000 });
  expect(await hasWorker(page, "installing")).toBe(true);
  await server.close();
});

test("a view opens when the worker's installation fails, without waiting out its time", async ({ page }) => {
  // Timers of seconds never fire, so only the failure can end the wait.
  await page.addInitScript(() => {
    const { setTimeout } = window;
    window.setTimeout = (task, delay, ...rest) => (delay > 2000 ? 0 : setTimeout(task, delay, ...rest));
  });
  const server = await compareWhileInstalling(page);
  await expect(page.locator("main")).toHaveText("読み込み中…");
  server.refuse();
  await expect(page.locator("h1")).toHaveText("プランを比べる");
  expect(await hasWorker(page, "active")).toBe(false);
  await server.close();
});

const OCCASIONS = {
  "on the next visit": (page) => page.reload(),
  "when the connection returns": (page) => page.evaluate(() => dispatchEvent(new Event("online"))),
};

for (const [occasion, cause] of Object.entries(OCCASIONS)) {
  test(`new prices are stored and offered ${occasion}`, async ({ page }) => {
    const { folder, port, amount } = await visitOnce(page);
    releaseNewPrices(folder);
    const server = await serve(folder, { base, port });
    await cause(page);
    const update = page.getByRole("button", { name: /更新/ });
    await update.waitFor();
    await expect(amount).toHaveText("6,488");
    await server.close();
    await update.click();
    await expect(amount).toHaveText("6,788");
  });
}

test("a page that stays open through a release still gets its own parts", async ({ page }) => {
  const { folder, port } = await visitOnce(page);
  releaseNewPrices(folder);
  const server = await serve(folder, { base, port });
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await page.getByRole("button", { name: /更新/ }).waitFor();
  await page.getByRole("link", { name: "比較", exact: true }).click();
  await expect(page.locator("h1")).toHaveText("プランを比べる");
  await server.close();
});

test("the stored app gives way when another site takes its address", async ({ page }) => {
  const { port } = await visitOnce(page);
  const other = scratch();
  writeFileSync(join(other, "index.html"), "<h1>Another site</h1>");
  const server = await serve(other, { base, port });
  await page.reload();
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
  await page.reload();
  await expect(page.locator("h1")).toHaveText("Another site");
  await server.close();
});
