#pragma once

#include <string_view>

namespace panum {

/// What a file's first bytes say that it is, such as "a TIFF image", so that a reader can refuse
/// it by name. Empty for text, and for anything unknown.
std::string_view file_kind(std::string_view bytes);

}  // namespace panum
