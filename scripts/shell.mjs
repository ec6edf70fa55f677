// Running commands. cross-spawn also starts the .cmd files that npm's tools are on Windows.

import { delimiter, join } from "node:path";
import spawn from "cross-spawn";
import { cache, cargoHome, fail, root, target } from "./project.mjs";

export { cache, root, target };

process.env.CARGO_TARGET_DIR = target;
const toolFolders = [join(cache, "tools", "bin"), join(root, "node_modules", ".bin")];
process.env.PATH = [...toolFolders, process.env.PATH, join(cargoHome, "bin")].join(delimiter);

/** @typedef {{ cwd?: string, env?: NodeJS.ProcessEnv, toStdout?: boolean }} RunOptions */

/**
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} options
 * @param {number | "pipe"} stdout
 * @returns {Promise<string | undefined>} What was piped, or `undefined` if the command is missing or fails.
 */
function start(command, args, { cwd = root, env }, stdout) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: [0, stdout, 2] });
  let printed = "";
  child.stdout?.setEncoding("utf8").on("data", (text) => {
    printed += text;
  });
  return new Promise((resolve) => {
    child.on("error", () => resolve(undefined)).on("close", (status) => resolve(status === 0 ? printed : undefined));
  });
}

/**
 * Runs a command in view, and tells whether it succeeded.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function attempt(command, args, options = {}) {
  return (await start(command, args, options, options.toStdout ? 1 : 2)) !== undefined;
}

/**
 * Runs a command in view, and stops if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function run(command, args, options) {
  if (!(await attempt(command, args, options))) fail(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * What a command prints, with its errors in view. It stops if the command fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 */
export async function capture(command, args, options = {}) {
  return (await start(command, args, options, "pipe"))?.trim() ?? fail(`Failed: ${command} ${args.join(" ")}`);
}

/**
 * Asks a quick question in silence: what the command prints, or `undefined` if it is missing or fails.
 * @param {string} command
 * @param {string[]} args
 * @param {RunOptions} [options]
 * @returns {string | undefined}
 */
export function output(command, args, { cwd = root, env } = {}) {
  const { status, stdout } = spawn.sync(command, args, { cwd, env: { ...process.env, ...env }, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * As `Promise.all`, but a failure waits for the other jobs, so that it is the last thing said and none is left running.
 * @template {readonly unknown[] | []} T
 * @param {T} jobs
 */
export async function together(jobs) {
  await Promise.allSettled(jobs);
  return Promise.all(jobs);
}
