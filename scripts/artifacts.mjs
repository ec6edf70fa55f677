// Build results, kept under a hash of their sources, so that a clone of the same code builds nothing twice.

import { createHash } from "node:crypto";
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { join, relative } from "node:path";
import { cache, root } from "./shell.mjs";

const KEPT_PER_NAME = 4;

/**
 * Every file under `path`, or `path` itself, in a fixed order.
 * @param {string} path
 * @returns {string[]}
 */
export function filesUnder(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}

/**
 * @param {string[]} files
 * @param {string} base The folder that their names count from.
 */
export function hashFiles(files, base) {
  const hash = createHash("sha256");
  for (const file of files) hash.update(`${relative(base, file)}\0`).update(readFileSync(file));
  return hash.digest("hex").slice(0, 16);
}

/**
 * The folder that `build` filled for these sources, now or earlier.
 * @param {string} name
 * @param {string[]} sources Paths from the repository's root.
 * @param {(folder: string) => void} build
 */
export function artifact(name, sources, build) {
  const shelf = join(cache, "artifacts", name);
  const files = sources.flatMap((source) => filesUnder(join(root, source)));
  const folder = join(shelf, hashFiles(files, root));
  if (existsSync(folder)) return folder;
  mkdirSync(shelf, { recursive: true });
  const unfinished = mkdtempSync(join(shelf, "unfinished-"));
  chmodSync(unfinished, 0o755);
  build(unfinished);
  if (!existsSync(folder)) renameSync(unfinished, folder);
  const newestFirst = readdirSync(shelf)
    .map((entry) => join(shelf, entry))
    .sort((one, other) => statSync(other).mtimeMs - statSync(one).mtimeMs);
  for (const old of newestFirst.slice(KEPT_PER_NAME)) rmSync(old, { recursive: true });
  return folder;
}
