#include "lab/outside_framing.hpp"

#include <algorithm>

#include "derivation/step_warp.hpp"
#include "setup/inspect/inspected_view.hpp"
#include "setup/motion.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

bool showsBox(const Setup& setup) {
  return (setup.tab == Tab::Explore || setup.tab == Tab::Depth) && setup.observer.toNdc > kNdcBoxReached;
}

FitTarget targetOf(const OutsideSubject& subject) {
  const Lens& lens = subject.camera.lens;
  const bool brokenOff = lens.farPlane > subject.shown && subject.warped == 0;
  return {subject.camera.pose, framedPoints(lens, subject.shown * (brokenOff ? kBeyondBreak : 1),
                                            subject.warp, subject.warped < 0.5)};
}

void include(FitTarget& target, const FitTarget& more) {
  const Mat4 ourEyeFromIts = eyeFromWorld(target.pose) * worldFromEye(more.pose);
  for (const Vec3 point : more.points) target.points.push_back(transformed(ourEyeFromIts, point));
}

FitTarget targetOfStep(const Setup& setup, Route route, const Bounds& scene) {
  const Derivation derivation = derive(route, setup.camera, setup.point, {1, 1}, setup.fovAxis);
  const Step& step = derivation.steps.at(static_cast<std::size_t>(setup.step - 1));
  const OutsideSubject subject = stepSubject(step, setup.camera.pose, scene);
  FitTarget target{setup.camera.pose,
                   framedPoints(step.lens, divides(subject.warp) ? step.lens.farPlane : subject.shown,
                                subject.warp, true)};
  for (const Vec3 corner : Bounds{Vec3(-1), Vec3(1)}.corners()) target.points.push_back(corner);
  return target;
}

FitTarget targetOnChain(const Setup& setup, const Scene& scene) {
  const OutsideSubject subject = chainSubject(setup, scene);
  FitTarget target = targetOf(subject);
  const Mat4 eye = eyeFromWorld(setup.camera.pose);
  if (showsOnlyModel(setup)) {
    // The view widens from the model to the frustum as the model travels.
    const double share = *setup.space * *setup.space;

    for (Vec3& point : target.points)
      point = glm::mix(transformed(eye, Vec3(0)), transformed(glm::inverse(subject.warp), point), share);
    const Object& model = scene.objects().front();
    Bounds bounds;
    for (const glm::vec3 position : model.mesh->positions) bounds.include(Vec3(position));
    for (const Vec3 corner : bounds.corners())
      target.points.push_back(transformed(subject.warp * eye * model.worldFromObject, corner));
  }
  const Space space = nearestSpace(*setup.space);
  const Mat3 axes = chainOf(setup, scene).drawnAxes(space) * axisLengthOn(setup, subject);
  for (int axis = 0; axis < 3 && space != Space::Screen; ++axis)
    target.points.push_back(transformed(eye, axes[axis]));
  return target;
}

/// The frustum of the matrix, and the one that pasted code was meant to give.
FitTarget targetInInspect(const Setup& setup, const Bounds& scene) {
  const Inspected inspected = inspectedIn(setup);
  const Camera camera = inspectedView(setup, inspected.inspection()).camera;
  FitTarget target = targetOf(frustumSubject(camera, 0, scene));
  const std::optional<RunCode>& ran = inspected.pasted().code;
  if (ran && ran->outcome.asked)
    include(target, targetOf(frustumSubject({*ran->outcome.asked, camera.pose, {}}, 0, scene)));
  return target;
}

FitTarget targetAtRest(const Setup& setup, const Scene& whole) {
  const Bounds& scene = whole.bounds();
  if (setup.tab == Tab::Explore && setup.space) return targetOnChain(setup, whole);
  if (setup.tab == Tab::Derive && setup.route) return targetOfStep(setup, *setup.route, scene);
  if (setup.tab == Tab::Inspect) return targetInInspect(setup, scene);
  const OutsideSubject subject = frustumSubject(setup.camera, setup.observer.toNdc, scene);
  FitTarget target = targetOf(subject);
  if (showsViewAxes(setup)) {
    const double length = viewAxisLength(subject);
    target.points.insert(target.points.end(), {Vec3(length, 0, 0), Vec3(0, length, 0), Vec3(0, 0, length)});
  }
  if (setup.tab == Tab::Depth && setup.depthDisplay.viewB == PaneView::Outside)
    include(target, targetOf(frustumSubject(asSeenIn(Pane::B, setup).camera, setup.observer.toNdc, scene)));
  return target;
}

}  // namespace

OutsideSubject frustumSubject(const Camera& camera, double toNdc, const Bounds& scene) {
  const double shown = shownDistance(camera, scene);
  return {camera, shown, warpedFromEye(camera, shown, toNdc), toNdc};
}

