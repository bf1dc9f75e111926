// Uses each part of the installed interface: the eye model, a command, and the controller.
// Its argument is a file of the controller's weights, which learn_weights() could make instead.
#include <cstdio>
#include <exception>
#include <numbers>
#include <panum/catalog/catalog.hpp>
#include <panum/geometry/eyes.hpp>
#include <panum/vergence/controller.hpp>
#include <panum/vergence/weights_file.hpp>
#include <random>

namespace {

double vergence_deg() { return panum::fixate({0, 0, 0.5}, {}).vergence * 180 / std::numbers::pi; }

double orientation_disparity_deg() {
  const panum::Setup setup = panum::find_command("orientation-disparity").set_up();
  setup.parameters.at("slant").set("60");
  setup.parameters.at("tilt").set("90");
  setup.parameters.at("spin").set("90");
  return setup.start()->finish().tables.front().number(0, "orientation_disparity_deg");
}

// Two views of one noise image, 5 px apart.
double settled_shift_px(const char* weights_path) {
  panum::Image noise(133, 128);
  std::minstd_rand random(1);
  for (float& pixel : noise.pixels()) pixel = std::uniform_real_distribution<float>()(random);
  const panum::ImageView left = noise.view().crop(0, 0, 128, 128);
  const panum::ImageView right = noise.view().crop(5, 0, 128, 128);

  panum::vergence::Controller controller(
      panum::vergence::read_weights(panum::InputFile::from_path(weights_path)));
  double shift_px = 0;
  for (int step = 0; step < 10; ++step) {
    shift_px += controller.step(left, right, {64, 64}, {64 - shift_px, 64}).horizontal_px;
  }
  return shift_px;
}

}  // namespace

int main(int count, char** arguments) try {
  if (count != 2) return 2;
  std::printf("vergence %.2f\ndisparity %.1f\nshift %.0f\n", vergence_deg(),
              orientation_disparity_deg(), settled_shift_px(arguments[1]));
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
