// Rasters as textures, each uploaded once and kept while a chart holds it.
#pragma once

#include <SDL.h>
#include <imgui.h>

#include <memory>
#include <vector>

#include "state/chart.hpp"

namespace panum::viewer {

using TexturePointer = std::unique_ptr<SDL_Texture, decltype(&SDL_DestroyTexture)>;

/// The colour at `share` of the way from a palette's low end to its high end.
ImU32 palette_colour(Palette palette, float share);

class Textures {
 public:
  explicit Textures(SDL_Renderer& renderer) : renderer_(&renderer) {}

  [[nodiscard]] SDL_Renderer& renderer() const { return *renderer_; }
  /// None if the graphics card refuses it.
  SDL_Texture* of(const std::shared_ptr<const Raster>& raster);
  /// To be called between frames.
  void release_unused();

 private:
  struct Entry {
    std::shared_ptr<const Raster> raster;
    TexturePointer texture;
  };

  SDL_Renderer* renderer_;
  std::vector<Entry> entries_;
};

}  // namespace panum::viewer
