// The pages that need no JavaScript. Those of a fixed month are written again, into a copy of the site.

import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { root, site } from "../../scripts/project.mjs";
import { serve } from "../../scripts/serve.mjs";
import { writeStaticPages } from "../../scripts/static-pages.mjs";
import { scratch } from "../package/consumer.mjs";
import { accessibilityViolations, test as base, expect, loaded, widthNeeded } from "./fixtures.mjs";

const PLANS = readdirSync(join(root, "plans"), { recursive: true })
  .filter((name) => /^(?!common|market)[^/]+\/[^/]+\.toml$/.test(name))
  .map((name) => name.replace(".toml", ""));
const AREAS = [...new Set(PLANS.map((id) => id.split("/")[0]))];
const JAPANESE = ["plans/", ...[...AREAS, ...PLANS].map((id) => `plans/${id}/`)];
const PATHS = [...JAPANESE, ...JAPANESE.map((path) => `en/${path}`)];

const read = (folder, path) => readFileSync(join(folder, path, "index.html"), "utf8");
const attribute = (html, start) => html.match(new RegExp(`${start} (?:href|content)="([^"]*)"`))?.[1];

async function siteOf(month, use) {
  const folder = scratch();
  cpSync(site, folder, { recursive: true });
  const server = await serve(folder, { base: "/some/sub-path/" });
  await writeStaticPages(folder, { url: server.url, month });
  await use({ folder, url: server.url });
  await server.close();
}

const test = base.extend({
  // Its prices are published, so its amounts are exact.
  april: [({ browserName: _ }, use) => siteOf("2026-04", use), { scope: "worker", timeout: 180_000 }],
});
// One worker, so that the pages are written once.
test.describe.configure({ mode: "default" });

