#include "state/query.hpp"

#include <algorithm>

#include "panum/core/error.hpp"
#include "panum/core/text.hpp"

namespace panum::viewer {
namespace {

constexpr std::size_t max_query_keys = 256;
// Of the decoded text, so that whatever was read can be written and read again.
constexpr std::size_t max_query_bytes = 65'536;
constexpr std::string_view hex_digits = "0123456789abcdef";

char escaped_byte(std::string_view digits) {
  const std::string lower = lower_case(digits);
  if (lower.size() != 2 || lower.find_first_not_of(hex_digits) != std::string::npos) {
    throw InputError("the link is damaged: it has a % that starts no escape");
  }
  return static_cast<char>(hex_digits.find(lower[0]) * 16 + hex_digits.find(lower[1]));
}

std::string unescape(std::string_view text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i) {
    char letter = text[i] == '+' ? ' ' : text[i];
    if (letter == '%') {
      letter = escaped_byte(text.substr(i + 1, 2));
      i += 2;
    }
    if (static_cast<unsigned char>(letter) < ' ') {
      throw InputError("the link is damaged: it holds a control character");
    }
    plain += letter;
  }
  return plain;
}

std::string escape(std::string_view text) {
  std::string escaped;
  for (const char letter : text) {
    const bool is_plain = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
                          (letter >= ',' && letter <= '9') || letter == '_';
    if (is_plain) {
      escaped += letter;
    } else {
      escaped += format_text("%{:02X}", static_cast<unsigned char>(letter));
    }
  }
  return escaped;
}

Query::iterator find_key(Query& query, std::string_view key) {
  return std::find_if(query.begin(), query.end(),
                      [key](const auto& entry) { return entry.first == key; });
}

}  // namespace

Query parse_query(std::string_view text) {
  if (text.starts_with('?')) text.remove_prefix(1);
  Query query;
  std::size_t bytes = 0;
  for (const std::string_view entry : split(text, '&')) {
    const std::size_t equals = std::min(entry.find('='), entry.size());
    const std::string key = unescape(entry.substr(0, equals));
    if (key.empty()) continue;
    std::string value = unescape(entry.substr(std::min(equals + 1, entry.size())));
    bytes += key.size() + value.size();
    set_key(query, key, std::move(value));
    if (bytes > max_query_bytes || query.size() > max_query_keys) {
      throw InputError(format_text("a link is limited to {} keys and {} bytes", max_query_keys,
                                   max_query_bytes));
    }
  }
  return query;
}

std::string format_query(const Query& query) {
  std::vector<std::string> entries;
  entries.reserve(query.size());
  for (const auto& [key, value] : query) entries.push_back(escape(key) + "=" + escape(value));
  return join(entries, "&");
}

void set_key(Query& query, std::string_view key, std::string value) {
  const auto found = find_key(query, key);
  if (found == query.end()) {
    query.emplace_back(key, std::move(value));
  } else {
    found->second = std::move(value);
  }
}

std::optional<std::string> take_key(Query& query, std::string_view key) {
  const auto found = find_key(query, key);
  if (found == query.end()) return std::nullopt;
  std::string value = std::move(found->second);
  query.erase(found);
  return value;
}

}  // namespace panum::viewer
