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

/**
 * @param {string} text
 * @returns {Promise<WebAssembly.Module>}
 */
export async function unpack(text) {
  const inflated = new Blob([fromText(text)]).stream().pipeThrough(new DecompressionStream("deflate"));
  return WebAssembly.compile(await new Response(inflated).arrayBuffer());
}
