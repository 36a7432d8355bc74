// The first half of undoing build/internal/pack: from pieces of text to the parts that expand.js puts together.

import { Cursor } from "./expand.js";

const unsafe = '\0\n\f\r\x1a\x1b"&<\\`\x7f';
const base = 128 - unsafe.length;
const cube = base ** 3;
const worth = new Uint8Array(128);
for (let code = 0, digit = 0; code < 128; code++) if (!unsafe.includes(String.fromCharCode(code))) worth[code] = digit++;

/** @typedef {Uint8Array<ArrayBuffer>} Bytes */

/** Reads each seven characters as six bytes, in place. @param {string} text */
function fromText(text) {
  const codes = new Uint8Array(text.length);
  new TextEncoder().encodeInto(text, codes);
  const words = new DataView(codes.buffer);
  for (let i = 0, o = 0; i < codes.length; i += 7, o += 6) {
    const high = ((worth[codes[i]] * base + worth[codes[i + 1]]) * base + worth[codes[i + 2]]) * base +
      worth[codes[i + 3]];
    const low = (worth[codes[i + 4]] * base + worth[codes[i + 5]]) * base + worth[codes[i + 6]];
    words.setUint16(o, (high * cube + low) / 2 ** 32);
    words.setInt32(o + 2, Math.imul(high, cube) + low);
  }
  return new Cursor(codes).sized();
}

/**
 * Yields each part as soon as it is whole. Throws if the pieces are damaged.
 * @param {AsyncIterable<string> | string[]} pieces
 * @returns {AsyncGenerator<Bytes>}
 */
export async function* inflateParts(pieces) {
  const { readable, writable } = new DecompressionStream("deflate");
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const feed = async () => {
    for await (const piece of pieces) await writer.write(fromText(piece));
    await writer.close();
  };
  feed().catch((failure) => writer.abort(failure));

  // Four bytes say how long the next part is.
  let [part, filled, isSize] = [new Uint8Array(4), 0, true];
  for (let bytes; (bytes = (await reader.read()).value); ) {
    while (bytes.length > 0) {
      const count = Math.min(bytes.length, part.length - filled);
      part.set(bytes.subarray(0, count), filled);
      bytes = bytes.subarray(count);
      if ((filled += count) < part.length) break;
      const size = isSize ? new DataView(part.buffer).getUint32(0) : 4;
      if (!isSize) yield part;
      [part, filled, isSize] = [new Uint8Array(size), 0, !isSize];
    }
  }
}
