// Times OpenFst's Connect and Minimize on the task "table". Building its own structures is not timed.
#include <fst/connect.h>
#include <fst/minimize.h>
#include <fst/vector-fst.h>

#include "peer.h"

// Label 0 is ε, so each symbol's is one more.
static void toFst(const Graph& g, fst::StdVectorFst* net) {
  net->DeleteStates();
  net->ReserveStates(g.states());
  for (const uint8_t accepts : g.accepting) {
    const int q = net->AddState();
    if (accepts) net->SetFinal(q, fst::TropicalWeight::One());
  }
  for (const Move& m : g.moves) net->AddArc(m.from, {m.on + 1, m.on + 1, fst::TropicalWeight::One(), m.to});
  net->SetStart(g.start);
}

static Graph fromFst(const fst::StdVectorFst& net, int32_t symbols) {
  Graph g{symbols, net.Start()};
  for (int q = 0; q < net.NumStates(); q++) {
    g.accepting.push_back(net.Final(q) != fst::TropicalWeight::Zero());
    for (fst::ArcIterator<fst::StdVectorFst> arc(net, q); !arc.Done(); arc.Next()) {
      g.moves.push_back({q, arc.Value().ilabel - 1, arc.Value().nextstate});
    }
  }
  return g;
}

int main(int, char** argv) {
  const Graph input = Graph::read(argv[2]);
  Stopwatch watch;
  fst::StdVectorFst net;
  for (int runs = std::atoi(argv[4]); runs > 0; runs--) {
    toFst(input, &net);
    watch.time([&] {
      fst::Connect(&net);
      fst::Minimize(&net);
    });
  }
  fromFst(net, input.symbols).write(argv[3]);
  watch.print();
}
