#include "formats/pasted/description.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <glm/matrix.hpp>
#include <numbers>

#include "base/error.hpp"
#include "math/digits.hpp"
#include "math/projection.hpp"

namespace frustum {
namespace {

constexpr double kLargestSide = 100'000;

struct Pinhole {
  Intrinsics k;
  double skew;
  /// Its rows are the camera's right, down and forward.
  Mat3 rotation;
};

/// K · R by Gram–Schmidt, from the last row up. Signs that only turn an axis go into R.
Pinhole decomposed(const Mat3& rows) {
  const double scale = glm::length(rows[2]);
  const Vec3 forward = rows[2] / scale;
  const Vec2 centre = Vec2(glm::dot(rows[0], forward), glm::dot(rows[1], forward)) / scale;
  const Vec3 down = rows[1] / scale - centre.y * forward;
  const double skew = glm::dot(rows[0] / scale, glm::normalize(down));
  const Vec3 right = rows[0] / scale - centre.x * forward - skew * glm::normalize(down);
  return {{glm::length(right), glm::length(down), centre.x, centre.y},
          skew,
          glm::transpose(Mat3(glm::normalize(right), glm::normalize(down), forward))};
}

/// The skew as a shear of eye space, whose y runs up.
Mat4 shearOf(const Pinhole& pinhole) {
  Mat4 shear(1);
  if (std::abs(pinhole.skew) > 1e-7 * pinhole.k.fx) at(shear, {0, 1}) = -pinhole.skew / pinhole.k.fx;
  return shear;
}

bool setK(Description& camera, Mat3 rows, std::optional<PixelSize> image, const Fallbacks& fallbacks) {
  const auto zerosIn = [](Vec3 row) {
    return (row.x == 0 ? 1 : 0) + (row.y == 0 ? 1 : 0) + (row.z == 0 ? 1 : 0);
  };
  const auto isLastRow = [&](Vec3 row) { return zerosIn(row) == 2 && glm::length(row) == 1; };
  const Mat3 columns = glm::transpose(rows);
  if (!isLastRow(rows[2]) && (isLastRow(columns[2]) || zerosIn(rows[2]) < 2)) rows = columns;
  if (zerosIn(rows[2]) != 2) return false;
  const bool endsInOne = glm::length(rows[2]) == 1;
  rows[2] = glm::normalize(rows[2]);
  Pinhole pinhole = decomposed(rows);
  Intrinsics& k = pinhole.k;
  const bool keepsLengths = std::abs(k.fx - 1) < 1e-3 && std::abs(k.fy - 1) < 1e-3 && k.cx == 0 && k.cy == 0;
  if (!std::isnormal(k.fx) || !std::isnormal(k.fy) || !std::isfinite(k.cx + k.cy) || keepsLengths)
    return false;

  if (std::max(k.fx, k.fy) < 50 && (!endsInOne || std::max(std::abs(k.cx), std::abs(k.cy)) < 0.25)) {
    camera.window = {(-1 - k.cx) / k.fx, (1 - k.cx) / k.fx, (-1 - k.cy) / k.fy, (1 - k.cy) / k.fy};
    camera.result.source = "Read as the upper left 3 × 3 of a projection matrix.";
    return true;
  }
  if (!endsInOne) return false;
  // A camera that looks along −z has these negated.
  k.cx = std::abs(k.cx);
  k.cy = std::abs(k.cy);
  setIntrinsics(camera, k, image, fallbacks);
  camera.after = shearOf(pinhole);
  return true;
}

bool setP(Description& camera, const std::vector<double>& p, std::optional<PixelSize> image,
          const Fallbacks& fallbacks) {
  Mat3 rows(p[0], p[1], p[2], p[4], p[5], p[6], p[8], p[9], p[10]);
  const Vec3 eye = glm::inverse(glm::transpose(rows)) * -Vec3(p[3], p[7], p[11]);
  if (glm::determinant(rows) < 0) rows = -rows;
  const Pinhole pinhole = decomposed(rows);
  const Intrinsics& k = pinhole.k;
  // Three rows of a 4×4, or a pose, would pass for a P whose focal length is about a pixel.
  if (!(std::min(k.fx, k.fy) > 20 && std::abs(pinhole.skew) < 0.05 * k.fx &&
        std::isfinite(glm::length(eye) + k.fx + k.fy + k.cx + k.cy)))
    return false;
  setIntrinsics(camera, k, image, fallbacks);
  camera.after = shearOf(pinhole);
  if (eye != Vec3(0) || pinhole.rotation != Mat3(1))
    camera.after *= scaling({1, -1, -1}) * Mat4(pinhole.rotation) * translation(-eye);
  camera.result.source = "Read as a 3 × 4 camera matrix P = K [R | t], with OpenCV's axes.";
  return true;
}

}  // namespace

std::optional<PixelSize> sizeFrom(double width, double height) {
  const auto isSide = [](double side) {
    return side >= 2 && side <= kLargestSide && side == std::floor(side);
  };
  return isSide(width) && isSide(height)
             ? std::optional(PixelSize{static_cast<int>(width), static_cast<int>(height)})
             : std::nullopt;
}

void setAngle(Description& camera, double fovYRadians, std::optional<double> aspect,
              const Fallbacks& fallbacks) {
  if (!aspect && !fallbacks.image) camera.result.assumed.push_back(Assumed::Aspect);
  const double top = std::tan(fovYRadians / 2);
  const double right =
      top * aspect.value_or(fallbacks.image ? fallbacks.image->aspect() : fallbacks.lens.aspect());
  camera.window = {-right, right, -top, top};
}

void setIntrinsics(Description& camera, Intrinsics k, std::optional<PixelSize> image,
                   const Fallbacks& fallbacks) {
  if (!(k.fx > 0 && k.fy > 0 && std::isfinite(k.fx + k.fy + k.cx + k.cy)))
    throw InputError(
        fmt::format("fx ({:g}) and fy ({:g}) must be more than 0, and all of K finite", k.fx, k.fy));
  PastedMatrix& result = camera.result;
  result.clues.hasIntrinsics = true;
  result.image = fallbacks.image ? fallbacks.image : image;
  if (k.cx > 0 && k.cx < 1 && k.cy > 0 && k.cy < 1 && k.fx < 20) {
    camera.window = {-k.cx / k.fx, (1 - k.cx) / k.fx, (k.cy - 1) / k.fy, k.cy / k.fy};
    result.source = "Read as a camera matrix K, in fractions of the image's width and height.";
    return;
  }
  if (!result.image) {
    const auto side = [](double middle) {
      return 2 * static_cast<int>(std::lround(std::clamp(middle + 0.25, 1.0, kLargestSide / 2)));
    };
    result.image = {side(k.cx), side(k.cy)};
    result.assumed.push_back(Assumed::ImageSize);
    if (result.image->width < 100) {
      result.clues.findings.push_back(
          {"intrinsics-not-in-pixels", Severity::Warning, "This K is not in pixels",
           fmt::format(
               "The principal point ({}, {}) would be the middle of a tiny image. K may be in millimetres.",
               significantDigits(k.cx, 4), significantDigits(k.cy, 4)),
           "Multiply the first two rows of K by the pixels per millimetre: image width / sensor width."});
    }
  }
  const Lens lens = withIntrinsics({}, k, *result.image);
  camera.window = {lens.left, lens.right, lens.bottom, lens.top};
  result.source = "Read as a camera matrix K, in pixels. Lens distortion is ignored.";
}

bool setCameraMatrix(Description& camera, const std::vector<double>& numbers, std::optional<PixelSize> image,
                     const Fallbacks& fallbacks) {
  const std::vector<double>& n = numbers;
  if (n.size() == 12) return setP(camera, n, image, fallbacks);
  return n.size() == 9 &&
         setK(camera, Mat3(n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]), image, fallbacks);
}

