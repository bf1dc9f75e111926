#pragma once

#include <vector>

#include "panum/core/command.hpp"

namespace panum::slant {

std::vector<Command> commands();

}  // namespace panum::slant
