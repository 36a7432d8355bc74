// The parts of the benchmark. Each returns its paragraphs and tables, in Markdown.

import { existsSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { fileURLToPath } from "node:url";

import { ask, contest, inNode, minimizing, store } from "./contest.js";
import { figure, megabytes, milliseconds, table, times } from "./markdown.js";
import { awkward, trie, workloads } from "./workloads.js";

/**
 * @typedef {import("./contest.js").Settings} Settings
 * @typedef {import("./contest.js").Score} Score
 * @typedef {[name: string, result: ReturnType<typeof contest>]} Row
 */

/** @param {Row[]} rows */
const contendersOf = (rows) => Object.keys(rows[0][1].scores);

/** @param {number[]} xs */
const geometricMean = (xs) => Math.exp(xs.reduce((sum, x) => sum + Math.log(x), 0) / xs.length);

/** Times, each peer's with its ratio to ours. @param {Row[]} rows */
function speeds(rows) {
  const peers = contendersOf(rows).slice(1);
  const ratios = peers.map((peer) => rows.map(([, { scores }]) => scores[peer].best / scores.Nerode.best));
  /** @type {(score: Score, ratio: number) => string} */
  const cell = ({ best, failure }, ratio) => (failure ? "fails" : `${milliseconds(best)} (${times(ratio)})`);
  const lines = rows.map(([name, { left, scores }], row) => [
    name,
    figure(left),
    milliseconds(scores.Nerode.best),
    milliseconds(scores.Nerode.first),
    ...peers.map((peer, i) => cell(scores[peer], ratios[i][row])),
  ]);
  const means = ratios.map((column) => `**${times(geometricMean(column.filter(Number.isFinite)))}**`);
  if (rows.length > 1 && peers.length > 0) lines.push(["**geometric mean**", "", "", "", ...means]);
  return table(["milliseconds", "states left", "Nerode", "its first call", ...peers], lines);
}

/** @param {Row[]} rows */
function peaks(rows) {
  const names = contendersOf(rows);
  return table(["peak megabytes", ...names], rows.map(([row, { scores }]) => [row, ...names.map((name) => megabytes(scores[name].peak))]));
}

/** @param {Row[]} rows */
function failures(rows) {
  return rows.flatMap(([row, { scores }]) =>
    Object.entries(scores).flatMap(([name, { failure }]) => (failure ? [`${name} fails on ${row}: \`${failure}\`.`] : [])),
  );
}

/** @param {Row[]} rows */
const standings = (rows) => [speeds(rows), peaks(rows), ...failures(rows)];

/** @param {Settings} settings @param {string[]} peers @returns {Settings} */
const against = (settings, ...peers) => ({ ...settings, peers: settings.peers.filter((peer) => peers.includes(peer)) });

/**
 * @param {Settings} settings
 * @param {typeof workloads} shapes
 * @param {number} states
 * @param {"table" | "document"} form
 * @returns {Row[]}
 */
const each = (settings, shapes, states, form) => Object.entries(shapes).map(([name, make]) => [name, minimizing(settings, make(states), form)]);

/** @type {Record<string, (settings: Settings) => string[]>} */
export const parts = {
  machine: ({ clock, rounds }) => [
    `${cpus()[0].model}, ${cpus().length} cores, ${figure(totalmem() / 2 ** 30)} GiB; Node ${process.versions.node}. ` +
      `${clock === "cpu" ? "Processor" : "Elapsed"} time, the best of ${rounds} ${rounds === 1 ? "round" : "rounds"}.`,
  ],

  tables: (settings) => [
    `\`minimizeTable\` at ${figure(settings.states)} states:`,
    ...standings(each(settings, workloads, settings.states, "table")),
  ],

  awkward: (settings) => {
    const rows = each(against(settings, "foma", "OpenFst"), awkward, settings.states, "table");
    return [speeds(rows), ...failures(rows)];
  },

  scaling(settings) {
    const sizes = [settings.states / 10, settings.states, settings.states * 10].map(Math.round);
    const rows = Object.entries({ ...workloads, ...awkward }).map(([name, make]) => {
      const runs = sizes.map((size) => {
        const graph = make(size);
        return { states: graph.accepting.length, ...minimizing(against(settings), graph, "table").scores.Nerode };
      });
      // Fibonacci words do not come in every length, so each step is scaled to ten times the states.
      const steps = runs.slice(1).map(({ best, states }, i) => (10 * best * runs[i].states) / (states * runs[i].best));
      const perState = runs.slice(1).map(({ peak, states }) => figure(peak / states));
      return [name, milliseconds(runs[0].best), milliseconds(runs[2].best), steps.map(times).join(", "), perState.join(", ")];
    });
    // The times at the middle size are those of the parts above, and are not given twice.
    const [small, middle, large] = sizes.map((size) => figure(size));
    const head = [small, large, `each step, by way of ${middle}`, "peak bytes a state, at the larger two"];
    return [table(["milliseconds", ...head], rows)];
  },

  repeat({ states }) {
    /** @type {{ calls: number, engine: number, process: number }[]} */
    const samples = ask([...inNode("solo.js"), "repeat", store("input", workloads.random(states))]);
    return [
      table(
        ["megabytes after this many calls", ...samples.map(({ calls }) => figure(calls))],
        [
          ["WebAssembly memory", ...samples.map(({ engine }) => megabytes(engine))],
          ["the whole process", ...samples.map(({ process }) => megabytes(process))],
        ],
      ),
    ];
  },

  regex(settings) {
    const result = contest(settings, { Nerode: ["regex", "(a|b)*a(a|b){17}"], foma: ["regex", "[a|b]* a [a|b]^17"] });
    return standings([["`(a\\|b)*a(a\\|b){17}`", result]]);
  },

  trie(settings) {
    const words = Math.ceil(settings.states / 5);
    /** @type {Row[]} */
    const rows = [50, 5000].map((symbols) => {
      const graph = trie(words, symbols);
      return [`${figure(symbols)} symbols, ${figure(graph.moves.length / 3)} moves`, minimizing(against(settings, "OpenFst"), graph, "document")];
    });
    return [`\`minimize\` on a trie of ${figure(words)} words:`, ...standings(rows)];
  },

  compare: (settings) => [solo(settings, "compare", "`(a\\|b)*a(a\\|b){30}` against")],

  inclusion(settings) {
    const folder = fileURLToPath(new URL("../../../shared/bench/inclusion", import.meta.url));
    if (!existsSync(folder)) return ["Skipped: `../shared/bench/inclusion` is not beside this checkout."];
    return [solo(settings, "inclusion", "`includes`", folder)];
  },

  alphabet: (settings) => [solo(settings, "alphabet", "`[X!]*![X!]{4}`, where X is")],

  documents(settings) {
    const states = Math.ceil(settings.states / 10);
    return [`\`minimize\` at ${figure(states)} named states:`, ...standings(each(against(settings, "refa"), workloads, states, "document"))];
  },

  outputs({ clock, states }) {
    const size = Math.ceil(states / 10);
    /** @type {({ name: string } & import("./gauge.js").Reading)[]} */
    const readings = ask([...inNode("solo.js"), "outputs", store("input", workloads.random(size))]);
    const best = readings.map((reading) => Math.min(...reading[clock]));
    const rows = readings.map(({ name }, i) => [name, milliseconds(best[i]), times(best[i] / best[0])]);
    return [table([`\`minimize\` at ${figure(size)} states`, "milliseconds", "against the DFA"], rows)];
  },

  limits: (settings) => [solo(settings, "limits", "past the limit on")],
};

/** @param {Settings} settings @param {string} measurement @param {string} heading @param {string[]} input */
function solo({ clock }, measurement, heading, ...input) {
  /** @type {({ name: string } & import("./gauge.js").Reading)[]} */
  const readings = ask([...inNode("solo.js"), measurement, ...input]);
  return table([heading, "milliseconds"], readings.map((reading) => [reading.name, milliseconds(Math.min(...reading[clock]))]));
}
