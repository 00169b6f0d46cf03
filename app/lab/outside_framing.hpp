// What the outside view is about in each tab, and how it is kept still.
#pragma once

#include "setup/setup.hpp"

namespace frustum {

/// A frustum as the outside view shows it.
struct OutsideSubject {
  Camera camera;
  /// How far along it is worth showing.
  double shown = 1;
  /// Moves the scene within eye space.
  Mat4 warp{1};
  /// How far the warp has come, 0..1.
  double warped = 0;
};

OutsideSubject frustumSubject(const Camera& camera, double toNdc, const Bounds& scene);
OutsideSubject stepSubject(const Step& step, const Pose& pose, const Bounds& scene);

Chain chainOf(const Setup& setup, const Scene& scene, PixelSize image = {1, 1});
/// The frustum at the setup's place on the chain.
OutsideSubject chainSubject(const Setup& setup, const Scene& scene);
double axisLengthOn(const Setup& setup, const OutsideSubject& subject);
/// Until the model has reached the world, nothing else is there.
bool showsOnlyModel(const Setup& setup);

/// Whether the outside view shows the world as it is, and not on its way to another space.
bool isInWorld(const Setup& setup);

/// The camera's axes are drawn while the view matrix is open.
bool showsViewAxes(const Setup& setup);
double viewAxisLength(const OutsideSubject& subject);

/// A close look at the eye and the near plane.
Framing nearFraming(const Observer& observer, const OutsideSubject& subject, double aspect);

/// What Fit brings into view, in the eye space of `pose`: the tab's frustum, wherever a sweep takes it.
struct FitTarget {
  Pose pose;
  std::vector<Vec3> points;
};

FitTarget fitTargetOf(const Setup& setup, const Scene& scene);

/// Whether the outside view is of something else, so that its framing no longer applies.
bool changesSubject(const Setup& before, const Setup& after);

/// The framing in which a change looks as if the view had not moved. Mostly that is the same one. But the NDC
/// box is placed by the frustum, and Side and Top turn with the camera.
Framing heldStill(const Framing& framing, const Setup& before, const Setup& after, const Bounds& scene);

}  // namespace frustum
