#pragma once

#include <vector>

#include "panum/core/command.hpp"

namespace panum::vergence {

std::vector<Command> commands();

}  // namespace panum::vergence
