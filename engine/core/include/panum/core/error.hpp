#pragma once

#include <stdexcept>

namespace panum {

/// A fault in what the user gave. The message names the flag, file or row; the command exits
/// with 2.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace panum
