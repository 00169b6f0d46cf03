#pragma once

#include "render/frustum_figure.hpp"
#include "render/outside_view.hpp"
#include "ui/views/view_picture.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// What an outside view is about. Each tab fills it in its own way.
struct OutsideContent {
  /// The camera that the view is framed on.
  Camera camera;
  /// How far along its frustum.
  double shown = 1;
  /// The eye-space points that fitting brings into view.
  std::vector<Vec3> framed;
  /// Set while those move by themselves, so that the view keeps up with them.
  bool followsClosely = false;
  /// Moves the scene within eye space. The figure's points are already moved.
  Mat4 warp{1};
  /// How far the warp has come, 0..1. What is clipped fades with it.
  double warped = 0;
  /// Decides what is dimmed: all that lies outside −w..w after it.
  Mat4 clipFromEye{1};
  Figure figure;
  /// Planes to light up.
  std::vector<Sheet> highlights;
};

/// The usual content: the frustum and axes of `seen`, its toy buffer's slices, and the pointed-at planes.
OutsideContent frustumContent(Workspace& workspace, const Palette& palette, const Setup& seen,
                              const std::function<void(const FrustumFigure&, Figure&)>& addMore = nullptr);

/// The view from outside, with orbit, pan, zoom and picking.
class OutsidePane {
 public:
  explicit OutsidePane(std::string id = "outside view") : id_(std::move(id)) {}

  /// Draws the picture and its labels, which keep clear of `covered`.
  void draw(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content,
            const std::vector<Rect>& covered = {});

  /// The same, responding to the mouse.
  void showBare(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content);

  /// The picture with its title and buttons. `controls` draws more of them over it, within `footer`.
  void show(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content,
            const std::string& title = "FROM OUTSIDE", const Rect& footer = {},
            const std::function<void()>& controls = nullptr);

  /// Goes back to fitting the frustum.
  void fit(Workspace& workspace);

 private:
  Framing framingNow(Ui& ui, Workspace& workspace, const OutsideContent& content, double aspect);
  void buttons(Ui& ui, Workspace& workspace, const Rect& area, const OutsideContent& content);
  void respond(Workspace& workspace, const Pointer& pointer, const Rect& area,
               const OutsideContent& content) const;

  std::string id_;
  ViewPicture<OutsideView> picture_;
  /// What the last frame showed.
  std::optional<Framing> framing_;
  bool gliding_ = false;
};

}  // namespace frustum
