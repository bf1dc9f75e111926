// bench_eyes COUNT
// Reads six float64 columns from standard input: the fixations, and then the points. Writes float64
// values: the processor seconds taken, and then every hundredth row of seven columns of results.
#include <cstdio>
#include <ctime>
#include <string>
#include <vector>

#include "panum/geometry/batch.hpp"

int main(int count, char** arguments) {
  if (count != 2) return 2;
  const std::size_t rows = std::stoul(arguments[1]);
  panum::PointBatch fixations;
  panum::PointBatch points;
  for (auto* column : {&fixations.x, &fixations.y, &fixations.z, &points.x, &points.y, &points.z}) {
    column->resize(rows);
    if (std::fread(column->data(), sizeof(double), rows, stdin) != rows) return 2;
  }
  panum::PostureBatch postures;
  panum::FieldBatch disparities;
  const auto columns = {&postures.elevation,    &postures.left_azimuth,  &postures.right_azimuth,
                        &postures.left_torsion, &postures.right_torsion, &disparities.x,
                        &disparities.y};
  for (auto* column : columns) column->resize(rows);

  const std::clock_t start = std::clock();
  panum::fixate(fixations, points, {}, postures, disparities);
  std::vector<double> output{static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC};
  for (const auto* column : columns) {
    for (std::size_t row = 0; row < rows; row += 100) output.push_back((*column)[row]);
  }
  std::fwrite(output.data(), sizeof output[0], output.size(), stdout);
}
