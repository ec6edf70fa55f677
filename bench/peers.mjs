// 楽天ガス プランS for the 2026-04 bill, as a user of each tool would write it: total only, the month's net adjustment given.

import zen from "@gorules/zen-engine";
import { Decimal } from "decimal.js";
import Engine from "publicodes";

/** @type {[upTo: number, basic: number, unit: number][]} */
const TABLES = [
  [20, 759, 208.82],
  [50, 1649.38, 164.3],
  [100, 1987.02, 157.55],
  [250, 2143.87, 155.98],
  [500, 2711.7, 153.71],
  [Infinity, 7109.25, 144.92],
];
/** An adjustment of 2.40, less a subsidy of 6. */
const NET_ADJUSTMENT = -3.6;

/** @param {1 | 2} column */
function byTable(column) {
  return {
    variations: TABLES.map((row) =>
      row[0] < Infinity ? { si: `usage <= ${row[0]}`, alors: row[column] } : { sinon: row[column] },
    ),
  };
}

const rules = new Engine({
  usage: 0,
  adjustment: NET_ADJUSTMENT,
  basic: byTable(1),
  unit: byTable(2),
  // Publicodes rounds only to the nearest, and charges are in whole sen.
  total: { valeur: "(basic + ((unit + adjustment) * usage)) - 0.495", arrondi: "oui" },
});

const branches = TABLES.map(
  ([upTo, basic, unit]) => `${upTo < Infinity ? `usage <= ${upTo} ? ` : ""}${basic} + (${unit} + adjustment) * usage`,
);
const expression = `floor(${branches.reduceRight((rest, branch) => `${branch} : (${rest})`)})`;

const decimalTables = TABLES.map(([upTo, basic, unit]) => ({
  upTo,
  basic: new Decimal(basic),
  unit: new Decimal(unit).plus(NET_ADJUSTMENT),
}));

/** @type {Record<string, (usage: number) => number>} */
export const peers = {
  publicodes: (usage) => Number(rules.setSituation({ usage }).evaluate("total").nodeValue),
  "zen-engine": (usage) => zen.evaluateExpressionSync(expression, { usage, adjustment: NET_ADJUSTMENT }),
  "decimal.js": (usage) => {
    const table = decimalTables.find(({ upTo }) => usage <= upTo);
    return table ? table.unit.times(usage).plus(table.basic).floor().toNumber() : Number.NaN;
  },
  "floating point": (usage) => {
    const table = TABLES.find((row) => usage <= row[0]);
    return table ? Math.floor(table[1] + (table[2] + NET_ADJUSTMENT) * usage) : Number.NaN;
  },
};
