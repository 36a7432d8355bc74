// The packed engine, as pieces of text. nerode.js has them as its argument. In index.html they follow the script,
// each in a template: a browser reads those twice as fast, and the first can be unpacked before the last has come.

import expanderScript from "nerode:expander";
import { assembler } from "./expand.js";
import { inflateParts } from "./inflate.js";
import { webThread } from "./thread.js";

/** @type {string[]} All of them, once the engine has started. */
export const pieces = nerodePieces ?? [];

/** The script of index.html, or null. */
const script = nerodePieces ? null : document.currentScript;

/** @param {Element} script */
async function* piecesAfter(script) {
  let wake = () => {};
  new MutationObserver(() => wake()).observe(/** @type {Node} */ (script.parentNode), { childList: true });
  document.addEventListener("DOMContentLoaded", () => wake());
  for (;;) {
    // The parser may still be in the last element.
    while (!script.nextSibling?.nextSibling && document.readyState === "loading") {
      await new Promise((resolve) => (wake = () => resolve(undefined)));
    }
    const template = script.nextElementSibling;
    if (!(template instanceof HTMLTemplateElement)) return;
    template.remove();
    pieces.push(template.content.textContent ?? "");
    yield pieces[pieces.length - 1];
  }
}

/**
 * A course page gets no worker for this, since its Content-Security-Policy need allow one only for large automata.
 * @returns {import("./thread.js").Thread | undefined}
 */
function startExpander() {
  try {
    return script ? webThread(expanderScript) : undefined;
  } catch {
    return undefined;
  }
}

/** @returns {Promise<import("./expand.js").Unpacked>} */
export async function unpack() {
  const thread = startExpander();
  const listen = () => thread && new Promise((resolve) => (thread.hear = resolve));
  const add = assembler();
  /** @type {any} The worker's answer to the last part, or its greeting. Without one, the work is done here. */
  let answer = listen();
  let whole;
  try {
    for await (const part of inflateParts(script ? piecesAfter(script) : pieces)) {
      if (await answer) {
        answer = listen();
        thread?.send(part, [part.buffer]);
      } else {
        whole = add(part);
      }
    }
    return whole ?? (await answer);
  } finally {
    thread?.end();
  }
}
