// This file alone compiles fmt's implementation, so the library needs no libfmt at run time.
#define FMT_HEADER_ONLY
#include <fmt/format.h>

#include "panum/core/text.hpp"

namespace panum {

std::string format_erased(fmt::string_view pattern, fmt::format_args arguments) {
  return fmt::vformat(pattern, arguments);
}

}  // namespace panum
