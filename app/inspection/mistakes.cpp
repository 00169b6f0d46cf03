#include "inspection/mistakes.hpp"

#include <algorithm>
#include <array>

#include "inspection/matrix_cells.hpp"
#include "math/projection.hpp"

namespace frustum {
namespace {

// The diagnosis recognises a slip by a round fov in the usual range, so the example must have one.
constexpr double kExampleFovStep = 5;
constexpr double kNarrowestExampleFov = 30;
constexpr double kWidestExampleFov = 120;
/// For a camera that has no far plane.
constexpr double kExampleFarOverNear = 1000;
/// Makes one step of a 24-bit buffer over a tenth of the distance at far, which earns a warning.
constexpr double kFarOverTooSmallNear = 2e6;
/// Far beyond the 2²⁴ that a float resolves.
constexpr double kUnresolvedFarOverNear = 1e9;
/// Any turn would do that keeps the view matrix from looking like a box along the axes.
constexpr double kExampleYawDegrees = 20;
constexpr double kExamplePitchDegrees = -10;

double wholeFovDegrees(const Lens& lens) {
  return std::round(lens.fovDegrees(FovAxis::Vertical));
}

double wholeFovInRadians(const Lens& lens) {
  return glm::radians(wholeFovDegrees(lens));
}

Mat4 openGlMatrix(const Lens& lens) {
  return clipFromEye(lens, {});
}

/// What a perspective() that checks nothing returns for these arguments.
Mat4 calledWith(const Lens& lens, double fovRadians, double aspect) {
  const double scale = 1 / std::tan(fovRadians / 2);
  Mat4 matrix = openGlMatrix(lens);
  at(matrix, kXScaleCell) = scale / aspect;
  at(matrix, kYScaleCell) = scale;
  return matrix;
}

Mat4 withPlanes(const Lens& lens, double nearPlane, double farPlane) {
  return openGlMatrix(perspectiveLens(wholeFovDegrees(lens), lens.aspect(), nearPlane, farPlane));
}

Mat4 withDepthCells(const Lens& lens, double depthScale, double depthShift) {
  Mat4 matrix = openGlMatrix(lens);
  at(matrix, kDepthScaleCell) = depthScale;
  at(matrix, kDepthShiftCell) = depthShift;
  return matrix;
}

constexpr std::array kMistakes{
    Mistake{
        "degrees-as-radians", "Degrees passed as radians",
        [](const Lens& lens, const Pose&) { return calledWith(lens, wholeFovDegrees(lens), lens.aspect()); }},
    Mistake{"radians-as-degrees", "Radians passed as degrees",
            [](const Lens& lens, const Pose&) {
              return calledWith(lens, glm::radians(wholeFovInRadians(lens)), lens.aspect());
            }},
    Mistake{"fov-aspect-swapped", "Fov and aspect swapped",
            [](const Lens& lens, const Pose&) {
              return calledWith(lens, lens.aspect(), wholeFovInRadians(lens));
            }},
    Mistake{"full-angle-as-half", "Fov not halved",
            [](const Lens& lens, const Pose&) {
              return calledWith(lens, 2 * wholeFovInRadians(lens), lens.aspect());
            }},
    Mistake{"aspect-one", "Aspect by integer division",
            [](const Lens& lens, const Pose&) { return calledWith(lens, wholeFovInRadians(lens), 1); }},
    Mistake{"aspect-inverted", "Height divided by width",
            [](const Lens& lens, const Pose&) {
              return calledWith(lens, wholeFovInRadians(lens), 1 / lens.aspect());
            }},
    Mistake{"fov-on-other-axis", "Fov on the other axis",
            [](const Lens& lens, const Pose&) {
              return openGlMatrix(withFov(lens, FovAxis::Horizontal, wholeFovDegrees(lens)));
            }},
    Mistake{"no-depth-term", "Near plane at zero",
            [](const Lens& lens, const Pose&) { return withDepthCells(lens, -1, 0); }},
    Mistake{"near-too-small", "Near plane too close",
            [](const Lens& lens, const Pose&) {
              return withPlanes(lens, lens.farPlane / kFarOverTooSmallNear, lens.farPlane);
            }},
    Mistake{"not-finite", "Infinity as the far plane",
            [](const Lens& lens, const Pose&) { return withDepthCells(lens, std::nan(""), std::nan("")); }},
    Mistake{"far-unresolved", "Far plane lost in rounding",
            [](const Lens& lens, const Pose&) {
              return withPlanes(lens, lens.nearPlane, kUnresolvedFarOverNear * lens.nearPlane);
            }},
    Mistake{"negative-w", "The whole matrix negated",
            [](const Lens& lens, const Pose&) { return -openGlMatrix(lens); }},
    Mistake{"corner-left-at-one", "Last cell left at 1",
            [](const Lens& lens, const Pose&) { return withCell(openGlMatrix(lens), kLastCell, 1); }},
    Mistake{"mirrored-axis", "Left and right exchanged",
            [](const Lens& lens, const Pose&) {
              return scaling({-1, 1, 1}) * openGlMatrix(lens);
            }},
    Mistake{"mixed-handedness", "Mixed handedness",
            [](const Lens& lens, const Pose&) { return withCell(openGlMatrix(lens), kWFromZCell, 1); }},
    Mistake{"transposed-depth-correction", "Depth correction transposed",
            [](const Lens& lens, const Pose&) {
              const Mat4 correction = translation({0, 0, 0.5}) * scaling({1, 1, 0.5});
              return glm::transpose(correction) * openGlMatrix(lens);
            },
            Api::WebGpu},
    Mistake{"view-matrix", "The view matrix instead",
            [](const Lens&, const Pose& pose) {
              const Pose askew = turned(pose, kExampleYawDegrees, kExamplePitchDegrees);
              return eyeFromWorld(moved(askew, {0, 0, -pose.subjectDistance()}));
            }},
    Mistake{"wrong-depth-range", "OpenGL's matrix in Metal",
            [](const Lens& lens, const Pose&) { return openGlMatrix(lens); }, Api::Metal},
    Mistake{"wrong-y-direction", "No Y flip in Vulkan",
            [](const Lens& lens, const Pose&) { return clipFromEye(lens, conventionOf(Api::Metal)); },
            Api::Vulkan},
};

}  // namespace

std::span<const Mistake> mistakes() {
  return kMistakes;
}

Mat4 matrixWith(const Mistake& mistake, const Camera& camera) {
  const Lens lens = withProjection(camera.lens, Projection::Perspective, camera.pose.subjectDistance());
  const double roundFov = kExampleFovStep * std::round(lens.fovDegrees(FovAxis::Vertical) / kExampleFovStep);
  const double fov = std::clamp(roundFov, kNarrowestExampleFov, kWidestExampleFov);
  const double farPlane = lens.isInfinite() ? kExampleFarOverNear * lens.nearPlane : lens.farPlane;
  return mistake.make(perspectiveLens(fov, lens.aspect(), lens.nearPlane, farPlane), camera.pose);
}

}  // namespace frustum
