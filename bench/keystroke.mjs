// From a key to the next paint, on each view that ranks plans: all of Tokyo's, with 24 months of history, every
// section unfolded and the processor slowed 4×.

import { serve } from "../scripts/serve.mjs";
import { site } from "../scripts/site.mjs";
import { browser, median, newPhone, slowDown } from "./phone.mjs";

const KEYSTROKES = 20;
const rows = Array.from({ length: 24 }, (_, index) => {
  const month = new Date(Date.UTC(2024, 4 + index)).toISOString().slice(0, 7);
  return `${month}_${15 + ((index * 7) % 40)}`;
});
const ADDRESS = `area=tokyo&month=2026-04&rows=${rows.join("~")}&tariffs-as-of=2026-04&v=1`;
const HISTORY_CELL = "input[aria-label='24行目 使用量 m³']";
const VIEWS = {
  bill: { fields: "billed=5000&", input: "#usage" },
  compare: { fields: "view=compare&", input: "#usage" },
  "compare, from the history": { fields: "view=compare&basis=history&", input: HISTORY_CELL },
  history: { fields: "view=history&", input: HISTORY_CELL },
};

/** Runs in the page. Times the next key to the frame with its answer, and to the last that changes anything. */
function timeNextKey() {
  /** @type {(type: string) => Promise<Event>} */
  const next = (type) => new Promise((done) => addEventListener(type, done, { once: true, capture: true }));
  // The first task after the frame. A timer would also wait for Chromium's autofill, which scans the fields then.
  const painted = () =>
    new Promise((done) =>
      requestAnimationFrame(() => scheduler.postTask(() => done(0), { priority: "user-blocking" })),
    );
  const answerText = () => document.querySelector(".answer")?.textContent;
  const time = async () => {
    const [{ timeStamp }, before] = [await next("keydown"), answerText()];
    await next("input");
    await painted();
    const answer = answerText() === before ? Number.NaN : performance.now() - timeStamp;
    let [all, isChanged] = [answer, false];
    const observer = new MutationObserver(() => {
      isChanged = true;
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true, attributes: true });
    for (let quietFrames = 0; quietFrames < 3; quietFrames++) {
      await painted();
      if (isChanged) [all, isChanged, quietFrames] = [performance.now() - timeStamp, false, 0];
    }
    observer.disconnect();
    return [answer, all];
  };
  Object.assign(window, { timing: time() });
}

/** @type {(url: string, input: string) => Promise<Record<string, number>>} */
async function measure(url, input) {
  const page = await (await newPhone()).newPage();
  await page.goto(url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.evaluate(() => {
    for (const section of document.querySelectorAll("details")) section.open = true;
  });
  await page.locator(input).fill("3");
  await slowDown(page);
  /** @type {[number[], number[]]} */
  const [answers, alls] = [[], []];
  for (let count = 0; count < KEYSTROKES; count++) {
    await page.evaluate(timeNextKey);
    await page.keyboard.press(count % 2 ? "Backspace" : String((count / 2) % 10));
    /** @type {[number, number]} */
    const [answer, all] = await page.evaluate("timing");
    if (Number.isNaN(answer)) throw new Error(`The frame after a key had the old answer at ${url}`);
    answers.push(Math.round(answer));
    alls.push(Math.round(all));
  }
  const ranked = await page.locator(".ranking").first().locator("> li").count();
  await page.context().close();
  return {
    "plans ranked": ranked,
    "answer, ms": median(answers),
    "slowest answer, ms": Math.max(...answers),
    "all results, ms": median(alls),
  };
}

const server = await serve(site, { base: "/gasdai/" });
/** @type {Record<string, object>} */
const results = {};
for (const [name, { fields, input }] of Object.entries(VIEWS)) {
  results[name] = await measure(`${server.url}#${fields}${ADDRESS}`, input);
}
console.table(results);
await browser.close();
await server.close();
