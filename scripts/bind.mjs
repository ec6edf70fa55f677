// Turns Cargo's build/cargo/NAME.wasm into build/NAME/, with JavaScript bindings. Wireit runs this when that file changes.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bindgen } from "./bindgen.mjs";
import { shortHash } from "./hash.mjs";
import { MODULES } from "./modules.mjs";
import { fail, work } from "./project.mjs";
import { shrink } from "./shrink/index.mjs";
import { splitApp } from "./split.mjs";

const name = process.argv[2] ?? "";
const { crate, bin = crate, optimise } = MODULES[name] ?? fail(`There is no module "${name}".`);
const compiled = join(work, "cargo", `${name}.wasm`);
const folder = join(work, name);

// Only `npm start` binds the app here, and its size does not matter on one's own machine.
if (name === "app") await splitApp(compiled, folder);
else await shrink(await bindgen(compiled, folder, `${bin}-${shortHash([readFileSync(compiled)])}`), optimise);
