// Times foma on the tasks "table" and "regex". Building its own structures is not timed.
#include "peer.h"

#define _Bool bool
extern "C" {
#include <fomalib.h>
}

// foma takes every state to be reachable, so ../contest.js hands it only those.
static fsm* toFoma(const Graph& g) {
  char name[] = "bench";
  fsm_construct_handle* builder = fsm_construct_init(name);
  std::vector<int> label;
  for (int a = 0; a < g.symbols; a++) label.push_back(fsm_construct_add_symbol(builder, ("s" + std::to_string(a)).data()));
  for (const Move& m : g.moves) fsm_construct_add_arc_nums(builder, m.from, m.to, label[m.on], label[m.on]);
  for (int q = 0; q < g.states(); q++) {
    if (g.accepting[q]) fsm_construct_set_final(builder, q);
  }
  fsm_construct_set_initial(builder, g.start);
  return fsm_construct_done(builder);
}

// The symbols are s0, s1, … in a table, and a, b, … in a regex.
static Graph fromFoma(const fsm* net) {
  Graph g;
  g.accepting.resize(net->statecount);
  std::vector<int32_t> symbolOf(INT16_MAX);
  for (const sigma* s = net->sigma; s; s = s->next) {
    if (s->number <= IDENTITY) continue;  // ε and the wildcards
    g.symbols++;
    symbolOf[s->number] = s->symbol[1] ? std::atoi(s->symbol + 1) : s->symbol[0] - 'a';
  }
  for (const fsm_state* line = net->states; line->state_no != -1; line++) {
    g.accepting[line->state_no] = line->final_state;
    if (line->start_state) g.start = line->state_no;
    if (line->target != -1) g.moves.push_back({line->state_no, symbolOf[line->in], line->target});
  }
  return g;
}

int main(int, char** argv) {
  const bool regex = std::string(argv[1]) == "regex";
  const Graph input = regex ? Graph() : Graph::read(argv[2]);
  Stopwatch watch;
  fsm* net = nullptr;
  for (int runs = std::atoi(argv[4]); runs > 0; runs--) {
    if (net) fsm_destroy(net);
    if (regex) {
      watch.time([&] { net = fsm_parse_regex(argv[2], nullptr, nullptr); });
    } else {
      net = toFoma(input);
      watch.time([&] { net = fsm_minimize(net); });
    }
  }
  fromFoma(net).write(argv[3]);
  watch.print();
}
