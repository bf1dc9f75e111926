#include "panum/active/commands.hpp"

namespace panum::active {

std::vector<Command> commands() { return {}; }

}  // namespace panum::active
