// One contender in Node, in a process of its own so that its memory and its garbage are its own:
//
//   node --expose-gc contender.js NAME TASK INPUT OUTPUT RUNS
//
// It prints a Reading as JSON, and writes its minimal DFA to OUTPUT.

import { loadNerode, Stopwatch } from "./gauge.js";
import { fromDocument, fromTable, readGraph, toDocument, toTable, writeGraph } from "./graph.js";

/**
 * Only `run` is timed. `prepare` comes before each run.
 * @typedef {{ prepare?: () => unknown, run: (prepared: any) => unknown, graph: (result: any) => import("./graph.js").Graph }} Entry
 */

/** @type {Record<string, (task: string, input: string) => Promise<Entry>>} */
const contenders = {
  async Nerode(task, input) {
    const { nerode } = await loadNerode();
    if (task === "regex") return { run: () => nerode.regexToTable(input, { syntax: "posix" }), graph: fromTable };
    if (task === "table") {
      const table = toTable(readGraph(input));
      return { run: () => nerode.minimizeTable(table), graph: fromTable };
    }
    const document = toDocument(readGraph(input));
    return { run: () => nerode.minimize(document, { complete: false }), graph: ({ automaton }) => fromDocument(automaton) };
  },

  async refa(_, input) {
    const { fromRefa, toRefa } = await import("./refa.js");
    const graph = readGraph(input);
    return { prepare: () => toRefa(graph), run: (dfa) => (dfa.minimize(), dfa), graph: fromRefa };
  },
};

// Node would quote the line first, and refa's is so long that the message is lost.
process.on("uncaughtException", (error) => {
  console.error(String(error));
  process.exit(1);
});

const [name, task, input, output, runs] = process.argv.slice(2);
const { prepare, run, graph } = await contenders[name](task, input);
const watch = await Stopwatch.start();
let result;
for (let i = 0; i < Number(runs); i++) {
  const prepared = prepare?.();
  result = await watch.time(() => run(prepared));
}
writeGraph(output, graph(result));
console.log(JSON.stringify(watch.reading));
