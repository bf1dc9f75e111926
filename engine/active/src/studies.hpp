#pragma once

#include "panum/core/command.hpp"

namespace panum::active {

Command scanpath_command();
Command histogram_command();
Command sweep_command();
Command map_command();
Command view_command();

}  // namespace panum::active
