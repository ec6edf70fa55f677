// Leptos depends on wasm-streams, whose exports keep its code in every module although nothing calls them.

import { EXPORTS, joined, leb, list, reader, sections, sized } from "./binary.mjs";

/** @param {Buffer} wasm */
export function dropStreamExports(wasm) {
  const all = sections(wasm.subarray(8));
  for (const section of all.filter(({ id }) => id === EXPORTS)) {
    const read = reader(section.bytes);
    const exported = Array.from({ length: read.number() }, () => ({
      name: read.sized(),
      kindAndIndex: [leb(read.number()), leb(read.number())],
    }));
    const kept = exported.filter(({ name }) => !name.includes("intounderlying"));
    section.bytes = list(kept.map(({ name, kindAndIndex }) => Buffer.concat([sized(name), ...kindAndIndex])));
  }
  return Buffer.concat([wasm.subarray(0, 8), joined(all)]);
}
