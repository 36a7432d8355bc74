// One interface for a browser's worker and for Node's.

import engineScript from "nerode:worker";

/**
 * @typedef {object} Thread
 * @property {(message: unknown, transfer?: ArrayBuffer[]) => void} send
 * @property {(message: any) => void} hear  is given undefined if the thread dies
 * @property {(needed: boolean) => void} hold  says whether Node must stay alive for it
 * @property {() => void} end
 */

/** @type {Record<string, string>} By the text of the script. */
const addresses = {};

/** @type {(script: string) => Thread} */
export function webThread(script) {
  addresses[script] ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new Worker(addresses[script]);
  /** @type {Thread} */
  const thread = {
    send: (message, transfer = []) => worker.postMessage(message, transfer),
    hear() {},
    hold() {},
    end: () => worker.terminate(),
  };
  worker.onmessage = ({ data }) => thread.hear(data);
  worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
    event.preventDefault();
    thread.hear(undefined);
  };
  return thread;
}

/** @type {(script: string) => Thread} */
function nodeThread(script) {
  const worker = new (require("node:worker_threads").Worker)(script, { eval: true, execArgv: [] });
  /** @type {Thread} */
  const thread = {
    send: (message, transfer) => worker.postMessage(message, transfer),
    hear() {},
    hold: (needed) => (needed ? worker.ref() : worker.unref()),
    end: () => worker.terminate(),
  };
  worker.on("message", (/** @type {unknown} */ message) => thread.hear(message));
  for (const event of ["error", "exit"]) worker.on(event, () => thread.hear(undefined));
  return thread;
}

/**
 * Starts a thread with an engine of its own. Resolves to undefined where that is forbidden or fails.
 * @param {WebAssembly.Module} module
 * @returns {Promise<Thread | undefined>}
 */
export function spawn(module) {
  return new Promise((resolve) => {
    const thread = (typeof Worker === "function" ? webThread : nodeThread)(engineScript);
    thread.hear = (message) => {
      if (!message?.ready) thread.end();
      resolve(message?.ready ? thread : undefined);
    };
    thread.send(module);
  }).catch(() => undefined);
}
