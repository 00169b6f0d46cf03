#include "ui/sidebar.hpp"

#include "ui/derive/derive_tab.hpp"
#include "ui/inspect/real_camera.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

constexpr double kSectionGap = 8;

Rect nextRow(Rect& rows) {
  return rows.cutTop(kRowHeight, kRowGap);
}

void type(Workspace& workspace, std::string_view parameter, std::string_view text) {
  workspace.tryEdit([&](const Setup& setup) { return withTyped(setup, parameterNamed(parameter), text); });
}

/// A heading with a small button at its right. Returns whether that was clicked.
bool headingWithButton(Ui& ui, Rect& rows, std::string_view title, const Button& spec) {
  Rect row = rows.cutTop(24, kRowGap + 1);
  const bool clicked = button(ui, row.cutRight(62), spec);
  heading(ui, row, title);
  return clicked;
}

Rect nextSlider(Ui& ui, Workspace& workspace, Rect& rows, const SliderRow& row) {
  return tallSlider(ui, workspace, rows.cutTop(kTallSliderHeight, 1), row);
}

void fovSlider(Ui& ui, Workspace& workspace, Rect& rows) {
  Setup& setup = workspace.setup;
  if (!setup.camera.lens.isPerspective()) {
    Rect row = rows.cutTop(kTallSliderHeight, 1).cutTop(28);
    ui.text(row.cutLeft(54), "fov", {ui.palette.muted, Face::Bold});
    return ui.text(row, "Parallel rays have no angle", {ui.palette.muted});
  }
  const Rect free =
      nextSlider(ui, workspace, rows, {setup.fovAxis == FovAxis::Vertical ? "fov" : "fov-x", "fov", 50, 76});
  choose(ui, free, setup.fovAxis, {{FovAxis::Vertical, "vertical"}, {FovAxis::Horizontal, "horizontal"}});
}

void aspectSlider(Ui& ui, Workspace& workspace, Rect& rows) {
  const Rect free = nextSlider(ui, workspace, rows, {"aspect", "", 50, 76});
  std::vector<Button> presets;
  for (const auto& [width, height] : {std::pair{1, 1}, {4, 3}, {16, 9}, {21, 9}}) {
    const bool current = std::abs(workspace.setup.camera.lens.aspect() * height / width - 1) < 1e-9;
    presets.push_back({.label = std::to_string(width) + ":" + std::to_string(height), .selected = current});
  }
  if (const auto clicked = buttonRow(ui, free, presets)) type(workspace, "aspect", presets[*clicked].label);
}

void nearSlider(Ui& ui, Workspace& workspace, Rect& rows) {
  Rect free = nextSlider(ui, workspace, rows, {"near", "", 50, 76});
  ui.text(free.cutLeft(38), "keeps", {ui.palette.muted, Face::Regular, kSmallText});
  choose(ui, free, workspace.setup.nearKeeps,
         {{NearKeeps::Angle, "angle", "The window grows with near, and the picture stays the same"},
          {NearKeeps::Window, "window", "The window stays the same, so near acts as a zoom"}});
}

void farSlider(Ui& ui, Workspace& workspace, Rect& rows) {
  Rect free = nextSlider(ui, workspace, rows, {"far", "", 50, 76});
  const Lens lens = workspace.setup.camera.lens;
  const char* tip = lens.isPerspective() ? "The limit of the matrix as far grows without end"
                                         : "An orthographic camera needs a finite far plane";
  if (!button(ui, free.cutRight(58), {"infinite", tip, lens.isInfinite(), lens.isPerspective()})) return;
  const double finite =
      workspace.lastFiniteFar > lens.nearPlane ? workspace.lastFiniteFar : 10 * lens.nearPlane;
  if (!lens.isInfinite()) workspace.lastFiniteFar = lens.farPlane;
  workspace.tryEdit([&](Setup setup) {
    setup.camera.lens.farPlane = lens.isInfinite() ? finite : kInfinity;
    return setup;
  });
}

