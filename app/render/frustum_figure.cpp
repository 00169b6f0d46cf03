#include "render/frustum_figure.hpp"

#include <fmt/core.h>

#include "formats/display_numbers.hpp"

namespace frustum {
namespace {

constexpr double kPlaneWidth = 2.6;
constexpr double kEdgeWidth = 1.7;
constexpr double kGuideWidth = 1.2;

}  // namespace

FrustumFigure::FrustumFigure(const Camera& camera, double shown, const Mat4& warp, double toNdc,
                             Vantage vantage, const Palette& palette)
    : lens_(camera.lens),
      convention_(camera.convention),
      shown_(shown),
      warp_(warp),
      toNdc_(toNdc),
      vantage_(vantage),
      palette_(palette) {}

std::array<Vec3, 4> FrustumFigure::section(const Lens& lens, double distance) const {
  std::array corners = lens.cornersAt(distance);
  for (Vec3& corner : corners) corner = place(corner);
  return corners;
}

double FrustumFigure::drawnFar(const Lens& lens) const {
  // Far enough to stand for infinity. A box must end where it really does, as its depth is linear.
  return lens.isPerspective() ? std::min(lens.farPlane, 1e4 * shown_) : lens.farPlane;
}

std::array<Vec3, 4> FrustumFigure::cornersOf(Plane plane) const {
  const std::array front = section(lens_, lens_.nearPlane);
  const std::array back = section(lens_, farIsOutOfView() ? shown_ : drawnFar(lens_));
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

void FrustumFigure::addFrustum(Figure& figure) const {
  const std::array window = section(lens_, lens_.nearPlane);
  const std::array back = section(lens_, drawnFar(lens_));
  const bool flat = vantage_ != Vantage::Orbit;

  figure.sheets.push_back({window, palette_.depth, 0.22});
  if (flat) {
    figure.sheets.push_back(
        {cornersOf(vantage_ == Vantage::Side ? Plane::Left : Plane::Bottom), palette_.depth, 0.08});
  } else if (!farIsOutOfView()) {
    figure.sheets.push_back({back, palette_.depth, 0.08});
  }

  // Seen flat, a side plane is a single line, and so takes that plane's colour.
  const Colour edgeColour = !flat ? palette_.text : vantage_ == Vantage::Side ? palette_.y : palette_.x;
  for (std::size_t i = 0; i < 4; ++i) {
    if (showsEye() && lens_.isPerspective()) {
      figure.lines.push_back({place(Vec3(0)), window[i], palette_.muted, kGuideWidth});
    }
    figure.lines.push_back({window[i], back[i], edgeColour, flat ? kPlaneWidth : kEdgeWidth});
  }
  if (farIsOutOfView()) figure.outline(section(lens_, shown_), palette_.depth, kGuideWidth, Dash::Dashed);
  if (!farIsOutOfView() || !lens_.isInfinite()) figure.outline(back, palette_.depth, kPlaneWidth);
  for (std::size_t i = 0; i < 4; ++i) {
    const Colour colour = flat ? palette_.depth : i % 2 == 0 ? palette_.y : palette_.x;
    figure.lines.push_back({window[i], window[(i + 1) % 4], colour, kPlaneWidth + 0.6});
  }

  if (showsEye()) figure.labels.push_back({{place(Vec3(0))}, "eye", palette_.text, {-1, 0}, true});
  if (flat && toNdc_ == 0) {
    addMeasures(figure);
    if (lens_.isPerspective()) addFovArc(figure);
  } else {
    addPlaneLabels(figure);
  }
}

void FrustumFigure::addPlaneLabels(Figure& figure) const {
  const double end = farIsOutOfView() ? shown_ : drawnFar(lens_);
  const auto onEdges = [&](double distance, double side) {
    const Vec2 corner = vantage_ == Vantage::Orbit ? Vec2(side, 1) : upThePage();
    return std::vector{place(corner, distance), place(-corner, distance), place(Vec2(0), distance)};
  };
  const std::string nearText =
      isBox() ? "near: z = " + shown(convention_.ndcDepthAtNear()) : "near " + shown(lens_.nearPlane);
  const std::string farText = isBox() ? "far: z = " + shown(convention_.ndcDepthAtFar())
                                      : "far " + shown(lens_.farPlane) + (farIsOutOfView() ? " →" : "");
  figure.labels.push_back({onEdges(lens_.nearPlane, -1), nearText, palette_.depth, {-0.6, -1}});
  figure.labels.push_back({onEdges(end, 1), farText, palette_.depth, {0.6, -1}});

  struct Side {
    Plane plane;
    Vec2 across;
  };
  for (const auto& [plane, across] : {Side{Plane::Top, {0, 1}}, Side{Plane::Bottom, {0, -1}},
                                      Side{Plane::Left, {-1, 0}}, Side{Plane::Right, {1, 0}}}) {
    if (vantage_ != Vantage::Orbit && glm::dot(across, upThePage()) == 0) continue;
    std::string text(nameOf(plane));
    if (isBox())
      text += across.x != 0 ? ": x = " + shown(across.x) : ": y = " + shown(across.y * convention_.ySign());
    // On an edge of the outline, where it covers none of the scene.
    const double along = vantage_ != Vantage::Orbit ? 0.5 : isBox() && across.x + across.y < 0 ? 0 : 1;
    const Vec3 anchor = glm::mix(place(across, lens_.nearPlane), place(across, end), along);
    const Vec2 side = vantage_ == Vantage::Top ? Vec2(0, across.x) : Vec2(across.x, -across.y);
    figure.labels.push_back({{anchor}, text, palette_.of(plane), side});
  }
}

void FrustumFigure::addMeasures(Figure& figure) const {
  const Vec2 up = upThePage();
  const bool side = vantage_ == Vantage::Side;
  const Colour edgeColour = side ? palette_.y : palette_.x;
  const double n = lens_.nearPlane;
  const double end = std::min(lens_.farPlane, shown_);

  figure.lines.push_back({Vec3(0), {0, 0, -end}, palette_.muted, kGuideWidth, Dash::Dashed});
  // Dimension lines, as on a technical drawing: n runs just below the window, f below everything.
  const auto measure = [&](double distance, double clearance, const std::string& text, bool closed) {
    const Vec3 edge = lens_.pointAt(-up, distance);
    const double lowest = std::min(0.0, glm::dot(Vec2(edge), up)) - clearance;
    const Vec3 start(up * lowest, 0);
    const Vec3 stop(up * lowest, -distance);
    figure.lines.push_back({start, stop, palette_.depth, kEdgeWidth});
    figure.lines.push_back({Vec3(0), start, palette_.rule, kGuideWidth, Dash::Dashed});
    if (closed) figure.lines.push_back({edge, stop, palette_.depth, kGuideWidth, Dash::Dashed});
    figure.labels.push_back({{(start + stop) / 2.0, stop}, text, palette_.depth, {0, 1}});
  };
  measure(n, lens_.isPerspective() ? std::min(0.2 * end, 1.1 * n) : 0.03 * end, "n = " + shown(n), true);
  measure(end, (lens_.isPerspective() ? 0.04 : 0.08) * end,
          "f = " + shown(lens_.farPlane) + (farIsOutOfView() ? " →" : ""), !farIsOutOfView());

  figure.labels.push_back({{lens_.pointAt(up, n)},
                           side ? "t = " + shown(lens_.top) : "l = " + shown(lens_.left),
                           edgeColour,
                           {-0.7, -1},
                           true});
  figure.labels.push_back({{lens_.pointAt(-up, n)},
                           side ? "b = " + shown(lens_.bottom) : "r = " + shown(lens_.right),
                           edgeColour,
                           {-0.7, 1},
                           true});
}

void FrustumFigure::addFovArc(Figure& figure) const {
  const Vec2 up = upThePage();
  const bool side = vantage_ == Vantage::Side;
  const Colour colour = side ? palette_.y : palette_.x;
  const auto angleOf = [&](Vec2 across) { return std::atan(glm::dot(Vec2(lens_.pointAt(across, 1)), up)); };
  const double from = angleOf(-up);
  const double to = angleOf(up);
  // Inside the near plane if there is room, and otherwise well clear of it.
  const double end = std::min(lens_.farPlane, shown_);
  const double radius = lens_.nearPlane > 0.3 * end ? 0.5 * lens_.nearPlane : lens_.nearPlane + 0.09 * end;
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

void FrustumFigure::addAxes(Figure& figure) const {
  if (toNdc_ > 0 || vantage_ != Vantage::Orbit) return;
  const double length = 0.1 * shown_;
  const auto axis = [&](Vec3 direction, const char* name, Colour colour, Vec2 side) {
    figure.lines.push_back({Vec3(0), length * direction, colour, kEdgeWidth});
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

void FrustumFigure::addOther(Figure& figure, const Lens& other, const std::string& name) const {
  const std::array front = section(other, other.nearPlane);
  const std::array back = section(other, drawnFar(other));
  figure.outline(front, palette_.glm, kPlaneWidth, Dash::Dashed);
  if (!other.isInfinite()) figure.outline(back, palette_.glm, kPlaneWidth, Dash::Dashed);
  for (std::size_t i = 0; i < 4; ++i)
    figure.lines.push_back({front[i], back[i], palette_.glm, kPlaneWidth, Dash::Dashed});
  const std::array framed = section(other, std::min(drawnFar(other), shown_));
  figure.labels.push_back(
      {{framed[1], framed[2], framed[0], framed[3], front[1]}, name, palette_.glm, {1, 0}});
}

}  // namespace frustum
