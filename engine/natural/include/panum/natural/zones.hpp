#pragma once

#include "panum/natural/sites.hpp"
#include "panum/natural/survey.hpp"

namespace panum::natural {

struct ZoneOptions : SurveyOptions {
  SiteOptions sites{{15, 30}, 8};
  DisparityBins disparities{.range_deg = 8, .count = 47};
  double vertical_range_deg = 3;
  double coverage = 0.9;

  void describe(Parameters& parameters);
};

/// The smallest set of bins that holds a given weight.
struct DensestRegion {
  double bins = missing;    ///< how many, with a fraction of the last
  double least_weight = 0;  ///< of a bin in it
};

/// `bins` is missing if all of them together hold less than `wanted`.
DensestRegion densest_region(Sums weights, double wanted);

/// A place's search zone is the smallest region that holds the share `coverage` of the disparities
/// seen there. Tables: zones, summary and density.
class Zones : public Survey {
 public:
  explicit Zones(const ZoneOptions& options);
  [[nodiscard]] std::size_t size() const override { return site_slot(sites_.size()); }

 private:
  void add_fixation(const World& world, const Eigen::Vector3d& fixation, const Eyes& eyes,
                    Random& random, std::span<double> sums) const override;
  [[nodiscard]] std::vector<Table> tables(const Tally& tally) const override;
  /// A site's whole weight; its bins follow.
  [[nodiscard]] std::size_t site_slot(std::size_t site) const {
    return own_sums + site * (1 + across_.count * up_.count);
  }
  [[nodiscard]] DensestRegion zone(Sums sums, std::size_t site) const;
  [[nodiscard]] double bin_area() const { return across_.width() * up_.width(); }
  [[nodiscard]] Table density(const Tally& tally) const;

  std::vector<Complex> sites_;
  Bins across_;
  Bins up_;
  double coverage_;
};

}  // namespace panum::natural
