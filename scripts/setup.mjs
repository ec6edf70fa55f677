// Installs whatever is missing, saying so first. Each function is quick when there is nothing to do.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { DEBIAN_TOOLCHAIN, installDebianRust } from "./debian-rust.mjs";
import { aptInstall, attempt, cache, fail, output, root, run, say, target } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";
const TRUNK_VERSION = "0.21.14";

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

/** @param {string} [folder] */
export function ensureNodeModules(folder = root) {
  const wanted = Object.entries(readJson(join(folder, "package.json")).devDependencies);
  const missing = wanted.filter(
    ([name, version]) => readJson(join(folder, "node_modules", name, "package.json")).version !== version,
  );
  if (missing.length === 0) return;
  say(`Installing npm packages: ${missing.map(([name]) => name).join(", ")}`);
  const install = existsSync(join(folder, "package-lock.json")) ? ["ci"] : ["install", "--no-package-lock"];
  // `npm pack --dry-run` passes its flag on to scripts, where it would stop this from installing.
  run("npm", [...install, "--ignore-scripts", "--include=dev", "--dry-run=false"], { cwd: folder });
}

/**
 * Compiles an empty crate, since a folder of libraries may be left over from another version of the compiler.
 * @param {string | undefined} toolchain
 */
function targetsWasm(toolchain) {
  const env = toolchain ? { ...process.env, RUSTUP_TOOLCHAIN: toolchain } : process.env;
  const probe = join(tmpdir(), `gasdai-probe-${process.pid}.rmeta`);
  const args = ["-", "--crate-type=lib", "--emit=metadata", "--target", WASM_TARGET, "-o", probe];
  const { status } = spawnSync("rustc", args, { input: "", env });
  rmSync(probe, { force: true });
  return status === 0;
}

export function ensureRust() {
  forgetOtherCheckout();
  if (targetsWasm(undefined)) return;
  if (!output("rustup", ["--version"])) fail("gasdai needs Rust. Install it from https://rustup.rs, then try again.");
  if (targetsWasm(DEBIAN_TOOLCHAIN)) {
    process.env.RUSTUP_TOOLCHAIN = DEBIAN_TOOLCHAIN;
    return;
  }
  say(`Installing Rust's ${WASM_TARGET} target with rustup`);
  if (attempt("rustup", ["target", "add", WASM_TARGET])) return;
  if (!output("apt-get", ["--version"])) fail("rustup could not add the target, and this is not Debian.");
  say("rustup could not download it. Falling back to Debian's Rust packages");
  installDebianRust(WASM_TARGET);
}

/** Cargo judges freshness by time stamps, so it would take another checkout's build of our crates for this one's. */
function forgetOtherCheckout() {
  const marker = join(target, "checkout");
  if (existsSync(marker) && readFileSync(marker, "utf8") === root) return;
  for (const profile of ["debug", "release", "wasm"]) {
    for (const folder of [join(target, profile, ".fingerprint"), join(target, WASM_TARGET, profile, ".fingerprint")]) {
      const ours = existsSync(folder) ? readdirSync(folder).filter((name) => name.startsWith("gasdai-")) : [];
      for (const name of ours) rmSync(join(folder, name), { recursive: true });
    }
  }
  mkdirSync(target, { recursive: true });
  writeFileSync(marker, root);
}

/**
 * @param {{ command: string, crate: string, version: string, minutes: number, flags: string[] }} tool
 */
function ensureCargoTool({ command, crate, version, minutes, flags }) {
  if (output(command, ["--version"])?.split(" ")[1] === version) return;
  const tools = join(cache, "tools");
  say(`Installing ${crate} ${version} into ${tools} (up to ${minutes} minutes, once)`);
  const scratch = join(cache, "tool-build");
  const place = ["--root", tools, "--target-dir", scratch];
  // Unoptimised: these run for seconds, and take many minutes to optimise.
  run("cargo", ["install", crate, "--version", version, "--debug", "--force", ...place, ...flags], {
    cwd: tmpdir(),
    env: { CARGO_PROFILE_DEV_DEBUG: "0" },
  });
  rmSync(scratch, { recursive: true, force: true });
}

export function ensureWasmBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version =
    lock.match(/name = "wasm-bindgen"\r?\nversion = "(.+)"/)?.[1] ?? fail("Cargo.lock has no wasm-bindgen.");
  const flags = ["--bin", "wasm-bindgen"];
  ensureCargoTool({ command: "wasm-bindgen", crate: "wasm-bindgen-cli", version, minutes: 5, flags });
}

export function ensureTrunk() {
  ensureCargoTool({ command: "trunk", crate: "trunk", version: TRUNK_VERSION, minutes: 11, flags: ["--locked"] });
}

export function ensureLinters() {
  if (output("cargo", ["fmt", "--version"]) && output("cargo", ["clippy", "--version"])) return;
  say("Installing rustfmt and clippy with rustup");
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}

function findBrowser() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  return [...onPath, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"].find(existsSync);
}

/** Leaves the browser's path in `CHROMIUM`, where the tests look for it. */
export function ensureBrowser() {
  if (process.env.CHROMIUM) return;
  if (output("apt-get", ["--version"])) aptInstall(findBrowser() ? ["fonts-noto-cjk"] : ["chromium", "fonts-noto-cjk"]);
  process.env.CHROMIUM =
    findBrowser() ?? fail("The tests need Chromium or Chrome. Install it, or set CHROMIUM to its path.");
}
