#include "panum/slant/commands.hpp"

namespace panum::slant {

std::vector<Command> commands() { return {}; }

}  // namespace panum::slant
