#include "ui/kit/rounded_rectangle.hpp"

#include <imgui.h>

#include <numbers>

namespace frustum {
namespace {

ImVec2 pointOf(Vec2 point) {
  return {static_cast<float>(point.x), static_cast<float>(point.y)};
}

/// A quarter of a disc whose last pixel fades out.
void addCorner(ImDrawList& list, Vec2 centre, Vec2 outwards, double radius, unsigned colour) {
  const int segments = radius < 4 ? 2 : radius < 10 ? 3 : 6;
  const ImVec2 white = ImGui::GetFontTexUvWhitePixel();
  list.PrimReserve(9 * segments, 2 * segments + 3);
  const unsigned middle = list._VtxCurrentIdx;
  list.PrimWriteVtx(pointOf(centre), white, colour);
  for (int i = 0; i <= segments; ++i) {
    const double angle = std::numbers::pi / 2 * i / segments;
    const Vec2 direction = outwards * Vec2(std::cos(angle), std::sin(angle));
    list.PrimWriteVtx(pointOf(centre + direction * (radius - 0.5)), white, colour);
    list.PrimWriteVtx(pointOf(centre + direction * (radius + 0.5)), white, colour & ~IM_COL32_A_MASK);
    if (i == segments) break;
    const unsigned inner = middle + 1 + 2 * static_cast<unsigned>(i);
    for (const unsigned index :
         {middle, inner, inner + 2, inner, inner + 1, inner + 3, inner, inner + 3, inner + 2}) {
      list.PrimWriteIdx(static_cast<ImDrawIdx>(index));
    }
  }
}

}  // namespace

void addRoundedRectangle(ImDrawList& list, const Rect& pixels, double radius, unsigned colour,
                         bool withMiddle) {
  const auto add = [&](const Rect& part) {
    if (part.width() > 0 && part.height() > 0)
      list.AddRectFilled(pointOf(part.topLeft()), pointOf(part.bottomRight()), colour);
  };
  if (withMiddle) add(pixels.inset(0, radius));
  if (radius < 1) return;
  add(pixels.inset(radius, 0).cutTop(radius));
  add(pixels.inset(radius, 0).cutBottom(radius));
  const Vec2 toCentres = pixels.size() / 2.0 - radius;
  for (const Vec2 outwards : {Vec2(-1, -1), Vec2(1, -1), Vec2(1, 1), Vec2(-1, 1)}) {
    addCorner(list, pixels.centre() + outwards * toCentres, outwards, radius, colour);
  }
}

}  // namespace frustum
