// stb's decoder and encoder, with static linkage: a program that uses Panum may have its own.
#include <cstdlib>
#include <new>

#include "formats.hpp"

namespace panum {
namespace {

// stb inflates a PNG for as long as its data last, whatever size its header gives.
thread_local std::uint64_t largest_stb_block = 0;

}  // namespace
}  // namespace panum

// Zeroed, so that a file that leaves part of a table or an image unset still has one result.
#define STBI_MALLOC(size) std::calloc(1, size)
#define STBI_REALLOC(block, size) \
  ((size) > panum::largest_stb_block ? nullptr : std::realloc(block, size))
#define STBI_FREE(block) std::free(block)
#define STB_IMAGE_STATIC
#define STB_IMAGE_IMPLEMENTATION
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_NO_FAILURE_STRINGS
#include <stb/stb_image.h>

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#define STBI_WRITE_NO_STDIO
#include <stb/stb_image_write.h>

namespace panum {

Raster decode_with_stb(std::string_view bytes, std::uint64_t width, std::uint64_t height) {
  check_image_size(width, height);
  // A pixel has at most 8 bytes and a row one more, and stb's buffers grow by doubling.
  largest_stb_block = 2 * ((8 * width + 8) * height + bytes.size()) + 8192;
  Raster raster{.maximum = 65535};
  raster.samples.reset(stbi_load_16_from_memory(reinterpret_cast<const stbi_uc*>(bytes.data()),
                                                static_cast<int>(bytes.size()), &raster.width,
                                                &raster.height, &raster.channels, 0),
                       stbi_image_free);
  if (!raster.samples) refuse_damaged("its pixels cannot be decoded");
  return raster;
}

std::string encode_with_stb(const std::uint8_t* samples, int width, int height, int channels) {
  std::string png;
  const auto append = [](void* text, void* data, int size) {
    static_cast<std::string*>(text)->append(static_cast<const char*>(data), size);
  };
  if (stbi_write_png_to_func(append, &png, width, height, channels, samples, 0) == 0) {
    throw std::bad_alloc();
  }
  return png;
}

}  // namespace panum
