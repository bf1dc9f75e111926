#include "panum/geometry/batch.hpp"

#include <catch_amalgamated.hpp>

#include "instruction_sets.hpp"
#include "random_eyes.hpp"

namespace panum {
namespace {

constexpr double batch_tolerance = radians(1e-9);

double posture_difference(const Posture& a, const Posture& b) {
  return std::abs(a.elevation - b.elevation) + std::abs(a.azimuth - b.azimuth) +
         std::abs(a.torsion - b.torsion);
}

}  // namespace

TEST_CASE("Batches equal the scalar eye model, for any length and instruction set") {
  on_every_instruction_set([&] {
    Random random(4);
    PostureBatch postures;
    PostureBatch alone;
    FieldBatch disparities;
    FieldBatch positions;
    for (const std::size_t count : {1000, 0, 1, 3, 64, 65}) {
      EyeOptions options = any_eye_options(random);
      options.mu *= 4;  // its whole range
      PointBatch fixations;
      PointBatch points;
      for (std::size_t i = 0; i < count; ++i) {
        fixations.push_back(any_fixation(random));
        points.push_back(i % 7 == 0 ? fixations[i] : Eigen::Vector3d(random_direction(random)));
      }
      const Eye eye = fixate(any_fixation(random), options).left;
      fixate(fixations, points, options, postures, disparities);
      fixate(fixations, options, alone);
      retinal_positions(eye, points, positions);
      REQUIRE(disparities.x.size() == count);
      REQUIRE(alone.left_torsion == postures.left_torsion);
      for (std::size_t i = 0; i < count; ++i) {
        const Eyes eyes = fixate(fixations[i], options);
        REQUIRE(posture_difference(postures.left(i), eyes.left.posture()) < batch_tolerance);
        REQUIRE(posture_difference(postures.right(i), eyes.right.posture()) < batch_tolerance);
        REQUIRE(std::abs(postures.vergence(i) - eyes.vergence) < batch_tolerance);
        REQUIRE((disparities[i] - eyes.disparity(points[i])).norm() < batch_tolerance);
        REQUIRE((positions[i] - eye.retinal_position(points[i])).norm() < batch_tolerance);
      }
    }
  });
}

TEST_CASE("Batches equal the scalar eye model on the gaze line itself") {
  const Eye eye(Eigen::Vector3d::Zero(), {});
  const PointBatch points{{0, 0, 0}, {0, 0, 0}, {2, -2, 1e6}};
  FieldBatch positions;
  retinal_positions(eye, points, positions);
  for (std::size_t i = 0; i < points.size(); ++i) {
    CHECK((positions[i] - eye.retinal_position(points[i])).norm() < batch_tolerance);
  }
}

}  // namespace panum
