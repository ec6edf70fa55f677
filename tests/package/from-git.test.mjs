// Installing from a git URL, of a repository that holds the working tree as it is now.

import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { DEBIAN_TOOLCHAIN } from "../../scripts/debian-rust.mjs";
import { cache, root } from "../../scripts/shell.mjs";
import { exec, project, RAKUTEN_EXAMPLE, scratch } from "./consumer.mjs";

const repository = scratch();
const tracked = exec("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: root }).split(
  "\0",
);
for (const path of tracked.filter((path) => path && existsSync(join(root, path)))) {
  cpSync(join(root, path), join(repository, path));
}
const git = (...args) =>
  exec("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], { cwd: repository });
git("init");
git("add", "--all");
git("commit", "--no-gpg-sign", "--message", "Snapshot");

// Dependencies stay built between runs. Reaching them by a new path each time stops `cargo package` from reusing an
// earlier run's copy of our own crates, which have the same version.
const builds = join(scratch(), "target");
mkdirSync(join(cache, "install-target"), { recursive: true });
symlinkSync(join(cache, "install-target"), builds);
const env = { ...process.env, CARGO_TARGET_DIR: builds, CARGO_PROFILE_DEV_DEBUG: "0" };
// Someone who installs the command has their own Rust, not the fallback for wasm32, whose cargo cannot fetch from git.
if (env.RUSTUP_TOOLCHAIN === DEBIAN_TOOLCHAIN) delete env.RUSTUP_TOOLCHAIN;

test("npm install builds a working package", () => {
  const code = `import { init, bill } from "gasdai"; await init(); console.log(bill(${JSON.stringify(RAKUTEN_EXAMPLE)}).total);`;
  assert.equal(project(`git+file://${repository}`).node("main.mjs", code), "11220");
});

test("cargo install builds a working command", () => {
  const prefix = scratch();
  exec("cargo", ["install", "--debug", "--locked", "--git", `file://${repository}`, "--root", prefix, "gasdai-cli"], {
    env,
    cwd: prefix,
  });
  const flags = "bill --plan toho/rakuten-s --month 2021-01 --usage 60 --adjustment -3.66 --json".split(" ");
  assert.equal(JSON.parse(exec(join(prefix, "bin", "gasdai"), flags, { cwd: prefix })).total, "11220");
});

test("cargo package builds each published crate from its own files", () => {
  const crates = ["gasdai", "gasdai-plans", "gasdai-import", "gasdai-cli"];
  rmSync(join(builds, "package"), { recursive: true, force: true });
  exec("cargo", ["package", ...crates.flatMap((name) => ["--package", name])], { env, cwd: repository });
  const { version } = JSON.parse(exec("cargo", ["metadata", "--no-deps", "--format-version=1"], { cwd: root }))
    .packages[0];
  for (const name of crates)
    assert.ok(existsSync(join(env.CARGO_TARGET_DIR, "package", `${name}-${version}.crate`)), name);
});
