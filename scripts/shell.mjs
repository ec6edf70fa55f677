// Running commands, and the folders that the other scripts share.

import { spawnSync } from "node:child_process";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Tools and build output live outside the checkout, so that a fresh clone starts warm. */
export const cache =
  process.env.GASDAI_CACHE ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "gasdai");

process.env.CARGO_TARGET_DIR ??= join(cache, "target");
export const target = process.env.CARGO_TARGET_DIR;

const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
const toolFolders = [join(cache, "tools", "bin"), join(root, "node_modules", ".bin")];
process.env.PATH = [...toolFolders, process.env.PATH, join(cargoHome, "bin")].join(delimiter);
// The first flag keeps Leptos's types, and so its build time, small. The second keeps local paths out of the wasm.
process.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS = `--cfg=erase_components --remap-path-prefix=${cargoHome}=`;

/**
 * Progress goes to standard error, since `npm pack` prints its result on standard output.
 * @param {string} message
 */
export function say(message) {
  process.stderr.write(`\n== ${message}\n`);
}

/**
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  say(message);
  process.exit(1);
}

/** @typedef {{ cwd?: string, env?: Record<string, string>, toStdout?: boolean }} RunOptions */

/**
 * Runs a command in view, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {boolean}
 */
export function attempt(command, args, { cwd = root, env, toStdout } = {}) {
  const stdout = toStdout ? 1 : 2;
  return spawnSync(command, args, { cwd, env: { ...process.env, ...env }, stdio: [0, stdout, 2] }).status === 0;
}

/**
 * Runs a command in view, and stops if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export function run(command, args, options) {
  if (!attempt(command, args, options)) fail(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * What a command prints, or `undefined` if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function output(command, args) {
  const { status, stdout } = spawnSync(command, args, { cwd: root, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string} command
 * @param {string[]} args
 */
export function runAsRoot(command, args) {
  if (process.getuid?.() === 0) run(command, args, { env: { DEBIAN_FRONTEND: "noninteractive" } });
  else run("sudo", [command, ...args]);
}

/**
 * Installs those of the Debian packages that are missing.
 * @param {string[]} packages
 */
export function aptInstall(packages) {
  const missing = packages.filter((name) => !output("dpkg", ["--status", name])?.includes("ok installed"));
  if (missing.length === 0) return;
  say(`Installing Debian packages: ${missing.join(", ")}`);
  runAsRoot("apt-get", ["update", "-q"]);
  runAsRoot("apt-get", ["install", "-y", "-q", "--no-install-recommends", ...missing]);
}
