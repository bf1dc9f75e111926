#include "formats.hpp"
#include "fuzzer.hpp"

void panum::exercise(const std::string& bytes) {
  try {
    const int orientation = exif_orientation(bytes);
    require(orientation >= 1 && orientation <= 8);
  } catch (const InputError&) {
    require(false);  // A damaged tag must not cost the user the picture.
  }
}
