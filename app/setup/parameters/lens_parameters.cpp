#include <algorithm>

#include "math/digits.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

/// Whether the window is written as a fov and an aspect, rather than as four edges.
bool hasFovForm(const Lens& lens) {
  const auto isOrdinary = [&](FovAxis axis) { return lens.fovDegrees(axis) < 179; };
  return lens.isPerspective() && lens.isCentred() && isOrdinary(FovAxis::Vertical) &&
         isOrdinary(FovAxis::Horizontal);
}

/// Twelve digits, so that the 50° that was typed does not come back as 49.99999999999999.
constexpr int kAngleDigits = 12;

std::string aspectText(double aspect) {
  for (const auto& [width, height] : {std::pair{4, 3}, {16, 9}, {21, 9}}) {
    if (std::abs(aspect * height / width - 1) < 1e-12)
      return std::to_string(width) + ":" + std::to_string(height);
  }
  return significantDigits(aspect, kAngleDigits);
}

/// For a slider that is read from the window's edges. Those glide, so it need not.
Parameter derivedFromWindow(Parameter parameter, decltype(Parameter::write) write) {
  parameter.write = std::move(write);
  parameter.glide = nullptr;
  return parameter;
}

Parameter fovParameter(const std::string& name, FovAxis axis, std::string help) {
  const bool vertical = axis == FovAxis::Vertical;
  const Slider slider{
      .label = "fov",
      .axis = vertical ? Axis::Y : Axis::X,
      .unit = "°",
      .symbol = "\\theta",
      .planes = {vertical ? Plane::Bottom : Plane::Left, vertical ? Plane::Top : Plane::Right},
      .offered = [axis](const Setup& s) { return s.camera.lens.isPerspective() && s.fovAxis == axis; },
      .range = always({1, 170}),
      .get = [axis](const Setup& s) { return s.camera.lens.fovDegrees(axis); },
      .set =
          [axis](Setup& s, double degrees) {
            s.camera.lens = withFov(s.camera.lens, axis, degrees);
            s.fovAxis = axis;
          }};
  return derivedFromWindow(numberParameter(name, "DEGREES", std::move(help), slider), [axis](const Setup& s) {
    return writtenIf(hasFovForm(s.camera.lens) && s.fovAxis == axis,
                     significantDigits(s.camera.lens.fovDegrees(axis), kAngleDigits));
  });
}

/// One edge of the window. `side` is −1 for the low edge of its axis and +1 for the high one.
Parameter edgeParameter(Plane plane, Axis axis, double side, double Lens::*value, double Lens::*opposite) {
  const auto range = [](const Setup& s) {
    const Lens& lens = s.camera.lens;
    const double usual = lens.isPerspective() ? 1.5 * lens.nearPlane : 1.5 * s.camera.pose.subjectDistance();
    const double reach = std::max(usual, std::max({-lens.left, lens.right, -lens.bottom, lens.top}));
    return Range{-reach, reach};
  };
  const auto allowed = [=](const Setup& s) {
    const Lens& lens = s.camera.lens;
    const double gap = 0.02 * (lens.isPerspective() ? lens.nearPlane : s.camera.pose.subjectDistance());
    const double limit = lens.*opposite + side * std::min(gap, std::abs(lens.*value - lens.*opposite));
    return side < 0 ? Range{-kInfinity, limit} : Range{limit, kInfinity};
  };
  const std::string name(nameOf(plane));
  Parameter edge =
      numberParameter(name, "LENGTH", "The " + name + " edge of the rectangle on the near plane",
                      {.label = name,
                       .axis = axis,
                       .symbol = nameOf(plane).substr(0, 1),
                       .planes = {plane},
                       .range = range,
                       .allowed = allowed,
                       .get = [value](const Setup& s) { return s.camera.lens.*value; },
                       .set = [value](Setup& s, double length) { s.camera.lens.*value = length; }});
  edge.write = [value](const Setup& s) {
    return writtenIf(!hasFovForm(s.camera.lens), writtenNumbers({s.camera.lens.*value}));
  };
  // As a slope rather than a length, so that the picture holds still while only near glides.
  edge.glide = [value](Setup& s, const Setup& from, const Setup& to, double share) {
    const auto reach = [](const Setup& of) {
      return of.camera.lens.isPerspective() ? of.camera.lens.nearPlane : 1;
    };
    s.camera.lens.*value =
        reach(s) * std::lerp(from.camera.lens.*value / reach(from), to.camera.lens.*value / reach(to), share);
  };
  return edge;
}

}  // namespace

