#pragma once

#include "panum/image/image.hpp"
#include "panum/natural/ensemble.hpp"
#include "panum/scene/sphere_laws.hpp"

namespace panum::natural {

struct SpectrumOptions {
  SphereWorldOptions spheres;
  EnsembleOptions ensemble{.worlds = 50};
  int size_px = 256;
  double field_deg = 60;
  int samples_per_side = 2;
  std::uint64_t seed = 1;

  void describe(Parameters& parameters);
};

/// Two-point statistics of pictures of SphereWorld from one eye, each sphere in its own flat grey.
/// Tables: spectrum, summary and correlation. The most detailed picture of the first few worlds is
/// attached, since one near sphere often fills the view.
class Spectrum : public Analysis {
 public:
  explicit Spectrum(const SpectrumOptions& options);

  [[nodiscard]] std::size_t size() const override { return rings() + lags_px_.size(); }
  void add_world(int index, std::span<double> sums) const override;
  [[nodiscard]] Result report(const Tally& tally) const override;

 private:
  [[nodiscard]] int rings() const { return options_.size_px / 2 + 1; }
  [[nodiscard]] double focal_px(int size_px) const;
  [[nodiscard]] Image picture(int index, int size_px) const;
  [[nodiscard]] int most_detailed_world() const;

  SpectrumOptions options_;
  std::vector<int> lags_px_{0};
};

}  // namespace panum::natural
