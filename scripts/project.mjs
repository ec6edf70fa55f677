// The project's folders, and how the scripts report. It imports no npm package: see main.mjs.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));
/** The contents of the npm package. */
export const dist = join(root, "dist");
/** The static files for GitHub Pages. */
export const site = join(root, "site");
/** What lies between Cargo's output and those two. */
export const work = join(root, "build");
/** The licences of others' code in the wasm: at the root, and beside every copy of the wasm. */
export const NOTICES = "THIRD-PARTY-NOTICES.txt";

/** Tools and Cargo's output live outside the checkout, so that a fresh clone starts warm. */
export const cache = resolve(
  process.env.GASDAI_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "gasdai"),
);
/** As it was before any script set it. */
export const givenTarget = process.env.CARGO_TARGET_DIR;
export const target = resolve(givenTarget ?? join(cache, "target"));
export const cargoHome = resolve(process.env.CARGO_HOME ?? join(homedir(), ".cargo"));

/** A stop whose message says all that there is to say, so that it is shown without a stack. */
export class Failure extends Error {}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  throw new Failure(message);
}

/**
 * Progress goes to standard error, since `npm pack` prints its result on standard output.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`\n== ${message}\n`);
}

/**
 * The development dependencies of the package in `folder` that are absent, or there in another version.
 * @param {string} folder
 * @returns {string[]}
 */
export function missingNodeModules(folder) {
  /** @param {string[]} parts */
  const manifest = (...parts) => {
    const path = join(folder, ...parts, "package.json");
    return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  };
  return Object.entries(manifest().devDependencies)
    .filter(([name, version]) => manifest("node_modules", name).version !== version)
    .map(([name]) => name);
}
