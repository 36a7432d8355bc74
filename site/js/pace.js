// Shares the calling thread with its host: all calls together hold it for one turn at a time.

import { cancelled, nerodeError } from "./errors.js";

/** Milliseconds. The rest of the 100 at which people notice is left for collecting garbage and painting. */
const turn = 30;

/** @type {number | undefined} */
let turnBegan;
/** @type {Promise<void> | undefined} */
let turnEnded;

/** Whether this turn is used up. Asking begins one. */
export function overdue() {
  if (turnBegan === undefined) {
    turnBegan = performance.now();
    // A message, since timers crawl in a hidden tab.
    turnEnded = new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        turnBegan = undefined;
        resolve();
      };
      port2.postMessage(0);
    });
  }
  return performance.now() - turnBegan > turn;
}

/**
 * Runs a generator to its end, at once if this turn allows, and then calls `next` with its result.
 * @template T, U
 * @param {Generator<void, T>} steps
 * @param {(result: T) => U} next
 * @param {AbortSignal} [signal]
 * @returns {Promise<Awaited<U>>}
 */
export async function runInTurns(steps, next, signal) {
  for (let step = steps.next(); ; step = steps.next()) {
    while (overdue()) await turnEnded;
    if (signal?.aborted) throw nerodeError(cancelled, signal.reason);
    if (step.done) return await next(step.value);
  }
}

/**
 * Runs a generator to its end without a pause.
 * @template T
 * @param {Generator<void, T>} steps
 */
export function runAtOnce(steps) {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}
