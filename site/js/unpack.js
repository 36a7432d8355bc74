// Undoes build/internal/pack. Every visitor waits for this, so its loops keep to local variables and typed arrays.

const unsafeInScript = "\0\n\f\r\x1a\x1b\"'<\\`\x7f";

/** A place to read at. */
class Cursor {
  /** @param {Uint8Array<ArrayBuffer>} bytes */
  constructor(bytes, at = 0) {
    this.bytes = bytes;
    this.at = at;
  }

  number() {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 0x7f) << shift;
      if (!(byte & 0x80)) return value;
    }
  }

  sized() {
    const size = this.number();
    return this.bytes.subarray(this.at, (this.at += size));
  }
}

/** Reads each seven characters as six bytes, in place. @param {string} text */
function fromText(text) {
  const worth = new Uint8Array(128);
  let base = 0;
  for (let code = 0; code < 128; code++) if (!unsafeInScript.includes(String.fromCharCode(code))) worth[code] = base++;
  const codes = new Uint8Array(text.length);
  new TextEncoder().encodeInto(text, codes);
  const words = new DataView(codes.buffer);
  for (let i = 0, o = 0; i < codes.length; i += 7, o += 6) {
    const high = ((worth[codes[i]] * base + worth[codes[i + 1]]) * base + worth[codes[i + 2]]) * base +
      worth[codes[i + 3]];
    const low = (worth[codes[i + 4]] * base + worth[codes[i + 5]]) * base + worth[codes[i + 6]];
    const cube = base * base * base;
    words.setUint16(o, (high * cube + low) / 2 ** 32);
    words.setInt32(o + 2, Math.imul(high, cube) + low);
  }
  return new Cursor(codes).sized();
}

/** @param {Uint8Array<ArrayBuffer>} deflated */
async function inflate(deflated) {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  // A failure comes out at the reading end too.
  Promise.all([writer.write(deflated), writer.close()]).catch(() => {});
  return new Uint8Array(await new Response(readable).arrayBuffer());
}

const [NUMBER, BLOB, RETURN_ADDRESS, OUTER_LABEL, LABELS] = [1, 2, 3, 4, 5];

/** The numbers that describe a word: where its literal is and how long, its change of depth, its hole, and `from`. */
const wordSize = 5;

/**
 * Returns all the words in a row. Those of phrase p lie from first[p] to first[p + 1].
 * @param {Cursor} source
 * @param {number} end
 */
function readDictionary(source, end) {
  const [words, first] = [/** @type {number[]} */ ([]), [0]];
  while (source.at < end) {
    for (let count = source.number(); count > 0; count--) {
      const [deeper, hole, from] = [source.number() - source.number(), source.number(), source.number()];
      const literal = source.sized();
      words.push(literal.byteOffset, literal.length, deeper, hole, from);
    }
    first.push(words.length);
  }
  return { words: new Int32Array(words), first: new Int32Array(first) };
}

/**
 * Writes a number that is not negative, and returns the place after it.
 * @param {Uint8Array} out
 * @param {number} at
 * @param {number} value
 * @param {number} last What the last byte stays below: 0x40 leaves room for a sign.
 */
function putNumber(out, at, value, last = 0x80) {
  for (; value >= last; value >>>= 7) out[at++] = value | 0x80;
  out[at++] = value;
  return at;
}

/**
 * Writes the code, and returns the place after it.
 * @param {Uint8Array} sequence
 * @param {ReturnType<typeof readDictionary>} dictionary
 * @param {Cursor[]} streams All over the same bytes.
 * @param {Uint8Array} out With a few bytes to spare, since literals are copied four bytes at a time.
 * @param {number} at
 */
function expand(sequence, { words, first }, streams, out, at) {
  const { bytes } = streams[0];
  const [source, target] = [new DataView(bytes.buffer), new DataView(out.buffer)];
  let depth = 0;
  let returnAddress = 0;
  for (let p = 0; p < sequence.length; p++) {
    for (let w = first[sequence[p]], end = first[sequence[p] + 1]; w < end; w += wordSize) {
      const literal = words[w];
      const length = words[w + 1];
      for (let i = 0; i < length; i += 4) target.setInt32(at + i, source.getInt32(literal + i, true), true);
      at += length;
      depth += words[w + 2];
      const hole = words[w + 3];
      if (hole === 0) continue;
      const stream = streams[words[w + 4]];
      if (hole === NUMBER) while ((out[at++] = bytes[stream.at++]) & 0x80);
      else if (hole === OUTER_LABEL) at = putNumber(out, at, depth - words[w + 4]);
      else if (hole === RETURN_ADDRESS) at = putNumber(out, at, (returnAddress += stream.number()), 0x40);
      else if (hole === BLOB) for (let left = stream.number(); left > 0; left--) out[at++] = bytes[stream.at++];
      else if (hole === LABELS) at = expandLabels(stream, out, at);
    }
  }
  return at;
}

/**
 * @param {Cursor} steps
 * @param {Uint8Array} out
 * @param {number} at
 */
function expandLabels(steps, out, at) {
  const count = steps.number();
  at = putNumber(out, at, count);
  for (let i = 0, label = 0; i < count; i++) at = putNumber(out, at, (label += steps.number()));
  return putNumber(out, at, steps.number());
}

/**
 * @param {string} text
 * @returns {Promise<{ module: Uint8Array<ArrayBuffer>, extra: Uint8Array }>} The WebAssembly, and what came with it.
 */
export async function unpack(text) {
  const source = new Cursor(await inflate(fromText(text)));
  const size = source.number();
  const parts = Array.from({ length: source.number() }, () => source.sized());
  const streams = parts.map((part) => new Cursor(source.bytes, part.byteOffset));
  const [extra, before, after, dictionary, sequence] = parts;
  const module = new Uint8Array(size + 4);
  module.set(before);
  const words = readDictionary(new Cursor(source.bytes, dictionary.byteOffset),
    dictionary.byteOffset + dictionary.length);
  module.set(after, expand(sequence, words, streams, module, before.length));
  return { module: module.subarray(0, size), extra: extra.slice() };
}
