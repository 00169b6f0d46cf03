#pragma once

#include "render/cached_view.hpp"
#include "ui/kit/ui.hpp"

namespace frustum {

/// Shows a 3D view in the interface: quickly while it changes, and with smooth edges once it rests.
template <class View>
class ViewPicture {
 public:
  void show(Ui& ui, Gpu& gpu, const View& view, const Rect& area) {
    const PixelSize size = ui.pixelsOf(area);
    if (cache_.update(gpu, view, size, ui.still ? Edges::Smooth : Edges::Fast)) {
      changedAt_ = Ui::seconds();
      ++ui.report.viewsDrawn;
    }
    if (cache_.edges() == Edges::Fast) {
      const double remaining = changedAt_ + kRestSeconds - Ui::seconds();
      if (remaining > 0) {
        ui.wakeAfter(remaining);
      } else if (cache_.update(gpu, view, size, Edges::Smooth)) {
        ++ui.report.viewsDrawn;
      }
    }
    ui.picture(cache_.picture(), area);
  }

 private:
  static constexpr double kRestSeconds = 0.25;

  CachedView<View> cache_;
  double changedAt_ = 0;
};

}  // namespace frustum
