#pragma once

#include <Eigen/Core>
#include <vector>

#include "panum/geometry/eyes.hpp"

namespace panum {

/// The Vieth-Müller circle, from the left eye round to the right: the points in the plane of regard
/// at which the eyes subtend their present vergence. With no torsion these have no disparity; with
/// torsion no curve in that plane has none. Empty if the gaze lines do not meet.
std::vector<Eigen::Vector3d> horopter(const Eyes& eyes, int point_count);

}  // namespace panum
