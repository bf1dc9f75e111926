// Orders and reports as bytes, between a page and its worker. Both ends are the same module, so
// this is no stored format. A replay's JSON would take several frames to read, and has no pictures.
#pragma once

#include <string>
#include <string_view>

#include "state/run.hpp"

namespace panum::viewer {

std::string pack(const Order& order);
std::string pack(const Report& report);
Order unpack_order(std::string_view bytes);
Report unpack_report(std::string_view bytes);

}  // namespace panum::viewer
