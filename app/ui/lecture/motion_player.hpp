#pragma once

#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// Plays glides and sweeps. They change what is drawn but not the setup itself, so undo and slides
/// never see their in-between values.
class MotionPlayer {
 public:
  /// Runs `draw` with the moving setup in the workspace, and keeps whatever it edits.
  void play(Ui& ui, Workspace& workspace, const std::function<void()>& draw);

 private:
  Setup moving(Ui& ui, Workspace& workspace);

  std::optional<Setup> glideStart_;
  double glideShare_ = 0;
  std::string sweeping_;
  double sweepSeconds_ = 0;
  std::optional<Setup> lastDrawn_;
};

}  // namespace frustum
