#include "fuzzer.hpp"
#include "panum/vergence/weights_file.hpp"

void panum::exercise(const std::string& bytes) {
  const vergence::Weights weights = vergence::read_weights(as_file(bytes));
  require(weights.cells.allFinite() && weights.switching.allFinite());
  require(vergence::read_weights(as_file(weights_json(weights))).cells == weights.cells);
}