const Parameter kOrtho{"ortho", "Orthographic instead of perspective", "",
                       [](Setup& s, std::string_view text) {
                         const Projection projection =
                             readSwitch("ortho", text) ? Projection::Orthographic : Projection::Perspective;
                         s.camera.lens =
                             withProjection(s.camera.lens, projection, s.camera.pose.subjectDistance());
                       },
                       [](const Setup& s) { return writtenSwitch(!s.camera.lens.isPerspective()); }};

const Parameter kNear = numberParameter(
    "near", "DISTANCE", "Distance to the near plane. Everything closer is clipped",
    {.label = "near",
     .axis = Axis::Depth,
     .symbol = "n",
     .planes = {Plane::Near},
     .scale = Scale::Logarithmic,
     .magnifiesScene = true,
     .range = always(kDistanceRange),
     .allowed =
         [](const Setup& s) {
           return Range{0, s.camera.lens.farPlane / kClosestRatio};
         },
     .get = [](const Setup& s) { return s.camera.lens.nearPlane; },
     .set = [](Setup& s,
               double distance) { s.camera.lens = withNear(s.camera.lens, distance, s.nearKeeps); }});

const Parameter kFar =
    numberParameter("far", "DISTANCE", "Distance to the far plane, or inf. Everything farther is clipped",
                    {.label = "far",
                     .axis = Axis::Depth,
                     .symbol = "f",
                     .planes = {Plane::Far},
                     .scale = Scale::Logarithmic,
                     .magnifiesScene = true,
                     .range = always(kDistanceRange),
                     .allowed =
                         [](const Setup& s) {
                           return Range{s.camera.lens.nearPlane * kClosestRatio, kInfinity};
                         },
                     .get = [](const Setup& s) { return s.camera.lens.farPlane; },
                     .set = [](Setup& s, double distance) { s.camera.lens.farPlane = distance; }});

const Parameter kAspect = derivedFromWindow(
    numberParameter(
        "aspect", "RATIO", "Width divided by height: 1.5, 16:9 or 16/9",
        {.label = "aspect",
         .axis = Axis::X,
         .symbol = "a",
         .planes = {Plane::Left, Plane::Right},
         .scale = Scale::Logarithmic,
         .range = always({0.25, 4}),
         .get = [](const Setup& s) { return s.camera.lens.aspect(); },
         .set = [](Setup& s, double ratio) { s.camera.lens = withAspect(s.camera.lens, ratio, s.fovAxis); }}),
    [](const Setup& s) { return writtenIf(hasFovForm(s.camera.lens), aspectText(s.camera.lens.aspect())); });

const Parameter kFov =
    fovParameter("fov", FovAxis::Vertical, "Field of view, from the bottom edge to the top");
const Parameter kFovX =
    fovParameter("fov-x", FovAxis::Horizontal, "Field of view, from the left edge to the right");

const Parameter kLeft = edgeParameter(Plane::Left, Axis::X, -1, &Lens::left, &Lens::right);
const Parameter kRight = edgeParameter(Plane::Right, Axis::X, 1, &Lens::right, &Lens::left);
const Parameter kBottom = edgeParameter(Plane::Bottom, Axis::Y, -1, &Lens::bottom, &Lens::top);
const Parameter kTop = edgeParameter(Plane::Top, Axis::Y, 1, &Lens::top, &Lens::bottom);

const Parameter kFovAxis = choiceParameter(
    "fov-axis", "Which angle the fov slider shows",
    Names<FovAxis, 2>{{{FovAxis::Vertical, "vertical"}, {FovAxis::Horizontal, "horizontal"}}},
    [](auto& s) -> auto& { return s.fovAxis; });

const Parameter kNearKeeps = choiceParameter(
    "near-keeps", "What stays the same when the near slider moves",
    Names<NearKeeps, 2>{{{NearKeeps::Angle, "angle"}, {NearKeeps::Window, "window"}}},
    [](auto& s) -> auto& { return s.nearKeeps; });

}  // namespace frustum::param
