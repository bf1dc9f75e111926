#include "fuzzer.hpp"
#include "panum/image/codec.hpp"

void panum::exercise(const std::string& bytes) {
  if (!bytes.starts_with('P')) return;
  const Image image = read_image(as_file(bytes));
  for (const float luminance : image.pixels()) require(luminance >= 0 && luminance <= 1);
  require(read_value_map(as_file(bytes)).values.width() == image.width());
}