void projectionSection(Ui& ui, Workspace& workspace, Rect& rows) {
  if (headingWithButton(ui, rows, "PROJECTION",
                        {"Reset", "Back to the camera that this scene starts with (R)"})) {
    workspace.resetCamera();
  }
  Projection projection = workspace.setup.camera.lens.projection;
  if (choose(ui, nextRow(rows), projection,
             {{Projection::Perspective, "Perspective"}, {Projection::Orthographic, "Orthographic"}})) {
    type(workspace, "ortho", projection == Projection::Orthographic ? "true" : "false");
  }
  rows.cutTop(kRowGap);
  fovSlider(ui, workspace, rows);
  aspectSlider(ui, workspace, rows);
  nearSlider(ui, workspace, rows);
  farSlider(ui, workspace, rows);
}

void windowSection(Ui& ui, Workspace& workspace, Rect& rows) {
  Lens& lens = workspace.setup.camera.lens;
  const Button centre{
      .label = "Centre", .tip = "Puts the window back on the camera's axis", .enabled = !lens.isCentred()};
  if (headingWithButton(ui, rows, "WINDOW ON NEAR PLANE", centre)) lens = centred(lens);
  for (const char* edge : {"left", "right", "bottom", "top"})
    nextSlider(ui, workspace, rows, {edge, "", 60, 96});
}

void apiRow(Ui& ui, Setup& setup, const Rect& row) {
  constexpr std::array kApis{Api::OpenGl, Api::Direct3d, Api::Vulkan, Api::Metal};
  std::vector<Button> buttons{{"OpenGL", "Right-handed, depth −1..1"},
                              {"D3D", "Direct3D: left-handed, depth 0..1, row vectors"},
                              {"Vulkan", "Right-handed, depth 0..1, Y down"},
                              {"Metal", "Metal and WebGPU: right-handed, depth 0..1"}};
  for (std::size_t i = 0; i < kApis.size(); ++i) {
    buttons[i].selected = withApi(setup, kApis[i]).camera.convention == setup.camera.convention;
  }
  if (const auto clicked = buttonRow(ui, row, buttons)) setup = withApi(setup, kApis[*clicked]);
}

void conventionSection(Ui& ui, Workspace& workspace, Rect& rows) {
  Setup& setup = workspace.setup;
  Convention& convention = setup.camera.convention;
  heading(ui, rows.cutTop(20, kRowGap), "CONVENTION");
  apiRow(ui, setup, nextRow(rows));

  const auto nextPair = [&] { return rows.cutTop(24, 2).columns(2, kRowGap); };
  std::vector<Rect> pair = nextPair();
  const bool left = convention.handed == Handedness::Left;
  if (checkbox(ui, pair[0], {"Left-handed", parameterNamed("handed").help, left})) {
    convention.handed = left ? Handedness::Right : Handedness::Left;
  }
  const bool zeroToOne = convention.clipDepth == ClipDepth::ZeroToOne;
  if (checkbox(ui, pair[1],
               {"Depth 0..1", "Depth after the divide runs from 0 instead of from −1", zeroToOne})) {
    convention.clipDepth = zeroToOne ? ClipDepth::MinusOneToOne : ClipDepth::ZeroToOne;
  }
  pair = nextPair();
  parameterCheckbox(ui, workspace, pair[0], "flip-y", "Flip Y", convention.flipY);
  parameterCheckbox(ui, workspace, pair[1], "reversed", "Reversed", convention.reversed);
  pair = nextPair();
  parameterCheckbox(ui, workspace, pair[0], "row-vectors", "Row vectors",
                    setup.notation == Notation::RowVectors);
}

}  // namespace

void sidebar(Ui& ui, Workspace& workspace, const Rect& area) {
  ui.scrolling("sidebar", panel(ui, area), [&](Rect& rows) {
    rows.cutTop(2);
    projectionSection(ui, workspace, rows);
    rows.cutTop(kSectionGap);
    windowSection(ui, workspace, rows);
    rows.cutTop(kSectionGap);
    // Each route, and each pasted matrix, has a convention of its own.
    if (workspace.setup.tab == Tab::Derive) return routeList(ui, workspace.setup, rows);
    if (workspace.setup.tab == Tab::Inspect) return realCameraSection(ui, workspace, rows);
    conventionSection(ui, workspace, rows);
    if (workspace.setup.tab != Tab::Explore) return;
    rows.cutTop(kSectionGap);
    heading(ui, rows.cutTop(20, 2), "CHECK");
    parameterCheckbox(ui, workspace, rows.cutTop(24), "compare-glm", "Compare with glm::perspective",
                      workspace.setup.compareGlm);
  });
}

}  // namespace frustum
