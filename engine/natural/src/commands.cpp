#include "panum/natural/commands.hpp"

namespace panum::natural {

std::vector<Command> commands() { return {}; }

}  // namespace panum::natural
