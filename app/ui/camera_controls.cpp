#include "ui/camera_controls.hpp"

#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"

namespace frustum {
namespace {

constexpr double kSectionGap = 8;

constexpr std::array kApis{Api::OpenGl, Api::Direct3d, Api::Vulkan, Api::Metal};
constexpr std::array kApiLabels{"OpenGL", "D3D", "Vulkan", "Metal"};

void caption(Ui& ui, Rect& rows, std::string_view text) {
  ui.text(rows.cutTop(20), text, {ui.palette.muted, Face::Regular, kSmallText});
}

void edgeSliders(Ui& ui, Lab& lab, Rect& rows) {
  for (const Parameter* edge : {&param::kLeft, &param::kRight, &param::kBottom, &param::kTop})
    sliderRow(ui, lab, rows, {*edge});
}

void centreButton(Ui& ui, Lab& lab, const Rect& area) {
  if (lab.setup().camera.lens.isCentred()) return;
  if (button(ui, area, {"Centre", "Centres the window on the near plane around the camera's axis"}))
    lab.edit([](Setup& s) { s.camera.lens = centred(s.camera.lens); });
}

void aspectPresets(Ui& ui, Lab& lab, Rect row) {
  ui.text(row.cutLeft(56), "aspect", {ui.palette.muted, Face::Regular, kSmallText});
  std::vector<Button> presets;
  for (const auto& [width, height] : {std::pair{1, 1}, {4, 3}, {16, 9}, {21, 9}}) {
    const bool current = std::abs(lab.shown().camera.lens.aspect() * height / width - 1) < 1e-9;
    presets.push_back({.label = std::to_string(width) + ":" + std::to_string(height), .selected = current});
  }
  if (const auto clicked = buttonRow(ui, row, presets)) lab.enter(param::kAspect, presets[*clicked].label);
}

/// None of these means anything for an orthographic camera.
void perspectiveChoices(Ui& ui, Lab& lab, Rect& rows) {
  caption(ui, rows, "The fov slider shows the angle that is");
  chooseFor<FovAxis>(ui, lab, cutRow(ui, rows), std::mem_fn(&Setup::fovAxis),
                     {{FovAxis::Vertical, "vertical"}, {FovAxis::Horizontal, "horizontal"}});
  caption(ui, rows, "Moving the near plane changes");
  chooseFor<NearKeeps>(
      ui, lab, cutRow(ui, rows), std::mem_fn(&Setup::nearKeeps),
      {{NearKeeps::Angle, "the window",
        "The window on the near plane grows with its distance, so the field of view and the picture stay the "
        "same"},
       {NearKeeps::Window, "the fov",
        "The window on the near plane keeps its size, so moving the near plane zooms the picture"}});
  const Button infinite{"Far plane at infinity",
                        "Uses the limit of the matrix as the far plane moves infinitely far away",
                        lab.setup().camera.lens.isInfinite()};
  if (checkbox(ui, cutRow(ui, rows, 24, 2), infinite)) lab.toggleInfiniteFar();
  if (lab.shown().tab == Tab::Explore)
    parameterCheckbox(ui, lab, cutRow(ui, rows, 24), param::kFovForm, "Formula with fov and aspect");
}

void motionMenu(Ui& ui, Lab& lab, const Rect& area) {
  const Parameter* current = lab.shown().animate;
  const auto item = [&](const std::string& label, const Parameter* slider) {
    return MenuItem{label, editing(lab, [slider](Setup& s) { s.animate = slider; }), current == slider};
  };
  std::vector<MenuItem> items{item("Hold still", nullptr)};
  for (const Parameter* offered : slidersOfferedFor(lab.shown()))
    items.push_back(
        item(offered == &param::kDollyZoom ? "Dolly zoom" : "Sweep " + offered->slider->label, offered));
  menu(ui, area, {"Motion", "Let a slider move by itself", current != nullptr}, items);
}

bool isApi(const Setup& setup, Api api) {
  return withApi(setup, api).camera.convention == setup.camera.convention;
}

void apiRow(Ui& ui, Lab& lab, const Rect& row) {
  constexpr std::array kTips{"Right-handed, depth −1..1", "Direct3D: left-handed, depth 0..1, row vectors",
                             "Right-handed, depth 0..1, Y down",
                             "Metal and WebGPU: right-handed, depth 0..1"};
  std::vector<Button> buttons;
  for (std::size_t i = 0; i < kApis.size(); ++i)
    buttons.push_back({kApiLabels[i], kTips[i], isApi(lab.shown(), kApis[i])});
  if (const auto clicked = buttonRow(ui, row, buttons))
    lab.edit([&](Setup& s) { s = withApi(s, kApis[*clicked]); });
}

std::string conventionSummary(const Setup& setup) {
  for (std::size_t i = 0; i < kApis.size(); ++i) {
    if (isApi(setup, kApis[i]))
      return kApiLabels[i] + std::string(setup.camera.convention.reversed ? ", reversed" : "");
  }
  return "your own";
}

}  // namespace

void sidebar(Ui& ui, Rect& area, const std::function<void(Rect&)>& body) {
  ui.scrolling("sidebar", panel(ui, area.cutLeft(kSidebarWidth, kGap)), body);
}

bool fold(Ui& ui, Lab& lab, Rect& rows, Fold which, const std::string& title, const std::string& summary) {
  Settings& settings = lab.settings();
  if (foldHeading(ui, cutRow(ui, rows, 30, 2), {.label = title, .selected = settings.isOpen(which)}, summary))
    settings.setOpen(which, !settings.isOpen(which));
  return settings.isOpen(which);
}

void cameraHeading(Ui& ui, Lab& lab, Rect& rows) {
  Rect row = cutRow(ui, rows, 24, 6);
  if (button(ui, row.cutRight(62), {"Reset", "Goes back to the camera that this scene starts with (R)"}))
    lab.resetCamera();
  heading(ui, row, "CAMERA");
}

void fovSlider(Ui& ui, Lab& lab, Rect& rows) {
  if (lab.shown().camera.lens.isPerspective())
    return sliderRow(ui, lab, rows, {lab.shown().fovAxis == FovAxis::Vertical ? param::kFov : param::kFovX});
  Rect row = ui.isCompact() ? cutRow(ui, rows, kRowHeight, 2) : rows.cutTop(kTallSliderHeight, 3).cutTop(21);
  ui.text(row.cutLeft(56), "fov", {ui.palette.muted, Face::Bold});
  ui.text(row, "Parallel rays have no angle", {ui.palette.muted});
}

void lensSliders(Ui& ui, Lab& lab, Rect& rows) {
  // A small screen starts with what can be dragged.
  if (!ui.isCompact()) cameraHeading(ui, lab, rows);
  fovSlider(ui, lab, rows);
  for (const Parameter* parameter : {&param::kAspect, &param::kNear, &param::kFar})
    sliderRow(ui, lab, rows, {*parameter});
}

void windowSliders(Ui& ui, Lab& lab, Rect& rows) {
  Rect row = cutRow(ui, rows, 24);
  centreButton(ui, lab, row.cutRight(62));
  heading(ui, row, "WINDOW ON NEAR PLANE");
  edgeSliders(ui, lab, rows);
  rows.cutTop(kRowGap);
}

void windowFold(Ui& ui, Lab& lab, Rect& rows) {
  const bool isCentred = lab.shown().camera.lens.isCentred();
  if (!fold(ui, lab, rows, Fold::Window, "Edges of the window", isCentred ? "centred" : "off centre")) return;
  edgeSliders(ui, lab, rows);
  if (!isCentred) centreButton(ui, lab, cutRow(ui, rows, 24).cutRight(62));
}

void lensFold(Ui& ui, Lab& lab, Rect& rows) {
  const Lens lens = lab.shown().camera.lens;
  if (!fold(ui, lab, rows, Fold::Lens, "Lens and motion",
            lens.isPerspective() ? "perspective" : "orthographic"))
    return;
  if (const auto chosen =
          choose(ui, cutRow(ui, rows), lens.projection,
                 {{Projection::Perspective, "Perspective"}, {Projection::Orthographic, "Orthographic"}})) {
    lab.enter(param::kOrtho, chosen == Projection::Orthographic ? "true" : "false");
  }
  aspectPresets(ui, lab, cutRow(ui, rows));
  if (lens.isPerspective()) perspectiveChoices(ui, lab, rows);
  const std::vector<Rect> menus = cutRow(ui, rows, kRowHeight, kSectionGap).columns(2, kRowGap);
  moveButton(ui, lab, menus[0]);
  motionMenu(ui, lab, menus[1]);
}

void writeOwnButton(Ui& ui, Lab& lab, Rect& rows) {
  const Button own{.label = "Write your own function",
                   .tip = "Complete a projection function, and compare its frustum with the one from glm",
                   .id = "Write your own"};
  if (button(ui, cutRow(ui, rows, kRowHeight, kGap), own)) lab.writeOwnFunction();
}

void conventionFold(Ui& ui, Lab& lab, Rect& rows) {
  const Convention convention = lab.shown().camera.convention;
  if (!fold(ui, lab, rows, Fold::Convention, "Convention", conventionSummary(lab.shown()))) return;
  apiRow(ui, lab, cutRow(ui, rows));

  const auto nextPair = [&] { return cutRow(ui, rows, 24, 2).columns(2, kRowGap); };
  std::vector<Rect> pair = nextPair();
  const bool left = convention.handed == Handedness::Left;
  if (checkbox(ui, pair[0], {"Left-handed", param::kHanded.help, left})) {
    lab.edit([&](Setup& s) { s.camera.convention.handed = left ? Handedness::Right : Handedness::Left; });
  }
  const bool zeroToOne = convention.clipDepth == ClipDepth::ZeroToOne;
  if (checkbox(ui, pair[1],
               {"Depth 0..1", "Depth in NDC runs from 0 to 1, instead of from −1 to 1", zeroToOne})) {
    lab.edit([&](Setup& s) {
      s.camera.convention.clipDepth = zeroToOne ? ClipDepth::MinusOneToOne : ClipDepth::ZeroToOne;
    });
  }
  pair = nextPair();
  parameterCheckbox(ui, lab, pair[0], param::kFlipY, "Flip Y");
  parameterCheckbox(ui, lab, pair[1], param::kReversed, "Reversed");
  parameterCheckbox(ui, lab, nextPair()[0], param::kRowVectors, "Row vectors");
  rows.cutTop(kRowGap);
}

}  // namespace frustum
