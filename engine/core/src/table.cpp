#include "panum/core/table.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <stdexcept>

#include "panum/core/error.hpp"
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

// Columns of text mostly repeat a few labels, so only the latest are searched.
double label_index(std::vector<std::string>& labels, std::string_view text) {
  constexpr std::size_t searched = 32;
  for (std::size_t i = labels.size() - std::min(labels.size(), searched); i < labels.size(); ++i) {
    if (labels[i] == text) return static_cast<double>(i);
  }
  labels.emplace_back(text);
  return static_cast<double>(labels.size() - 1);
}

}  // namespace

Table::Table(std::string name, std::vector<std::string> columns)
    : name_(std::move(name)), names_(std::move(columns)), columns_(names_.size()) {}

void Table::add_row(std::span<const Cell> cells) {
  if (cells.size() != columns_.size()) {
    throw std::invalid_argument(format_text("table {} has {} columns, but a row has {}", name_,
                                            columns_.size(), cells.size()));
  }
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const bool is_text = !cells[i].text.empty();
    if (is_text ? columns_[i].has_numbers
                : !std::isnan(cells[i].number) && !columns_[i].labels.empty()) {
      throw std::invalid_argument(format_text("column {} mixes text and numbers", names_[i]));
    }
  }
  for (std::size_t i = 0; i < cells.size(); ++i) {
    Column& column = columns_[i];
    column.has_numbers = column.has_numbers || !std::isnan(cells[i].number);
    column.values.push_back(cells[i].text.empty() ? cells[i].number
                                                  : label_index(column.labels, cells[i].text));
  }
  ++row_count_;
}

bool Table::has_column(std::string_view column) const {
  return std::find(names_.begin(), names_.end(), column) != names_.end();
}

const Table::Column& Table::find(std::string_view column) const {
  const auto found = std::find(names_.begin(), names_.end(), column);
  if (found == names_.end()) {
    throw InputError(format_text("table {} has no column {}", quote(name_), quote(column)));
  }
  return columns_[found - names_.begin()];
}

bool Table::holds_text(std::string_view column) const { return !find(column).labels.empty(); }

const std::vector<double>& Table::numbers(std::string_view column) const {
  const Column& found = find(column);
  if (!found.labels.empty()) {
    throw InputError(format_text("column {} holds text, not numbers", quote(column)));
  }
  return found.values;
}

double Table::number(std::size_t row, std::string_view column) const {
  return numbers(column).at(row);
}

std::string_view Table::text(std::size_t row, std::string_view column) const {
  const Column& found = find(column);
  if (found.has_numbers) {
    throw InputError(format_text("column {} holds numbers, not text", quote(column)));
  }
  const double index = found.values.at(row);
  if (std::isnan(index)) return {};
  return found.labels[static_cast<std::size_t>(index)];
}

std::string Table::csv() const {
  std::string text;
  for (const std::string& column : names_) {
    if (&column != names_.data()) text += ',';
    append_csv_text(text, column);
  }
  text += '\n';
  for (std::size_t row = 0; row < row_count_; ++row) {
    for (const Column& column : columns_) {
      if (&column != columns_.data()) text += ',';
      const double value = column.values[row];
      if (std::isnan(value)) continue;
      if (column.has_numbers) {
        append_csv_number(text, value);
      } else {
        append_csv_text(text, column.labels[static_cast<std::size_t>(value)]);
      }
    }
    text += '\n';
  }
  return text;
}

}  // namespace panum
