import assert from "node:assert/strict";
import { test } from "node:test";
import { downloads } from "../../scripts/sizes.mjs";

for (const { what, bytes, limit } of downloads()) {
  test(`${what} is ${bytes} bytes gzipped, of at most ${limit}`, () => assert.ok(bytes <= limit));
}
