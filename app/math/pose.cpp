#include "math/pose.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

namespace frustum {
namespace {

constexpr double kFarthestCoordinate = 1e12;

/// The camera's axes are its rows, so multiplying by it measures a vector along each. A rotation only, so
/// that it keeps its precision however far the eye is from the origin.
Mat4 eyeAxesFromWorld(const Pose& pose) {
  const Vec3 forward = glm::normalize(pose.target - pose.eye);

  const Vec3 lean = pose.looksAlongUp() ? Vec3(0, 0, forward.y) : pose.up;
  const Vec3 right = glm::normalize(glm::cross(forward, lean));
  const Vec3 up = glm::cross(right, forward);
  return fromRows({right, 0}, {up, 0}, {-forward, 0}, {0, 0, 0, 1});
}

/// Some rotation that takes Y to `up`.
Mat3 uprightFor(Vec3 up) {
  const Vec3 y = glm::normalize(up);
  const Vec3 x = glm::normalize(glm::cross(y, std::abs(y.z) < 0.9 ? Vec3(0, 0, 1) : Vec3(0, -1, 0)));
  return {x, y, glm::cross(x, y)};
}

}  // namespace

double Pose::subjectDistance() const {
  return glm::distance(eye, target);
}

bool Pose::looksAlongUp() const {
  return glm::length(glm::cross(glm::normalize(target - eye), glm::normalize(up))) < 1e-9;
}

Mat4 eyeFromWorld(const Pose& pose, Handedness handed) {
  const Mat4 rightHanded = eyeAxesFromWorld(pose) * translation(-pose.eye);
  // lookAtLH would treat the world as left-handed too, and mirror the picture.
  return handed == Handedness::Left ? scaling({1, 1, -1}) * rightHanded : rightHanded;
}

Mat4 worldFromEye(const Pose& pose) {
  return translation(pose.eye) * glm::transpose(eyeAxesFromWorld(pose));
}

Vec3 directionOf(double yawDegrees, double pitchDegrees) {
  const double yaw = glm::radians(yawDegrees);
  const double pitch = glm::radians(pitchDegrees);
  return {-std::sin(yaw) * std::cos(pitch), std::sin(pitch), -std::cos(yaw) * std::cos(pitch)};
}

Pose turned(const Pose& pose, double yawDegrees, double pitchDegrees) {
  const Mat3 upright = uprightFor(pose.up);
  const Vec3 forward = glm::transpose(upright) * (pose.target - pose.eye);
  const double yaw = glm::degrees(std::atan2(-forward.x, -forward.z)) + yawDegrees;
  const double pitch = glm::degrees(std::atan2(forward.y, std::hypot(forward.x, forward.z))) + pitchDegrees;
  return {pose.eye,
          pose.eye + pose.subjectDistance() * (upright * directionOf(yaw, std::clamp(pitch, -89.0, 89.0))),
          pose.up};
}

Pose moved(const Pose& pose, Vec3 eyeSpaceOffset) {
  const Vec3 offset = Mat3(worldFromEye(pose)) * eyeSpaceOffset;
  return {pose.eye + offset, pose.target + offset, pose.up};
}

std::optional<std::string> whyImpossible(const Pose& pose) {
  for (const auto& [name, p] : {std::pair{"eye", pose.eye}, std::pair{"target", pose.target}}) {
    if (!(glm::length(p) <= kFarthestCoordinate)) {
      return fmt::format("{} ({:g}, {:g}, {:g}) must be within {:g} of the origin", name, p.x, p.y, p.z,
                         kFarthestCoordinate);
    }
  }
  if (pose.subjectDistance() < 1e-12) {
    return fmt::format(
        "eye and target are both at ({:g}, {:g}, {:g}), so the camera has no viewing direction", pose.eye.x,
        pose.eye.y, pose.eye.z);
  }
  if (pose.up == Pose().up) return std::nullopt;
  const std::string up = fmt::format("up ({:g}, {:g}, {:g})", pose.up.x, pose.up.y, pose.up.z);
  if (!(glm::length(pose.up) > 1e-12 && glm::length(pose.up) <= kFarthestCoordinate))
    return up + " must be a direction";
  if (pose.looksAlongUp())
    return up + " is parallel to the viewing direction, so it does not say which way is up";
  return std::nullopt;
}

}  // namespace frustum
