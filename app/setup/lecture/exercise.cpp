#include "setup/lecture/exercise.hpp"

#include <algorithm>
#include <cmath>

#include "math/projection.hpp"
#include "setup/inspect/inspected.hpp"

namespace frustum {
namespace {

/// A cell that should be 0 keeps about 1e-16 from turning the axes.
Mat4 viewMatrixWithoutNoise(const Camera& camera) {
  constexpr double kNoise = 1e-14;
  Mat4 view = eyeFromWorld(camera.pose, camera.convention.handed);
  for (const Cell cell : kCells) {
    const double size = cell.column == 3 ? glm::length(camera.pose.eye) : 1;
    if (cell.row < 3 && std::abs(at(view, cell)) <= kNoise * size) at(view, cell) = 0;
  }
  return view;
}

}  // namespace

Ingredients::Ingredients(const Setup& setup)
    : view(viewMatrixWithoutNoise(setup.camera)),
      projection(clipFromEye(setup.camera.lens, setup.camera.convention)),
      eye(tracePoint(setup.point, setup.camera, {1, 1}).eye),
      convention(setup.camera.convention),
      notation(setup.notation),
      image(imageOf(setup)) {}

std::vector<double> solutionOf(const Exercise& exercise, const Ingredients& from) {
  const Vec4 clip = withoutNegativeZero(from.projection * from.eye);
  const Vec3 ndc = withoutNegativeZero(Vec3(clip) / (from.divides ? clip.w : 1));
  const double lowest = from.convention.lowestNdcDepth();
  switch (exercise.sought) {
    case Sought::View: return {from.eye.x, from.eye.y, from.eye.z};
    case Sought::Clip: return {clip.x, clip.y, clip.z, clip.w};
    case Sought::W: return {clip.w};
    case Sought::Ndc: return {ndc.x, ndc.y, ndc.z};
    case Sought::Pixel:
      return {(1 + ndc.x) / 2 * from.image.width,
              (1 - from.convention.ySign() * ndc.y) / 2 * from.image.height};
    case Sought::Depth: return {(ndc.z - lowest) / (1 - lowest)};
    case Sought::ViewCell: return {at(from.view, exercise.cellFor(from.notation))};
    case Sought::ProjectionCell:
    case Sought::ProjectionFormula: break;
  }
  return {at(from.projection, exercise.cellFor(from.notation))};
}

std::optional<std::string> whyUnanswerable(const Exercise& exercise, const Setup& setup) {
  const std::vector<double> solution = solutionOf(exercise, Ingredients(setup));
  if (std::all_of(solution.begin(), solution.end(), [](double value) { return std::isfinite(value); }))
    return std::nullopt;
  return "P is in the plane of the camera, where w is 0, so the divide by w is impossible";
}

}  // namespace frustum
