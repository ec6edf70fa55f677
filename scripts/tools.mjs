// Tools from crates.io: the one on PATH if it will do, else a prebuilt one through cargo-binstall, else compiled.

import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { cache, fail, root, say } from "./project.mjs";
import { attempt, output, run } from "./shell.mjs";

/**
 * @typedef {object} Tool
 * @property {string} crate
 * @property {string} version
 * @property {RegExp} [alsoAccepts] Other versions that will do, if one is installed.
 * @property {boolean} [hasNoVersionFlag] Then only a copy that was installed here will do.
 * @property {string[]} [mustTake] Flags that it must know.
 * @property {string} [path] Our own crate, to compile in its place.
 * @property {string[]} [flags] For compiling it.
 * @property {Record<string, string>} [env] For compiling it.
 */

const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
// The libdeflate that Trunk locks names an AVX-512 option that GCC 16 dropped. These leave that code out.
const NO_AVX_512 = ["AVX512VNNI", "VPCLMULQDQ"].map((name) => `-DLIBDEFLATE_ASSEMBLER_DOES_NOT_SUPPORT_${name}`);

/** @satisfies {Record<string, Tool>} */
const TOOLS = {
  "wasm-bindgen": {
    crate: "wasm-bindgen-cli",
    version: lock.match(/name = "wasm-bindgen"\r?\nversion = "(.+)"/)?.[1] ?? "",
    mustTake: ["--keep-lld-exports"],
    path: join(root, "scripts", "wasm-bindgen"),
  },
  "wasm-split-cli": {
    crate: "wasm_split_cli_support",
    version: "0.2.4",
    hasNoVersionFlag: true,
    flags: ["--features", "build-binary"],
  },
  trunk: {
    crate: "trunk",
    version: "0.21.14",
    // The features are TLS and a check for updates, and Trunk.toml keeps Trunk offline.
    flags: ["--no-default-features"],
    env: { CFLAGS: [process.env.CFLAGS ?? "", ...NO_AVX_512].join(" ") },
  },
  geckodriver: { crate: "geckodriver", version: "0.37.1", alsoAccepts: /^0\.(3[6-9]|[4-9]\d)\./ },
  "cargo-about": { crate: "cargo-about", version: "0.9.3", flags: ["--features", "cli"] },
};

/** @param {keyof typeof TOOLS} command */
export async function ensureTool(command) {
  /** @type {Tool} */
  const { crate, version, alsoAccepts, hasNoVersionFlag, mustTake = [], path, flags = [], env } = TOOLS[command];
  const tools = join(cache, "tools");
  const isThere = () => {
    if (hasNoVersionFlag) {
      const record = join(tools, ".crates.toml");
      return existsSync(record) && readFileSync(record, "utf8").includes(`"${crate} ${version} `);
    }
    const found = output(command, [...mustTake, "--version"])?.split(/\s/)[1];
    return found !== undefined && (found === version || Boolean(alsoAccepts?.test(found)));
  };
  if (isThere()) return;

  const [published, place] = [`${crate}@${version}`, ["--force", "--root", tools]];
  say(`Installing ${crate} ${version} into ${tools} (once; a few minutes if it must be compiled)`);
  if (output("cargo-binstall", ["-V"])) {
    await attempt("cargo-binstall", [published, ...place, "--no-confirm", "--strategies=crate-meta-data"]);
    if (isThere()) return;
  }
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "tool-build-"));
  const source = path ? ["--path", path] : [published];
  try {
    // Unoptimised: these run for seconds, and take many minutes to optimise.
    await run("cargo", ["install", ...source, ...place, "--locked", "--debug", "--target-dir", scratch, ...flags], {
      cwd: scratch,
      env: { CARGO_PROFILE_DEV_DEBUG: "0", CARGO_PROFILE_DEV_DEBUG_ASSERTIONS: "false", ...env },
    });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  if (!isThere()) fail(`${command} was installed from ${path ?? "crates.io"}, but does not run as version ${version}.`);
}
