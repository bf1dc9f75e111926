#pragma once

#include "panum/core/parameters.hpp"
#include "panum/vergence/collage.hpp"

namespace panum::vergence {

struct PairFiles {
  InputFile left;
  InputFile right;

  void describe(Parameters& parameters, bool required);
  /// Without a truth. Throws InputError unless both are images of one size.
  [[nodiscard]] StereoPair read() const;
};

/// Throws InputError, naming both files, unless the image of `flag` has the size of the left one.
void check_same_size(const Image& image, std::string_view flag, const InputFile& file,
                     const Image& left, const InputFile& left_file);

}  // namespace panum::vergence
