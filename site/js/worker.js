// The whole script of a worker. It is sent the compiled engine, and then one task at a time.

import { run } from "./runtime.js";
import { buffersOf, perform } from "./task.js";

/** Milliseconds between reports of progress: often enough for a smooth bar. */
const reportEvery = 50;

/** @type {MessagePort} */
const port = typeof postMessage === "function" ? globalThis : require("node:worker_threads").parentPort;

port.onmessage = async ({ data: module }) => {
  const engine = await run(module).catch(() => undefined);
  if (engine) port.onmessage = ({ data: task }) => serve(engine, task);
  port.postMessage({ ready: Boolean(engine) });
};

/**
 * @param {import("./runtime.js").Exports} engine
 * @param {import("./task.js").Task} task
 */
function serve(engine, task) {
  let reported = -Infinity;
  const outcome = perform(engine, task, (progress) => {
    if (performance.now() - reported >= reportEvery) {
      reported = performance.now();
      port.postMessage({ progress });
    }
    return false;
  });
  port.postMessage({ outcome, stopped: engine.stopped }, buffersOf(outcome.parts));
}
