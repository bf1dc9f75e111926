#pragma once

#include <vector>

#include "panum/core/command.hpp"

namespace panum::recordings {

std::vector<Command> commands();

}  // namespace panum::recordings
