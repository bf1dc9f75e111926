#include "fuzzer.hpp"
#include "panum/image/codec.hpp"

void panum::exercise(const std::string& bytes) {
  if (!bytes.starts_with("\x93NUMPY")) return;
  const std::size_t pixels = read_value_map(as_file(bytes)).values.pixels().size();
  require(pixels > 0 && pixels < bytes.size());
}
