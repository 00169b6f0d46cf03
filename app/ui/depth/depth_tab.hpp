#pragma once

#include "ui/depth/advice_panel.hpp"
#include "ui/depth/depth_pane.hpp"

namespace frustum {

/// Two measured panes above; the prediction, the buffer and the advice below.
class DepthTab {
 public:
  /// Measuring will happen in a sibling of this context.
  explicit DepthTab(GlContext& context) : context_(context) {}

  void show(Ui& ui, Workspace& workspace, Rect area);

 private:
  BackgroundMeasurer::Results measure(Ui& ui, Workspace& workspace, PixelSize size);
  void showPanes(Ui& ui, Workspace& workspace, const std::vector<Rect>& areas,
                 const BackgroundMeasurer::Results& results);

  GlContext& context_;
  std::optional<BackgroundMeasurer> measurer_;
  std::array<DepthPane, 2> panes_{DepthPane(Pane::A), DepthPane(Pane::B)};
  std::optional<PairNames> chosen_;
  /// Stays where it is when the sway stops, which is what freezes it.
  double swaySeconds_ = 0;

  /// What advice would be about, apart from the sway, and since when it has been that.
  std::optional<AdviceJob> subject_;
  double subjectSince_ = 0;
};

}  // namespace frustum
