// Every command of the engine, for the command line, the viewer and other programs.
#pragma once

#include <string_view>
#include <vector>

#include "panum/core/command.hpp"

namespace panum {

const std::vector<Command>& all_commands();

/// Throws InputError, with the nearest name, if there is none.
const Command& find_command(std::string_view name);

}  // namespace panum
