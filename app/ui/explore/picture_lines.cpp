#include "ui/explore/picture_lines.hpp"

#include "render/figure.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

/// The view's matrix, changed so that every depth passes and Y is up.
Mat4 pictureFromWorld(const CameraView& view) {
  return fromRows({1, 0, 0, 0}, {0, view.convention.ySign(), 0, 0}, {0, 0, 0, 0.5}, {0, 0, 0, 1}) *
         view.clipFromEye * view.eyeFromWorld;
}

Vec2 placeIn(const Rect& picture, Vec4 clip) {
  return picture.centre() + Vec2(clip.x, -clip.y) / clip.w * picture.size() / 2.0;
}

void drawLine(Ui& ui, const Rect& picture, Vec4 from, Vec4 to, Colour colour, double width) {
  const auto ends = clippedToView(from, to);
  if (!ends || (*ends)[0].w <= 0 || (*ends)[1].w <= 0) return;
  ui.clipped(picture,
             [&] { ui.line(placeIn(picture, (*ends)[0]), placeIn(picture, (*ends)[1]), colour, width); });
}

}  // namespace

void drawVanishingPoints(Ui& ui, const Rect& picture, const CameraView& view) {
  const Bounds bounds = view.scene->bounds();
  if (bounds.empty()) return;
  const Mat4 clipFromWorld = pictureFromWorld(view);

  for (int axis = 0; axis < 3; ++axis) {
    // A direction is a point with w = 0, so where it lands is that column of the matrix.
    const Vec4 column = clipFromWorld[axis];
    if (std::abs(column.w) < 1e-6) continue;
    const Vec4 vanishing = column.w > 0 ? column : -column;
    const Colour colour = ui.palette.ofRow(static_cast<std::size_t>(axis));
    for (const Vec3 corner : bounds.corners()) {
      if (corner[axis] == (column.w > 0 ? bounds.low : bounds.high)[axis])
        drawLine(ui, picture, clipFromWorld * Vec4(corner, 1), vanishing, colour, 1.3);
    }
    const Vec2 place = placeIn(picture, vanishing);
    if (picture.contains(place)) marker(ui, place, colour, view.background);
  }
}

void drawTriangleEdges(Ui& ui, const Rect& picture, const CameraView& view) {
  for (const Object& object : view.scene->objects()) {
    if (object.role != Role::Chequered) continue;
    const Mat4 clipFromObject = pictureFromWorld(view) * object.worldFromObject;
    const Mesh& mesh = *object.mesh;
    const auto corner = [&](std::size_t i) {
      return clipFromObject * Vec4(mesh.positions[mesh.indices[i]], 1);
    };
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
      for (std::size_t i = 0; i < 3; ++i)
        drawLine(ui, picture, corner(first + i), corner(first + (i + 1) % 3), ui.palette.bad, 2);
    }
  }
}

}  // namespace frustum
