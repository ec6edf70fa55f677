// The first screen with an amount: is it right, why this much, what comes next, and could I pay less?

import { accessibilityViolations, expect, test, widthNeeded } from "./fixtures.mjs";

// 1,588.88 + (169.03 + 2.40 − 6) × 30. March is 1,588.88 + (169.03 + 0.53 − 18) × 30 = 6,135.
const TOHO = { area: "toho", month: "2026-04", usage: 30, billed: 6551 };
// A real slip of a retailer that is not listed: 1,337.40 + 119.45 × 31.
const UNLISTED = { month: "2017-01", usage: 31, billed: 5040, basic: "1337.40", unit: "119.45" };

const verdict = (page) => page.locator(".verdict");
const candidates = (page) => page.locator(".candidates li");

test("three numbers answer the four questions, in order, with nothing opened", async ({ app, page }) => {
  await app.open();
  // 東京ガス's published bill. February was 6,424 with the same subsidy.
  await app.fill({ 使用量: "30", 請求額: "¥6,264", 検針月: "202303" });
  await expect(verdict(page)).toContainText(/請求額は合っています.*東京ガス 一般料金.*1円まで一致/);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(verdict(page).locator(".label")).toBeInViewport({ ratio: 1 });
  await expect(page.locator("main h2")).toHaveText([
    "なぜこの金額？",
    "次の月は？",
    "もっと安くできる？",
    "料金の内訳",
  ]);
  await expect(app.card("なぜこの金額？").getByRole("row", { name: /合計/ })).toContainText("合計−160円");
  await expect(page.locator("details[open]")).toHaveCount(0);

  await app.press("履歴に加える");
  await expect(page.locator("main")).toContainText("この端末に保存しました");
  await app.fill({ 請求額: "6265" });
  await expect(page.locator("main")).not.toContainText("この端末に保存しました");
  await app.open({ view: "history" });
  await expect(page.getByLabel(/1行目 請求額/)).toHaveValue(/6,?264/);
});

test("the change is split into its causes, and the usage is set among households", async ({ app }) => {
  await app.open(TOHO);
  const why = app.card("なぜこの金額？");
  // (2.40 − 0.53) × 30, and (18 − 6) × 30.
  await expect(why.locator("table").first().locator("td:nth-child(2)")).toHaveText([
    "+56円",
    "+360円",
    "0円",
    "+416円",
  ]);
  await expect(why.getByRole("columnheader", { name: "1年前より" })).toBeVisible();
  // April is 10.9% of a year of 12 × 15, 30, 40 and 46 m³, and a house of one has 12 × 20.
  await expect(why.getByRole("row", { name: /集合住宅/ })).toContainText("20m³39m³52m³60m³");
  await expect(why).toContainText("戸建ての1人暮らしの目安（26m³）に近い");
});

test("next month's price is given where it is fixed, and not where it is not", async ({ app }) => {
  const next = app.card("次の月は？");
  await app.open({ ...TOHO, month: "2026-03", billed: 6135 });
  await expect(next).toContainText(/2026年4月分の単価は、1m³あたり 165\.43円です.*151\.56円.*416円.*360円/);
  await expect(next.getByRole("img")).toHaveAccessibleName(/2024年4月から2026年4月まで/);
  await app.open({ ...TOHO, month: "2040-06" });
  await expect(next).toContainText("2040年7月分の単価は、まだ分かりません");
  await expect(next).not.toContainText("円");
  await expect(app.card("なぜこの金額？")).toContainText("比べられません");
});

test("a saving says what it rests on, and one from an old table comes last", async ({ app }) => {
  await app.open({ ...TOHO, month: "2026-03", billed: 6135, usage: 30 });
  const card = app.card("もっと安くできる？");
  await expect(card.locator("li").last()).toContainText(/年 約[\d,]+円 安い.*古く/);
  await app.open(TOHO);
  await expect(card.locator("li").first()).toContainText(/HTB.*2026年4月時点の料金表/);
  await app.open({ billed: 6737 });
  await expect(card).toContainText("料金は二次情報");
  // The area's only other plan needs a gas fan heater.
  await app.open({ ...TOHO, area: "ito" });
  await expect(card).toContainText("必要なプランは入れていません");
  await expect(card).not.toContainText("ファン");
});

