#include "ui/depth/buffer_panel.hpp"

#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {

void bufferPanel(Ui& ui, Workspace& workspace, const Rect& area, const std::string& inUse) {
  ui.scrolling("buffer", panel(ui, area), [&](Rect& rows) {
    const auto nextRow = [&] { return rows.cutTop(24, 3); };
    Pane& pane = workspace.setup.depthDisplay.edited;
    choose(ui, rows.cutTop(24, 6), pane, {{Pane::A, "Buffer A"}, {Pane::B, "Buffer B"}});
    const std::string prefix = pane == Pane::B ? "b-" : "";
    const Setup seen = asSeenIn(pane, workspace.setup);

    DepthBuffer buffer = seen.buffer;
    choose(ui, nextRow(), buffer.format,
           {{DepthFormat::Toy, "Toy", "So few bits that you can see each value's slice, from outside"},
            {DepthFormat::Fixed16, "16", "16-bit fixed point"},
            {DepthFormat::Fixed24, "24", "24-bit fixed point, the usual default"},
            {DepthFormat::Float32, "32F", "32-bit float, which gains nothing unless depth is reversed"}});
    choose(ui, nextRow(), buffer.mapping,
           {{DepthMapping::Projected, "z / w", "What the matrix and the divide give"},
            {DepthMapping::Logarithmic, "Log", "The logarithm of distance, written by the shader"},
            {DepthMapping::Linear, "Linear", "Distance itself, written by the shader"}});
    if (buffer != seen.buffer) {
      workspace.tryEdit([&](Setup setup) {
        (pane == Pane::B ? setup.paneB.buffer : setup.buffer) = buffer;
        return setup;
      });
    }

    const auto slider = [&](const std::string& name, const std::string& label) {
      parameterSlider(ui, workspace, nextRow(), {prefix + name, label, 46, 62, "pane "});
    };
    if (buffer.format == DepthFormat::Toy) slider("toy-bits", "bits");
    slider("near", "near");
    slider("far", "far");
    slider("polygon-offset", "offset");
    parameterCheckbox(ui, workspace, nextRow(), prefix + "reversed", "Reversed depth",
                      seen.camera.convention.reversed);
    if (!inUse.empty())
      flow(ui, rows, {{"In use: " + inUse, {ui.palette.muted, Face::Regular, kSmallText}}}, 0);
  });
}

}  // namespace frustum
