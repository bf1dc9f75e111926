// What the fuzzers share. Each defines `exercise`, which may throw InputError and nothing else.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <string>

#include "panum/core/error.hpp"
#include "panum/core/input_file.hpp"

namespace panum {

void exercise(const std::string& bytes);

inline InputFile as_file(const std::string& bytes) { return InputFile::from_bytes("input", bytes); }

inline void require(bool property) {
  if (!property) std::abort();
}

}  // namespace panum

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  try {
    panum::exercise(std::string(data, data + size));
  } catch (const panum::InputError& error) {
    panum::require(error.what()[0] != '\0');
  }
  return 0;
}
