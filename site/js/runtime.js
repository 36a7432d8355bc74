// Runs the Go program, on the page's thread or in a worker, without touching the host's globals.

import newGo from "nerode:go";

/**
 * What wasm/main.go exports. `stopped` is set once the program has died, after which nothing else may be called.
 * @typedef {Record<string, any> & { stopped?: boolean }} Exports
 */

/** A name may begin with U+FEFF, which the usual decoder would drop. */
class ExactDecoder extends TextDecoder {
  constructor() {
    super("utf-8", { ignoreBOM: true });
  }
}

/**
 * 48 MiB, which cost nothing until they are used. Go would ask for them a few at a time,
 * and each request may set off JavaScript's garbage collector.
 */
const firstHeapPages = 768;

/** The runtime prints only as it dies, and that must stay out of a script's own output. */
const warningsOnly = { log: console.warn, warn: console.warn };

/**
 * @param {WebAssembly.Module} module
 * @param {Exports} exports  what Go is offered, and adds to
 * @returns {Promise<Exports>}
 */
export async function run(module, exports = {}) {
  // The glue puts stand-ins for Node's fs, process and path here, and Go's packages look them up as they initialise.
  /** @type {Record<PropertyKey, any>} */
  const own = { fs: undefined, process: undefined, path: undefined, nerodeConnect };
  const scope = new Proxy(own, { get: (_, key) => (key in own ? own[key] : Reflect.get(globalThis, key)) });
  /** @type {{ writeSync: (fd: number, bytes: Uint8Array) => number }} */
  const stderr = { writeSync: (fd, bytes) => own.fs.writeSync(fd, bytes) };
  const go = newGo(scope, stderr, setIdleTimeout, ExactDecoder, warningsOnly);

  /** Called by main, which from then on sees the real global object. */
  function nerodeConnect() {
    go._values[go._ids.get(scope)] = globalThis;
    go._ids.set(globalThis, go._ids.get(scope));
    return exports;
  }

  /**
   * The runtime's timers must not keep Node alive, nor call a program that has stopped.
   * @type {(wake: () => void, delay: number) => unknown}
   */
  function setIdleTimeout(wake, delay) {
    /** @type {any} */
    const timer = setTimeout(() => exports.stopped || wake(), delay);
    timer.unref?.();
    return timer;
  }

  go.exit = () => (exports.stopped = true);
  const instance = await WebAssembly.instantiate(module, go.importObject);
  try {
    /** @type {WebAssembly.Memory} */ (instance.exports.mem).grow(firstHeapPages);
  } catch {
    // Memory is short, so Go takes only what it needs.
  }
  const running = go.run(instance);
  // main never returns, so this settles first only if it failed.
  await Promise.race([running, undefined]);
  if (exports.stopped) throw new Error("Nerode's engine stopped as it started.");
  return exports;
}
