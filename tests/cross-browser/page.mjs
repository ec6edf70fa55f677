// All that the journeys know of the markup, and the few things that they do to a page.

import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";

export const APP = {
  loaded: "body:not(:has(#intro, .waiting)) #title",
  waiting: "main .waiting",
  amount: ".answer .amount strong",
  usage: "input#usage",
  compareTab: "nav a[href*='view=compare']",
  ranked: ".ranking > li",
  file: "input[type=file]",
  historyUsage: "input[aria-label='1行目 使用量 m³']",
};

/** Inside the element's shadow root. */
export const WIDGET = { frame: ".gasdai", amount: ".offer .amount strong", usage: "input#usage" };

const PATIENCE_MS = 60_000;
const FIND = `const found = [...(document.querySelector("gasdai-calculator")?.shadowRoot ?? document).querySelectorAll(arguments[0])];`;

/** @param {import("selenium-webdriver").WebDriver} driver */
export function pageOf(driver) {
  const until = (script, failure, ...values) =>
    driver.wait(() => driver.executeScript(script, ...values), PATIENCE_MS, failure);
  const find = (selector) => until(`${FIND} return found[0];`, `Nothing is ${selector}`, selector);
  return {
    until,
    find,
    async open(url) {
      await driver.get("about:blank");
      await driver.get(url);
    },
    /** Two frames on, the page has done what it puts off until after a paint. */
    painted: () => driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))"),
    /** With real key presses, over what the field holds. */
    async type(selector, text) {
      const field = await find(selector);
      // WebKit's driver cannot click inside a shadow root.
      await driver.executeScript("arguments[0].focus(); arguments[0].select()", field);
      await driver.actions().sendKeys(text).perform();
    },
    /** Waits until the elements' texts, or the fields' values, are these, or the first matches this pattern. */
    async expect(selector, expected) {
      const script = `${FIND} return found.map((element) => element.matches("input") ? element.value : element.textContent);`;
      let texts;
      const holds = async () => {
        texts = await driver.executeScript(script, selector);
        return expected instanceof RegExp ? expected.test(texts[0]) : isDeepStrictEqual(texts, expected);
      };
      await driver
        .wait(holds, PATIENCE_MS)
        .catch(() => assert.fail(`${selector} is ${JSON.stringify(texts)}, not ${expected}`));
    },
  };
}