Mat4 matrixOf(const Description& camera, const Fallbacks& fallbacks) {
  const Convention convention = camera.convention.value_or(fallbacks.convention);
  const Vec4 w = camera.window;
  const double nearPlane =
      camera.nearPlane.value_or(std::min(fallbacks.lens.nearPlane, camera.farPlane.value_or(kInfinity) / 10));
  double farPlane = camera.farPlane.value_or(std::max(fallbacks.lens.farPlane, 2 * nearPlane));
  if (!camera.farPlane && camera.projection == Projection::Orthographic && std::isinf(farPlane))
    farPlane = 1000 * std::abs(nearPlane) + 1;
  // The window and the depth row are built apart, so that a near of 0 spoils only what it would in a library.
  Mat4 matrix = clipFromEye({camera.projection, w.x, w.y, w.z, w.w, 1, 2}, convention);
  const Mat4 depth = clipFromEye({camera.projection, -1, 1, -1, 1, nearPlane, farPlane}, convention);
  for (const std::size_t column : {2U, 3U}) at(matrix, {2, column}) = at(depth, {2, column});
  if (camera.after == Mat4(1)) return matrix;
  return matrix * scaling({1, 1, -convention.forwardSign()}) * camera.after *
         scaling({1, 1, at(camera.after, {2, 2}) == 1 ? -convention.forwardSign() : 1});
}

