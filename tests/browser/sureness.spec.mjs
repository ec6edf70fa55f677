// How sure each total looks: exact, within a margin, or an estimate.

import { expect, test } from "./fixtures.mjs";

// The customs figures bound this month's average to 88,250–88,370 yen/t: 49 or 50 steps of 0.0891, so 4.36 or 4.45.
// 東邦ガス is then 1,588.88 + (169.03 + that) × 30 = 6,790 or 6,793, and 楽天 1,649.38 + (164.30 + that) × 30 = 6,709 or 6,711.
const DERIVED = { area: "toho", month: "2026-07", usage: 30 };
const NO_DATA = { ...DERIVED, month: "2040-06" };
const RAKUTEN = { area: "toho", plan: "toho/rakuten-s", month: "2026-04", usage: 30 };

test("a narrow margin is a plain amount with its margin, on every page", async ({ app, page }) => {
  const expectNoWarning = async () => {
    await expect(page.locator("main")).not.toContainText("概算");
    await expect(page.locator(".guesses")).toHaveCount(0);
  };
  await app.open(DERIVED);
  await expect(page.locator(".answer .amount")).toHaveText("6,790円 ±3円");
  await expect(app.card("料金の内訳")).toContainText(/ありうる幅6,790〜6,793円.*貿易統計/);
  await expectNoWarning();

  await app.open({ ...DERIVED, view: "change", "before-month": "2026-04" });
  // April is 1,588.88 + (169.03 + 2.40 − 6) × 30 = 6,551.
  await expect(app.answer).toContainText("239円 上がりました。 ±3円");
  await expect(app.card("差の内訳").getByRole("row", { name: /ガス料金/ })).toContainText("6,551円6,790円（±3円）");
  await expectNoWarning();

  await app.open({ ...DERIVED, view: "history", rows: "2026-07_30" });
  await expect(page.locator(".ranking > li", { hasText: "楽天ガス" })).toContainText("6,709円 ±2円");
  await app.unfold("表で見る");
  await expect(app.card("月ごとのガス代").locator("tbody")).toContainText("6,790円（±3円）");
  // Another plan of the area may be an estimate for reasons of its own.
  await expect(page.locator(".ranking > li", { hasText: "楽天ガス" })).not.toContainText("概算");

  await app.open({ ...DERIVED, view: "plans", sheet: "toho/tohogas-general" });
  await expect(app.card("早見表")).toContainText("30m³6,790円（±3円）");
  await expect(app.answer).toContainText("0円〜+0.09円/m³");
  await expectNoWarning();

  const rows = Array.from({ length: 12 }, (_, index) => `2024-${index + 1}_30`).join("~");
  await app.open({ ...DERIVED, view: "compare", basis: "history", rows });
  // 12 × 6,790, and 12 × 3.
  await expect(page.locator(".ranking > li", { hasText: "東邦ガス 一般料金" })).toContainText("81,480円 ±36円");
  await expect(page.locator(".ranking > li", { hasText: "東邦ガス 一般料金" })).not.toContainText("概算");

  // A chart is an estimate if any of its plans is, so this takes an area with none.
  await app.open({ ...DERIVED, view: "compare", area: "ito" });
  const readout = app.card("使用量とガス代").locator(".readout");
  await expect(readout).toContainText(/伊東ガス 一般料金[\d,]+〜[\d,]+円/);
  await expect(readout).not.toContainText("概算");
});

test("a loose estimate says 概算 and why, on every page", async ({ app, page }) => {
  const pages = [
    {},
    { view: "change" },
    { view: "compare" },
    { view: "history", rows: "2040-06_30" },
    { view: "plans", sheet: "toho/tohogas-general" },
  ];
  for (const fields of pages) {
    await app.open({ ...NO_DATA, ...fields });
    await expect(app.answer.locator(".badge")).toHaveText("概算");
    await expect(page.locator(".guesses").first()).toContainText("2040年");
    await expect(page.locator(".margin")).toHaveCount(0);
  }
  // Past the list of subsidies, none being known must not read as there being none.
  await app.open(NO_DATA);
  await expect(app.card("料金の内訳")).toContainText("国の補助未確認");
});

