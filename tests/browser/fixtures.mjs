// The release build under a sub-path. Every test also fails on a script error or a request to another origin.

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/serve.mjs";
import { site } from "../../scripts/site.mjs";

export { expect };

const TODAY = new Date("2026-12-20T12:00:00");

/** Waits until the app has replaced the HTML's fields, and the view has all its parts. */
export const loaded = (page) => page.locator("body:not(:has(#intro, .waiting)) #title").waitFor();

export const test = base.extend({
  server: [
    async ({ browserName: _ }, use) => {
      const server = await serve(site, { base: "/some/sub-path/" });
      await use(server);
      await server.close();
    },
    { scope: "worker" },
  ],

  /** The URL of each request that the page has made. */
  requests: [
    async ({ page, context }, use) => {
      const [requests, errors] = [[], []];
      await context.clock.setFixedTime(TODAY);
      context.on("request", (request) => requests.push(request.url()));
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()));
      await use(requests);
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !/^(blob:)?http:\/\/127\.0\.0\.1:/.test(url))).toEqual([]);
    },
    { auto: true },
  ],

  app: async ({ page, server, requests }, use) => {
    const field = (label) => page.getByLabel(label, { exact: true }).and(page.locator(":not([type=radio])"));
    await use({
      field,
      answer: page.locator(".answer"),
      amount: page.locator(".answer .amount strong"),
      card: (title) => page.locator("section", { has: page.getByRole("heading", { name: title, exact: true }) }),
      unfold: (summary) => page.locator("summary", { hasText: summary }).first().click(),
      press: (name) => page.getByRole("button", { name, exact: true }).click(),
      async open(fields = {}) {
        const pairs = Object.entries(fields).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
        await page.goto(server.url + (pairs.length ? `#${pairs.join("&")}&v=1` : ""));
        await loaded(page);
      },
      async fill(values) {
        for (const [label, value] of Object.entries(values)) await field(label).fill(value);
      },
      async download(name) {
        const started = page.waitForEvent("download");
        await page.getByRole("button", { name, exact: true }).click();
        return readFileSync(await (await started).path());
      },
    });
    expect(new Set(requests.filter((url) => url.startsWith("http")).map((url) => new URL(url).origin)).size).toBe(1);
  },
});

/** The page's width, and whatever a card cuts off. */
export function widthNeeded(page) {
  return page.evaluate(() => {
    const cut = [...document.querySelectorAll(".card")].map((card) => card.scrollWidth - card.clientWidth);
    return document.documentElement.scrollWidth + Math.max(0, ...cut);
  });
}

const axeSource = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function accessibilityViolations(page) {
  await page.evaluate(axeSource);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  const { violations } = await page.evaluate(
    (values) => axe.run({ runOnly: { type: "tag", values }, preload: false }),
    tags,
  );
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`));
}
