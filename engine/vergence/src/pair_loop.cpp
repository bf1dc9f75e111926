#include "panum/vergence/pair_loop.hpp"

#include <array>

#include "panum/vergence/patch.hpp"

namespace panum::vergence {
namespace {

// The eyes have settled once this many commands in a row are this small.
constexpr int resting_steps = 3;
constexpr double resting_px = 0.1;
// On collages, eyes at rest on a false match seldom pass this.
constexpr double least_match = 0.6;

Eigen::Vector2d kept_inside(const Eigen::Vector2d& gaze, ImageView image) {
  return gaze.cwiseMax(0.0).cwiseMin(2 * middle_of(image));
}

}  // namespace

std::string_view status_name(Status status) {
  constexpr std::array<std::string_view, 4> names{"settled", "not settled", "no match",
                                                  "no texture"};
  return names.at(static_cast<std::size_t>(status));
}

PairLoop::PairLoop(ImageView left, ImageView right, const Eigen::Vector2d& at,
                   const Eigen::Vector2d& start_px)
    : left_(left), right_(right), left_gaze_(at), right_gaze_(kept_inside(at - start_px, right)) {}

PairStep PairLoop::step(Controller& controller) {
  const Steering steering = controller.step(left_, right_, left_gaze_, right_gaze_);
  const Eigen::Vector2d command(steering.horizontal_px, steering.vertical_px);
  right_gaze_ = kept_inside(right_gaze_ - command, right_);
  steps_at_rest_ = command.norm() <= resting_px ? steps_at_rest_ + 1 : 0;

  Status status = steering.match >= least_match ? Status::settled : Status::no_match;
  if (steps_at_rest_ < resting_steps) status = Status::not_settled;
  if (!steering.textured) status = Status::no_texture;
  return {steering, left_gaze_ - right_gaze_, status};
}

}  // namespace panum::vergence
