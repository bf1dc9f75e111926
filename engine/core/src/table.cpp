#include "panum/core/table.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "panum/core/csv.hpp"
#include "panum/core/error.hpp"
#include "panum/core/text.hpp"

namespace panum {
namespace {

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
  write_csv(*this, [&text](std::string_view piece) { text += piece; });
  return text;
}

}  // namespace panum
