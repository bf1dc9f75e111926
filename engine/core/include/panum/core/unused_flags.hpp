// A flag that another one overrides is not refused, since a configuration gives each key to every
// command that takes it. The user is told instead.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include "panum/core/parameters.hpp"
#include "panum/core/text.hpp"

namespace panum {

/// Adds a note such as "--slope: not used without --motion ramp" if any of `flags` has left its
/// default. An empty list stands for all the flags of `Options`.
template <typename Options>
void note_unused_flags(std::vector<std::string>& notes, Options given,
                       const std::vector<std::string_view>& flags, std::string_view when) {
  Options defaults;
  Parameters as_given;
  Parameters by_default;
  given.describe(as_given);
  defaults.describe(by_default);
  std::vector<std::string> changed;
  for (const Parameter& parameter : as_given.all()) {
    const bool unused = flags.empty() || std::count(flags.begin(), flags.end(), parameter.name) > 0;
    if (unused && parameter.get() != by_default.at(parameter.name).get()) {
      changed.push_back("--" + parameter.name);
    }
  }
  if (!changed.empty()) notes.push_back(format_text("{}: not used {}", join(changed, ", "), when));
}

}  // namespace panum