Chain chainOf(const Setup& setup, const Scene& scene, PixelSize image) {
  return {hasTeapot(setup) ? scene.objects().front().worldFromObject : Mat4(1), setup.camera, image};
}

OutsideSubject chainSubject(const Setup& setup, const Scene& scene) {
  const double place = setup.space.value();
  const double shown = shownDistance(setup.camera, scene.bounds());
  if (place == placeOf(Space::World)) return {setup.camera, shown};
  // Any warp at all puts the handles away, since they would not be where the planes are.
  constexpr double kLeastWarp = 1e-6;
  const Mat4 warp = eyeFromWorld(setup.camera.pose) * chainOf(setup, scene).drawnFromEye(place, shown);
  return {setup.camera, shown, warp, std::clamp(place - placeOf(Space::Clip), kLeastWarp, 1.0)};
}

double axisLengthOn(const Setup& setup, const OutsideSubject& subject) {
  // A little past the teapot's lid, past the NDC box, and otherwise short beside the frustum.
  constexpr double kPastTheTeapot = 3.8;
  if (showsOnlyModel(setup)) return kPastTheTeapot;
  return (nearestSpace(setup.space.value()) == Space::Ndc ? 0.42 : 0.2) * subject.shown;
}

bool showsOnlyModel(const Setup& setup) {
  return hasTeapot(setup) && setup.space && *setup.space < placeOf(Space::World);
}

bool isInWorld(const Setup& setup) {
  return setup.space ? setup.space == placeOf(Space::World) : setup.observer.toNdc == 0;
}

bool showsViewAxes(const Setup& setup) {
  return setup.tab == Tab::Explore && setup.pointDetail == PointDetail::View && !setup.space &&
         isInWorld(setup);
}

double viewAxisLength(const OutsideSubject& subject) {
  // Long enough for their labels to clear those of the eye and the near plane.
  constexpr double kShareOfFrustum = 0.3;
  return kShareOfFrustum * subject.shown;
}

OutsideSubject stepSubject(const Step& step, const Pose& pose, const Bounds& scene) {
  const Camera camera{step.lens, pose, {}};
  const double shown = shownDistance(camera, scene);
  const Mat4 warp = drawnWarp(step, shown);
  return {camera, shown, warp, divides(warp) ? 1.0 : 0.0};
}

Framing nearFraming(const Observer& observer, const OutsideSubject& subject, double aspect) {
  const Lens& lens = subject.camera.lens;
  const double distance = lens.nearPlane + std::max(0.3 * std::abs(lens.nearPlane), 0.2 * lens.height());
  return fittedFraming(observer, subject.camera.pose,
                       framedPoints(lens, distance, subject.warp, subject.warped == 0), aspect);
}

FitTarget fitTargetOf(const Setup& setup, const Scene& scene) {
  FitTarget target = targetAtRest(setup, scene);
  // A sweep along the chain is followed, since no one framing suits a teapot and a frustum.
  if (setup.animate == nullptr || setup.animate == &param::kSpace) return target;
  for (const Setup& end : endsOfSweep(setup)) {
    if (!showsBox(setup) || !showsBox(end)) include(target, targetAtRest(end, scene));
  }
  return target;
}

bool changesSubject(const Setup& before, const Setup& after) {
  const auto subjectOf = [](const Setup& s) {
    return std::tie(s.scene, s.model, s.zUp, s.observer.vantage, s.route, s.step, s.mistake);
  };
  // Along the chain and while code is edited, the view follows the scene, unless the user has framed it.
  const bool isFollowed = before.space != after.space || before.pasted != after.pasted;
  return subjectOf(before) != subjectOf(after) || (isFollowed && after.observer.backsAway);
}

Framing heldStill(const Framing& framing, const Setup& before, const Setup& after, const Bounds& scene) {
  const Pose& from = before.camera.pose;
  const Pose& to = after.camera.pose;
  const Mat3 turn = Mat3(worldFromEye(to)) * Mat3(eyeFromWorld(from));
  const bool viewTurns =
      after.observer.vantage != Vantage::Orbit &&
      glm::distance(glm::normalize(from.target - from.eye), glm::normalize(to.target - to.eye)) > 1e-9;
  const auto carried = [&](Vec3 oldAnchor, Vec3 newAnchor, double growth) {
    const Vec3 offset = growth * (framing.centre - oldAnchor);
    return withinLimits({newAnchor + (viewTurns ? turn * offset : offset), growth * framing.halfHeight});
  };
  if (showsBox(before) && showsBox(after)) {
    const Framing oldBox = ndcBoxOf(before.camera, shownDistance(before.camera, scene));
    const Framing newBox = ndcBoxOf(after.camera, shownDistance(after.camera, scene));
    if (newBox != oldBox) return carried(oldBox.centre, newBox.centre, newBox.halfHeight / oldBox.halfHeight);
  }
  return viewTurns ? carried(from.eye, to.eye, 1) : framing;
}

}  // namespace frustum
