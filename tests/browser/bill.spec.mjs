import { expect, test, widthNeeded } from "./fixtures.mjs";

const RAKUTEN = { area: "toho", plan: "toho/rakuten-s", month: "2021-01", usage: 60, adjustment: "-3.66" };

test("the first screen asks for the usage, the amount and the month, and already has an answer", async ({
  app,
  page,
  context,
}) => {
  await context.clock.setFixedTime(new Date("2026-04-20T12:00:00"));
  await app.open();
  await expect(page.locator("main :is(input, select):visible")).toHaveCount(3);
  await expect(app.field("検針月")).toHaveValue("2026-04");
  await expect(app.amount).toBeInViewport();
  // 東京ガス: 1,056 + (130.46 + 25.48 − 6) × 30, where 25.48 is 286 steps of 0.0891.
  await expect(page.locator(".answer .amount")).toHaveText("5,554円");
  await expect(app.answer).toHaveRole("status");
});

test("楽天's own example, typed as the slip prints it, is 11,220 yen with every step", async ({ app, page }) => {
  await app.open();
  await app.press("地域・プランを変える");
  await app.field("都道府県").selectOption("愛知県");
  await app.field("いまのプラン").selectOption({ label: "楽天ガス プランS" });
  await app.unfold("原料価格・国の補助");
  await app.fill({ 使用量: "６０㎥", 検針月: "令和3年1月", 原料費調整単価: "▲3円66銭" });
  await expect(app.amount).toHaveText("11,220");
  // The example's adjustment is not that month's real one.
  await expect(app.answer).toContainText("概算");
  await expect(page.locator(".guesses")).toContainText(/3\.66円.*はずです/);
  await expect(page.locator(".lines")).toContainText("基本料金1,987.02円従量料金9,233.40円");
  await app.unfold("計算の過程をすべて見る");
  await expect(page.locator(".steps")).toContainText("153.89 × 60");
  await expect(page.locator(".steps")).toContainText("11,220.42 → 1円未満を切り捨て");
});

test("a move, from meter readings, is prorated", async ({ app, page }) => {
  await app.open({ area: "toho", plan: "toho/rakuten-s", average: 83540, subsidy: 0 });
  await app.unfold("メーターの指針から計算する");
  await app.unfold("引っ越し・使用期間");
  await app.field("期間の種類").selectOption("start");
  await app.fill({ 前回指針: "1,200.9", 今回指針: "1201", 開始日: "20261204", 終了日: "2026/12/20" });
  // From tests/bills/computed-bills.json, as is the next.
  await expect(app.amount).toHaveText("639");
  await expect(page.locator(".lines")).toContainText("17日（日割あり）");

  await app.field("期間の種類").selectOption("");
  await app.unfold("ガスの供給が止まった");
  await app.fill({
    今回指針: "1209",
    開始日: "2026-11-24",
    終了日: "2026-12-24",
    供給中止日: "2026-12-03",
    供給再開日: "2026-12-23",
    平均原料価格: "83480",
  });
  await expect(app.amount).toHaveText("2,029");
});

test("bad input is explained beside its field, is kept, and hides the old amount", async ({ app, page }) => {
  await app.open({ ...RAKUTEN, from: "2021-01-01", to: "2021-01-31", previous: "0", current: "60" });
  const cases = [
    ["使用量", "-5", /0から800,000まで/],
    ["今回指針", "30kWh", /kWh/],
    ["前回指針", "61", /小さく/, "今回指針"],
    ["終了日", "2021/2/30", /2021年2月に30日はありません/],
    ["終了日", "2020-12-31", /開始日/],
    ["平均原料価格", "90000", /どれか1つ/, "原料費調整単価"],
  ];
  for (const [label, typed, message, blamed = label] of cases) {
    const before = await app.field(label).inputValue();
    await app.fill({ [label]: typed });
    await expect(app.field(blamed)).toHaveAccessibleDescription(message);
    await expect(app.field(blamed)).toHaveAttribute("aria-invalid", "true");
    await expect(app.field(label)).toHaveValue(typed);
    // The usage field is not in use while there are readings.
    await expect(app.amount).toHaveCount(label === "使用量" ? 1 : 0);
    await app.fill({ [label]: before });
    await expect(app.amount).toHaveText("11,220");
  }
  await app.open({ area: "toho", plan: "toho/htb-majime", month: "2026-03" });
  await expect(app.field("検針月")).toHaveAccessibleDescription(/2026年4月1日から/);
  await expect(app.field("検針月")).toBeVisible();
  await expect(page.locator(".lines")).toHaveCount(0);
});

