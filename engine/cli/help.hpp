// The commands' descriptions, for people and for programs.
#pragma once

#include <string>

#include "panum/core/command.hpp"

namespace panum::cli {

std::string overview_help();
std::string command_help(const Command& command, const Parameters& parameters);
/// What `panum describe` prints.
std::string commands_json();

}  // namespace panum::cli
