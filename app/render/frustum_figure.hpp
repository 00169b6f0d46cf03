// The drawing of a camera: its eye, its planes and their labels.
#pragma once

#include "math/camera.hpp"
#include "math/depth/precision.hpp"
#include "math/observer.hpp"
#include "render/figure.hpp"
#include "render/palette.hpp"

namespace frustum {

/// Builds figures about one camera, part of the way to its NDC box.
class FrustumFigure {
 public:
  /// `shown` is how far along the frustum the view is framed. `warp` moves every point of the figure;
  /// at `toNdc` 1 it has made the frustum a box.
  FrustumFigure(const Camera& camera, double shown, const Mat4& warp, double toNdc, Vantage vantage,
                const Palette& palette);

  void addFrustum(Figure& figure) const;
  void addAxes(Figure& figure) const;
  /// Where a toy buffer passes from one stored value to the next.
  void addSlices(Figure& figure, const DepthBuffer& buffer) const;
  /// The followed point and its ray. `point` is in right-handed eye space.
  void addPoint(Figure& figure, Vec3 point) const;
  /// Another camera's planes, dashed.
  void addOther(Figure& figure, const Lens& other, const std::string& name) const;

  std::array<Vec3, 4> cornersOf(Plane plane) const;

 private:
  Vec3 place(Vec3 eyePoint) const { return transformed(warp_, eyePoint); }
  Vec3 place(Vec2 across, double distance) const { return place(lens_.pointAt(across, distance)); }
  std::array<Vec3, 4> section(const Lens& lens, double distance) const;
  double drawnFar(const Lens& lens) const;
  bool showsEye() const { return toNdc_ < 0.5; }
  bool isBox() const { return toNdc_ > 0.97; }
  /// Whether the far plane lies too far beyond the framed part to be seen.
  bool farIsOutOfView() const { return lens_.farPlane > shown_ && toNdc_ < 0.25; }
  /// Up the page in a side or top view, as a direction across the window.
  Vec2 upThePage() const { return vantage_ == Vantage::Top ? Vec2(-1, 0) : Vec2(0, 1); }

  void addPlaneLabels(Figure& figure) const;
  void addMeasures(Figure& figure) const;
  void addFovArc(Figure& figure) const;

  Lens lens_;
  Convention convention_;
  double shown_;
  Mat4 warp_;
  double toNdc_;
  Vantage vantage_;
  const Palette& palette_;
};

}  // namespace frustum
