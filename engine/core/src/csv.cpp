#include "panum/core/csv.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "panum/core/text.hpp"

namespace panum {
namespace {

void append_csv_text(std::string& line, std::string_view text) {
  const bool like_formula = text.find_first_of("=+-@\t\r") == 0;
  const bool needs_quotes = text.find_first_of(",;\"\t\r\n") != std::string_view::npos;
  if (needs_quotes) line += '"';
  if (like_formula) line += '\'';
  for (const char c : text) line.append(c == '"' ? 2 : 1, c);
  if (needs_quotes) line += '"';
}

void append_csv_number(std::string& line, double value) {
  constexpr int digits = 10;
  if (value == 0) value = 0;  // never "-0"
#ifdef __cpp_lib_to_chars
  // The same text as below, several times sooner.
  std::array<char, 32> text{};
  char* const first = text.data();
  line.append(
      first,
      std::to_chars(first, first + text.size(), value, std::chars_format::general, digits).ptr);
#else
  line += format_text("{:.{}g}", value, digits);
#endif
}

}  // namespace

void write_csv(const Table& table, const std::function<void(std::string_view)>& write) {
  constexpr std::size_t piece_bytes = 1 << 16;
  std::string piece;
  std::vector<const std::vector<double>*> numbers;  // null for a column of text
  for (const std::string& column : table.columns()) {
    if (!numbers.empty()) piece += ',';
    append_csv_text(piece, column);
    numbers.push_back(table.holds_text(column) ? nullptr : &table.numbers(column));
  }
  piece += '\n';
  for (std::size_t row = 0; row < table.row_count(); ++row) {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      if (i > 0) piece += ',';
      if (numbers[i] == nullptr) {
        append_csv_text(piece, table.text(row, table.columns()[i]));
      } else if (const double value = (*numbers[i])[row]; !std::isnan(value)) {
        append_csv_number(piece, value);
      }
    }
    piece += '\n';
    if (piece.size() < piece_bytes) continue;
    write(piece);
    piece.clear();
  }
  write(piece);
}

}  // namespace panum
