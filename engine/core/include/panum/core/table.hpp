// A tidy table: one row per observation, and a unit in every column's name.
#pragma once

#include <cstddef>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace panum {

/// A number that is not known; an empty cell in CSV.
inline constexpr double missing = std::numeric_limits<double>::quiet_NaN();

/// One value on its way into a table: a number, or a view of some text.
struct Cell {
  // NOLINTBEGIN(google-explicit-constructor): rows are written as lists of plain values.
  template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number>>>
  Cell(Number value) : number(static_cast<double>(value)) {}
  Cell(std::string_view value) : text(value) {}
  Cell(const std::string& value) : text(value) {}
  Cell(const char* value) : text(value) {}
  // NOLINTEND(google-explicit-constructor)

  double number = missing;
  std::string_view text;
};

/// A column holds numbers or text, not both; any cell may be empty.
class Table {
 public:
  Table() = default;
  Table(std::string name, std::vector<std::string> columns);

  void add_row(std::span<const Cell> cells);
  void add_row(std::initializer_list<Cell> cells) { add_row({cells.begin(), cells.size()}); }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] const std::vector<std::string>& columns() const { return names_; }
  [[nodiscard]] std::size_t row_count() const { return row_count_; }
  [[nodiscard]] bool has_column(std::string_view column) const;

  // These throw InputError for a column that is absent, since tables also come from replays.
  [[nodiscard]] bool holds_text(std::string_view column) const;
  [[nodiscard]] const std::vector<double>& numbers(std::string_view column) const;
  [[nodiscard]] double number(std::size_t row, std::string_view column) const;
  [[nodiscard]] std::string_view text(std::size_t row, std::string_view column) const;

  /// CSV with a header, and numbers to ten significant digits. Text that a spreadsheet would run
  /// as a formula gets a leading apostrophe.
  [[nodiscard]] std::string csv() const;

 private:
  struct Column {
    std::vector<double> values;  // in a text column, indices into `labels`
    std::vector<std::string> labels;
    bool has_numbers = false;
  };

  [[nodiscard]] const Column& find(std::string_view column) const;

  std::string name_;
  std::vector<std::string> names_;
  std::vector<Column> columns_;
  std::size_t row_count_ = 0;
};

}  // namespace panum
