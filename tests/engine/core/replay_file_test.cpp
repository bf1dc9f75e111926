#include <catch_amalgamated.hpp>
#include <string>

#include "panum/core/record.hpp"
#include "refusal.hpp"

namespace panum {

TEST_CASE("The sample replay of format 1 opens") {
  const Replay replay = read_replay(InputFile::from_path("data/samples/replay.json"));
  CHECK(replay.command == "natural scanpath");
  CHECK(replay.parameters.front() == std::pair<std::string, std::string>("alpha", "3.2"));
  CHECK(replay.result.table("scanpath").number(2, "vergence_deg") == 5.335463218820606);
  CHECK(replay.result.table("counts").row_count() == 15);
}

TEST_CASE("A damaged, newer or oversized replay is refused by name") {
  using Catch::Matchers::ContainsSubstring;
  const std::string whole = InputFile::from_path("data/samples/replay.json").bytes(10'000);
  const auto changed = [&whole](const std::string& from, const std::string& to) {
    return std::string(whole).replace(whole.find(from), from.size(), to);
  };
  const std::pair<std::string, const char*> faults[] = {
      {whole.substr(0, whole.size() / 2), "damaged"},
      {changed("panum replay", "panum record"), "not a Panum replay"},
      {changed("\"format\":1", "\"format\":2"), "newer"},
      {changed("[1.0,-8.0,", "[1.0,"), "damaged"},
      {changed("[1.0,-8.0,", "[1.0,\"text\","), "mixes text and numbers"},
      {changed("-8.0", "1e999"), "damaged"},
      {std::string(100'000, '['), "nested too deeply"},
      {std::string(8'000'001, ','), "limited to"}};
  for (const auto& fault : faults) {
    CHECK_THAT(refusal([&] { read_replay(InputFile::from_bytes("run.json", fault.first)); }),
               ContainsSubstring("'run.json'") && ContainsSubstring(fault.second));
  }
}

}  // namespace panum
