// A first visit has three stages: the fields in the HTML, the main wasm with the answer, and the parts of the view.

import { basename, join } from "node:path";
import { appFiles } from "../../scripts/page.mjs";
import { site } from "../../scripts/project.mjs";
import { partsOf } from "../../scripts/split.mjs";
import { accessibilityViolations, expect, loaded, test } from "./fixtures.mjs";

// 楽天 in 2026-04 is 1,649.38 + (164.30 + 2.40 − 6) × usage.
const RAKUTEN = "area=toho&plan=toho%2Frakuten-s&month=2026-04";
const MAIN = "**/gasdai-app-*_bg.wasm";
const PARTS = "**/gasdai-app-*_for_*.wasm";

/** Keeps a download waiting until the function that this returns is called. */
async function hold(page, pattern) {
  let release;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  await page.route(pattern, (route) => released.then(() => route.continue()));
  return release;
}

/**
 * Fails the matching requests until the function that this returns is called. The route itself stays, because
 * requests that start while the last route is being removed can hang.
 */
async function cutOff(page, pattern) {
  let isCut = true;
  await page.route(pattern, (route) => (isCut ? route.abort() : route.continue()));
  return () => {
    isCut = false;
  };
}

const wasmNames = (paths) =>
  paths
    .map((path) => basename(path))
    .filter((name) => /^gasdai-app-.*\.wasm$/.test(name))
    .sort();
const focused = (page) => page.evaluate(() => [document.activeElement.id, document.activeElement.value]);

test("text, caret and focus survive both arrivals, and the answer does not wait for the second", async ({
  app,
  page,
  server,
  requests,
}) => {
  const [main, parts] = [await hold(page, MAIN), await hold(page, PARTS)];
  await page.goto(`${server.url}#${RAKUTEN}&v=1`);
  await app.fill({ 使用量: "0" });
  await page.keyboard.press("Home");
  main();
  await expect(app.amount).toBeVisible();
  await page.keyboard.type("4");
  await expect(app.amount).toHaveText("8,077");
  parts();
  await loaded(page);
  await page.keyboard.press("Backspace");
  await page.keyboard.type("3");
  await expect(app.amount).toHaveText("6,470");
  await expect(page.locator("main")).toHaveCount(1);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(wasmNames(requests)).toEqual(wasmNames(appFiles(site)));
});

for (const [stage, pattern] of Object.entries({ "the main wasm": MAIN, "a part": PARTS })) {
  test(`IME composition goes on while ${stage} arrives`, async ({ app, page, server, context }) => {
    const release = await hold(page, pattern);
    const devTools = await context.newCDPSession(page);
    const compose = (text) =>
      devTools.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await page.goto(`${server.url}#${RAKUTEN}&v=1`);
    if (pattern === PARTS) await expect(app.amount).toBeVisible();
    await app.fill({ 使用量: "" });
    await compose("４");
    const arrived = page.waitForEvent("requestfinished", (request) => request.url().endsWith(".wasm"));
    release();
    await arrived;
    if (pattern === MAIN) await expect(app.answer.last()).toContainText("4m³");
    else await loaded(page);
    // Had the composition ended, this would be added after the ４.
    await compose("４０");
    expect(await focused(page)).toEqual(["usage", "４０"]);
    await devTools.send("Input.insertText", { text: "４０" });
    await loaded(page);
    await expect(app.amount).toHaveText("8,077");
    expect(await focused(page)).toEqual(["usage", "４０"]);
  });
}

test("the plan picker opens for an early tap, and stays open with its search", async ({ app, page, server }) => {
  const [main, parts] = [await hold(page, MAIN), await hold(page, PARTS)];
  await page.goto(server.url);
  await app.press("地域・プランを変える");
  main();
  const search = page.locator(".plan-search input");
  await search.fill("らくてん");
  parts();
  await loaded(page);
  await expect(search).toHaveValue("らくてん");
  await expect(search).toBeFocused();
  await expect(page.locator(".plan-search > .button").first()).toContainText("楽天");
});

test("an emptied field stays empty", async ({ app, page, server }) => {
  const main = await hold(page, MAIN);
  await page.goto(server.url);
  await app.fill({ 使用量: "" });
  main();
  await loaded(page);
  await expect(app.field("使用量")).toHaveValue("");
});

/** Each thing that the HTML shows above the answer, with its value and place. */
function fieldsAndPlaces() {
  const shown = document.querySelectorAll(".brand, .tab, h1, .lead, .ask :is(label, input, select, button, summary)");
  return [...shown].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [element.value || element.textContent, x, y, width, height].join(" ");
  });
}

