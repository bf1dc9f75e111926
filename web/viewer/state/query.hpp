// The viewer's state as the query of a URL: "view=scene&beta=0&frame=12".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace panum::viewer {

/// Keys and values, in order. No key is empty or repeated.
using Query = std::vector<std::pair<std::string, std::string>>;

/// A leading '?' is skipped, and the last of a repeated key wins. Throws InputError for a broken
/// escape, a control character, or more text or keys than any link has.
Query parse_query(std::string_view text);

/// What `parse_query` reads back exactly.
std::string format_query(const Query& query);

void set_key(Query& query, std::string_view key, std::string value);

/// Removes a key, and returns its value.
std::optional<std::string> take_key(Query& query, std::string_view key);

}  // namespace panum::viewer
