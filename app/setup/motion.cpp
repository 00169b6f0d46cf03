#include "setup/motion.hpp"

#include <algorithm>
#include <numbers>

#include "base/error.hpp"
#include "setup/parameter.hpp"

namespace frustum {
namespace {

/// Evenly in the logarithm, as the sliders move. Infinity stands in as a large number on the way.
double betweenDistances(double a, double b, double share) {
  if (a == b) return a;
  if (a <= 0 || b <= 0) return std::lerp(a, b, share);
  return valueAt({std::isinf(a) ? 1e4 * b : a, std::isinf(b) ? 1e4 * a : b}, Scale::Logarithmic, share);
}

Lens betweenLenses(const Lens& a, const Lens& b, double share) {
  Lens lens = b;
  lens.nearPlane = betweenDistances(a.nearPlane, b.nearPlane, share);
  lens.farPlane = betweenDistances(a.farPlane, b.farPlane, share);
  // Slopes rather than lengths, so that the picture holds still while only near moves.
  const auto reach = [](const Lens& of) { return of.isPerspective() ? of.nearPlane : 1; };
  for (const auto edge : {&Lens::left, &Lens::right, &Lens::bottom, &Lens::top}) {
    lens.*edge = reach(lens) * std::lerp(a.*edge / reach(a), b.*edge / reach(b), share);
  }
  return lens;
}

/// A good stretch around the value. All of near's eleven decades would be a blur.
Range sweepOf(const Slider& slider, const Setup& setup) {
  const Range track = slider.track(setup);
  const Range allowed = slider.allowed(setup);
  const double value = slider.get(setup);
  const double factor = track.high > 100 * track.low ? 3.5 : 1.8;
  const double span =
      track.low == 0 || track.high < 10 * track.low ? track.high : 0.18 * (track.high - track.low);
  const Range wanted = slider.scale == Scale::Logarithmic ? Range{value / factor, value * factor}
                                                          : Range{value - span, value + span};
  return {std::min(value, std::max({wanted.low, track.low, allowed.low})),
          std::max(value, std::min({wanted.high, track.high, allowed.high}))};
}

Setup ifPossible(const std::function<Setup()>& make, const Setup& otherwise) {
  try {
    Setup result = make();
    requirePossible(result);
    return result;
  } catch (const InputError&) {
    return otherwise;
  }
}

}  // namespace

Setup interpolated(const Setup& from, const Setup& to, double share) {
  if (share >= 1 || from.scene != to.scene || from.model != to.model || from.zUp != to.zUp) return to;
  Setup setup = to;
  if (from.camera.lens.projection == to.camera.lens.projection)
    setup.camera.lens = betweenLenses(from.camera.lens, to.camera.lens, share);
  setup.camera.pose = {glm::mix(from.camera.pose.eye, to.camera.pose.eye, share),
                       glm::mix(from.camera.pose.target, to.camera.pose.target, share)};
  setup.point = glm::mix(from.point, to.point, share);
  setup.wipe = std::lerp(from.wipe, to.wipe, share);
  setup.gap = betweenDistances(from.gap, to.gap, share);
  setup.paneB.nearPlane = betweenDistances(from.paneB.nearPlane, to.paneB.nearPlane, share);
  setup.paneB.farPlane = betweenDistances(from.paneB.farPlane, to.paneB.farPlane, share);

  const Observer& a = from.observer;
  const Observer& b = to.observer;
  setup.observer.toNdc = std::lerp(a.toNdc, b.toNdc, share);
  setup.observer.yawDegrees = a.yawDegrees + share * std::remainder(b.yawDegrees - a.yawDegrees, 360);
  setup.observer.pitchDegrees = std::lerp(a.pitchDegrees, b.pitchDegrees, share);
  if (a.framing && b.framing) {
    setup.observer.framing = {glm::mix(a.framing->centre, b.framing->centre, share),
                              betweenDistances(a.framing->halfHeight, b.framing->halfHeight, share)};
  }
  return ifPossible([&] { return setup; }, to);
}

Setup swept(const Setup& setup, double seconds) {
  if (setup.animate.empty() || seconds == 0) return setup;
  const Slider& slider = parameterNamed(setup.animate).slider.value();
  const Range range = sweepOf(slider, setup);
  const double start = positionIn(range, slider.scale, slider.get(setup));
  if (!std::isfinite(start)) return setup;
  const double phase = std::acos(1 - 2 * start) + 2 * std::numbers::pi * seconds / kSweepSeconds;
  return ifPossible(
      [&] {
        Setup result = setup;
        slider.set(result, std::clamp(valueAt(range, slider.scale, (1 - std::cos(phase)) / 2), range.low,
                                      range.high));
        return result;
      },
      setup);
}

Setup withDollyZoom(Setup setup, double fovYDegrees) {
  Lens& lens = setup.camera.lens;
  Pose& pose = setup.camera.pose;
  const Lens zoomed = withFov(lens, FovAxis::Vertical, fovYDegrees);
  const double factor = lens.height() / zoomed.height();
  const double distance = pose.subjectDistance();
  pose.eye = pose.target + factor * (pose.eye - pose.target);
  // Far stays where it is in the world, or the background would come and go.
  lens = withNear(zoomed, factor * zoomed.nearPlane, NearKeeps::Angle);
  lens.farPlane =
      zoomed.farPlane > distance ? zoomed.farPlane + (factor - 1) * distance : factor * zoomed.farPlane;
  return setup;
}

}  // namespace frustum
