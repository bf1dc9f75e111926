// The walk over a JPEG's segments, and stb's decoder behind it.
#include "fuzzer.hpp"
#include "panum/image/codec.hpp"

void panum::exercise(const std::string& bytes) {
  if (bytes.starts_with("\xFF\xD8")) require(read_image(as_file(bytes)).width() > 0);
}
