// The oldest browsers cannot be run here, so what the build really uses is looked up in MDN's compatibility data.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { bundleCss } from "../../scripts/bundle.mjs";
import { OLDEST_BROWSERS } from "../../scripts/oldest-browsers.mjs";
import { dist, root, site } from "../../scripts/project.mjs";
import { exec } from "./consumer.mjs";

const data = createRequire(import.meta.url)("@mdn/browser-compat-data");
const browsers = Object.entries({ ...OLDEST_BROWSERS, safari_ios: OLDEST_BROWSERS.safari });

/** Newer than the oldest browsers, and used only after a check for them. */
const GUARDED_JS = ["FinalizationRegistry", "replaceSync"];
/** Our own methods that share a name with a newer feature, and Leptos's bindings for streams, which nothing calls. */
const NOT_THAT_JS = ["configure", "dispose", "respond"];
/** Newer than the oldest browsers, where the page only looks plainer without them. */
const OPTIONAL_CSS = [
  "accent-color",
  "color-mix",
  "contain",
  "contain-intrinsic-size",
  "content-visibility",
  "details-content",
  "focus-visible",
  "has",
  "page",
  "rotate",
];

function isEverywhere({ __compat }) {
  const has = ({ version_added: since, flags, prefix, alternative_name }, oldest) =>
    !flags && !prefix && !alternative_name && Number.parseFloat(String(since).replace("≤", "")) <= oldest;
  return browsers.every(([name, oldest]) => [__compat.support[name]].flat().some((entry) => has(entry, oldest)));
}

/** Those of the names that MDN knows only as features that one of the oldest browsers lacks. */
function tooNew(names, tables) {
  const features = tables
    .flatMap(Object.entries)
    .filter(([, feature]) => feature.__compat?.status?.experimental === false);
  const old = new Set(
    features.filter(([, feature]) => isEverywhere(feature)).map(([name]) => name.replace(/_static$/, "")),
  );
  const known = new Set(features.map(([name]) => name.replace(/_static$/, "")));
  return [...new Set(names)].filter((name) => known.has(name) && !old.has(name)).sort();
}

const built = (extension) => [
  ...readdirSync(site)
    .filter((name) => name.endsWith(extension))
    .map((name) => join(site, name)),
  join(dist, extension === ".js" ? "index.js" : "gasdai.wasm"),
];

test("the wasm needs only features that the oldest browsers have, and no reference types", () => {
  const allowed = {
    "bulk-memory-operations": "bulk-memory",
    "multi-value": "multivalue",
    "non-trapping-float-to-int-conversions": "nontrapping-float-to-int",
    "sign-extension-operations": "sign-ext",
  };
  for (const name of Object.keys(allowed)) assert.ok(isEverywhere(data.webassembly[name]), name);
  // Mutable globals are older than any of those, and MDN does not list them.
  const flags = [...Object.values(allowed), "mutable-globals"].map((feature) => `--enable-${feature}`);
  for (const file of built(".wasm")) {
    // wasm-opt validates what it reads, and would add the features that the file declares.
    const needed = exec("wasm-opt", [file, "--mvp-features", ...flags, "--print-features"]).match(/--enable-\S+/g);
    const partsOfThose = ["--enable-bulk-memory-opt", "--enable-call-indirect-overlong"];
    assert.deepEqual(
      needed.filter((flag) => ![...flags, ...partsOfThose].includes(flag)),
      [],
      file,
    );
  }
});

test("the scripts call nothing newer than the oldest browsers without a check", () => {
  const interfaces = [data.api, data.javascript.builtins];
  const tables = [...interfaces, ...interfaces.flatMap(Object.values)];
  const called = (code) => [...code.matchAll(/(\w{2,})\(/g)].map((match) => match[1]);
  assert.deepEqual(tooNew(called("structuredClone(a.at(0)).map(f)"), tables), ["at", "structuredClone"]);
  const code = built(".js").map((file) => readFileSync(file, "utf8"));
  assert.deepEqual(
    tooNew(code.flatMap(called), tables).filter((name) => ![...GUARDED_JS, ...NOT_THAT_JS].includes(name)),
    [],
  );
});

test("the styles depend on nothing newer than the oldest browsers", async () => {
  const sheets = await Promise.all(
    ["app/styles/app.css", "widget/widget.css"].map((path) => bundleCss(join(root, "web", path))),
  );
  const { properties, selectors, types, "at-rules": atRules } = data.css;
  const newIn = (css) =>
    [
      [/[{;]([a-z][a-z-]*):/g, [properties]],
      [/:([a-z][a-z-]*)(?=[^;{}]*\{)/g, [selectors]],
      [/@([a-z-]+)/g, [atRules]],
      [/([a-z-]+)\(/g, [types, types.color, selectors]],
    ].flatMap(([pattern, tables]) =>
      tooNew(
        [...css.matchAll(pattern)].map((match) => match[1]),
        tables,
      ),
    );
  assert.deepEqual(newIn("@layer a{b:modal{container-type:size;color:light-dark(red,red)}}"), [
    "container-type",
    "modal",
    "layer",
    "light-dark",
  ]);
  assert.deepEqual(
    sheets.flatMap(newIn).filter((name) => !OPTIONAL_CSS.includes(name)),
    [],
  );
});

test("the docs and the pages name those browsers", () => {
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  const named = new RegExp(`Safari ${safari}\\D+Chrome ${chrome}\\D+Firefox ${firefox}`);
  for (const file of ["README.md", "README.ja.md", "site/index.html", "site/widget.js"]) {
    assert.ok(named.test(readFileSync(join(root, file), "utf8")), file);
  }
});
