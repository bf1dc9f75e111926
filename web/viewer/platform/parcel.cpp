#include "platform/parcel.hpp"

#include <cstring>
#include <stdexcept>

namespace panum::viewer {
namespace {

class Packer {
 public:
  template <typename Number>
  void number(Number value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  void text(std::string_view value) {
    number(value.size());
    bytes += value;
  }

  void texts(const std::vector<std::string>& values) {
    number(values.size());
    for (const std::string& value : values) text(value);
  }

  void table(const Table& table) {
    text(table.name());
    texts(table.columns());
    std::vector<const std::vector<double>*> numbers;
    for (const std::string& column : table.columns()) {
      numbers.push_back(table.holds_text(column) ? nullptr : &table.numbers(column));
      number(table.holds_text(column));
    }
    number(table.row_count());
    for (std::size_t row = 0; row < table.row_count(); ++row) {
      for (std::size_t i = 0; i < numbers.size(); ++i) {
        numbers[i] ? number((*numbers[i])[row]) : text(table.text(row, table.columns()[i]));
      }
    }
  }

  std::string bytes;
};

class Unpacker {
 public:
  explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

  template <typename Number>
  Number number() {
    Number value;
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
    return value;
  }

  std::size_t count() { return number<std::size_t>(); }
  std::string_view text() { return take(count()); }

  std::vector<std::string> texts() {
    std::vector<std::string> values(count());
    for (std::string& value : values) value = text();
    return values;
  }

  Table table() {
    const std::string name(text());
    Table table(name, texts());
    const std::string_view holds_text = take(table.columns().size());
    std::vector<Cell> cells(holds_text.size(), missing);
    for (std::size_t rows = count(); rows > 0; --rows) {
      read_row(holds_text, cells);
      table.add_row(cells);
    }
    return table;
  }

 private:
  // With nothing to unwind, WebAssembly makes its calls directly, and not through JavaScript.
  [[gnu::noinline]] void read_row(std::string_view holds_text, std::vector<Cell>& cells) {
    for (std::size_t i = 0; i < cells.size(); ++i) {
      cells[i] = holds_text[i] != 0 ? Cell(text()) : Cell(number<double>());
    }
  }

  std::string_view take(std::size_t size) {
    if (size > rest_.size()) throw std::logic_error("the page and its worker differ; reload it");
    const std::string_view taken(rest_.data(), size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::string_view rest_;
};

}  // namespace

std::string pack(const Order& order) {
  Packer out;
  out.text(order.command);
  out.number(order.flags.size());
  for (const auto& [flag, value] : order.flags) {
    out.text(flag);
    out.text(value);
  }
  out.number(order.files.size());
  for (const auto& [flag, file] : order.files) {
    out.text(flag);
    out.text(file.name());
    out.text(file.bytes(file.size()));
  }
  return std::move(out.bytes);
}

Order unpack_order(std::string_view bytes) {
  Unpacker in(bytes);
  Order order{std::string(in.text())};
  order.flags.resize(in.count());
  for (auto& [flag, value] : order.flags) {
    flag = in.text();
    value = in.text();
  }
  for (std::size_t files = in.count(); files > 0; --files) {
    const std::string flag(in.text());
    const std::string name(in.text());
    order.files[flag] = InputFile::from_bytes(name, std::string(in.text()));
  }
  return order;
}

std::string pack(const Report& report) {
  Packer out;
  out.number(report.progress);
  out.texts(report.result.notes);
  out.number(report.result.tables.size());
  for (const Table& table : report.result.tables) out.table(table);
  out.number(report.result.attachments.size());
  for (const Attachment& attachment : report.result.attachments) {
    out.text(attachment.name);
    out.text(attachment.bytes);
  }
  return std::move(out.bytes);
}

Report unpack_report(std::string_view bytes) {
  Unpacker in(bytes);
  Report report;
  report.progress = in.number<double>();
  report.result.notes = in.texts();
  report.result.tables.resize(in.count());
  for (Table& table : report.result.tables) table = in.table();
  report.result.attachments.resize(in.count());
  for (Attachment& attachment : report.result.attachments) {
    attachment.name = in.text();
    attachment.bytes = in.text();
  }
  return report;
}

}  // namespace panum::viewer
