// Just enough of the wasm format to get at function bodies, names and data.

/** @typedef {{ id: number, bytes: Buffer }} Section */

const CUSTOM = 0;
const CODE = 10;
export const DATA = 11;
const FUNCTION_NAMES = 1;

/** @param {Buffer} bytes */
export function reader(bytes) {
  let at = 0;
  const number = () => {
    let value = 0;
    for (let shift = 0, byte = 0x80; byte & 0x80; shift += 7) {
      byte = bytes.readUInt8(at++);
      value |= (byte & 0x7f) << shift;
    }
    return value;
  };
  const sized = () => {
    const length = number();
    at += length;
    return bytes.subarray(at - length, at);
  };
  return { number, sized, isDone: () => at >= bytes.length };
}

/**
 * @param {number} value
 * @returns {Buffer}
 */
export function leb(value) {
  return value < 0x80 ? Buffer.of(value) : Buffer.concat([Buffer.of((value & 0x7f) | 0x80), leb(value >>> 7)]);
}

export const sized = (/** @type {Buffer} */ bytes) => Buffer.concat([leb(bytes.length), bytes]);
export const list = (/** @type {Buffer[]} */ items) => Buffer.concat([leb(items.length), ...items]);
const joined = (/** @type {Section[]} */ all) => Buffer.concat(all.flatMap(({ id, bytes }) => [leb(id), sized(bytes)]));

/** @param {Buffer} bytes */
export function sections(bytes) {
  const found = [];
  for (const read = reader(bytes); !read.isDone(); ) found.push({ id: read.number(), bytes: read.sized() });
  return found;
}

/** @param {Buffer} wasm */
export function parse(wasm) {
  const all = sections(wasm.subarray(8));
  const code = all.find(({ id }) => id === CODE);
  const naming = all.find(({ id, bytes }) => id === CUSTOM && String(reader(bytes).sized()) === "name");
  const named = naming && sections(naming.bytes.subarray(1 + "name".length)).find(({ id }) => id === FUNCTION_NAMES);
  if (!code || !naming || !named) throw new Error("The wasm has no function names.");
  const [readBodies, readNames] = [reader(code.bytes), reader(named.bytes)];
  const bodies = Array.from({ length: readBodies.number() }, readBodies.sized);
  const names = Array.from({ length: readNames.number() }, () => ({
    index: readNames.number(),
    name: String(readNames.sized()),
  }));
  // Imports come first, and the last function has a name.
  const first = Number(names.at(-1)?.index) + 1 - bodies.length;
  const write = () => {
    // Functions' names are all that is kept, since wasm-opt warns of some other kinds.
    naming.bytes = Buffer.concat([sized(Buffer.from("name")), joined([named])]);
    return Buffer.concat([wasm.subarray(0, 8), joined(all)]);
  };
  return { code, named, bodies, names, first, write };
}
