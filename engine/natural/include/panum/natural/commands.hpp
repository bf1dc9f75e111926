#pragma once

#include <vector>

#include "panum/core/command.hpp"

namespace panum::natural {

std::vector<Command> commands();

}  // namespace panum::natural
