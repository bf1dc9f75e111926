// PGM, PPM and PFM. stb reads no text PGM or PPM, and swaps the bytes of 16-bit samples.
#include <algorithm>
#include <charconv>
#include <vector>

#include "formats.hpp"
#include "panum/core/text.hpp"

namespace panum {
namespace {

// The words that follow the two-letter mark, between white space and comments.
class NetpbmWords {
 public:
  explicit NetpbmWords(std::string_view bytes) : rest_(bytes.substr(2)) {}

  std::string_view word() {
    while (!rest_.empty() && is_gap(rest_[0])) {
      if (rest_[0] == '#') skip_comment();
      rest_.remove_prefix(std::min<std::size_t>(rest_.size(), 1));
    }
    if (rest_.empty()) refuse_cut_short();
    const std::string_view taken =
        rest_.substr(0, std::find_if(rest_.begin(), rest_.end(), is_gap) - rest_.begin());
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::uint64_t whole_number(std::string_view meaning) {
    const std::string_view text = word();
    std::uint64_t value = 0;
    const auto parsed = std::from_chars(text.data(), text.data() + text.size(), value);
    if (parsed.ec != std::errc() || parsed.ptr != text.data() + text.size()) {
      refuse_damaged(format_text("{} is not a valid {}", quote(text.substr(0, 20)), meaning));
    }
    return value;
  }

  /// The `size` bytes after the header, which ends in one white-space character.
  std::string_view binary(std::uint64_t size) {
    if (rest_.starts_with('#')) skip_comment();
    // A header written on Windows may end in two. Only the file's length can tell.
    const std::size_t gap = rest_.starts_with("\r\n") && rest_.size() > size + 1 ? 2 : 1;
    if (rest_.size() < gap + size) refuse_cut_short();
    return rest_.substr(gap, size);
  }

  [[nodiscard]] std::size_t bytes_left() const { return rest_.size(); }

 private:
  static bool is_gap(char c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == '#'; }
  void skip_comment() { rest_.remove_prefix(std::min(rest_.find_first_of("\r\n"), rest_.size())); }

  std::string_view rest_;
};

}  // namespace

Raster decode_pnm(std::string_view bytes) {
  const bool is_text = bytes[1] == '2' || bytes[1] == '3';
  const int channels = bytes[1] == '3' || bytes[1] == '6' ? 3 : 1;
  NetpbmWords words(bytes);
  const std::uint64_t width = words.whole_number("width");
  const std::uint64_t height = words.whole_number("height");
  check_image_size(width, height);
  const std::uint64_t maximum = words.whole_number("maximum");
  if (maximum < 1 || maximum > 65535) refuse_damaged("its maximum is not from 1 to 65535");

  const std::size_t count = width * height * channels;
  const std::size_t size = maximum > 255 ? 2 : 1;
  if (is_text && words.bytes_left() < 2 * count) refuse_cut_short();
  const std::string_view data = is_text ? "" : words.binary(count * size);
  const auto samples = std::make_shared<std::vector<std::uint16_t>>(count);
  for (std::size_t i = 0; i < count; ++i) {
    const auto value = is_text ? words.whole_number("sample") : read_unsigned(data, i * size, size);
    if (value > maximum) refuse_damaged("a sample is above the maximum in its header");
    (*samples)[i] = static_cast<std::uint16_t>(value);
  }
  return {static_cast<int>(width), static_cast<int>(height), channels, static_cast<int>(maximum),
          std::shared_ptr<std::uint16_t>(samples, samples->data())};
}

ValueMap decode_pfm(std::string_view bytes) {
  const std::size_t channels = bytes[1] == 'F' ? 3 : 1;
  NetpbmWords words(bytes);
  const std::uint64_t width = words.whole_number("width");
  const std::uint64_t height = words.whole_number("height");
  check_image_size(width, height);
  // Only the sign counts. Programs disagree on the size: Middlebury's is 1/ndisp, for display.
  const double scale = parse_number(words.word()).value_or(0);
  if (scale == 0) refuse_damaged("its scale, whose sign gives the byte order, is not valid");
  const ByteOrder order = scale < 0 ? ByteOrder::little : ByteOrder::big;
  const std::size_t size = width * height * channels * 4;
  const std::string_view data = words.binary(size);
  if (words.bytes_left() > size + 4) {
    refuse_damaged("it holds more values than its header says");
  }

  Image map(static_cast<int>(width), static_cast<int>(height));
  std::size_t at = 0;
  for (int y = map.height() - 1; y >= 0; --y) {
    for (int x = 0; x < map.width(); ++x, at += 4 * channels) {
      if (channels == 3 && data.substr(at, 8) != data.substr(at + 4, 8)) refuse_colour();
      map(x, y) = float_from_bits(read_unsigned(data, at, 4, order), 4);
    }
  }
  return {std::move(map), false};
}

}  // namespace panum
