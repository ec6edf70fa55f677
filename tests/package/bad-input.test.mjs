import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { installTarball, RAKUTEN_EXAMPLE } from "./consumer.mjs";

const consumer = installTarball();
const gasdai = await consumer.load("gasdai");
const { readUsage } = await consumer.load("gasdai/import");
const { bill, totals, GasdaiError } = gasdai;
await gasdai.init();

const cyclic = {};
cyclic.self = cyclic;
const doubling = Array.from({ length: 22 }).reduce((inner) => [inner, inner], []);
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const throwing = {
  get lng() {
    throw new Error("a getter that fails");
  },
};
const NEVER_VALID = [
  Number.NaN,
  Infinity,
  -Infinity,
  1e308,
  5e-324,
  "9".repeat(5_000_000),
  cyclic,
  doubling,
  revoked.proxy,
  throwing,
  new Date(0),
  () => 1,
  Symbol("x"),
  new Map(),
];
const SOMETIMES_VALID = [
  0,
  -1,
  10n ** 30n,
  "",
  "0000-01",
  "99999-01-01",
  "2026-02-30",
  "\ud800",
  true,
  null,
  [],
  {},
  [[]],
  "__proto__",
];

/** A `RuntimeError` would come out as a `GasdaiError` too, with the trap as its cause. */
function assertRefusal(error) {
  assert.ok(error instanceof GasdaiError && error instanceof Error, String(error));
  assert.ok(error.code && error.field && error.message.length < 1000, error.message.slice(0, 200));
  assert.ok(!(error.cause instanceof WebAssembly.RuntimeError), String(error.cause));
  return true;
}

test("a refusal names its field, and the next call is right", () => {
  const { month: _, ...undated } = RAKUTEN_EXAMPLE;
  const cases = [
    [{ ...RAKUTEN_EXAMPLE, usage: -1 }, "out-of-range", "usage"],
    [{ ...RAKUTEN_EXAMPLE, usage: 1e9 }, "out-of-range", "usage"],
    [{ ...RAKUTEN_EXAMPLE, subsidy: Number.NaN }, "invalid-value", "subsidy"],
    [{ ...RAKUTEN_EXAMPLE, plan: "toho/nothing" }, "unknown-plan", "plan"],
    [{ ...RAKUTEN_EXAMPLE, usge: 1 }, "unknown-field", "usge"],
    [{ ...RAKUTEN_EXAMPLE, month: "2020-09" }, "not-in-force", "month"],
    [{ ...RAKUTEN_EXAMPLE, month: "0000-01" }, "out-of-range", "month"],
    [{ ...RAKUTEN_EXAMPLE, catalog: { format: 2 } }, "unsupported-format", "catalog.format"],
    [{ ...undated, period: { from: "2026-02-01", to: "2026-02-30" } }, "invalid-value", "period.to"],
    [{ ...undated, period: { from: "2026-02-10", to: "2026-02-09" } }, "out-of-range", "period.to"],
    [{ ...undated, period: { from: new Date(), to: "2026-02-09" } }, "invalid-value", "period.from"],
    [undefined, "invalid-value", "request"],
  ];
  for (const [request, code, field] of cases) {
    assert.throws(() => bill(request), { name: "GasdaiError", code, field });
    assert.equal(bill(RAKUTEN_EXAMPLE).total, "11220");
  }
  assert.throws(() => bill({ ...RAKUTEN_EXAMPLE, usage: -1 }), /使用量.*0から800,000まで/);
  assert.throws(() => bill({ ...RAKUTEN_EXAMPLE, usage: -1, lang: "en" }), /usage: Give a number from 0 to 800,000/);
});

/** Copies of `value`, each with one thing inside it, or all of it, replaced by `poison`. */
function* poisoned(value, poison) {
  yield poison;
  for (const key of value !== null && typeof value === "object" ? Object.keys(value) : []) {
    for (const inner of poisoned(value[key], poison)) {
      yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: inner });
    }
  }
}

const period = {
  from: "2026-03-20",
  to: "2026-04-19",
  kind: "regular",
  suspended: { stopped: "2026-04-01", resumed: "2026-04-03" },
};
const slip = { plan: "toho/rakuten-s", month: "2026-04", usage: 30, billed: 6470 };
const scope = { area: "toho", current: "toho/rakuten-s", month: "2026-04" };
const CALLS = {
  bill: {
    plan: "toho/rakuten-s",
    period,
    readings: { previous: 1, current: 31 },
    fuel: { lng: 9e4, lpg: 9e4 },
    subsidy: 1,
    meters: 1,
    explain: true,
  },
  compare: { area: "toho", usage: [{ month: "2026-04", usage: 30 }], tariffsAsOf: "2026-04", slip },
  compareYear: { ...scope, household: { people: 2, dwelling: "house" } },
  readSlip: slip,
  checkBill: slip,
  explainChange: { before: RAKUTEN_EXAMPLE, after: RAKUTEN_EXAMPLE },
  usageCurves: { ...scope, upTo: 5 },
  fuelCurves: { ...scope, usage: 30 },
  planSheet: { plan: "toho/rakuten-s", month: "2026-04" },
  plans: { lang: "en" },
};

