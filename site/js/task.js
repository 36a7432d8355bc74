// The one way in which work is handed to Go, on whichever thread; see browser.Serve.

import { died } from "./errors.js";

/**
 * @typedef {{ entry: string, name: string, parts: Uint8Array[] }} Task
 * @typedef {{ parts: Uint8Array[], failure?: import("./errors.js").Failure }} Outcome
 * @typedef {{ stage: string, done: number, total?: number }} Progress
 */

/**
 * Does a task on this thread. The work stops if `monitor` returns true.
 * @param {import("./runtime.js").Exports} engine
 * @param {Task} task
 * @param {(progress: Progress) => boolean} [monitor]
 * @returns {Outcome}
 */
export function perform(engine, { entry, name, parts }, monitor) {
  /** @type {Outcome} */
  const outcome = { parts: [] };
  try {
    engine[entry](name, parts, outcome, monitor);
  } catch {
    // An overflow of the stack unwinds through Go without its knowing.
    engine.stopped = true;
  }
  return engine.stopped ? { parts: [], failure: died } : outcome;
}

/** @param {Uint8Array[]} parts */
export const buffersOf = (parts) => parts.map((part) => /** @type {ArrayBuffer} */ (part.buffer));
