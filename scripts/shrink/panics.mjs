// In a browser a panic prints nothing and ends in a trap, so what words it is dead weight. Stable Rust cannot leave it out.

import { DATA, list, parse, reader, sections, sized } from "./binary.mjs";

/** No locals, `unreachable`, `end`. */
const TRAP = Buffer.of(0x00, 0x00, 0x0b);
/** Functions of the standard library that never return. */
const PANICS =
  /^(core|alloc)(\[\w+\])?::(panicking::|\S*(_fail|_failed|capacity_overflow|handle_(alloc_)?error|panic_already_\w+)\b)/;
/** The same, as a part of the app calls them in the main file. The splitter leaves their names mangled. */
const PANIC_SHIMS =
  /^_R\w*_(4core|5alloc)(9panicking\w+|\w*(_fail|_failed|capacity_overflow|handle_(alloc_)?error|panic_already_\w+)) indirect_call_shim$/;
/**
 * Leptos links wasm-streams, whose exports keep its code in every module although nothing calls them. It alone turns
 * futures into promises: to export an `async fn`, take the last name out.
 */
const STREAMS = /wasm_streams|intounderlying|js_sys::futures::future_to_promise/;
const SOURCE_FILE = /^[\w./\\:+-]+[/\\]\w+\.rs$/;

/**
 * Trapping at once lets wasm-opt drop the code that words the message.
 * @param {Buffer} wasm
 */
export function trapAtPanics(wasm) {
  const { code, bodies, names, first, write } = parse(wasm);
  for (const { index, name } of names) {
    if (index >= first && [PANICS, PANIC_SHIMS, STREAMS].some((dead) => dead.test(name))) bodies[index - first] = TRAP;
  }
  code.bytes = list(bodies.map(sized));
  blankPanicLocations(wasm);
  return write();
}

/**
 * Blanks, in place, each record of a source file, line and column, and the file's name. Only a panic would read them.
 * @param {Buffer} wasm
 */
function blankPanicLocations(wasm) {
  const data = sections(wasm.subarray(8)).find(({ id }) => id === DATA);
  if (!data) return;
  const read = reader(data.bytes);
  const segments = Array.from({ length: read.number() }, () => {
    // Its kind, `i32.const`, the address, `end`.
    const [, , start] = [read.number(), read.number(), read.number(), read.number()];
    return { start, bytes: read.sized() };
  });
  const text = (/** @type {number} */ address, /** @type {number} */ length) => {
    const segment = segments.findLast(({ start }) => start <= address);
    return segment?.bytes.subarray(address - segment.start, address - segment.start + Math.min(length, 300));
  };
  const found = [];
  for (const { start, bytes } of segments) {
    for (let at = -start & 3; at + 16 <= bytes.length; at += 4) {
      const file = text(bytes.readUInt32LE(at), bytes.readUInt32LE(at + 4));
      if (file && SOURCE_FILE.test(file.toString("latin1"))) found.push(file, bytes.subarray(at, at + 16));
    }
  }
  for (const bytes of found) bytes.fill(0);
}
