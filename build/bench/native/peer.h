// What the native peers share. Each is run as
//
//   peer TASK INPUT OUTPUT RUNS
//
// and prints one line of JSON, as ../contender.js does. ../graph.js gives the files' format.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <fstream>
#include <string>
#include <vector>

struct Move {
  int32_t from, on, to;
};

struct Graph {
  int32_t symbols = 0, start = 0;
  std::vector<Move> moves;
  std::vector<uint8_t> accepting;

  int32_t states() const { return accepting.size(); }

  static Graph read(const char* path) {
    std::ifstream file(path, std::ios::binary);
    file.exceptions(std::ios::failbit);
    int32_t head[4];
    file.read(reinterpret_cast<char*>(head), sizeof head);
    Graph g{head[1], head[2], std::vector<Move>(head[3]), std::vector<uint8_t>(head[0])};
    file.read(reinterpret_cast<char*>(g.moves.data()), g.moves.size() * sizeof(Move));
    file.read(reinterpret_cast<char*>(g.accepting.data()), g.accepting.size());
    return g;
  }

  void write(const char* path) const {
    std::ofstream file(path, std::ios::binary);
    file.exceptions(std::ios::failbit | std::ios::badbit);
    const int32_t head[] = {states(), symbols, start, static_cast<int32_t>(moves.size())};
    file.write(reinterpret_cast<const char*>(head), sizeof head);
    file.write(reinterpret_cast<const char*>(moves.data()), moves.size() * sizeof(Move));
    file.write(reinterpret_cast<const char*>(accepting.data()), accepting.size());
  }
};

// Times runs, and watches how far the process grows from its own making to the end of the first.
class Stopwatch {
 public:
  template <class Work>
  void time(Work work) {
    const double wall = now(CLOCK_MONOTONIC), cpu = now(CLOCK_PROCESS_CPUTIME_ID);
    work();
    const std::string comma = wall_.empty() ? "" : ",";
    wall_ += comma + std::to_string(now(CLOCK_MONOTONIC) - wall);
    cpu_ += comma + std::to_string(now(CLOCK_PROCESS_CPUTIME_ID) - cpu);
    if (comma.empty()) peak_ = bytes("VmHWM:") - base_;
  }

  void print() const { std::printf("{\"wall\":[%s],\"cpu\":[%s],\"peak\":%ld}\n", wall_.c_str(), cpu_.c_str(), peak_); }

 private:
  static double now(clockid_t clock) {
    timespec t;
    clock_gettime(clock, &t);
    return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
  }

  static long bytes(const std::string& field) {
    std::ifstream status("/proc/self/status");
    long kibibytes = 0;
    for (std::string word; status >> word && word != field;) {}
    status >> kibibytes;
    return kibibytes * 1024;
  }

  std::string wall_, cpu_;
  long base_ = bytes("VmRSS:"), peak_ = 0;
};