test("each plan and area has a page in each language, under 20 kB, with no script and no broken link", () => {
  expect(PLANS.length).toBeGreaterThan(30);
  for (const path of PATHS) {
    const html = read(site, path);
    expect(gzipSync(html).length, path).toBeLessThan(20_000);
    expect(html, path).not.toMatch(/<(script|button|input|select)/);
    const links = [...html.matchAll(/(?:href="|url\("?)(?!http)([^"#)]*)/g)].map(([, href]) => href);
    expect(links.length, path).toBeGreaterThan(8);
    const isFile = (href) => existsSync(join(site, path, href, href.endsWith("/") ? "index.html" : ""));
    expect(
      links.filter((href) => !href.startsWith("../") || !isFile(href)),
      path,
    ).toEqual([]);
  }
});

test("each has its own title and description, a canonical link, its translation, a preview and a place in the sitemap", ({
  april,
}) => {
  const { folder, url } = april;
  const pages = PATHS.map((path) => read(folder, path));
  expect(new Set(pages.map((html) => html.match(/<title>(.+?)</)[1])).size).toBe(PATHS.length);
  expect(new Set(pages.map((html) => attribute(html, 'name="description"'))).size).toBe(PATHS.length);
  for (const [index, path] of PATHS.entries()) {
    const [html, japanese] = [pages[index], path.replace(/^en\//, "")];
    expect(html).toContain(`<html lang="${path === japanese ? "ja" : "en"}">`);
    expect(attribute(html, 'rel="canonical"')).toBe(url + path);
    expect(attribute(html, 'property="og:url"')).toBe(url + path);
    expect(attribute(html, 'property="og:image"')).toBe(`${url}icon-512.png`);
    expect(attribute(html, 'hreflang="ja"')).toBe(url + japanese);
    expect(attribute(html, 'hreflang="en"')).toBe(`${url}en/${japanese}`);
  }
  const listed = [...readFileSync(join(folder, "sitemap.xml"), "utf8").matchAll(/<loc>(.*?)</g)].map(([, loc]) => loc);
  expect(listed.sort()).toEqual(["", ...PATHS].map((path) => url + path).sort());
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the first screen leads to an area's ranking, a plan's prices and their English", async ({
    app,
    page,
    april,
  }) => {
    await page.goto(april.url);
    await page.getByRole("link", { name: /料金表/ }).click();
    await page.getByRole("link", { name: "東邦ガスエリア" }).click();
    // 1,649.38 + (164.30 + 2.40 − 6) × 30.
    const rakuten = app
      .card("月に30m³使う場合")
      .locator(".ranking > li", { has: page.locator("[href$='/rakuten-s/']") });
    await expect(rakuten).toContainText("6,470円");
    await expect(page.locator("main")).not.toContainText("いまのプラン");
    await rakuten.getByRole("link").click();
    await expect(page).toHaveTitle(/楽天.*料金表.*2026年4月/);
    await expect(app.card("料金表").getByRole("row", { name: /B 50m³まで/ })).toContainText("1,649.38160.70164.30");
    await expect(app.card("早見表")).toContainText("30m³6,470円");
    await expect(app.card("単位料金の推移").getByRole("row", { name: /2026年4月/ })).toHaveText(
      "2026年4月160.706,470円6",
    );
    await expect(app.card("単位料金の推移").getByRole("img")).toBeVisible();
    await expect(app.card("出典と仮定")).toContainText(/一次資料.*まで確認/);
    await page.getByRole("link", { name: "English" }).click();
    await expect(app.card("Quick reference")).toContainText("30 m³6,470 yen");
  });

  test("a wrong address at any depth is a 404 page that leads back", async ({ page, april }) => {
    expect((await page.goto(`${april.url}plans/toho/no-such/plan`)).status()).toBe(404);
    await expect(page.locator("h1")).toHaveText("ページが見つかりません");
    await page.getByRole("link", { name: "プランの一覧へ" }).click();
    await expect(page).toHaveURL(`${april.url}plans/`);
  });
});

test("a page leads into the app with its plan and language", async ({ app, page, april }) => {
  await page.goto(`${april.url}en/plans/toho/rakuten-s/`);
  await page.getByRole("link", { name: "Work out a bill" }).click();
  await loaded(page);
  await app.fill({ "Bill month": "2026-04" });
  await expect(app.answer).toContainText("6,470 yen");
});

test("margins and estimates are as in the app, and a plan without the month's prices says which month it shows", async ({
  app,
  page,
}) => {
  await siteOf("2026-12", async ({ url }) => {
    const marks = { "toho/tohogas-general": /±\d+円/, "toho/htb-majime": /概算/ };
    for (const [sheet, mark] of Object.entries(marks)) {
      const shown = () => page.locator(".result, .paper").allTextContents();
      await page.goto(`${url}#view=plans&sheet=${sheet}&month=2026-12&v=1`);
      await expect(page.locator(".paper")).toContainText(mark);
      const inApp = await shown();
      await page.goto(`${url}plans/${sheet}/`);
      expect(await shown()).toEqual(inApp);
    }
    await page.goto(`${url}plans/${PLANS.find((id) => id.startsWith("gunma/"))}/`);
    await expect(page).toHaveTitle(/2026年10月/);
    await expect(page.locator(".result")).toContainText(/2026年12月分の料金は分かりません.*2026年10月検針分/);
    await expect(app.card("料金表")).toBeVisible();
    // Its adjustment is known for no month.
    await page.goto(`${url}plans/${PLANS.find((id) => id.startsWith("osaka/lpio"))}/`);
    await expect(page.locator(".refusal")).toBeVisible();
    await expect(app.card("料金表").getByRole("row").nth(1)).toHaveText(/\d\.\d\d不明\d/);
    await expect(page.locator(".quick")).toHaveCount(0);
  });
});

test("a build after the data ends shows the data's last month", async () => {
  const folder = scratch();
  await writeStaticPages(folder, { month: "2040-06" });
  const [, last] = read(folder, "plans/").match(/データは(\d+年\d+月)検針分まで/);
  expect(read(folder, "plans/tokyo/")).toContain(`比較（${last}）`);
  expect(existsSync(join(folder, "sitemap.xml"))).toBe(false);
});

for (const path of ["plans/", "plans/tokyo/", "plans/gunma/", "plans/toho/htb-majime/", "404.html"]) {
  test(`${path}: accessible, light and dark, and no wider than 320 px`, async ({ page, april }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const [colorScheme, folder] of Object.entries({ light: "", dark: path.endsWith("/") ? "en/" : "" })) {
      await page.emulateMedia({ colorScheme });
      await page.goto(april.url + folder + path);
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(await widthNeeded(page)).toBe(320);
    }
  });
}
