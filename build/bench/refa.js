// Conversions to and from refa's DFAs, whose symbols are characters.

import { CharSet, DFA } from "refa";

/** @typedef {import("./graph.js").Graph} Graph */

/** @param {Graph} graph */
export function toRefa({ symbols, start, moves, accepting }) {
  const maxCharacter = symbols - 1;
  const labels = Array.from({ length: symbols }, (_, a) => CharSet.fromCharacter(maxCharacter, a));
  const builder = new DFA.Builder(DFA.nodeFactory);
  const nodes = Array.from(accepting, (_, q) => (q === start ? builder.initial : builder.createNode()));
  for (let i = 0; i < moves.length; i += 3) builder.linkNodes(nodes[moves[i]], nodes[moves[i + 2]], labels[moves[i + 1]]);
  nodes.forEach((node, q) => accepting[q] && builder.makeFinal(node));
  return DFA.fromBuilder(builder, { maxCharacter });
}

/** @param {DFA} dfa @returns {Graph} */
export function fromRefa(dfa) {
  const number = new Map([[dfa.initial, 0]]);
  const moves = [];
  for (const [node, q] of number) {
    for (const [{ min, max }, target] of node.out) {
      const to = number.get(target) ?? number.size;
      number.set(target, to);
      for (let a = min; a <= max; a++) moves.push(q, a, to);
    }
  }
  const accepting = Uint8Array.from(number.keys(), (node) => Number(dfa.finals.has(node)));
  return { symbols: dfa.maxCharacter + 1, start: 0, moves: new Int32Array(moves), accepting };
}
