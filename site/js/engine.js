// The one engine of a page, started when it is first needed.

import payload from "nerode:payload";
import { run } from "./runtime.js";
import { unpack } from "./unpack.js";

/** @type {Promise<WebAssembly.Module> | undefined} */
let compiled;
/** @type {Promise<import("./runtime.js").Exports> | undefined} */
let started;

async function compile() {
  if (typeof WebAssembly !== "object") {
    throw new Error("Nerode needs WebAssembly, which this browser lacks or has switched off.");
  }
  if (typeof DecompressionStream !== "function") {
    throw new Error("Nerode needs a browser from 2023 or later: this one cannot unpack it.");
  }
  try {
    return await unpack(payload);
  } catch (cause) {
    throw new Error("Nerode could not start: this page forbids WebAssembly, or the file is damaged.", { cause });
  }
}

/** Resolves to what Go exports, or rejects with a sentence to show. */
export function start() {
  return (started ??= (compiled ??= compile()).then(run));
}

/** The text of nerode.js, fit to stand in a script element, however it was loaded. */
export function source() {
  return `(${nerodeScript})();\n`;
}
