#include "ui/explore/pose_figures.hpp"

#include <string>

namespace frustum {
namespace {

constexpr double kAxisWidth = 3;

void addAxis(Figure& figure, Vec3 tip, const std::string& name, Colour colour, Dash dash = Dash::Solid) {
  figure.lines.push_back({Vec3(0), tip, colour, kAxisWidth, dash});
  // First, since labels for which there is no room are left out.
  figure.labels.insert(figure.labels.begin(),
                       {.anchors = {tip}, .text = name, .colour = colour, .awayFrom = Vec3(0)});
}

}  // namespace

void addViewAxes(Figure& figure, const Camera& camera, double length, const Palette& palette) {
  const bool isLeft = camera.convention.handed == Handedness::Left;
  addAxis(figure, {length, 0, 0}, "right", palette.x);
  addAxis(figure, {0, length, 0}, "top", palette.y);
  addAxis(figure, {0, 0, isLeft ? -length : length}, isLeft ? "forward" : "back", palette.depth);

  // About 3°. Closer than that, the up vector would only hide the top axis.
  constexpr double kLeastDifference = 0.05;
  const Vec3 up = Mat3(eyeFromWorld(camera.pose)) * glm::normalize(camera.pose.up);
  if (glm::distance(up, Vec3(0, 1, 0)) > kLeastDifference)
    addAxis(figure, length * up, "up", palette.text, Dash::Dashed);
}

void addScreenPlane(Figure& figure, const Camera& left, const Palette& palette) {
  const std::array<Vec3, 4> corners = left.lens.cornersAt(left.pose.subjectDistance());
  figure.outline(corners, palette.text, kAxisWidth);
  figure.labels.push_back({{corners[1], corners[2], corners[0]}, "screen plane", palette.text, {-1, 1}});
}

}  // namespace frustum
