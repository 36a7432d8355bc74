// The command nerode: gives Go the arguments and Node's files. What the commands do is in wasm/internal/command.

import manifest from "../npm/package.json";
import { start } from "./engine.js";
import { died } from "./errors.js";

/** Reports whether Node was asked to run this file, and not to load it for another. */
export function isProgram() {
  if (typeof process !== "object" || typeof document === "object") return false;
  if (typeof module === "object") return require.main === module;
  // In a package of "type": "module", Node runs this file as an ES module, which knows nothing of itself.
  return /(^|[\\/])nerode\.js$/.test(process.argv?.[1] ?? "");
}

export async function runProgram() {
  // A reader such as head may close the pipe early, which is no fault.
  process.stdout.on("error", (/** @type {{ code: string }} */ error) => {
    if (error.code !== "EPIPE") throw error;
  });
  const args = process.argv.slice(2).map((/** @type {string} */ arg) => `${arg}\0`);
  try {
    const engine = await start();
    const status = engine.command(args.join(""), system(), manifest.version, process.stderr.isTTY);
    if (engine.stopped) throw new Error(died.message);
    process.exitCode = status;
  } catch (error) {
    process.stderr.write(`nerode: ${/** @type {Error} */ (error).message}\n`);
    process.exitCode = 2;
  }
}

/** What command.System describes. */
function system() {
  const fs = process.getBuiltinModule?.("node:fs") ?? require("node:fs");
  return {
    size(/** @type {string} */ path) {
      const stats = fs.statSync(path);
      return stats.isDirectory() ? -1 : stats.size;
    },
    list: (/** @type {string} */ path) => fs.readdirSync(path).join("\0"),
    read: (/** @type {string} */ path) => fs.readFileSync(path === "-" ? 0 : path),
    /** @type {(path: string, data: Uint8Array) => void} */
    write: (path, data) => (path === "-" ? process.stdout.write(data) : fs.writeFileSync(path, data)),
    note: (/** @type {string} */ text) => process.stderr.write(text),
  };
}
