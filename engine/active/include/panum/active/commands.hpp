#pragma once

#include <vector>

#include "panum/core/command.hpp"

namespace panum::active {

std::vector<Command> commands();

}  // namespace panum::active
