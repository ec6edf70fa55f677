// Runs the docs' JavaScript. A line that ends `; // "text"`, `; // 12` or `; // true` is an assertion.

import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/shell.mjs";
import { installTarball } from "./consumer.mjs";

const consumer = installTarball();
const read = (name) => readFileSync(join(root, name), "utf8");

for (const name of ["README.md", "README.ja.md", "docs/api.md"]) {
  test(`the examples in ${name} give what they say`, () => {
    const code = [...read(name).matchAll(/```js\n(.*?)```/gs)].map((match) => match[1]).join("\n");
    const checked = code.replace(
      /^( *)(\S.*); \/\/ ("[^"]*"|[\d.]+|true|false|null)$/gm,
      "$1assert.equal($2, $3); checks++;",
    );
    const count = consumer.node(
      "example.mjs",
      `import assert from "node:assert/strict"; let checks = 0;\n${checked}\nconsole.log(checks);`,
    );
    assert.ok(Number(count) > 0);
    assert.equal(Number(count), checked.split("checks++").length - 1);
  });
}

test("every link between the docs leads somewhere", () => {
  const pages = [
    "README.md",
    "README.ja.md",
    ...readdirSync(join(root, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) => join(dirname(page), match[1])),
  );
  assert.ok(links.length > 10);
  assert.deepEqual(
    links.filter((path) => !existsSync(join(root, path))),
    [],
  );
});
