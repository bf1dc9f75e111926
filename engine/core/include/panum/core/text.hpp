// Text and numbers, the same in every locale.
#pragma once

#include <fmt/core.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace panum {

std::string format_erased(fmt::string_view pattern, fmt::format_args arguments);

/// fmt::format, with the formatting code compiled once rather than in every file.
template <typename... Arguments>
std::string format_text(fmt::format_string<Arguments...> pattern, Arguments&&... arguments) {
  return format_erased(pattern, fmt::make_format_args(arguments...));
}

/// The finite decimal number that is the whole of `text`, if it is one.
std::optional<double> parse_number(std::string_view text);

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// A user's text for a message: in quotes, shortened, and with control characters replaced.
std::string quote(std::string_view text);

/// The candidate that takes the fewest edits to reach from `word`; empty if there are none.
std::string nearest_word(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace panum
