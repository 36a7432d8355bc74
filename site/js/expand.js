// The second half of undoing build/internal/pack: from phrases and their operands to WebAssembly.
// Every visitor waits for this, so its loops keep to local variables and typed arrays.

/** A place to read at. */
export class Cursor {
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

const [NUMBER, BLOB, RETURN_ADDRESS, OUTER_LABEL] = [1, 2, 3, 4];

/**
 * A word is eight numbers: two that hold its literal, and then the literal's length, its change of depth, its hole,
 * `from`, and whether the phrase goes on. A longer literal takes several words.
 */
const wordSize = 8;

/**
 * Returns all the words in a row, and where each phrase begins.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
function readDictionary(bytes) {
  const source = new Cursor(bytes);
  const [words, first] = /** @type {number[][]} */ ([[], []]);
  /** @param {Uint8Array} literal */
  const packed = (literal) => [0, 4].map((i) => literal.subarray(i, i + 4).reduceRight((n, byte) => n << 8 | byte, 0));
  while (source.at < bytes.length) {
    first.push(words.length);
    for (let left = source.number() - 1; left >= 0; left--) {
      const [deeper, hole, from] = [source.number() - source.number(), source.number(), source.number()];
      let literal = source.sized();
      for (; literal.length > 8; literal = literal.subarray(8)) words.push(...packed(literal), 8, 0, 0, 0, 1, 0);
      words.push(...packed(literal), literal.length, deeper, hole, from, left, 0);
    }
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
 * Writes a batch of functions, and returns the place after it.
 * @param {Uint8Array<ArrayBuffer>} bytes The phrases, and then each stream of operands.
 * @param {ReturnType<typeof readDictionary>} dictionary
 * @param {Uint8Array} out With eight bytes to spare, since that many are written for every literal.
 * @param {number} at
 */
function expand(bytes, { words, first }, out, at) {
  const source = new Cursor(bytes);
  const phrases = source.sized();
  const streams = [];
  while (source.at < bytes.length) streams.push(new Cursor(bytes, source.sized().byteOffset));
  const target = new DataView(out.buffer);
  let depth = 0;
  let returnAddress = 0;
  for (let p = 0; p < phrases.length; p++) {
    for (let w = first[phrases[p]]; ; w += wordSize) {
      target.setInt32(at, words[w], true);
      target.setInt32(at + 4, words[w + 1], true);
      at += words[w + 2];
      depth += words[w + 3];
      const hole = words[w + 4];
      if (hole !== 0) {
        const stream = streams[words[w + 5]];
        if (hole === NUMBER) while ((out[at++] = bytes[stream.at++]) & 0x80);
        else if (hole === OUTER_LABEL) at = putNumber(out, at, depth - words[w + 5]);
        else if (hole === RETURN_ADDRESS) at = putNumber(out, at, (returnAddress += stream.number()), 0x40);
        else if (hole === BLOB) for (let left = stream.number(); left > 0; left--) out[at++] = bytes[stream.at++];
        else at = expandLabels(stream, out, at);
      }
      if (!words[w + 6]) break;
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
 * Returns a function that takes each part in turn, and gives the whole at the last.
 * @returns {(part: Uint8Array<ArrayBuffer>) => Unpacked | undefined}
 */
export function assembler() {
  const steps = assemble();
  steps.next();
  return (part) => steps.next(part).value;
}

/** @typedef {{ code: Uint8Array<ArrayBuffer>, extra: Uint8Array }} Unpacked The WebAssembly, and what came with it. */

/** @returns {Generator<undefined, Unpacked, Uint8Array<ArrayBuffer>>} */
function* assemble() {
  const head = new Cursor(yield);
  const [size, batches] = [head.number(), head.number()];
  const [before, after, extra] = [head.sized(), head.sized(), head.sized().slice()];
  const dictionary = readDictionary(head.sized());
  const code = new Uint8Array(size + 8);
  code.set(before);
  let at = before.length;
  for (let i = 0; i < batches; i++) at = expand(yield, dictionary, code, at);
  code.set(after, at);
  return { code: code.subarray(0, size), extra };
}
