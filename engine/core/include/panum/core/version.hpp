#pragma once

#include <string>

namespace panum {

/// Such as "1.0.0".
std::string version();

/// The compiler and the versions of the libraries that the engine was built with.
std::string build_description();

}  // namespace panum
