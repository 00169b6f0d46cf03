#include "render/frustum_figure.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "formats/display_numbers.hpp"
#include "math/depth/precision.hpp"

namespace frustum {
namespace {

constexpr double kPlaneWidth = 2.6;
constexpr double kEdgeWidth = 1.7;
constexpr double kGuideWidth = 1.2;

/// Each side plane, and the middle of its edge of the window.
constexpr std::array<std::pair<Plane, Vec2>, 4> kSides{
    {{Plane::Top, {0, 1}}, {Plane::Bottom, {0, -1}}, {Plane::Left, {-1, 0}}, {Plane::Right, {1, 0}}}};

}  // namespace

FrustumFigure::FrustumFigure(const OutsideSubject& subject, Vantage vantage, const Mat4& observerClipFromEye,
                             const Palette& palette)
    : lens_(subject.camera.lens),
      convention_(subject.camera.convention),
      shown_(subject.shown),
      warp_(subject.warp),
      toNdc_(subject.warped),
      vantage_(vantage),
      palette_(palette) {
  // A plane that is drawn closer than it is, as an infinite one is, must not pass for the real one.
  if (drawnFar(lens_) < lens_.farPlane && toNdc_ < 0.25) return;
  for (const Vec3 corner : section(lens_, drawnFar(lens_)))
    farCornersInView_ += isInView(observerClipFromEye, corner) ? 1 : 0;
}

std::array<Vec3, 4> FrustumFigure::section(const Lens& lens, double distance, Vec3 eye) const {
  std::array corners = lens.cornersAt(distance);
  for (Vec3& corner : corners) corner = place(eye + corner);
  return corners;
}

double FrustumFigure::drawnFar(const Lens& lens) const {
  // Far enough to stand for infinity. A box must end where it really does, as its depth is linear.
  return lens.isPerspective() ? std::min(lens.farPlane, 1e4 * shown_) : lens.farPlane;
}

std::array<Vec3, 4> FrustumFigure::cornersOf(Plane plane) const {
  const std::array front = section(lens_, lens_.nearPlane);
  const std::array back = section(lens_, end());
  switch (plane) {
    case Plane::Left: return {front[3], front[0], back[0], back[3]};
    case Plane::Right: return {front[1], front[2], back[2], back[1]};
    case Plane::Bottom: return {front[0], front[1], back[1], back[0]};
    case Plane::Top: return {front[2], front[3], back[3], back[2]};
    case Plane::Near: return front;
    case Plane::Far: break;
  }
  return back;
}

Colour FrustumFigure::edgeColour() const {
  // Seen flat, a side plane is a single line, and so takes that plane's colour.
  return !isFlat() ? palette_.text : vantage_ == Vantage::Side ? palette_.y : palette_.x;
}

void FrustumFigure::addWindowAndEdges(Figure& figure, double distance) const {
  const std::array window = section(lens_, lens_.nearPlane);
  const std::array back = section(lens_, distance);
  for (std::size_t i = 0; i < 4; ++i) {
    if (showsEye() && lens_.isPerspective())
      figure.lines.push_back({place(Vec3(0)), window[i], palette_.muted, kGuideWidth});
    figure.lines.push_back({window[i], back[i], edgeColour(), isFlat() ? kPlaneWidth : kEdgeWidth});
  }
  for (std::size_t i = 0; i < 4; ++i) {
    const Colour colour = isFlat() ? palette_.depth : i % 2 == 0 ? palette_.y : palette_.x;
    figure.lines.push_back({window[i], window[(i + 1) % 4], colour, kPlaneWidth + 0.6});
  }
  if (showsEye()) figure.labels.push_back({{place(Vec3(0))}, "eye", palette_.text, {-1, 0}, true});
}

void FrustumFigure::addFrustum(Figure& figure) const {
  if (isFlat()) {
    figure.sheets.push_back(
        {cornersOf(vantage_ == Vantage::Side ? Plane::Left : Plane::Bottom), palette_.depth, 0.08});
  } else if (!isBrokenOff()) {
    figure.sheets.push_back({cornersOf(Plane::Far), palette_.depth, 0.08});
  }
  if (isBrokenOff()) {
    addBreak(figure);
  } else {
    figure.outline(cornersOf(Plane::Far), palette_.depth, kPlaneWidth);
  }
  addWindowAndEdges(figure, end());
  addNearLabel(figure);
  addFarLabel(figure);
  if (isBox()) addBoxLabels(figure);
  if (!isFlat() || toNdc_ > 0) return;
  figure.lines.push_back({Vec3(0), {0, 0, -end()}, palette_.muted, kGuideWidth, Dash::Dashed});
  if (lens_.isPerspective()) addFovArc(figure);
}

/// As on a technical drawing: the sides end in a torn edge, and after a gap their edges go on.
void FrustumFigure::addBreak(Figure& figure) const {
  constexpr std::array<Vec2, 4> kCorners{{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}};
  constexpr int kStrokes = 12;
  const double length = shown_ - std::min(0.0, lens_.nearPlane);
  for (std::size_t i = 0; i < 4; ++i) {
    const auto onTear = [&](int stroke) {
      const Vec2 across = glm::mix(kCorners[i], kCorners[(i + 1) % 4], 1.0 * stroke / kStrokes);
      return place(across, shown_ - (stroke % 2 == 0 ? 0 : 0.045 * length));
    };
    for (int stroke = 0; stroke < kStrokes; ++stroke)
      figure.lines.push_back({onTear(stroke), onTear(stroke + 1), palette_.muted, kGuideWidth});
    figure.lines.push_back({place(kCorners[i], shown_ + 0.03 * length),
                            place(kCorners[i], kBeyondBreak * shown_), edgeColour(), kEdgeWidth,
                            Dash::Dashed});
  }
  if (isFlat()) return;
  for (const Plane side : {Plane::Left, Plane::Right})
    figure.sheets.push_back({cornersOf(side), palette_.depth, 0.05});
}

/// A dimension line, as on a technical drawing, that far below the frustum.
void FrustumFigure::addMeasure(Figure& figure, double distance, double clearance, const std::string& text,
                               bool closed) const {
  const Vec2 up = upThePage();
  const Vec3 edge = lens_.pointAt(-up, distance);
  const double lowest = std::min(0.0, glm::dot(Vec2(edge), up)) - clearance;
  const Vec3 start(up * lowest, 0);
  const Vec3 stop(up * lowest, -distance);
  figure.lines.push_back({start, stop, palette_.depth, kEdgeWidth});
  figure.lines.push_back({Vec3(0), start, palette_.rule, kGuideWidth, Dash::Dashed});
  figure.lines.push_back({closed ? edge : Vec3(up * lowest, -kBeyondBreak * distance), stop, palette_.depth,
                          kGuideWidth, Dash::Dashed});
  figure.labels.push_back(
      {{(start + stop) / 2.0, stop, edge, place(Vec2(0), distance)}, text, palette_.depth, {0, 1}});
}

void FrustumFigure::addNearLabel(Figure& figure) const {
  const double n = lens_.nearPlane;
  if (isFlat() && toNdc_ == 0) {
    return addMeasure(figure, n, lens_.isPerspective() ? std::min(0.2 * shown_, 1.1 * n) : 0.03 * shown_,
                      "n = " + shown(n), true);
  }
  const Vec2 corner = isFlat() ? upThePage() : Vec2(-1, 1);
  figure.labels.push_back({{place(corner, n), place(-corner, n), place(Vec2(0), n)},
                           isBox() ? "near: z = " + shown(convention_.ndcDepthAtNear()) : "near " + shown(n),
                           palette_.depth,
                           {-0.6, -1}});
}

void FrustumFigure::addFarLabel(Figure& figure) const {
  const std::string distance = shown(lens_.farPlane) + (farIsInView() ? "" : " →");
  if (isFlat() && toNdc_ == 0 && (farIsInView() || isBrokenOff())) {
    return addMeasure(figure, end(), (lens_.isPerspective() ? 0.04 : 0.08) * end(), "f = " + distance,
                      !isBrokenOff());
  }
  // On the plane if that is in view, and otherwise as far out along the frustum as is.
  std::vector<Vec3> anchors;
  const double last = isBrokenOff() ? kBeyondBreak * shown_ : end();
  for (int back = 0; back < (farIsInView() ? 1 : 16); ++back) {
    for (const Vec2 corner : {Vec2(1, 1), Vec2(-1, 1), Vec2(1, -1), Vec2(-1, -1)})
      anchors.push_back(
          place(isFlat() ? corner.y * upThePage() : corner, std::lerp(last, lens_.nearPlane, back / 16.0)));
  }
  figure.labels.push_back({anchors,
                           isBox() ? "far: z = " + shown(convention_.ndcDepthAtFar()) : "far " + distance,
                           palette_.depth,
                           {0.6, -1}});
}

void FrustumFigure::addBoxLabels(Figure& figure) const {
  for (const auto& [plane, across] : kSides) {
    if (isFlat() && glm::dot(across, upThePage()) == 0) continue;
    const std::string value =
        across.x != 0 ? ": x = " + shown(across.x) : ": y = " + shown(across.y * convention_.ySign());
    // On an edge of the outline, where it covers none of the scene.
    const double along = isFlat() ? 0.5 : across.x + across.y < 0 ? 0 : 1;
    const Vec3 anchor = glm::mix(place(across, lens_.nearPlane), place(across, end()), along);
    const Vec2 side = vantage_ == Vantage::Top ? Vec2(0, across.x) : Vec2(across.x, -across.y);
    figure.labels.push_back({{anchor}, std::string(nameOf(plane)) + value, palette_.of(plane), side});
  }
}

void FrustumFigure::addWindowLabels(Figure& figure, const std::vector<Plane>& edges) const {
  if (isBox()) return;
  const std::array values{lens_.left, lens_.right, lens_.bottom, lens_.top};
  for (const auto& [plane, across] : kSides) {
    if (std::find(edges.begin(), edges.end(), plane) == edges.end()) continue;
    const std::string name(nameOf(plane));
    const Vec3 middle = place(across, lens_.nearPlane);
    const double upwards = glm::dot(across, upThePage());
    if (!isFlat()) {
      figure.labels.push_back({.anchors = {middle},
                               .text = name,
                               .colour = palette_.of(plane),
                               .awayFrom = place(Vec2(0), lens_.nearPlane)});
    } else if (upwards != 0) {
      figure.labels.push_back({{middle},
                               name + " = " + shown(values.at(static_cast<std::size_t>(plane))),
                               palette_.of(plane),
                               {-0.7, -upwards},
                               true});
    }
  }
}

void FrustumFigure::addCloseUp(Figure& figure) const {
  addWindowAndEdges(figure, std::min(lens_.farPlane, lens_.nearPlane + 3 * std::max(std::abs(lens_.nearPlane),
                                                                                    lens_.height())));
}

void FrustumFigure::addFovArc(Figure& figure) const {
  const Vec2 up = upThePage();
  const bool side = vantage_ == Vantage::Side;
  const Colour colour = side ? palette_.y : palette_.x;
  const auto angleOf = [&](Vec2 across) { return std::atan(glm::dot(Vec2(lens_.pointAt(across, 1)), up)); };
  const double from = angleOf(-up);
  const double to = angleOf(up);
  // Inside the near plane if there is room, and otherwise well clear of it.
  const double radius =
      lens_.nearPlane > 0.3 * shown_ ? 0.5 * lens_.nearPlane : lens_.nearPlane + 0.09 * shown_;
  const auto onArc = [&](double share) {
    const double angle = std::lerp(from, to, share);
    return radius * Vec3(up * std::sin(angle), -std::cos(angle));
  };
  constexpr int kSegments = 24;
  for (int i = 0; i < kSegments; ++i) {
    figure.lines.push_back({onArc(1.0 * i / kSegments), onArc((i + 1.0) / kSegments), colour, kEdgeWidth});
  }
  // Off centre, the angle between the planes is no longer the slider's fov.
  const bool centred = std::abs(from + to) < 1e-9;
  figure.labels.push_back({{onArc(1), onArc(0.5)},
                           fmt::format("{}{}°",
                                       !centred ? ""
                                       : side   ? "fov "
                                                : "horizontal fov ",
                                       shown(glm::degrees(to - from), 3)),
                           colour,
                           {0.15, -1}});
}

void FrustumFigure::addAxes(Figure& figure, double length) const {
  if (toNdc_ > 0 || vantage_ != Vantage::Orbit) return;

  const auto axis = [&](Vec3 direction, const char* name, Colour colour, Vec2 side) {
    figure.lines.push_back({Vec3(0), length * direction, colour, kPlaneWidth});
    figure.labels.push_back({{length * direction}, name, colour, side});
  };
  axis({1, 0, 0}, "x", palette_.x, {0.5, 1});
  axis({0, 1, 0}, "y", palette_.y, {0, -1});
  axis({0, 0, -convention_.forwardSign()}, "z", palette_.depth, {-0.5, 1});
}

void FrustumFigure::addSlices(Figure& figure, const DepthBuffer& buffer) const {
  const DepthPrecision precision{lens_, convention_, buffer};
  const int borders = static_cast<int>(buffer.highestLevel());
  for (int i = 0; i < borders; ++i) {
    const std::array corners = section(lens_, precision.distanceAfter(lens_.nearPlane, (i + 0.5) / borders));
    figure.outline(corners, palette_.depth, borders < 32 ? kGuideWidth : 0.6);
    if (i + 1 == borders)
      figure.labels.push_back(
          {{corners[3], corners[0]}, fmt::format("{} depths", borders + 1), palette_.depth, {0, -1}});
  }
}

void FrustumFigure::addPoint(Figure& figure, Vec3 point) const {
  const double distance = -point.z;
  // The warp sends the plane of the eye to infinity, and what is behind it has no place in the box.
  if (toNdc_ > 0 && lens_.isPerspective() && distance < lens_.nearPlane) return;
  const Vec3 start = lens_.isPerspective() ? Vec3(0) : Vec3(point.x, point.y, 0);
  if (distance >= lens_.nearPlane && distance != 0) {
    const Vec3 onWindow = glm::mix(start, point, lens_.nearPlane / distance);
    figure.lines.push_back({place(showsEye() ? start : onWindow), place(point), palette_.w, kEdgeWidth});
    figure.labels.push_back({{place(onWindow)}, "", palette_.w, {}, true});
  } else {
    figure.lines.push_back({place(start), place(point), palette_.w, kEdgeWidth, Dash::Dashed});
  }
  figure.labels.push_back({{place(point)}, "P", palette_.w, {0.7, -1}, true});
}

void FrustumFigure::addOther(Figure& figure, const Lens& other, const std::string& name, Vec3 eye) const {
  const std::array front = section(other, other.nearPlane, eye);
  const std::array back = section(other, drawnFar(other), eye);
  figure.outline(front, palette_.comparison, kPlaneWidth, Dash::Dashed);
  if (!other.isInfinite()) figure.outline(back, palette_.comparison, kPlaneWidth, Dash::Dashed);
  for (std::size_t i = 0; i < 4; ++i)
    figure.lines.push_back({front[i], back[i], palette_.comparison, kPlaneWidth, Dash::Dashed});
  const std::array framed = section(other, std::min(drawnFar(other), shown_), eye);
  if (eye != Vec3(0) && showsEye())
    figure.labels.push_back({{place(eye)}, "", palette_.comparison, {}, true});
  figure.labels.push_back(
      {{framed[1], framed[2], framed[0], framed[3], front[1]}, name, palette_.comparison, {1, 0}});
}

}  // namespace frustum
