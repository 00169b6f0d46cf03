#include "ui/depth/spot_marks.hpp"

#include "math/projection.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/views/figure_overlay.hpp"

#include <algorithm>

namespace frustum {
namespace {

constexpr std::size_t kMostSpotsMarked = 9;

}  // namespace

void markSpots(Ui& ui, const Rect& picture, const Shot& shot, const Scan& scan,
               std::optional<std::size_t> chosen, const Rect& keepClear) {
  const std::size_t marked = std::min(kMostSpotsMarked, scan.noticeableSpots().size());
  std::vector<Label> labels;
  for (std::size_t i = 0; i < scan.spots.size(); ++i) {
    const LineOfSight& sight = scan.spots[i].fight.sight;
    if ((i >= marked && chosen != i) || !tracePoint(sight.point, shot.camera, shot.size).clippedBy.empty())
      continue;
    const bool facesAway = glm::dot(sight.direction, shot.camera.pose.eye - sight.point) < 0;
    labels.push_back({{sight.point},
                      std::to_string(i + 1) + (facesAway ? ", on the back" : ""),
                      ui.palette.emphasis,
                      {0.7, -1},
                      true});
  }
  const Mat4 clipFromWorld =
      clipFromEye(shot.camera.lens, {.clipDepth = ClipDepth::ZeroToOne}) * eyeFromWorld(shot.camera.pose);
  const Overlay overlay{picture, clipFromWorld, ui.palette.panel};
  // A label can step aside, but its dot cannot.
  std::erase_if(labels, [&](const Label& label) {
    const std::optional<Vec2> dot = overlay.locate(label.anchors.front());
    return dot && keepClear.inset(-6).contains(*dot);
  });
  for (const auto& [text, place] : overlay.drawLabels(ui, labels, {keepClear}))
    ui.report.labels["spot " + text] = ui.inPixels(place);
}

}  // namespace frustum
