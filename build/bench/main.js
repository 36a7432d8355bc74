// Times dist/nerode.js against its peers, and prints Markdown. site/docs/performance.md gives the method.

import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";

import { allPeers } from "./contest.js";
import { parts } from "./parts.js";

const usage = `Usage: node build/bench/main.js [options] [parts]

Parts, all by default: ${Object.keys(parts).join(" ")}

  --peers LIST   some of ${allPeers.join(",")}, or none
  --states N     of the large tables; the other sizes follow (default 1000000)
  --rounds N     times that each contender is started (default 2)
  --cpu          count processor time, which a busy machine disturbs less
  --update       also put the figures into the manual`;

const pages = ["performance.md", "performance-automata.md"].map(
  (name) => new URL(`../../site/docs/${name}`, import.meta.url),
);

function readArguments() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      peers: { type: "string", default: allPeers.join(",") },
      states: { type: "string", default: "1000000" },
      rounds: { type: "string", default: "2" },
      cpu: { type: "boolean" },
      update: { type: "boolean" },
      help: { type: "boolean", short: "h" },
    },
  });
  /** @type {import("./contest.js").Settings} */
  const settings = {
    peers: values.peers === "none" ? [] : values.peers.split(",").map((peer) => oneOf(allPeers, peer)),
    states: atLeast(10_000, "--states", values.states),
    rounds: atLeast(1, "--rounds", values.rounds),
    clock: values.cpu ? "cpu" : "wall",
  };
  const names = Object.keys(parts);
  return { ...values, settings, chosen: positionals.length > 0 ? positionals.map((name) => oneOf(names, name)) : names };
}

/** @param {string[]} names @param {string} text */
function oneOf(names, text) {
  const name = names.find((name) => name.toLowerCase() === text.toLowerCase());
  if (!name) throw new Error(`“${text}” is none of ${names.join(", ")}.`);
  return name;
}

/** @param {number} least @param {string} flag @param {string} text */
function atLeast(least, flag, text) {
  if (!Number.isInteger(Number(text)) || Number(text) < least) throw new Error(`${flag} needs a whole number from ${least} up, not “${text}”.`);
  return Number(text);
}

/** Replaces what stands between a part's two marks in the page. @param {string} name @param {string} markdown */
function publish(name, markdown) {
  const [open, close] = [`[bench-${name}]: #`, `[end-${name}]: #`];
  const page = pages.find((page) => [open, close].every((mark) => readFileSync(page, "utf8").includes(mark)));
  if (!page) throw new Error(`No page of the manual has the marks “${open}” and “${close}”.`);
  const text = readFileSync(page, "utf8");
  writeFileSync(page, [text.slice(0, text.indexOf(open)) + open, markdown, text.slice(text.indexOf(close))].join("\n\n"));
}

try {
  const { settings, chosen, update, help } = readArguments();
  if (help) console.log(usage);
  for (const name of help ? [] : chosen) {
    const markdown = parts[name](settings).join("\n\n");
    console.log(`## ${name}\n\n${markdown}\n`);
    if (update) publish(name, markdown);
  }
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
