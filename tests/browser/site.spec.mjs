import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/shell.mjs";
import { accessibilityViolations, expect, test, widthNeeded } from "./fixtures.mjs";

const TOHO = { area: "toho", month: "2026-04", usage: 95 };
const VIEWS = {
  bill: { ...TOHO, plan: "toho/htb-majime", billed: 20000 },
  "prorated bill": { ...TOHO, from: "2026-04-01", to: "2026-04-17" },
  "bill at fault": { ...TOHO, usage: "-1", plan: "own" },
  compare: { ...TOHO, view: "compare" },
  history: { ...TOHO, view: "history", rows: "2024-01_47_9000_2023-12-25_2024-01-24~2024-03_52_9900" },
  change: { view: "change", month: "2026-11" },
  plans: { view: "plans" },
  plan: { view: "plans", sheet: "toho/mitsuuroko-marutoku-business" },
  embed: { ...TOHO, view: "embed" },
  "derived price": { ...TOHO, plan: "toho/rakuten-s", month: "2026-07", billed: 17000 },
  about: { view: "about" },
};

async function unfoldAll(page) {
  for (let depth = 0; depth < 2; depth++) {
    await page.locator("details").evaluateAll((all) => all.map((details) => details.setAttribute("open", "")));
    await page.waitForTimeout(100);
  }
}

for (const [name, fields] of Object.entries(VIEWS)) {
  test(`${name}: accessible, light and dark, and no wider than 320 px`, async ({ app, page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    for (const [colorScheme, lang] of [
      ["light", {}],
      ["dark", { lang: "en" }],
    ]) {
      await page.emulateMedia({ colorScheme });
      await app.open({ ...fields, ...lang });
      await expect(page.locator("html")).toHaveAttribute("lang", lang.lang ?? "ja");
      if (name === "embed") await page.locator("gasdai-calculator").scrollIntoViewIfNeeded();
      if (name === "embed") await page.locator(".offer").first().waitFor();
      await unfoldAll(page);
      expect(await accessibilityViolations(page)).toEqual([]);
      expect(await widthNeeded(page)).toBe(320);
    }
  });

  test(`${name}: the English is complete`, async ({ app, page }) => {
    await app.open({ ...fields, lang: "en" });
    await unfoldAll(page);
    // A slip's own words and a document's clause stay as they are printed.
    const text = await page.locator("main").evaluate((main) => {
      for (const printed of main.querySelectorAll("[lang=ja], .steps .hint")) printed.remove();
      return main.textContent.replace(/"[^ "]+"|\([^ )]+\)/g, "");
    });
    expect(text.length).toBeGreaterThan(200);
    expect(text.match(/.{0,20}[ぁ-んァ-ン一-龥]+.{0,20}/g)).toBeNull();
  });
}

/** Each amount in `main` that a line breaks, inside it or before its unit. */
function brokenAmounts() {
  const letters = [];
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    for (let at = 0; at < node.length; at++) letters.push({ node, at });
  }
  const box = ({ node, at }) => {
    const range = new Range();
    range.setStart(node, at);
    range.setEnd(node, at + 1);
    return range.getBoundingClientRect();
  };
  const block = ({ node }) => node.parentElement.closest("p, li, dd, dt, td, th, label, option, div");
  const text = letters.map(({ node, at }) => node.data[at]).join("");
  const amounts = [...text.matchAll(/\d[\d,.]*(円| yen)/g)];
  const broken = amounts.filter(({ 0: amount, index }) => {
    const unit = letters[index + amount.length - 1];
    const first = letters.slice(index, index + amount.length).find((letter) => block(letter) === block(unit));
    return box(unit).height > 0 && box(unit).top >= box(first).bottom - 2;
  });
  return { checked: amounts.length, broken: broken.map(([amount]) => amount) };
}

test("an amount never breaks from its unit", async ({ app, page }) => {
  for (const name of ["bill", "compare", "history", "change", "plan"]) {
    for (const lang of [{}, { lang: "en" }]) {
      await app.open({ ...VIEWS[name], ...lang });
      await page.locator("details").evaluateAll((all) => all.map((details) => details.setAttribute("open", "")));
      for (const width of [320, 336, 352, 375]) {
        await page.setViewportSize({ width, height: 640 });
        const { checked, broken } = await page.evaluate(brokenAmounts);
        expect(checked).toBeGreaterThan(5);
        expect(broken, `${name} at ${width} px`).toEqual([]);
      }
    }
  }
});

test("a link reproduces a result on another day, and Back works", async ({ app, page, context }) => {
  await app.open();
  await app.press("地域・プランを変える");
  await app.field("都道府県").selectOption("大阪府");
  await app.fill({ 使用量: "４１" });
  await expect(page).toHaveURL(/usage=%EF%BC%94%EF%BC%91/);
  const [answer, link] = [await app.answer.textContent(), page.url()];
  await page.getByRole("link", { name: "比較", exact: true }).click();
  await app.fill({ 使用量: "50" });
  await expect(page).toHaveURL(/usage=50/);
  await page.goBack();
  await expect(app.answer).toHaveText(answer);
  await page.goForward();
  await expect(app.field("使用量")).toHaveValue("50");

  await context.clock.setFixedTime(new Date("2027-08-01"));
  await page.goto("about:blank");
  await page.goto(link);
  await expect(app.answer).toHaveText(answer);
});

test("a damaged link gives a message, and its text stays text", async ({ app, page, server }) => {
  for (const [fragment, message] of [
    ["area=toho&usage=3", /切れて/],
    ["%%%", /壊れて/],
    ["usage=1&v=9", /新しい版/],
  ]) {
    await page.goto(`${server.url}#${fragment}`);
    await expect(page.getByRole("alert")).toHaveText(message);
    await expect(app.amount).toBeVisible();
  }
  await app.open({ plan: "<img src=x>" });
  await expect(app.field("いまのプラン")).toHaveAccessibleDescription(/「<img src=x>」というプランはありません/);
  await expect(page.locator("main img")).toHaveCount(0);
});

test("blocked storage gives a message, and the app still works", async ({ app, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Blocked", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get });
    Object.defineProperty(navigator, "serviceWorker", { get });
  });
  await app.open({ view: "history", rows: "2023-03_1" });
  await app.fill({ "1行目 使用量 m³": "30" });
  await expect(page.locator("main")).toContainText("この端末には保存できません");
  await expect(page.locator(".ranking")).toContainText("6,264円");
});

test("stored history opens, and damaged history is left alone", async ({ app, page }) => {
  await app.open();
  const reopenWith = async (stored) => {
    await page.evaluate((json) => localStorage.setItem("gasdai:history", json), stored);
    await page.goto("about:blank");
    await app.open({ view: "history" });
  };
  await reopenWith(readFileSync(join(root, "tests/formats/history-1.json"), "utf8"));
  await expect(page.getByLabel("2行目 使用量")).toHaveValue("５２㎥");
  await reopenWith("{broken");
  await app.press("12か月分を手で入力する");
  await expect(page.locator("main")).toContainText("読めません");
  expect(await page.evaluate(() => localStorage.getItem("gasdai:history"))).toBe("{broken");
});
