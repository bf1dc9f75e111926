// bench_rays panum|embree WORLDS RAYS REACH_M built|building
// Writes float32 values: the processor seconds taken, and then every hundredth ray's length.
#include <cstdio>
#include <ctime>
#include <functional>
#include <string>
#include <vector>

#include "embree_world.hpp"
#include "panum/geometry/directions.hpp"
#include "panum/scene/sphere_world.hpp"

namespace {

constexpr float eye_x = 0.03125F;
using Directions = std::vector<Eigen::Vector3d>;
using Caster = std::function<void(const Directions&, std::vector<float>&)>;

Caster panum_caster(const panum::SphereWorld& world) {
  return [world](const Directions& directions, std::vector<float>& lengths) {
    std::vector<panum::Hit> hits(256);
    for (std::size_t first = 0; first < directions.size(); first += hits.size()) {
      const std::size_t count = std::min(hits.size(), directions.size() - first);
      world.cast({eye_x, 0, 0}, {&directions[first], count}, hits);
      for (std::size_t ray = 0; ray < count; ++ray) {
        lengths[first + ray] = static_cast<float>(hits[ray].distance);
      }
    }
  };
}

Caster embree_caster(const panum::SphereWorld& world, double reach) {
  std::vector<std::array<float, 4>> spheres;
  for (const panum::Sphere* sphere : world.spheres_within(reach)) {
    const Eigen::Vector3f centre = sphere->centre.cast<float>();
    spheres.push_back({centre.x(), centre.y(), centre.z(), static_cast<float>(sphere->radius)});
  }
  return
      [embree = EmbreeWorld(spheres)](const Directions& directions, std::vector<float>& lengths) {
        for (std::size_t ray = 0; ray < directions.size(); ++ray) {
          const Eigen::Vector3f direction = directions[ray].cast<float>();
          lengths[ray] =
              embree.ray_length({eye_x, 0, 0}, {direction.x(), direction.y(), direction.z()});
        }
      };
}

}  // namespace

int main(int count, char** arguments) {
  const std::vector<std::string> words(arguments, arguments + count);
  panum::Random random(1);
  Directions directions(std::stoi(words.at(3)));
  for (Eigen::Vector3d& direction : directions) direction = panum::random_direction(random);
  std::vector<float> lengths(directions.size());
  std::vector<float> output{0};
  for (int index = 0; index < std::stoi(words.at(2)); ++index) {
    std::clock_t start = std::clock();
    const panum::SphereWorld world({}, 0.065, random.fork(index));
    const Caster cast =
        words.at(1) == "panum" ? panum_caster(world) : embree_caster(world, std::stod(words.at(4)));
    if (words.at(5) == "built") {
      cast(directions, lengths);
      start = std::clock();
    }
    cast(directions, lengths);
    output[0] += static_cast<float>(std::clock() - start) / CLOCKS_PER_SEC;
    for (std::size_t ray = 0; ray < lengths.size(); ray += 100) output.push_back(lengths[ray]);
  }
  std::fwrite(output.data(), sizeof output[0], output.size(), stdout);
}
