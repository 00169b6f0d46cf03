#include "tests/support/random.hpp"

#include <algorithm>

namespace frustum {

double Random::uniform(double low, double high) {
  // The standard's distributions differ between libraries; its engines do not.
  return std::lerp(low, high, static_cast<double>(engine_()) / 4294967296.0);
}

double Random::logUniform(double low, double high) {
  return std::exp(uniform(std::log(low), std::log(high)));
}

Vec3 Random::point(double reach) {
  return {uniform(-reach, reach), uniform(-reach, reach), uniform(-reach, reach)};
}

Convention Random::convention() {
  return allConventions()[below(16)];
}

Lens Random::centredLens() {
  const double fov = uniform(10, 140);
  const double aspect = logUniform(0.4, 3);
  const double nearPlane = logUniform(0.01, 10);
  return perspectiveLens(fov, aspect, nearPlane, nearPlane * logUniform(2, 1e5));
}

Lens Random::lens() {
  Lens lens = centredLens();
  if (chance()) {
    const Vec2 shift = Vec2(point(0.8)) * Vec2(lens.width(), lens.height());
    lens.left += shift.x;
    lens.right += shift.x;
    lens.bottom += shift.y;
    lens.top += shift.y;
  }
  if (chance(0.25)) {
    lens.projection = Projection::Orthographic;
  } else if (chance(0.3)) {
    lens.farPlane = kInfinity;
  }
  return lens;
}

Pose Random::pose() {
  return {point(20), point(20)};
}

std::vector<Convention> allConventions() {
  std::vector<Convention> conventions;
  for (unsigned bits = 0; bits < 16; ++bits) {
    conventions.push_back({(bits & 1U) != 0 ? Handedness::Left : Handedness::Right,
                           (bits & 2U) != 0 ? ClipDepth::ZeroToOne : ClipDepth::MinusOneToOne,
                           (bits & 4U) != 0, (bits & 8U) != 0});
  }
  return conventions;
}

double difference(const Mat4& a, const Mat4& b, double floor) {
  double largest = 0;
  for (const Cell cell : kCells) {
    const double off = std::abs(at(a, cell) - at(b, cell));
    if (std::isnan(off)) return kInfinity;
    largest = std::max(largest, off / std::max({std::abs(at(a, cell)), std::abs(at(b, cell)), floor}));
  }
  return largest;
}

}  // namespace frustum