test("a difference gets its likely cause", async ({ app, page }) => {
  // The published 6,264, without the month's 30 yen a m³.
  await app.open({ area: "tokyo", month: "2023-03", usage: 30, billed: 7164 });
  await expect(verdict(page)).toContainText(/900円 多い.*東京ガス 一般料金.*6,264円/);
  await expect(verdict(page).locator("li")).toHaveText([/補助が差し引かれていない場合は、この請求額/]);
  await app.fill({ 請求額: "6566" });
  await expect(verdict(page)).toContainText("ガス以外の302円");
  await app.unfold("検針票のどこを見ればいい");
  await expect(page.locator(".guide")).toContainText("警報器リース料");
});

test("another area's plan is only supposed until the visitor says that it is theirs", async ({ app, page }) => {
  await app.open();
  // 東邦ガス's published bill.
  await app.fill({ 使用量: "29", 請求額: "6440", 検針月: "2025-02" });
  await expect(verdict(page)).toContainText(/「東邦ガス 一般料金」なら、合っています.*偶然/);
  await expect(app.card("なぜこの金額？")).toContainText("「東邦ガス 一般料金」の場合です");
  await expect(page.getByRole("link", { name: "ほかのプランと比べる" })).toHaveAttribute("href", /plan=toho\//);
  expect(page.url()).toContain("plan=tokyo/");
  await page.getByRole("button", { name: /これです：東邦ガス 一般料金/ }).press("Enter");
  await expect(verdict(page)).toContainText("請求額は合っています");
  await expect(page.locator("#result")).toBeFocused();

  // The area is remembered, so 東京ガス's published bill is now a difference, and not a match.
  await app.open();
  await app.fill({ 使用量: "30", 請求額: "6264", 検針月: "2023-03" });
  await expect(verdict(page)).toContainText(/少ない請求です.*東邦ガス 一般料金/);
  await expect(page.locator(".result")).not.toContainText("東京ガス");
});

test("several matches are listed, and a chosen plan is never replaced", async ({ app, page }) => {
  // 楽天 and がすてきトクトク are both 1,649.38 + (164.30 + 2.40 − 6) × 30.
  await app.open({ ...TOHO, billed: 6470 });
  await expect(verdict(page)).toContainText("合うプランが2件あります");
  await expect(candidates(page)).toHaveText([/楽天ガス/, /がすてき/]);
  await expect(page.locator(".candidates")).toContainText("「東邦ガス 一般料金」なら 6,551円");

  await app.open({ ...TOHO, plan: "toho/rakuten-s" });
  await expect(verdict(page)).toContainText(/81円 多い.*楽天ガス プランS.*6,470円/);
  await expect(candidates(page)).toHaveText([/東邦ガス 一般料金/]);
});

test("a match brings its discount", async ({ app, page }) => {
  // 関電ガス at its published adjustment: 1,262.33 + (133.66 + 76.80) × 30, less 3% of 1,262.33 + 133.66 × 30 rounded up.
  await app.open({ area: "osaka", month: "2023-01", usage: 30, billed: 7417 });
  await page.getByRole("button", { name: /これです.*電気セット割/ }).click();
  await expect(verdict(page)).toContainText("請求額は合っています");
  await expect(app.card("料金の内訳")).toContainText("割引−159円");
});

test("東京ガス without a formula is plausible until the unit price is given, whatever matches elsewhere", async ({
  app,
  page,
}) => {
  await app.open();
  // Made up: 1,206 + 186.20 × 30.
  await app.fill({ 請求額: "6792" });
  await expect(verdict(page)).toContainText(/ありうる金額です.*東京ガス 一般料金.*186\.2\d?円 前後/);
  await expect(app.card("次の月は？")).toContainText("確定した単価ではありません");
  await expect(app.card("もっと安くできる？")).toContainText("かもしれません");
  // With no usage the total is sure, and the price is not.
  await app.fill({ 使用量: "0", 請求額: "909" });
  await expect(verdict(page)).toContainText("請求額は合っています");
  await expect(app.card("次の月は？")).toContainText("確定した単価ではありません");
  await app.fill({ 使用量: "30", 請求額: "6792" });
  await app.fill({ 検針票の単位料金: "186円20銭" });
  await expect(verdict(page)).toContainText(/請求額は合っています.*単位料金そのものは.*確かめられません/);
  await app.fill({ 検針票の単位料金: "" });
  await expect(app.field("検針票の単位料金")).toBeFocused();

  // 大阪ガス is 1,364.81 + (144.52 + 47.22) × 30, within 3 yen. On 東京ガス this could be a bill with a lease.
  await app.fill({ 請求額: "7117" });
  await expect(verdict(page)).toContainText(/見込みより多い.*東京ガス 一般料金.*ガス以外の料金/);
  await expect(page.locator(".candidates")).toContainText(/偶然の一致.*大阪ガス 一般料金/);
});

test("in a month without data the slip supplies the price, and is never called a match with itself", async ({
  app,
  page,
}) => {
  // 1,588.88 + (169.03 + 17.82) × 30, where 17.82 is 200 steps of 0.0891.
  await app.open({ area: "toho", month: "2040-06", subsidy: 0, usage: 30, billed: 7194 });
  await expect(verdict(page)).toContainText(/概算でしか分かりません.*186\.85円 前後/);
  await expect(verdict(page)).not.toHaveClass(/good/);
  await expect(app.card("料金の内訳")).toContainText("検算の結果ではありません");
  await app.fill({ 検針票の単位料金: "186円85銭" });
  await expect(verdict(page)).toContainText("請求額は合っています");
  await page.getByRole("link", { name: "ほかのプランと比べる" }).click();
  // 1,649.38 + (164.30 + 17.82) × 30.
  await expect(app.card("使用量とガス代").locator(".readout")).toContainText("楽天ガス プランS7,112円");
});

test("a slip of no known plan is checked by its own arithmetic", async ({ app, page }) => {
  await app.open(UNLISTED);
  await expect(verdict(page)).toContainText(/検針票の計算は合っています.*5,040円/);
  await expect(page.locator(".refusal, .fault")).toHaveCount(0);
  await app.fill({ 請求額: "5370" });
  await expect(verdict(page)).toContainText(/330円 多い.*ガス以外の330円/);

  // Made up: 1,700 + 170 × 30. 楽天 is 6,470.
  await app.open({ ...TOHO, billed: 6800, basic: 1700, unit: 170 });
  await expect(verdict(page)).toContainText("検針票の計算は合っています");
  await expect(page.locator("main h2")).toHaveText(["もっと安くできる？"]);
  await expect(page.locator(".savers li", { hasText: "東邦ガス 一般料金" })).toContainText("この月 249円 安い");
  await page.getByRole("link", { name: "料金表を貼り付ける" }).click();
  await expect(page).toHaveURL(/view=paste/);
});

test("a bad amount is explained, and leaves the bill", async ({ app, page }) => {
  await app.open({ ...TOHO, billed: "六千" });
  await expect(app.field("請求額")).toHaveAttribute("aria-invalid", "true");
  await expect(verdict(page)).toHaveCount(0);
  await expect(app.amount).toHaveText("6,551");
});

for (const lang of ["", "en"]) {
  test(`each kind of verdict passes axe and fits 320 px (${lang || "ja"})`, async ({ app, page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const fields of [TOHO, { ...TOHO, billed: 6470 }, { ...TOHO, billed: 6900 }, { billed: 6737 }, UNLISTED]) {
      await app.open({ ...fields, lang });
      await expect(page.locator("main h2").first()).toBeVisible();
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(await widthNeeded(page)).toBe(320);
    }
  });
}

test("a key's answer is in the next frame, and the results below follow it unasked", async ({ app, page }) => {
  await app.open(TOHO);
  const paper = app.card("料金の内訳");
  await expect(paper).toContainText("6,551");
  const inNextFrame = await page.evaluate(() => {
    const usage = document.getElementById("usage");
    usage.value = "40";
    usage.dispatchEvent(new Event("input", { bubbles: true }));
    const texts = () => [".answer", ".paper"].map((part) => document.querySelector(part).textContent);
    return new Promise((resolve) => requestAnimationFrame(() => resolve(texts())));
  });
  // 1,588.88 + 165.43 × 40.
  expect(inNextFrame.map((text) => text.includes("8,206"))).toEqual([true, false]);
  await expect(paper).toContainText("8,206");
  await expect(page).toHaveURL(/usage=40/);
});
