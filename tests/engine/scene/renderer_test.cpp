#include "panum/scene/renderer.hpp"

#include <Eigen/Geometry>
#include <algorithm>
#include <catch_amalgamated.hpp>
#include <cmath>

#include "instruction_sets.hpp"
#include "panum/core/moments.hpp"
#include "panum/core/units.hpp"
#include "panum/scene/plane.hpp"
#include "panum/scene/sphere_scene.hpp"
#include "panum/scene/stereo_view.hpp"

namespace panum {

using Catch::Matchers::WithinAbs;

TEST_CASE("A ray meets a slanted plane where it was aimed, and never behind its start") {
  const Plane plane{{0.1, -0.2, 2},
                    Eigen::AngleAxisd(1, Eigen::Vector3d(0.6, 0.8, 0)).toRotationMatrix()};
  const Eigen::Vector3d origin(0.03, 0, 0);
  const Eigen::Vector3d point = plane.centre + plane.head_from_plane * Eigen::Vector3d(0.3, 0.4, 0);
  const Eigen::Vector3d direction = (point - origin).normalized();
  CHECK(plane.intersect(origin, direction).value().isApprox(Eigen::Vector2d(0.3, 0.4)));
  CHECK(!plane.intersect(origin, -direction));
  CHECK(!Plane{{0, 0, 1}}.intersect(origin, {1, 0, 0}));
}

TEST_CASE("A ramp on a facing plane is rendered to scale, with any number of samples") {
  const TexturedPlane scene({{0, 0, 2}}, [](const Eigen::Vector2d& place) {
    return static_cast<float>(place.x() + 3 * place.y());
  });
  const Image image = render(scene, {Eye({0.1, 0, 0}, {}), 100, 9, 6}, GENERATE(1, 2, 3));
  for (int y = 0; y < 6; ++y) {
    for (int x = 0; x < 9; ++x) {
      CHECK_THAT(image(x, y), WithinAbs(0.1 + 0.02 * (x - 4) + 0.06 * (y - 2.5), 1e-6));
    }
  }
}

TEST_CASE("A pixel's samples measure the share of it that an edge covers") {
  const TexturedPlane scene(
      {{0, 0, 1}}, [](const Eigen::Vector2d& place) { return place.x() > 0.0025 ? 1.0F : 0.0F; });
  CHECK(render(scene, {Eye({0, 0, 0}, {}), 100, 1, 1}, 4)(0, 0) == 0.25F);
}

TEST_CASE("Flat spheres show the grey of the sphere that each ray meets") {
  const SphereWorld world({}, 0.065, Random(1));
  const Camera camera{fixate({0.2, 0.1, 1}, {}).right, 12, 24, 16};
  const Image image = render(FlatSpheres(world), camera);
  for (int y = 0; y < camera.height; ++y) {
    for (int x = 0; x < camera.width; ++x) {
      const Hit hit = world.cast(camera.eye.position(), camera.direction(x, y));
      REQUIRE(image(x, y) == hit.sphere->grey);
    }
  }
}

TEST_CASE("The texture has contrast, and one ray per pixel does not alias it") {
  // Near ground, with no sphere in the way, seen obliquely.
  const SphereWorld world({.dmax_m = 100, .lmin_m = 10, .ground_m = 0.5}, 0.065, Random(2));
  const Camera camera{Eye({0, 0, 0}, {.elevation = -0.8}), 300, 96, 96};
  const TexturedSpheres scene(world, 1 / camera.focal_px);
  const Image point_sampled = render(scene, camera);
  const Image averaged = render(scene, camera, 3);
  Moments luminance;
  Moments aliased;
  for (std::size_t i = 0; i < averaged.pixels().size(); ++i) {
    luminance.add(averaged.pixels()[i]);
    aliased.add(point_sampled.pixels()[i] - averaged.pixels()[i]);
  }
  CHECK(luminance.sd() / luminance.mean() > 0.15);
  CHECK(aliased.sd() < 0.1 * luminance.sd());
}

TEST_CASE("Every instruction set renders the picture that single rays give") {
  const Camera camera{fixate({-0.2, 0.3, 1}, {}).left, 120, 83, 20};
  const TexturedSpheres scene(SphereWorld({}, 0.065, Random(4)), 1 / camera.focal_px);
  Image plain(camera.width, camera.height);
  for (int y = 0; y < camera.height; ++y) {
    for (int x = 0; x < camera.width; ++x) {
      const Eigen::Vector3d direction = camera.direction(x, y);
      scene.shade(camera.eye.position(), {&direction, 1}, {&plain(x, y), 1});
    }
  }
  on_every_instruction_set([&] {
    const Image image = render(scene, camera);
    for (std::size_t i = 0; i < image.pixels().size(); ++i) {
      REQUIRE_THAT(image.pixels()[i], WithinAbs(plain.pixels()[i], 1e-5));
    }
  });
}

TEST_CASE("A stereo view's disparity maps lead to the same luminance in the other image") {
  const SphereWorld world({}, 0.065, Random(3));
  const Eyes eyes = fixate({0.1, -0.3, 0.8}, {});
  StereoView view(world, eyes, 96, 64, radians(50));
  view.draw_rows(20, 64);
  view.draw_rows(0, 20);
  const Camera& left = view.camera(Side::left);
  Moments mismatch;
  Moments luminance;
  for (int y = 0; y < left.height; ++y) {
    for (int x = 0; x < left.width; ++x) {
      const Eigen::Vector2d disparity(view.horizontal_deg()(x, y), view.vertical_deg()(x, y));
      if (disparity.hasNaN()) continue;
      const Eigen::Vector2d in_right =
          eyes.left.retinal_position(eyes.left.position() + left.direction(x, y)) +
          disparity * radians(1);
      const Eigen::Vector2d pixel =
          view.camera(Side::right).project(eyes.right.position() + eyes.right.direction(in_right));
      if (pixel.minCoeff() < 0 || pixel.x() > 95 || pixel.y() > 63) continue;
      luminance.add(view.image(Side::left)(x, y));
      mismatch.add(std::abs(view.image(Side::right).view().sample(pixel.x(), pixel.y()) -
                            view.image(Side::left)(x, y)));
    }
  }
  CHECK(mismatch.count() > 3000);
  CHECK(mismatch.mean() < 0.1 * luminance.sd());
}

}  // namespace panum