test("a range that leaves out an assumed formula says so, on every page", async ({ app, page }) => {
  const assumed = { ...DERIVED, area: "tokyo", plan: "tokyo/lemongas-wakuwaku" };
  const ranked = page.locator(".ranking > li", { hasText: "レモンガス" });
  await app.open(assumed);
  await expect(app.answer).toContainText(/概算仮定どおりなら、ありうる幅 [\d,]+〜[\d,]+円/);
  await expect(app.card("料金の内訳")).not.toContainText("ありうる幅");
  await app.fill({ 請求額: "5700" });
  await expect(page.locator(".verdict")).toContainText("まだ確かめられません");

  await app.open({ ...assumed, view: "change", "before-month": "2026-04" });
  await expect(app.answer).toContainText("仮定どおりなら、差の幅");
  await app.open({ ...assumed, view: "history", rows: "2026-07_30" });
  await expect(ranked).toContainText("仮定どおりなら、幅");

  // A range that covers its doubts needs no condition.
  await app.open(NO_DATA);
  await expect(app.answer).toContainText("概算ありうる幅");
});

test("an estimate shows no range of a single figure", async ({ app, page }) => {
  // At 1 m³, the month's price is open by less than a yen.
  const assumed = { ...DERIVED, area: "tokyo", plan: "tokyo/lemongas-wakuwaku", usage: 1 };
  await app.open(assumed);
  await expect(app.answer.locator(".badge")).toHaveText("概算");
  await expect(app.answer).not.toContainText("幅");
  await app.open({ ...assumed, view: "history", rows: "2026-07_1" });
  const ranked = page.locator(".ranking > li", { hasText: "レモンガス" });
  await expect(ranked).toContainText("概算");
  await expect(ranked).not.toContainText("幅");
});

test("a slip gets a real verdict inside and outside a narrow range", async ({ app, page }) => {
  const verdict = page.locator(".verdict");
  await app.open({ ...DERIVED, billed: 6793 });
  await expect(verdict).toContainText(/合っています.*6,790〜6,793円.*誤差の範囲/);
  // An amount that the formula could give, but not at this month's prices.
  await app.fill({ 請求額: "7194" });
  await expect(verdict).toContainText(/404円 多い.*6,790〜6,793円/);
  await expect(app.amount).toHaveText("6,790");
  await app.fill({ 請求額: "6790" });
  await expect(verdict).toContainText(/合っています.*1円まで一致/);
});

test("a typed adjustment is before the subsidy unless the visitor says that it is after", async ({ app, page }) => {
  // A notice's figure, net of 30 yen: 1,056 + (130.46 + 48.49) × 30. Taken as gross, the 30 comes off again.
  await app.open({ area: "tokyo", month: "2023-02", usage: 30, adjustment: "48.49" });
  await expect(page.getByRole("radio", { name: "補助を引く前" })).toBeChecked();
  await expect(page.locator(".answer .amount")).toHaveText("5,524円 概算");
  await expect(page.locator(".guesses")).not.toContainText("netAdjustment");
  await page.getByRole("radio", { name: "補助を引いた後" }).check();
  await expect(page.locator(".answer .amount")).toHaveText("6,424円");
  await expect(page).toHaveURL(/[#&]net=/);
  await page.reload();
  await expect(page.locator(".answer .amount")).toHaveText("6,424円");
});

test("an old table is said beside the total and in the ranking", async ({ app, page }) => {
  for (const fields of [{}, { view: "change" }, { view: "compare" }, { view: "plans", sheet: RAKUTEN.plan }]) {
    await app.open({ ...RAKUTEN, ...fields });
    await expect(app.answer).toContainText("古く、2020年10月分より後");
  }
  await app.open({ ...RAKUTEN, view: "compare" });
  await expect(page.locator(".ranking > li", { hasText: "楽天ガス" })).toContainText("古く、2020年10月分より後");
  await expect(page.locator(".ranking > li", { hasText: "HTB" })).not.toContainText("古く");
  // Eighteen months after 2020-10, and nineteen.
  await app.open({ ...RAKUTEN, month: "2022-04" });
  await expect(app.answer).toContainText("2022年4月分");
  await expect(app.answer).not.toContainText("古く");
  await app.open({ ...RAKUTEN, month: "2022-05" });
  await expect(app.answer).toContainText("古く");
});

test("the page says how far its prices reach", async ({ app, page, server }) => {
  const feed = await (await fetch(`${server.url}prices.json`)).json();
  const [year, month] = feed.fuel_prices
    .findLast((row) => row.lng)
    .month.split("-")
    .map(Number);
  await app.open({ view: "about" });
  await expect(page.locator("footer")).toContainText(`${year}年${month}月検針分まで`);
  await expect(app.card("データの新しさ")).toContainText(`${year}年${month}月検針分まで`);
});