test("a unit price left over from another month is pointed out, in every view that it reaches", async ({
  app,
  page,
}) => {
  // March's price, with April's correct amount.
  await app.open({ area: "toho", plan: "toho/rakuten-s", month: "2026-04", usage: 30, unit: "146.83", billed: 6470 });
  await expect(page.locator(".guesses")).toContainText(/146\.83円.*160\.70円.*違います/);
  await expect(page.locator(".verdict")).toContainText(
    /単価が、このプランと合いません.*データの単価だった場合は、この請求額/,
  );
  await app.open({ view: "compare", to: "2026/4" });
  await expect(app.field("終了日")).toBeVisible();
  await expect(app.field("終了日")).toHaveAttribute("aria-invalid", "true");
});

test("IME text is left alone until it is committed", async ({ app, page }) => {
  await app.open(RAKUTEN);
  await app.field("使用量").selectText();
  const ime = await page.context().newCDPSession(page);
  for (const text of ["３", "３０", "３０ｒ"]) {
    await ime.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await expect(app.field("使用量")).toHaveValue(text);
    await expect(app.amount).toHaveText("11,220");
  }
  await ime.send("Input.insertText", { text: "３０" });
  // 1,649.38 + (164.30 − 3.66) × 30.
  await expect(app.amount).toHaveText("6,468");
  await expect(app.field("使用量")).toBeFocused();
  await expect(app.field("使用量")).toHaveAttribute("inputmode", "decimal");
});

test("a keyboard alone is enough", async ({ app, page }) => {
  await app.open({ area: "tokyo", month: "2023-03", usage: 1 });
  const tabTo = async (locator) => {
    for (
      let presses = 0;
      presses < 40 && !(await locator.evaluate((element) => element.matches(":focus")));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(locator).toBeFocused();
  };
  await tabTo(app.field("使用量"));
  await page.keyboard.type("30");
  await tabTo(app.field("請求額"));
  await page.keyboard.type("6264");
  await expect(page.locator(".verdict")).toContainText("請求額は合っています");
  await tabTo(page.getByRole("link", { name: "ほかのプランと比べる" }));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "プランを比べる" })).toBeFocused();
});

test("a long bill prints, with its steps, on one sheet", async ({ app, page }) => {
  await app.open({
    area: "tokyo",
    plan: "tokyo/mitsuuroko-business",
    from: "2026-01-25",
    to: "2026-02-10",
    previous: 10,
    current: 45,
    meters: 2,
  });
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".steps > li").last()).toBeVisible();
  // Chromium shrinks a page that is too wide, which would hide a second sheet.
  await page.setViewportSize({ width: 700, height: 1000 });
  expect(await widthNeeded(page)).toBe(700);
  const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
  expect(pdf.match(/\/Type\s*\/Page\b/g)).toHaveLength(1);
});

test("why did it change: the causes add up", async ({ app, page }) => {
  await app.open({ view: "change", area: "toho", plan: "toho/rakuten-s", month: "2026-04", usage: 30 });
  await app.fill({ 前の使用量: "40" });
  // March is 1,649.38 + (164.30 + 0.53 − 18) × 40 = 7,522, and April 1,649.38 + (164.30 + 2.40 − 6) × 30 = 6,470.
  await expect(app.answer).toContainText("1,052円 下がりました");
  await expect(page.locator(".causes-of-change strong")).toHaveText(["−1,468円", "+56円", "+360円", "0円", "−1,052円"]);
});

test("a plan's page has its prices, formula, quality and sources", async ({ app, page }) => {
  await app.open({ view: "plans", month: "2026-04" });
  await page.getByRole("link", { name: "ミツウロコガス まる得プラン・ビジネス" }).click();
  // 163.95 + 2.42 − 6, and 1,541.21 + that × 30.
  await expect(app.card("料金表").getByRole("row", { name: /B 50m³まで/ })).toContainText("1,541.21160.37163.95");
  await expect(app.card("早見表")).toContainText("30m³6,352円");
  await expect(app.card("原料費調整の式")).toContainText(/LNG × 0.9576.*133,360円\/t/);
  await expect(app.card("対象とガスの品質")).toContainText(/業務用.*13A.*52.7〜57.8/);
  await expect(app.card("出典と仮定")).toContainText(/一次資料.*2022年3月分まで確認.*仮定/);
  await expect(page.locator("footer")).toContainText("独立");
});
