// Runs tasks in workers. Without shared memory, which static hosts cannot switch
// on, a busy worker hears nothing; so each has one task, and is ended to cancel it.

import { died } from "./errors.js";
import { run } from "./runtime.js";
import { buffersOf, perform } from "./task.js";
import { spawn } from "./thread.js";

/** Enough that a quick task seldom waits behind slow ones, and few enough for a phone's memory. */
const mostWorkers = 4;

/** Milliseconds until an idle worker is ended, which is the only way to get its memory back. */
const idleLife = 20_000;

/**
 * @typedef {import("./thread.js").Thread} Thread
 * @typedef {object} Order
 * @property {import("./task.js").Task} task
 * @property {(progress: import("./task.js").Progress) => void} progress
 * @property {(outcome: import("./task.js").Outcome) => void} done
 * @property {Thread} [thread]
 */

export class Pool {
  /** @type {Order[]} */
  #waiting = [];
  /** @type {Map<Thread, any>} with the timers that end them */
  #idle = new Map();
  #busy = 0;
  #starting = 0;
  #everStarted = false;
  #forbidden = false;
  /** @type {import("./runtime.js").Exports | undefined} */
  #inPageEngine;
  #module;

  /** @param {WebAssembly.Module} module */
  constructor(module) {
    this.#module = module;
  }

  /**
   * Takes over a task and its buffers. Calls back later, and never once the returned function has cancelled it.
   * @type {(task: Order["task"], progress: Order["progress"], done: Order["done"]) => () => void}
   */
  submit = (task, progress, done) => {
    /** @type {Order} */
    const order = { task, progress, done };
    this.#waiting.push(order);
    this.#advance();
    return () => {
      this.#waiting = this.#waiting.filter((other) => other !== order);
      this.#release(order, false);
    };
  };

  #advance() {
    for (const [thread, timer] of this.#idle) {
      const order = this.#waiting.shift();
      if (!order) return;
      clearTimeout(timer);
      this.#idle.delete(thread);
      this.#assign(order, thread);
    }
    while (this.#starting < this.#waiting.length && this.#starting + this.#busy < mostWorkers) this.#grow();
  }

  async #grow() {
    this.#starting++;
    const thread = this.#forbidden ? undefined : await spawn(this.#module);
    if (thread) {
      this.#everStarted = true;
      this.#rest(thread);
    } else if (this.#everStarted) {
      this.#waiting.shift()?.done({ parts: [], failure: died });
    } else {
      this.#forbidden = true;
      await this.#performHere();
    }
    this.#starting--;
    this.#advance();
  }

  /** Holds the page, but in an engine of its own, so that running out of memory spares the drawing. */
  async #performHere() {
    await new Promise((painted) => setTimeout(painted, 20));
    if (!this.#inPageEngine || this.#inPageEngine.stopped) {
      this.#inPageEngine = await run(this.#module).catch(() => ({ stopped: true }));
    }
    const order = this.#waiting.shift();
    order?.done(perform(this.#inPageEngine, order.task));
  }

  /** @param {Order} order @param {Thread} thread */
  #assign(order, thread) {
    this.#busy++;
    order.thread = thread;
    thread.hold(true);
    thread.hear = (message) => {
      if (message?.progress) return order.progress(message.progress);
      this.#release(order, Boolean(message && !message.stopped));
      order.done(message?.outcome ?? { parts: [], failure: died });
    };
    thread.send(order.task, buffersOf(order.task.parts));
  }

  /** @param {Order} order @param {boolean} reusable */
  #release(order, reusable) {
    const { thread } = order;
    if (!thread) return;
    order.thread = undefined;
    this.#busy--;
    if (reusable) this.#rest(thread);
    else this.#end(thread);
    this.#advance();
  }

  /** @param {Thread} thread */
  #rest(thread) {
    /** @type {any} */
    const timer = setTimeout(() => this.#end(thread), idleLife);
    timer.unref?.();
    thread.hold(false);
    thread.hear = () => this.#end(thread);
    this.#idle.set(thread, timer);
  }

  /** @param {Thread} thread */
  #end(thread) {
    this.#idle.delete(thread);
    thread.hear = () => {};
    thread.end();
  }
}
