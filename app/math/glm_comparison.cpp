// The only file of the program that calls glm's projection builders. The suffixed ones are used
// because the plain names change their meaning with macros.

#include "math/glm_comparison.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <glm/ext/matrix_clip_space.hpp>
#include <vector>

#include "math/projection.hpp"

namespace frustum {
namespace {

enum class Builder { Perspective, InfinitePerspective, Frustum, Ortho };

// Before 1.0, infinitePerspective knows only −1..1 and frustumLH has two wrong signs.
constexpr bool kOldGlm = GLM_VERSION_MAJOR < 1;

/// Chooses among a builder's four variants.
template <class Function>
Function variant(const Convention& c, Function rhNo, Function rhZo, Function lhNo, Function lhZo) {
  const bool zeroToOne = c.clipDepth == ClipDepth::ZeroToOne;
  if (c.handed == Handedness::Left) return zeroToOne ? lhZo : lhNo;
  return zeroToOne ? rhZo : rhNo;
}

/// glm has no reversed builders; exchanging near and far makes one.
std::pair<double, double> depthArguments(const Lens& lens, const Convention& c) {
  return c.reversed ? std::pair(lens.farPlane, lens.nearPlane) : std::pair(lens.nearPlane, lens.farPlane);
}

/// The window for frustum and ortho. frustum takes it on the plane that it is told is near.
Lens windowArguments(const Lens& lens, const Convention& c) {
  return c.reversed ? withNear(lens, lens.farPlane, NearKeeps::Angle) : lens;
}

template <class T>
glm::mat<4, 4, T> callInfinite(const Convention& c, T fov, T aspect, T n) {
#if GLM_VERSION_MAJOR < 1
  return (c.handed == Handedness::Left ? glm::infinitePerspectiveLH<T>
                                       : glm::infinitePerspectiveRH<T>)(fov, aspect, n);
#else
  return variant(c, glm::infinitePerspectiveRH_NO<T>, glm::infinitePerspectiveRH_ZO<T>,
                 glm::infinitePerspectiveLH_NO<T>, glm::infinitePerspectiveLH_ZO<T>)(fov, aspect, n);
#endif
}

template <class T>
Mat4 callGlm(Builder builder, const Lens& lens, const Convention& c) {
  const auto narrow = [](double value) { return static_cast<T>(value); };
  const auto [n, f] = depthArguments(lens, c);
  glm::mat<4, 4, T> m;
  if (builder == Builder::Frustum || builder == Builder::Ortho) {
    const Lens w = windowArguments(lens, c);
    const auto function = builder == Builder::Frustum ? variant(c, glm::frustumRH_NO<T>, glm::frustumRH_ZO<T>,
                                                                glm::frustumLH_NO<T>, glm::frustumLH_ZO<T>)
                                                      : variant(c, glm::orthoRH_NO<T>, glm::orthoRH_ZO<T>,
                                                                glm::orthoLH_NO<T>, glm::orthoLH_ZO<T>);
    m = function(narrow(w.left), narrow(w.right), narrow(w.bottom), narrow(w.top), narrow(n), narrow(f));
  } else {
    const T fov = glm::radians(narrow(lens.fovDegrees(FovAxis::Vertical)));
    m = builder == Builder::InfinitePerspective
            ? callInfinite(c, fov, narrow(lens.aspect()), narrow(lens.nearPlane))
            : variant(c, glm::perspectiveRH_NO<T>, glm::perspectiveRH_ZO<T>, glm::perspectiveLH_NO<T>,
                      glm::perspectiveLH_ZO<T>)(fov, narrow(lens.aspect()), narrow(n), narrow(f));
  }
  for (int column = 0; column < 4; ++column) m[column].y *= narrow(c.ySign());
  return withoutNegativeZero(Mat4(m));
}

std::string functionName(Builder builder, const Convention& c) {
  constexpr std::array kNames{"perspective", "infinitePerspective", "frustum", "ortho"};
  std::string suffix = variant(c, "RH_NO", "RH_ZO", "LH_NO", "LH_ZO");
  if (kOldGlm && builder == Builder::InfinitePerspective) suffix.resize(2);
  return fmt::format("glm::{}{}", kNames.at(static_cast<std::size_t>(builder)), suffix);
}

std::string argumentsAsSource(Builder builder, const Lens& lens, const Convention& c) {
  const auto [n, f] = depthArguments(lens, c);
  const std::string depths = builder == Builder::InfinitePerspective
                                 ? floatLiteral(lens.nearPlane)
                                 : floatLiteral(n) + ", " + floatLiteral(f);
  if (builder == Builder::Frustum || builder == Builder::Ortho) {
    const Lens w = windowArguments(lens, c);
    return fmt::format("{}, {}, {}, {}, {}", floatLiteral(w.left), floatLiteral(w.right),
                       floatLiteral(w.bottom), floatLiteral(w.top), depths);
  }
  return fmt::format("glm::radians({}), {}, {}", floatLiteral(lens.fovDegrees(FovAxis::Vertical)),
                     floatLiteral(lens.aspect()), depths);
}

std::string noteOn(const GlmResult& result, Builder builder, const Lens& lens, const Convention& c) {
  const std::string version = fmt::format("glm {}.{}.{}.{}", GLM_VERSION_MAJOR, GLM_VERSION_MINOR,
                                          GLM_VERSION_PATCH, GLM_VERSION_REVISION);
  const bool infinite = builder == Builder::InfinitePerspective;
  std::string note;
  const auto say = [&](const std::string& sentence) { note += (note.empty() ? "" : " ") + sentence; };

  if (builder == Builder::Perspective && !lens.isCentred()) {
    say("glm::perspective takes only an angle and an aspect, so it cannot make an off-centre frustum.");
  }
  if (infinite && !lens.isCentred())
    say("glm has no function for an off-centre frustum with an infinite far plane.");
  if (infinite && c.reversed) say("glm has no function for reversed depth with an infinite far plane.");
  if (infinite && kOldGlm && c.clipDepth == ClipDepth::ZeroToOne) {
    say(version + " builds an infinite far plane for depth −1..1 only; 1.0 adds 0..1.");
  }
  if (builder == Builder::Frustum && kOldGlm && c.handed == Handedness::Left) {
    say(version + " gives frustumLH's off-centre terms the wrong sign; 1.0 corrects it.");
  }
  if (!infinite && c.reversed)
    say("glm has no function for reversed depth, so the near and far planes were swapped.");
  if (c.flipY) say("glm has no function that flips Y, so its second row was negated afterwards.");
  if (result.matches && result.maxUlps > kOrdinaryRoundingUlps) {
    say("The formulas agree. glm computes in floats, and these inputs magnify the rounding errors.");
  }
  return note;
}

GlmResult resultOf(Builder builder, const Lens& lens, const Convention& convention) {
  const Mat4 ours = clipFromEye(lens, convention);
  // Calling glm in double as well separates a different formula from mere rounding.
  const Mat4 inDouble = callGlm<double>(builder, lens, convention);
  GlmResult result;
  result.function = functionName(builder, convention);
  result.arguments = argumentsAsSource(builder, lens, convention);
  result.matrix = callGlm<float>(builder, lens, convention);
  result.matches = true;
  for (const Cell cell : kCells) {
    const auto ourCell = static_cast<float>(at(ours, cell));
    const std::uint32_t ulps = ulpsBetween(ourCell, static_cast<float>(at(result.matrix, cell)));
    result.ulps[cell.row][cell.column] = ulps;
    result.maxUlps = std::max(result.maxUlps, ulps);
    if (ulpsBetween(ourCell, static_cast<float>(at(inDouble, cell))) > 1) result.matches = false;
  }
  result.note = noteOn(result, builder, lens, convention);
  return result;
}

}  // namespace

GlmComparison compareWithGlm(const Lens& lens, const Convention& convention) {
  if (!lens.isPerspective()) return {resultOf(Builder::Ortho, lens, convention), std::nullopt};
  if (lens.isInfinite()) return {resultOf(Builder::InfinitePerspective, lens, convention), std::nullopt};
  GlmComparison comparison{resultOf(Builder::Perspective, lens, convention), std::nullopt};
  if (!lens.isCentred()) comparison.frustum = resultOf(Builder::Frustum, lens, convention);
  return comparison;
}

std::uint32_t ulpsBetween(float a, float b) {
  // Floats of one sign are ordered like their bits.
  const auto position = [](float value) {
    const std::int64_t magnitude = std::bit_cast<std::uint32_t>(std::abs(value));
    return value < 0 ? -magnitude : magnitude;
  };
  return static_cast<std::uint32_t>(std::abs(position(a) - position(b)));
}

std::string floatLiteral(double value) {
  const std::string text = fmt::format("{}", static_cast<float>(value));
  return text + (text.find_first_of(".e") == std::string::npos ? ".0f" : "f");
}

}  // namespace frustum
