// The Depth tab's two panes. A is the setup's own camera and buffer; B differs only where depth does.
#pragma once

#include "math/depth/buffer.hpp"

namespace frustum {

enum class Pane { A, B };
enum class PaneView { Colour, Fights, Stored, Linearised, Steps, Outside };
enum class DepthPlot { Gap, Stored };

struct PaneB {
  double nearPlane = 0.1;
  double farPlane = 1000;
  /// Reversal comes with 0..1 depth, without which it gains little.
  bool reversed = true;
  DepthBuffer buffer{.format = DepthFormat::Float32};
  bool operator==(const PaneB&) const = default;
};

struct DepthDisplay {
  PaneView viewA = PaneView::Fights;
  PaneView viewB = PaneView::Fights;
  /// The pane that the controls and the advice are about.
  Pane edited = Pane::A;
  DepthPlot plot = DepthPlot::Gap;
  bool solidMask = false;
  bool magnifier = false;
  bool sway = false;
  bool operator==(const DepthDisplay&) const = default;
};

}  // namespace frustum
