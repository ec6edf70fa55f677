// The main journeys in WebKit and Firefox. tests/browser has the rest, in Chromium.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { after, before, describe, test } from "node:test";
import { appFiles } from "../../scripts/page.mjs";
import { site } from "../../scripts/project.mjs";
import { serve } from "../../scripts/serve.mjs";
import { partsOf } from "../../scripts/split.mjs";
import { serveHolding } from "../browser/holding.mjs";
import { scratch, usageFile } from "../package/consumer.mjs";
import { ENGINES, launch } from "./drivers.mjs";
import { APP, pageOf, WIDGET } from "./page.mjs";

// 楽天 in 2026-04 is 1,649.38 + (164.30 + 2.40 − 6) × usage, and HTB 1,509.43 + (160.57 + 2.42 − 6) × usage.
const RAKUTEN = "area=toho&plan=toho%2Frakuten-s&month=2026-04&usage=30";
const TAG =
  '<gasdai-calculator plans="toho/htb-majime" compare-with="toho/rakuten-s" month="2026-04"></gasdai-calculator>';
const IS_INSTALLING = "return navigator.serviceWorker.getRegistration().then((found) => Boolean(found?.installing))";

for (const engine of Object.keys(ENGINES)) {
  describe(engine, () => {
    let browser, page;
    before(async () => {
      browser = await launch(engine);
      page = pageOf(browser.driver);
    });
    after(() => browser?.close());

    /** A new port is a new origin, with nothing cached or stored. Requests for a held file wait for `release`. */
    async function newSite(context, isHeld = () => false) {
      const downloads = [];
      const onResponse = (path, status) => status === 200 && path.includes(".wasm") && downloads.push(path);
      const server = await serveHolding(isHeld, { base: "/gasdai/", onResponse });
      context.after(server.close);
      return { ...server, downloads };
    }

    test("a first visit downloads each wasm once, follows the keyboard, compares, and then works offline", async (context) => {
      const isOfOtherViews = (name) => partsOf(name).length > 0 && !partsOf(name).includes("bill");
      const { url, downloads, release, close } = await newSite(context, isOfOtherViews);
      await page.open(`${url}#${RAKUTEN}&v=1`);
      await page.expect(APP.amount, ["6,470"]);
      await page.find(APP.loaded);
      await page.type(APP.usage, "40");
      await page.expect(APP.amount, ["8,077"]);
      // The tap comes while the worker is downloading the same part.
      await page.until(IS_INSTALLING, "The service worker did not start");
      await (await page.find(APP.compareTab)).click();
      await page.find(APP.waiting);
      await page.painted();
      release();
      await page.expect(APP.ranked, /円 安い/);

      await page.until("return Boolean(navigator.serviceWorker.controller)", "The service worker did not take over");
      const wasmFiles = appFiles(site).filter((name) => name.endsWith(".wasm"));
      assert.deepEqual(downloads.map((path) => basename(path)).sort(), wasmFiles);
      await close();
      await page.open(`${url}#${RAKUTEN}&v=1`);
      await page.expect(APP.amount, ["6,470"]);
    });

    test("what is typed before the wasm arrives is answered, and keeps the focus", async (context) => {
      const { url, release } = await newSite(context, (name) => name.endsWith(".wasm"));
      await page.open(`${url}#${RAKUTEN}&v=1`);
      await page.type(APP.usage, "4");
      release();
      await page.find(APP.loaded);
      await browser.driver.actions().sendKeys("0").perform();
      await page.expect(APP.amount, ["8,077"]);
    });

    test("a usage file is read, and its history is there on the next visit", async (context) => {
      const { url } = await newSite(context);
      await page.open(`${url}#view=history&area=toho&v=1`);
      await (await page.find(APP.file)).sendKeys(usageFile("member-site-cp932.csv"));
      await page.expect(APP.historyUsage, ["47"]);
      await page.open(`${url}#view=history&area=toho&v=1`);
      await page.expect(APP.historyUsage, ["47"]);
    });

    test("the widget works on another origin under a strict policy, from one download", async (context) => {
      const { url, downloads } = await newSite(context);
      const folder = scratch();
      const script = `<script type="module" src="${url}widget.js"></script>`;
      writeFileSync(join(folder, "index.html"), `<!doctype html><meta charset="utf-8">${script}${TAG}${TAG}`);
      const policy = `default-src ${url}; script-src ${url} 'wasm-unsafe-eval'`;
      const host = await serve(folder, { headers: { "Content-Security-Policy": policy } });
      context.after(host.close);
      await page.open(host.url);
      await page.expect(WIDGET.amount, ["6,219", "6,470"]);
      await page.type(WIDGET.usage, "40");
      await page.expect(WIDGET.amount, ["7,789", "8,077"]);
      assert.equal(await (await page.find(WIDGET.frame)).getCssValue("border-top-style"), "solid");
      assert.deepEqual(downloads, ["/gasdai/widget.wasm"]);
    });
  });
}
