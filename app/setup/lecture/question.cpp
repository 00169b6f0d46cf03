#include "setup/lecture/question.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/display_numbers.hpp"
#include "math/depth/precision.hpp"
#include "math/projection.hpp"
#include "scene/picking.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

/// About what a hand can set and an eye can see.
constexpr double kGoalTolerance = 0.02;

bool isBetweenPlanes(const PointTrace& trace) {
  return !trace.isBehindEye() && trace.depth >= 0 && trace.depth <= 1;
}

GoalCheck checkPicture(const Camera& tried, const Camera& wanted, const Scene& scene) {
  if (std::abs(tried.lens.aspect() / wanted.lens.aspect() - 1) > kGoalTolerance)
    return {false, "Your picture has a different aspect ratio from the goal."};
  double furthestOff = 0;
  std::size_t shownCount = 0;
  std::size_t cutOtherwise = 0;
  for (const Vec3 point : scene.samples()) {
    const PointTrace is = tracePoint(point, tried, {1, 1});
    const PointTrace should = tracePoint(point, wanted, {1, 1});
    if (!is.clippedBy.empty() && !should.clippedBy.empty()) continue;
    ++shownCount;
    cutOtherwise += isBetweenPlanes(is) != isBetweenPlanes(should) ? 1U : 0U;
    if (!is.isBehindEye() && !should.isBehindEye())
      furthestOff = std::max(furthestOff, glm::distance(is.pixel, should.pixel));
  }
  if (shownCount == 0) return {false, "Nothing is in view to compare."};
  if (furthestOff > kGoalTolerance)
    return {false, fmt::format("Points are up to {}% of the picture's size away from the goal.",
                               shown(std::ceil(100 * furthestOff)))};
  if (static_cast<double>(cutOtherwise) > kGoalTolerance * static_cast<double>(shownCount))
    return {false, "The near or far plane cuts the scene in a different place."};
  return {true, "Your picture matches the goal to within 2%."};
}

GoalCheck checkMatrix(const Camera& tried, const Camera& wanted) {
  const Mat4 is = clipFromEye(tried.lens, tried.convention);
  const Mat4 should = clipFromEye(wanted.lens, wanted.convention);
  GoalCheck check;
  int wrong = 0;
  for (const Cell cell : kCells) {
    const bool differs = std::abs(at(is, cell) - at(should, cell)) >
                         kGoalTolerance * (at(should, cell) == 0 ? 1 : std::abs(at(should, cell)));
    check.wrongCells[cell.row][cell.column] = differs;
    wrong += differs ? 1 : 0;
  }
  check.met = wrong == 0;
  check.remark = check.met    ? "Every cell is within 2% of the goal."
                 : wrong == 1 ? "The highlighted cell is still wrong."
                              : fmt::format("The {} highlighted cells are still wrong.", wrong);
  return check;
}

/// The distances of what the picture would show without near and far: of all of it, and of all but the
/// ground.
std::pair<Range, Range> distancesInView(const Camera& camera, const Scene& scene) {
  constexpr PixelSize kRays{24, 16};
  Range all{kInfinity, 0};
  Range subject = all;
  const auto include = [](Range& range, double distance) {
    range = {std::min(range.low, distance), std::max(range.high, distance)};
  };
  const auto includeIfInView = [&](Range& range, Vec3 point) {
    const PointTrace trace = tracePoint(point, {camera.lens, camera.pose, {}}, {1, 1});
    if (trace.eye.z < 0 && std::max(std::abs(trace.ndc.x), std::abs(trace.ndc.y)) <= 1)
      include(range, -trace.eye.z);
  };
  for (const Vec3 point : scene.samples()) includeIfInView(subject, point);
  all = subject;
  // Rays would miss the far end of the ground, which is a sliver at the horizon.
  for (const Object& object : scene.objects()) {
    if (!object.isGround()) continue;
    for (const glm::vec3 corner : object.mesh->positions)
      includeIfInView(all, transformed(object.worldFromObject, corner));
  }
  for (int row = 0; row <= kRays.height; ++row) {
    for (int column = 0; column <= kRays.width; ++column) {
      const Ray ray = rayThrough({column, row}, camera, kRays);
      if (const auto hit = firstHit(scene, {ray.origin, ray.direction}, [](const Hit&) { return true; }))
        include(all, hit->distance);
    }
  }
  return {all, subject};
}

GoalCheck checkNoFights(const Setup& setup, const Scene& scene) {
  const Lens& lens = setup.camera.lens;
  const auto length = [&](double value) { return shownLength(value, unitOf(setup)); };
  const auto [all, subject] = distancesInView(setup.camera, scene);
  if (subject.high == 0) return {false, "Nothing is in view."};
  if (lens.nearPlane > all.low)
    return {false, fmt::format("The near plane clips a surface {} away.", length(all.low))};
  if (lens.farPlane < all.high)
    return {false, fmt::format("The far plane clips a surface {} away.", length(all.high))};
  const DepthPrecision precision{lens, setup.camera.convention, setup.buffer};
  if (precision.verdictOn(subject.high, setup.gap) != GapVerdict::Clean) {
    return {false,
            fmt::format("At a distance of {}, the gap must be at least {}, but it is {}.",
                        length(subject.high), length(precision.safeGapAt(subject.high)), length(setup.gap))};
  }
  return {true, fmt::format("A gap of {} is safe up to a distance of {}, and nothing in view is clipped.",
                            length(setup.gap), length(subject.high))};
}

}  // namespace

std::optional<std::string> whyOutOfReach(const Question& question, const Setup& start) {
  if (!question.goal) return std::nullopt;
  if (question.goal != Goal::NoFights && start.tab != Tab::Explore)
    return "only the Explore tab shows this kind of goal";
  for (const Parameter* parameter : parameters()) {
    if (question.answer.contains(parameter->name) && !start.pinned.contains(parameter))
      return "the answer sets " + parameter->name + ", which is not a pinned slider";
  }
  return std::nullopt;
}

GoalCheck checkGoal(Goal goal, const Setup& tried, const Setup& answer, const Scene& scene) {
  switch (goal) {
    case Goal::Picture: return checkPicture(tried.camera, answer.camera, scene);
    case Goal::Matrix: return checkMatrix(tried.camera, answer.camera);
    case Goal::NoFights: break;
  }
  return checkNoFights(asSeenIn(tried.depthDisplay.edited, tried), scene);
}

}  // namespace frustum