void noteDegreesAsRadians(Description& camera, double fov, const Fallbacks& fallbacks) {
  if (!(fov > std::numbers::pi && fov < 180)) return;
  Description meant = camera;
  meant.window *= std::tan(glm::radians(fov) / 2) / std::tan(fov / 2);
  camera.result.clues.findings.push_back(
      {"degrees-as-radians", Severity::Warning, "Degrees where radians are expected",
       fmt::format("The fov is given as {}, but it is read as radians. That gives a field of view of {}°.",
                   significantDigits(fov, 4),
                   significantDigits(glm::degrees(2 * std::atan(std::abs(std::tan(fov / 2)))), 4)),
       fmt::format("Give the fov in radians: {}° is {}.", significantDigits(fov, 4),
                   significantDigits(glm::radians(fov), 4)),
       matrixOf(meant, fallbacks)});
}

Paste pasteOf(Description camera, const Fallbacks& fallbacks, std::string written) {
  PastedMatrix& result = camera.result;
  const Vec4 window = camera.window;
  if (window.x == window.y || window.z == window.w)
    throw InputError("this camera's frustum has no width or no height; is its aspect or its fov 0?");
  if (camera.farPlane && camera.farPlane == camera.nearPlane)
    throw InputError(fmt::format("near and far are both {:g}", *camera.farPlane));
  result.cells = cellsOfDoubles(matrixOf(camera, fallbacks));
  result.clues.builtFor = camera.convention.value_or(fallbacks.convention);
  result.clues.lacksPlanes = !camera.nearPlane || !camera.farPlane;
  if (!camera.nearPlane) result.assumed.push_back(Assumed::Near);
  if (!camera.farPlane) result.assumed.push_back(Assumed::Far);
  return {{result}, std::move(written)};
}

std::optional<Paste> cameraInBareNumbers(const std::vector<double>& numbers, const Fallbacks& fallbacks) {
  const auto read = [&](std::size_t first, std::size_t count,
                        std::optional<PixelSize> image) -> std::optional<Paste> {
    const std::vector<double> cells(&numbers[first], &numbers[first] + count);
    Description camera;
    if (!setCameraMatrix(camera, cells, image, fallbacks)) return std::nullopt;
    const std::string size = image ? fmt::format("width {} height {} ", image->width, image->height) : "";
    return pasteOf(camera, fallbacks,
                   fmt::format("{}{} [{}]", size, count == 9 ? "K" : "P", fmt::join(cells, ", ")));
  };
  const std::size_t count = numbers.size();
  if (count == 9 || count == 12) return read(0, count, std::nullopt);
  if (count != 11 && count != 14) return std::nullopt;
  if (const auto size = sizeFrom(numbers[count - 2], numbers[count - 1])) return read(0, count - 2, size);
  if (const auto size = sizeFrom(numbers[0], numbers[1])) return read(2, count - 2, size);
  return std::nullopt;
}

}  // namespace frustum
