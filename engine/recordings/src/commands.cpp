#include "panum/recordings/commands.hpp"

namespace panum::recordings {

std::vector<Command> commands() { return {}; }

}  // namespace panum::recordings
