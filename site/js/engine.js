// The one engine of a page, started when it is first needed.

import { nerodeError } from "./errors.js";
import { pieces, unpack } from "./payload.js";
import { Pool } from "./pool.js";
import { run } from "./runtime.js";

/** @typedef {import("./runtime.js").Exports} Exports */

/** @type {Promise<{ module: WebAssembly.Module, pool: Pool }> | undefined} */
let compiled;
/** @type {Promise<Exports> | undefined} */
let started;
/** @type {Exports | undefined} */
let engine;
/** @type {Uint8Array | undefined} */
let lessonsJSON;

/** @param {string} message @param {unknown} [cause] */
const unsupported = (message, cause) => nerodeError({ code: "unsupported", message }, cause);

async function compile() {
  if (typeof WebAssembly !== "object") {
    throw unsupported("Nerode needs WebAssembly, which this browser lacks or has switched off.");
  }
  if (typeof DecompressionStream !== "function") {
    throw unsupported("Nerode needs a browser from 2023 or later: this one cannot unpack it.");
  }
  try {
    const { code, extra } = await unpack();
    lessonsJSON = extra;
    const module = await WebAssembly.compile(code);
    return { module, pool: new Pool(module) };
  } catch (cause) {
    throw unsupported("Nerode could not start: this page forbids WebAssembly, or the file is damaged.", cause);
  }
}

/** Resolves to what Go exports, or rejects with a sentence to show. An engine that has died is replaced. */
export function start() {
  if (engine?.stopped) started = engine = undefined;
  return (started ??= (compiled ??= compile()).then(
    async ({ module, pool }) => (engine = await run(module, { submit: pool.submit })),
  ));
}

/** The engine, if it can be used at once. */
export const running = () => (engine?.stopped ? undefined : engine);

/** The name, title and html of each lesson, once the engine has started. */
export const lessons = () => JSON.parse(new TextDecoder().decode(lessonsJSON));

/** The text of nerode.js, fit to stand in a script element, however it was loaded. */
export function source() {
  return `(${nerodeScript})(["${pieces.join('","')}"]);\n`;
}
