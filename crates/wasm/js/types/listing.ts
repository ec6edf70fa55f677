import type { Day, Decimal, Jump, Month, Note, SourceKind } from "./common.js";

export interface PlanInfo {
  id: string;
  name: string;
  retailer: string;
  area: string;
  business: boolean;
  fictional: boolean;
  eligibility: string | null;
  url: string | null;
  gas: GasInfo | null;
  /** Those of every version. */
  discounts: { id: string; name: string }[];
  /** Oldest first. */
  versions: VersionInfo[];
}

/** Heat is in MJ per m³, and pressure in kPa. */
export interface GasInfo {
  group: string | null;
  heat: Decimal | null;
  minHeat: Decimal | null;
  pressure: { min: Decimal; max: Decimal } | null;
  burningSpeed: { min: Decimal; max: Decimal } | null;
  wobbeIndex: { min: Decimal; max: Decimal } | null;
}

export interface VersionInfo {
  /** A month where the version starts with that bill; a date where it starts on that day. */
  from: Month | Day;
  until: Month | Day | null;
  /** `confirmed` is the latest bill month for which the source shows these rates. */
  source: { title: string; urls: string[]; kind: SourceKind; confirmed: Month };
  formulaKnown: boolean;
  perMeter: boolean;
  needsFlow: boolean;
  taxExclusive: boolean;
  /** `min` and `max` differ where a cap is not known, and are `null` where it is lifted. */
  caps: { from: Month | null; min: Decimal | null; max: Decimal | null }[];
  assumptions: string[];
}

export interface CatalogInfo {
  /** `formula` is the id of the shared formula that most of the area's plans follow, and `basePrice` is its. */
  areas: { id: string; name: string; defaultPlan: string | null; formula: string | null; basePrice: Decimal | null }[];
  /** The last bill month with an LNG price. */
  fuelPricesThrough: Month | null;
  /** The last bill month up to which the list of subsidies is complete. */
  subsidiesThrough: Month | null;
}

export interface PlanSheet {
  plan: PlanInfo;
  /** The index in `plan.versions` of the version in force. */
  version: number;
  month: Month;
  tables: TableInfo[];
  jumps: Jump[];
  /** `null` where the formula is not known, or prices are never adjusted. */
  formula: FormulaInfo | null;
  averagePrice: Decimal | null;
  adjustment: Decimal;
  subsidy: Decimal;
  /** The quick-reference table (早見表). */
  quick: { usage: Decimal; total: Decimal }[];
  estimate: boolean;
  notes: Note[];
}

/** The prices are `null` where they are not known. */
export interface TableInfo {
  name: string;
  over: Decimal | null;
  upTo: Decimal | null;
  basicCharge: Decimal | null;
  flowCharge: Decimal | null;
  baseUnitPrice: Decimal | null;
  /** Net of the month's adjustment and subsidy. */
  unitPrice: Decimal | null;
  kind: SourceKind;
}

export interface FormulaInfo {
  basePrice: Decimal;
  weights: { lng: Decimal | null; lpg: Decimal | null; propane: Decimal | null };
  rate: Decimal;
  window: { from: Day; to: Day };
  /** The formula in words, a line for each step. */
  lines: string[];
}
