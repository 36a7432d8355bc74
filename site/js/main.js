// The entry of dist/nerode.js: a classic script for a page, and for Node a CommonJS module and a command.

import { load } from "./api.js";
import { isProgram, runProgram } from "./command.js";
import { define } from "./element.js";
import { connectScorm } from "./scorm.js";

const inPage = typeof document === "object" && typeof customElements === "object";
const isModule = typeof module === "object" && typeof module?.exports === "object";

if (isModule) module.exports.load = load;
if ((inPage || !isModule) && typeof globalThis.Nerode?.load !== "function") {
  globalThis.Nerode = { load, connectScorm };
  if (inPage) define();
}
// index.html and embed.html have a sentence after the script, for when it cannot be loaded or run.
if (inPage) document.currentScript?.closest("[data-nerode-unless-loaded]")?.remove();
if (isProgram()) runProgram();

// Without an export, esbuild would give this file a `module` of its own.
export {};
