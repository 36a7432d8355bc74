// Clocks and memory, for a process that measures itself. Node must run with --expose-gc, on Linux.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { setTimeout } from "node:timers/promises";

/**
 * Milliseconds for each run, and the bytes by which the process had grown at the peak of the first.
 * @typedef {{ wall: number[], cpu: number[], peak: number }} Reading
 */

/** @param {string} field */
const bytes = (field) => 1024 * Number(readFileSync("/proc/self/status", "utf8").match(`${field}:\\s*(\\d+)`)?.[1]);

/** Returns the bytes in use once garbage is gone. Buffers are freed by another thread, hence the pause. */
export async function resident() {
  globalThis.gc?.();
  await setTimeout(50);
  return bytes("VmRSS");
}

export class Stopwatch {
  /** @type {Reading} */
  reading = { wall: [], cpu: [], peak: 0 };
  #base = 0;

  /** Memory counts from here. */
  static async start() {
    const watch = new Stopwatch();
    watch.#base = await resident();
    writeFileSync("/proc/self/clear_refs", "5"); // Forgets the peak so far.
    return watch;
  }

  /** @template T @param {() => T} work */
  async time(work) {
    const [wall, cpu] = [performance.now(), process.cpuUsage()];
    const result = await work();
    const { user, system } = process.cpuUsage(cpu);
    this.reading.wall.push(performance.now() - wall);
    this.reading.cpu.push((user + system) / 1000);
    this.reading.peak ||= bytes("VmHWM") - this.#base;
    return result;
  }
}

/** Loads dist/nerode.js as any caller does, and finds out how to read the size of its memory. */
export async function loadNerode() {
  const { instantiate } = WebAssembly;
  /** @type {any} */
  let instance;
  Object.assign(WebAssembly, { instantiate: async (/** @type {[any, any]} */ ...args) => (instance = await instantiate(...args)) });
  /** @type {import("../../site/nerode").Nerode} */
  const nerode = await createRequire(import.meta.url)("../../dist/nerode.js").load();
  return { nerode, engineBytes: () => Number(instance.exports.mem.buffer.byteLength) };
}
