#include <algorithm>

#include "base/error.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameters/parameter_kinds.hpp"
#include "setup/parameters/parameters.hpp"

// What courses teach beside the matrix.

namespace frustum::param {
namespace {

void setPointDepth(Setup& setup, double depth) {
  const PointTrace trace = tracePoint(setup.point, setup.camera, {1, 1});
  const Vec2 pixel = trace.isBehindEye() ? Vec2(0.5) : trace.pixel;
  const Vec3 point = tracePixel(pixel, within("point-depth", depth, {0, 1}), setup.camera, {1, 1}).world;
  if (!(glm::length(point) <= 1e12)) throw InputError("point-depth: this depth puts the point too far away");
  setup.point = point;
}

}  // namespace

const Parameter kPointDetail = choiceParameter(
    "point-detail", "Shows the view matrix, or the steps from the point's pixel back to the world",
    Names<PointDetail, 3>{
        {{PointDetail::None, "none"}, {PointDetail::View, "view"}, {PointDetail::WayBack, "way-back"}}},
    [](auto& s) -> auto& { return s.pointDetail; });

// It neither writes nor glides: the point does that for it.
const Parameter kPointDepth{
    .name = "point-depth",
    .help = "Slides the point along its pixel's ray, to this stored depth",
    .placeholder = "0..1",
    .read = [](Setup& s, std::string_view text) { setPointDepth(s, readNumber("point-depth", text)); },
    .slider = Slider{
        .label = "P's depth",
        .axis = Axis::Depth,
        .offered =
            [](const Setup& s) { return s.tab == Tab::Explore && s.pointDetail == PointDetail::WayBack; },
        .range = always({0, 1}),
        .allowed =
            [](const Setup& s) {
              return s.camera.lens.isInfinite() ? Range{0.001, 0.999} : Range{0, 1};
            },
        .get =
            [](const Setup& s) {
              const PointTrace trace = tracePoint(s.point, s.camera, {1, 1});
              return trace.isBehindEye() ? 0 : std::clamp(trace.depth, 0.0, 1.0);
            },
        .set = setPointDepth}};

const Parameter kNoCorrection = switchParameter(
    "no-correction",
    "Spreads the chequered floor's pattern evenly over the screen, without the perspective correction",
    [](auto& s) -> auto& { return s.omitted.correction; });

const Parameter kNoClipping = switchParameter(
    "no-clipping", "Divides by w without clipping first, even behind the camera",
    [](auto& s) -> auto& { return s.omitted.clipping; });

const Parameter kStereo = boundedParameter(
    "stereo", "LENGTH",
    "Adds a right eye this far from the left eye. Both eyes see the target at the same place", {0, 2},
    {"eyes apart", [](const Setup& s) { return s.tab == Tab::Explore && s.stereo > 0; }, Axis::X},
    [](auto& s) -> auto& { return s.stereo; });

}  // namespace frustum::param
