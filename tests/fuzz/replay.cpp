#include "fuzzer.hpp"
#include "panum/core/record.hpp"

void panum::exercise(const std::string& bytes) {
  const Replay replay = read_replay(as_file(bytes));
  const Replay again = read_replay(as_file(replay_json(replay.command, {}, replay.result)));
  require(again.result.tables.size() == replay.result.tables.size());
  for (std::size_t i = 0; i < replay.result.tables.size(); ++i) {
    require(again.result.tables[i].csv() == replay.result.tables[i].csv());
  }
}