for (const width of [375, 1280]) {
  for (const fragment of ["", "#lang=en&usage=41&month=2026-04&v=1"]) {
    test(`nothing jumps at ${width} px, from "${fragment}"`, async ({ app, page, server }) => {
      const [main, parts] = [await hold(page, MAIN), await hold(page, PARTS)];
      await page.setViewportSize({ width, height: 740 });
      await page.addInitScript(() => {
        window.shifts = [];
        const note = (list) => window.shifts.push(...list.getEntries().map(({ value }) => value));
        new PerformanceObserver(note).observe({ type: "layout-shift", buffered: true });
      });
      await page.goto(server.url + fragment);
      const early = await page.evaluate(fieldsAndPlaces);
      expect(early.length).toBeGreaterThan(12);
      expect(await accessibilityViolations(page)).toEqual([]);
      main();
      await expect(app.amount).toBeVisible();
      expect(await page.evaluate(fieldsAndPlaces)).toEqual(early);
      const answer = await app.answer.boundingBox();
      parts();
      await loaded(page);
      expect(await page.evaluate(fieldsAndPlaces)).toEqual(early);
      expect(await app.answer.boundingBox()).toEqual(answer);
      expect(await page.evaluate(() => window.shifts)).toEqual([]);
    });
  }
}

test("another view waits for its part, and gets what was typed", async ({ app, page, server }) => {
  const parts = await hold(page, PARTS);
  await page.goto(`${server.url}#${RAKUTEN}&v=1`);
  await expect(app.amount).toBeVisible();
  await app.fill({ 使用量: "41" });
  await expect(page).toHaveURL(/usage=41/);
  await page.getByRole("link", { name: "比較", exact: true }).click();
  await expect(page.locator("main")).toHaveText("読み込み中…");
  parts();
  await expect(app.field("使用量")).toHaveValue("41");
  await expect(page.locator("h1")).toBeFocused();
  await page.goBack();
  await expect(app.amount).toHaveText("8,238");
});

// The limit on a first load is checked part by part, so it holds only if no view needs two.
test.describe("without the service worker, which stores the rest", () => {
  test.use({ serviceWorkers: "block" });
  const rows = "2026-03_30~2026-04_40";
  for (const [part, fields] of [
    ["bill", { billed: "5000" }],
    ["compare", { view: "compare" }],
    ["compare", { view: "compare", basis: "history", rows }],
    ["history", { view: "history", rows }],
    ...["change", "plans", "paste", "embed", "about"].map((view) => ["rest", { view }]),
    ["rest", { view: "plans", sheet: "toho/rakuten-s" }],
  ]) {
    test(`${new URLSearchParams(fields)} loads the part "${part}" alone`, async ({ app, requests }) => {
      await app.open(fields);
      const needed = appFiles(site).filter((name) => name.endsWith("_bg.wasm") || partsOf(name).includes(part));
      expect(wasmNames(requests)).toEqual(wasmNames(needed));
    });
  }
});

test("if no wasm comes, the page says so, keeps the text and leads to the static pages", async ({
  app,
  page,
  server,
}) => {
  await page.route("**/*.wasm", (route) => route.abort());
  await page.goto(server.url);
  await app.fill({ 使用量: "41" });
  await expect(page.locator("#loading")).toContainText("読み込めませんでした");
  await expect(app.field("使用量")).toHaveValue("41");
  await page.getByRole("link", { name: /料金表/ }).click();
  await expect(page.locator("h1")).toHaveText("プランの一覧");
});

test("if only a part fails to come, the answer stays, and it is fetched when the connection is back", async ({
  app,
  page,
  server,
}) => {
  const reconnect = await cutOff(page, PARTS);
  await page.goto(`${server.url}#${RAKUTEN}&v=1`);
  await expect(page.locator("#loading")).toContainText("読み込めませんでした");
  await expect(app.amount).toHaveText("6,470");
  reconnect();
  await page.evaluate(() => dispatchEvent(new Event("online")));
  await loaded(page);
  await expect(page.locator("#loading")).toHaveCount(0);
});

test("a server that does not know wasm's media type will do", async ({ app, page }) => {
  await page.route("**/*.wasm", (route) =>
    route.fulfill({ path: join(site, basename(route.request().url())), contentType: "application/octet-stream" }),
  );
  await app.open({ view: "compare" });
  await expect(page.locator(".ranking > li").first()).toBeVisible();
});
