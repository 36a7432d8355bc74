// Undoes build/internal/pack.

const digits = "()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_abcdefghijklmnopqrstuvwxyz{|}~!";

/** @param {string} text */
function fromText(text) {
  const worth = new Uint8Array(128).fill(84);
  [...digits].forEach((digit, i) => (worth[digit.charCodeAt(0)] = i));
  const groups = Math.ceil(text.length / 5);
  const codes = new Uint8Array(groups * 5);
  new TextEncoder().encodeInto(text, codes);
  const words = new DataView(codes.buffer);
  for (let i = 0, o = 0; i < codes.length; i += 5, o += 4) {
    const high = ((worth[codes[i]] * 85 + worth[codes[i + 1]]) * 85 + worth[codes[i + 2]]) * 85 + worth[codes[i + 3]];
    words.setInt32(o, Math.imul(high, 85) + worth[codes[i + 4]]);
  }
  return codes.subarray(0, text.length - groups);
}

/** A place to read at, or to write at. */
class Cursor {
  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
    this.at = 0;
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

  /** @param {Uint8Array} bytes */
  put(bytes) {
    this.bytes.set(bytes, this.at);
    this.at += bytes.length;
  }

  /**
   * @param {number} value Not negative.
   * @param {number} last What the last byte stays below: 0x40 leaves room for a sign.
   */
  putNumber(value, last = 0x80) {
    for (; value >= last; value >>>= 7) this.bytes[this.at++] = value | 0x80;
    this.bytes[this.at++] = value;
  }
}

const [NUMBER, BLOB, RETURN_ADDRESS, OUTER_LABEL, LABELS] = [1, 2, 3, 4, 5];

/**
 * @param {Cursor} source
 * @param {Cursor[]} streams
 */
function readDictionary(source, streams) {
  const phrases = [];
  while (source.at < source.bytes.length) {
    phrases.push(
      Array.from({ length: source.number() }, () => {
        const [deeper, hole, from] = [source.number() - source.number(), source.number(), source.number()];
        return { deeper, hole, from, stream: streams[from], literal: source.sized() };
      }),
    );
  }
  return phrases;
}

/**
 * @param {Uint8Array} sequence
 * @param {ReturnType<typeof readDictionary>} phrases
 * @param {Cursor} out
 */
function expand(sequence, phrases, out) {
  const bytes = out.bytes;
  let depth = 0;
  let returnAddress = 0;
  // Indexed loops, since this runs a million times before the engine has optimized iterators away.
  for (let p = 0; p < sequence.length; p++) {
    const words = phrases[sequence[p]];
    for (let w = 0; w < words.length; w++) {
      const { deeper, hole, from, stream, literal } = words[w];
      let at = out.at;
      for (let i = 0; i < literal.length; i++) bytes[at++] = literal[i];
      if (hole === NUMBER) while ((bytes[at++] = stream.bytes[stream.at++]) & 0x80);
      out.at = at;
      depth += deeper;
      if (hole === RETURN_ADDRESS) out.putNumber((returnAddress += stream.number()), 0x40);
      else if (hole === OUTER_LABEL) out.putNumber(depth - from);
      else if (hole === BLOB) out.put(stream.sized());
      else if (hole === LABELS) expandLabels(stream, out);
    }
  }
}

/**
 * @param {Cursor} steps
 * @param {Cursor} out
 */
function expandLabels(steps, out) {
  const count = steps.number();
  out.putNumber(count);
  for (let i = 0, label = 0; i <= count; i++) out.putNumber((label += steps.number()));
}

/**
 * @param {string} text
 * @returns {Promise<Uint8Array<ArrayBuffer>>} The WebAssembly module.
 */
export async function unpack(text) {
  const inflated = new Blob([fromText(text)]).stream().pipeThrough(new DecompressionStream("deflate"));
  const source = new Cursor(new Uint8Array(await new Response(inflated).arrayBuffer()));
  const module = new Uint8Array(source.number());
  const streams = Array.from({ length: source.number() }, () => new Cursor(source.sized()));
  const [before, after, dictionary, sequence] = streams;
  const out = new Cursor(module);
  out.put(before.bytes);
  expand(sequence.bytes, readDictionary(dictionary, streams), out);
  out.put(after.bytes);
  return module;
}