for (const [name, request] of Object.entries(CALLS)) {
  test(`nothing in any field traps ${name}`, () => {
    const before = gasdai[name](request);
    for (const poison of NEVER_VALID) {
      for (const bad of poisoned(request, poison)) assert.throws(() => gasdai[name](bad), assertRefusal);
    }
    for (const poison of SOMETIMES_VALID) {
      for (const odd of poisoned(request, poison)) {
        try {
          gasdai[name](odd);
        } catch (error) {
          assertRefusal(error);
        }
      }
    }
    assert.deepEqual(gasdai[name](request), before);
  });
}

test("no figure in a catalog traps the instance", () => {
  const catalog = JSON.parse(readFileSync(join(root, "tests/formats/catalog-1.json"), "utf8"));
  const outcomes = { billed: 0, refused: 0 };
  for (const poison of [0, -1, 999_999_999, "79228162514264337593543950335", 0.0001, [], null]) {
    for (const odd of poisoned(catalog, poison)) {
      try {
        bill({
          plan: catalog.plans[0].id,
          month: "2030-06",
          usage: 100,
          flow: 800_000,
          meters: 1000,
          catalog: odd,
        });
        outcomes.billed += 1;
      } catch (error) {
        outcomes.refused += Number(assertRefusal(error));
      }
    }
  }
  assert.ok(outcomes.billed > 100 && outcomes.refused > 100, JSON.stringify(outcomes));
  assert.equal(bill(RAKUTEN_EXAMPLE).total, "11220");
});

test("totals names the usage at fault", () => {
  const month = { plan: "osaka/kanden-nattoku", month: "2026-04" };
  for (const usage of [Number.NaN, Infinity, -1, -0.0001, 1e308, 800_001, 4294967.295, 0.1 + 0.2]) {
    assert.throws(() => totals(month, new Float64Array(9001).fill(usage, 9000)), {
      name: "GasdaiError",
      field: "usages[9000]",
    });
  }
  assert.throws(() => totals(month, Float64Array.of(30, 1001)), { code: "unknown-price", field: "usages[1]" });
  for (const usages of [undefined, 5, "30", ["30"], [null], new BigInt64Array(1), new DataView(new ArrayBuffer(8))]) {
    assert.throws(() => totals(month, usages), { name: "GasdaiError", field: "usages" });
  }
  assert.throws(() => totals({ ...month, usage: 1 }, []), { field: "usage" });
});

test("readUsage refuses what is not a usage file, and reads the next", async () => {
  for (const file of [
    ...NEVER_VALID,
    undefined,
    new Uint8Array(),
    new Uint8Array(200_000_000),
    Buffer.from("PK\x03\x04broken"),
  ]) {
    await assert.rejects(readUsage(file), assertRefusal);
  }
  await assert.rejects(readUsage("month,usage\n2026-04,30", { colour: 1 }), { code: "unknown-field", field: "colour" });
  assert.equal((await readUsage("month,usage\n2026-04,30")).rows[0].usage, "30");
});

test("a call before init, and a failed init, say so and can be mended", () => {
  const code = `import { readFileSync } from "node:fs";
    import { init, bill } from "gasdai";
    const request = ${JSON.stringify(RAKUTEN_EXAMPLE)};
    try { bill(request); } catch (error) { console.log(error.code); }
    await init("/no/such.wasm").catch((error) => console.log(error.code));
    await init(new Uint8Array(8)).catch((error) => console.log(error.code));
    const bytes = readFileSync(new URL(import.meta.resolve("gasdai/gasdai.wasm")));
    await Promise.all([init(bytes), init()]);
    await init();
    console.log(bill(request).total);`;
  assert.deepEqual(consumer.node("early.mjs", code).split("\n"), ["not-ready", "load-failed", "load-failed", "11220"]);
});

test("a million calls, good and bad, leave memory flat", () => {
  const code = `let memory;
    const instantiate = WebAssembly.instantiate;
    WebAssembly.instantiate = async (...args) => {
      const result = await instantiate(...args);
      memory ??= result.instance?.exports.memory;
      return result;
    };
    const { init, bill, totals } = await import("gasdai");
    await init();
    const month = { plan: "toho/rakuten-s", month: "2026-04" };
    const run = (count) => {
      for (let call = 0; call < count; call++) {
        try {
          if (call % 50) bill({ ...month, usage: call % 20 ? call % 700 : -1 });
          else totals(month, Float64Array.of(30, call % 100 ? 1 : -1));
        } catch {}
      }
      gc();
      return { wasm: memory.buffer.byteLength, heap: process.memoryUsage().heapUsed };
    };
    console.log(JSON.stringify([run(20_000), run(1_000_000)]));`;
  const [early, late] = JSON.parse(
    consumer.node("memory.mjs", code, { env: { ...process.env, NODE_OPTIONS: "--expose-gc" } }),
  );
  assert.equal(late.wasm, early.wasm);
  assert.ok(late.heap - early.heap < 1_000_000, `the heap grew by ${late.heap - early.heap} bytes`);
});
