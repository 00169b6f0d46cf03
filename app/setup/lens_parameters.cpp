#include "setup/parameter_kinds.hpp"

#include "math/digits.hpp"

namespace frustum {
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

Parameter writtenBy(Parameter parameter, decltype(Parameter::write) write) {
  parameter.write = std::move(write);
  return parameter;
}

Parameter fov(const std::string& name, FovAxis axis, std::string help) {
  return writtenBy(numberParameter(name, "DEGREES", std::move(help),
                                   {.axis = axis == FovAxis::Vertical ? Axis::Y : Axis::X,
                                    .unit = "°",
                                    .track =
                                        [](const Setup&) {
                                          return Range{1, 170};
                                        },
                                    .get = [axis](const Setup& s) { return s.camera.lens.fovDegrees(axis); },
                                    .set =
                                        [axis](Setup& s, double degrees) {
                                          s.camera.lens = withFov(s.camera.lens, axis, degrees);
                                          s.fovAxis = axis;
                                        }}),
                   [axis](const Setup& s) {
                     return writtenIf(hasFovForm(s.camera.lens) && s.fovAxis == axis,
                                      significantDigits(s.camera.lens.fovDegrees(axis), kAngleDigits));
                   });
}

/// One edge of the window. `side` is −1 for the low edge of its axis and +1 for the high one.
Parameter edge(Plane plane, Axis axis, double side, double Lens::*value, double Lens::*opposite) {
  const auto track = [](const Setup& s) {
    const Lens& lens = s.camera.lens;
    const double usual = lens.isPerspective() ? 1.5 * lens.nearPlane : 1.5 * s.camera.pose.subjectDistance();
    const double reach = std::max(usual, 1.25 * std::max({-lens.left, lens.right, -lens.bottom, lens.top}));
    return Range{-reach, reach};
  };
  const auto allowed = [=](const Setup& s) {
    const Lens& lens = s.camera.lens;
    const double gap = 0.02 * (lens.isPerspective() ? lens.nearPlane : s.camera.pose.subjectDistance());
    const double limit = lens.*opposite + side * std::min(gap, std::abs(lens.*value - lens.*opposite));
    return side < 0 ? Range{-kInfinity, limit} : Range{limit, kInfinity};
  };
  const std::string name(nameOf(plane));
  return writtenBy(
      numberParameter(name, "LENGTH", "The " + name + " edge of the window on the near plane",
                      {.axis = axis,
                       .track = track,
                       .allowed = allowed,
                       .get = [value](const Setup& s) { return s.camera.lens.*value; },
                       .set = [value](Setup& s, double length) { s.camera.lens.*value = length; }}),
      [value](const Setup& s) {
        return writtenIf(!hasFovForm(s.camera.lens), writtenNumbers({s.camera.lens.*value}));
      });
}

}  // namespace

std::vector<Parameter> lensParameters() {
  const auto lens = [](auto& s) -> auto& {
    return s.camera.lens;
  };
  Slider nearWithWindow = nearSlider(lens);
  nearWithWindow.set = [](Setup& s, double value) {
    s.camera.lens = withNear(s.camera.lens, value, s.nearKeeps);
  };
  return {
      {"ortho", "Orthographic instead of perspective", "",
       [](Setup& s, std::string_view text) {
         const Projection projection =
             readSwitch("ortho", text) ? Projection::Orthographic : Projection::Perspective;
         s.camera.lens = withProjection(s.camera.lens, projection, s.camera.pose.subjectDistance());
       },
       [](const Setup& s) { return writtenSwitch(!s.camera.lens.isPerspective()); }},
      numberParameter("near", "DISTANCE", "Distance to the near plane; all that is closer is clipped",
                      nearWithWindow),
      numberParameter("far", "DISTANCE", "Distance to the far plane, or inf; all that is farther is clipped",
                      farSlider(lens)),
      writtenBy(numberParameter("aspect", "RATIO", "Width divided by height: 1.5, 16:9 or 16/9",
                                {.axis = Axis::X,
                                 .scale = Scale::Logarithmic,
                                 .track =
                                     [](const Setup&) {
                                       return Range{0.25, 4};
                                     },
                                 .get = [](const Setup& s) { return s.camera.lens.aspect(); },
                                 .set =
                                     [](Setup& s, double value) {
                                       s.camera.lens = withAspect(s.camera.lens, value, s.fovAxis);
                                     }}),
                [](const Setup& s) {
                  return writtenIf(hasFovForm(s.camera.lens), aspectText(s.camera.lens.aspect()));
                }),
      fov("fov", FovAxis::Vertical, "Field of view, from the bottom edge to the top"),
      fov("fov-x", FovAxis::Horizontal, "Field of view, from the left edge to the right"),
      edge(Plane::Left, Axis::X, -1, &Lens::left, &Lens::right),
      edge(Plane::Right, Axis::X, 1, &Lens::right, &Lens::left),
      edge(Plane::Bottom, Axis::Y, -1, &Lens::bottom, &Lens::top),
      edge(Plane::Top, Axis::Y, 1, &Lens::top, &Lens::bottom),
      choiceParameter(
          "fov-axis", "Which angle the fov slider shows",
          Names<FovAxis, 2>{{{FovAxis::Vertical, "vertical"}, {FovAxis::Horizontal, "horizontal"}}},
          [](auto& s) -> auto& { return s.fovAxis; }),
      // Last, so that it governs later drags and not the --near given with it.
      choiceParameter(
          "near-keeps", "What stays the same when the near slider moves",
          Names<NearKeeps, 2>{{{NearKeeps::Angle, "angle"}, {NearKeeps::Window, "window"}}},
          [](auto& s) -> auto& { return s.nearKeeps; }),
  };
}

}  // namespace frustum
