#include "ui/lecture/motion_player.hpp"

#include "setup/motion.hpp"

namespace frustum {
namespace {

constexpr double kGlideSeconds = 0.7;

}  // namespace

Setup MotionPlayer::moving(Ui& ui, Workspace& workspace) {
  const Setup& setup = workspace.setup;
  if (workspace.glideFrom) {
    // From what was on screen, which may itself have been on its way somewhere.
    glideStart_ = lastDrawn_.value_or(*workspace.glideFrom);
    glideShare_ = 0;
    workspace.glideFrom.reset();
  }
  if (glideStart_ || sweeping_ != setup.animate) sweepSeconds_ = 0;
  sweeping_ = setup.animate;
  if (glideShare_ >= 1 || ui.still) glideStart_.reset();
  if (!ui.still && (glideStart_ || !sweeping_.empty())) ui.wakeAfter(0);

  workspace.motion = glideStart_ || sweeping_ == "dolly-zoom" ? Motion::Travelling
                     : sweeping_.empty()                      ? Motion::None
                                                              : Motion::Sweeping;
  const double step = ui.still ? 0 : Ui::secondsSinceLastFrame();
  if (!glideStart_) return swept(setup, sweepSeconds_ += step);
  glideShare_ = std::min(1.0, glideShare_ + step / kGlideSeconds);
  return interpolated(*glideStart_, setup, glm::smoothstep(0.0, 1.0, glideShare_));
}

void MotionPlayer::play(Ui& ui, Workspace& workspace, const std::function<void()>& draw) {
  const Setup still = workspace.setup;
  const Setup drawn = moving(ui, workspace);
  lastDrawn_ = workspace.setup = drawn;
  draw();
  if (workspace.setup == drawn) {
    workspace.setup = still;
    return;
  }

  // The user has changed something. That ends a glide, and a sweep if it was the sweeping slider.
  glideStart_.reset();
  if (still.animate.empty()) return;
  const Slider& slider = parameterNamed(still.animate).slider.value();
  const double now = slider.get(workspace.setup);
  if (now != slider.get(drawn) && !(std::abs(now / slider.get(drawn) - 1) < 1e-9)) {
    workspace.setup.animate.clear();
  } else if (drawn != still) {
    workspace.tryEdit([&](Setup setup) {
      const Range allowed = slider.allowed(setup);
      slider.set(setup, std::min(std::max(slider.get(still), allowed.low), allowed.high));
      return setup;
    });
  }
}

}  // namespace frustum
