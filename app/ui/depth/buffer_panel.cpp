#include "ui/depth/buffer_panel.hpp"

#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {

void bufferControls(Ui& ui, Lab& lab, Rect& rows, const std::string& inUse) {
  const auto nextRow = [&] { return cutRow(ui, rows); };
  chooseFor<Pane>(ui, lab, cutRow(ui, rows, kRowHeight, kGap),
                  [](auto& s) -> auto& { return s.depthDisplay.edited; },
                  {{Pane::A, "Buffer A"}, {Pane::B, "Buffer B"}});
  const bool isA = lab.shown().depthDisplay.edited == Pane::A;
  const auto buffer = [isA](auto& s) -> auto& {
    return isA ? s.buffer : s.paneB.buffer;
  };

  chooseFor<DepthFormat>(
      ui, lab, nextRow(), [&](auto& s) -> auto& { return buffer(s).format; },
      {{DepthFormat::Toy, "Toy", "A buffer with so few bits that you can see its depth steps from outside"},
       {DepthFormat::Fixed16, "16", "16-bit fixed point"},
       {DepthFormat::Fixed24, "24", "24-bit fixed point, the usual default"},
       {DepthFormat::Float32, "32F",
        "32-bit floating point. It is only better than 24 bits with reversed depth"}});
  chooseFor<DepthMapping>(
      ui, lab, nextRow(), [&](auto& s) -> auto& { return buffer(s).mapping; },
      {{DepthMapping::Projected, "z / w", "The usual depth, from the projection matrix and the divide by w"},
       {DepthMapping::Logarithmic, "Log",
        "Logarithmic depth: the shader writes the logarithm of the distance"},
       {DepthMapping::Linear, "Linear", "Linear depth: the shader writes the distance itself"}});

  const auto slider = [&](const Parameter& parameter, const std::string& label) {
    sliderRow(ui, lab, rows, {.parameter = parameter, .label = label});
  };
  const param::Buffer& own = isA ? param::kBufferA : param::kBufferB;
  if (buffer(lab.shown()).format == DepthFormat::Toy) slider(own.toyBits, "bits");
  slider(isA ? param::kNear : param::kNearB, "near");
  slider(isA ? param::kFar : param::kFarB, "far");
  slider(own.polygonOffset, "offset");
  if (lab.shown().model.empty() && lab.shown().scene == SceneId::Signs) slider(param::kGap, "gap, m");
  parameterCheckbox(ui, lab, nextRow(), isA ? param::kReversed : param::kReversedB, "Reversed depth");
  if (!inUse.empty())
    flow(ui, rows, {{"In use: " + inUse, {ui.palette.muted, Face::Regular, kSmallText}}}, kGap);
}

}  // namespace frustum
