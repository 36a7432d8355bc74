// The module's methods. Go lists them and checks their arguments (wasm/internal/api).
// This file decides where each call runs.

import { running, start } from "./engine.js";
import { cancelled, nerodeError } from "./errors.js";
import { overdue, runInTurns, runAtOnce } from "./pace.js";
import { Reader, tapeParts, Writer } from "./tape.js";
import { buffersOf, perform } from "./task.js";

/**
 * @typedef {import("./runtime.js").Exports} Exports
 * @typedef {import("./task.js").Task} Task
 * @typedef {import("./task.js").Outcome} Outcome
 * @typedef {import("./task.js").Progress} Progress
 * @typedef {{ signal?: AbortSignal, onProgress?: (progress: Progress) => void }} Control
 */

/** Larger arguments go straight to a worker. They would be slow here, and an engine's memory never shrinks. */
const maxInlineBytes = 1 << 18;

/** Bytes that are copied between pauses. */
const slice = 1 << 22;

/** @type {object | undefined} */
let methods;

export async function load() {
  const { parameters } = await start();
  return (methods ??= Object.fromEntries(
    Object.keys(parameters)
      .sort()
      .map((name) => [name, (/** @type {unknown[]} */ ...args) => call(name, parameters[name], args)]),
  ));
}

/**
 * @param {string} name
 * @param {string[]} parameters
 * @param {unknown[]} args
 */
async function call(name, parameters, args) {
  const options = args[parameters.length];
  const control = controlOf(options);
  const { signal, onProgress } = control;
  const engine = running() ?? (await start());
  const request = { ...Object.fromEntries(parameters.map((parameter, i) => [parameter, args[i]])), options };
  const writing = new Writer(engine.limits).write(request);
  /** @type {(parts: Uint8Array[]) => Task} */
  const task = (parts) => ({ entry: "call", name, parts });

  // A script in Node that cannot cancel or watch the call would only wait for it, so it needs no worker.
  if (typeof document !== "object" && !signal && !onProgress) {
    const parts = runAtOnce(writing);
    const outcome = perform(engine, task(parts));
    if (parts[0].length > slice) release(parts.slice(0, tapeParts));
    return runAtOnce(reading(outcome));
  }

  /** @param {Uint8Array[]} parts */
  const run = (parts) => attempt(engine, task(parts), control) ?? delegate(engine, task(parts), control);
  const outcome = await runInTurns(writing, run, signal);
  return runInTurns(reading(outcome), (result) => result, signal);
}

/**
 * Frees a large tape at once, to make room for the result. Go would hold on to it until its next collection.
 * @param {Uint8Array[]} parts
 */
function release(parts) {
  const { port1 } = new MessageChannel();
  port1.close();
  port1.postMessage(0, buffersOf(parts)); // What is sent to nobody is dropped.
}

/**
 * Checks the two options that Go cannot see.
 * @param {any} options
 * @returns {Control}
 */
function controlOf(options) {
  let signal, onProgress;
  try {
    ({ signal, onProgress } = options ?? {});
  } catch (cause) {
    throw nerodeError({ code: "invalid", message: "options could not be read." }, cause);
  }
  const isSignal = typeof signal?.aborted === "boolean" && typeof signal.addEventListener === "function";
  if (signal !== undefined && !isSignal) {
    throw nerodeError({ code: "invalid", message: "options.signal must be an AbortSignal." });
  }
  if (onProgress !== undefined && typeof onProgress !== "function") {
    throw nerodeError({ code: "invalid", message: "options.onProgress must be a function." });
  }
  return { signal, onProgress };
}

/** @param {Outcome} outcome */
function reading({ parts, failure }) {
  if (failure) throw nerodeError(failure);
  return new Reader(parts).read();
}

/**
 * Tries a task in what is left of this turn. Go reports progress before it
 * copies a typed array, so one past the limits is refused here, uncopied.
 * @param {Exports} engine
 * @param {Task} task
 * @param {Control} control
 */
function attempt(engine, task, { onProgress }) {
  if (task.parts.slice(0, tapeParts).some((part) => part.length > maxInlineBytes)) return undefined;
  const heavy = task.parts.some((part) => part.length > maxInlineBytes);
  let slow = false;
  /** @type {Progress | undefined} held back, or it would run backwards when a worker starts again */
  let latest;
  const outcome = perform(engine, task, (progress) => ((latest = progress), (slow = heavy || overdue())));
  if (slow) return undefined;
  if (latest) report(onProgress, latest);
  return outcome;
}

/**
 * @param {Exports} engine
 * @param {Task} task
 * @param {Control} control
 * @returns {Promise<Outcome>}
 */
function delegate(engine, task, { signal, onProgress }) {
  /** @type {(parts: Uint8Array[]) => Promise<Outcome>} */
  const submit = (parts) =>
    new Promise((resolve, reject) => {
      /** @type {(settle: Function, value: unknown) => void} */
      const finish = (settle, value) => {
        cancel();
        signal?.removeEventListener("abort", abort);
        settle(value);
      };
      const abort = () => finish(reject, nerodeError(cancelled, signal?.reason));
      const progress = (/** @type {Progress} */ latest) => {
        try {
          report(onProgress, latest);
        } catch (error) {
          finish(reject, error);
        }
      };
      const done = (/** @type {Outcome} */ outcome) => finish(resolve, outcome);
      const cancel = engine.submit({ ...task, parts }, progress, done);
      signal?.addEventListener("abort", abort);
    });
  return runInTurns(copying(task.parts), submit, signal);
}

/**
 * A worker takes over the buffers that it is sent, so the caller's are copied first.
 * @param {Uint8Array[]} parts
 */
function* copying(parts) {
  const copies = parts.slice(0, tapeParts);
  for (const array of parts.slice(tapeParts)) {
    const copy = new Uint8Array(array.length);
    for (let at = 0; at < array.length; at += slice) {
      if (at > 0) yield;
      copy.set(array.subarray(at, at + slice), at);
    }
    copies.push(copy);
  }
  return copies;
}

/**
 * @param {Control["onProgress"]} onProgress
 * @param {Progress} progress
 */
function report(onProgress, progress) {
  try {
    onProgress?.(progress);
  } catch (cause) {
    throw nerodeError({ code: "cancelled", message: "The work was stopped, because options.onProgress threw." }, cause);
  }
}
