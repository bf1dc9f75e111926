#include "panum/vergence/commands.hpp"

namespace panum::vergence {

std::vector<Command> commands() { return {}; }

}  // namespace panum::vergence
