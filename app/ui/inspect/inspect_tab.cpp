#include "ui/inspect/inspect_tab.hpp"

#include <algorithm>

#include "formats/inspection_text.hpp"
#include "scene/picking.hpp"
#include "setup/inspect/inspected_view.hpp"
#include "ui/camera_controls.hpp"
#include "ui/inspect/code_panels.hpp"
#include "ui/inspect/inspect_panels.hpp"
#include "ui/inspect/real_camera.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/figure_overlay.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

/// For a matrix that is no camera: the eye, and the volume that it lets through.
Figure brokenFigure(const Mat4& clipFromEye, const Palette& palette, Colour colour) {
  Figure figure{.lines = {}, .sheets = {}, .labels = {{{Vec3(0)}, "eye", palette.text, {-1, 0}, true}}};
  const auto volume = volumeLetThrough(clipFromEye);
  if (!volume) return figure;
  const std::array<Vec3, 8>& corners = *volume;
  figure.outline({corners[0], corners[1], corners[3], corners[2]}, colour, 2.6);
  figure.outline({corners[4], corners[5], corners[7], corners[6]}, colour, 2.6);
  for (std::size_t i = 0; i < 4; ++i) figure.lines.push_back({corners[i], corners[i + 4], colour, 1.7});
  figure.labels.push_back({{corners[7], corners[3], corners[0]}, "the visible volume", colour, {1, -1}});
  return figure;
}

Figure slantedFigure(const SlantedFrustum& frustum, const Palette& palette) {
  Figure figure{.lines = {}, .sheets = {}, .labels = {{{Vec3(0)}, "eye", palette.text, {-1, 0}, true}}};
  for (const Vec3 end : frustum.ends) figure.lines.push_back({Vec3(0), end, palette.text, 1.7});
  figure.outline(frustum.ends, palette.muted, 1.4, Dash::Dashed);
  const std::vector<Vec3>& cut = frustum.cut;
  for (std::size_t i = 0; i < cut.size(); ++i) {
    const Vec3 next = cut[(i + 1) % cut.size()];
    figure.lines.push_back({cut[i], next, palette.depth, 2.6});
    figure.sheets.push_back({{cut[0], cut[i], next, next}, palette.depth, 0.25});
  }
  if (!cut.empty()) figure.labels.push_back({cut, "slanted near plane", palette.depth, {0, -1}});
  return figure;
}

/// The frustum that the code's parameters ask for, beside a matrix that has none of its own.
void addIntended(Figure& figure, const Lens& lens, double reach, const std::string& name, Colour colour) {
  const std::array front = lens.cornersAt(lens.nearPlane);
  const std::array back = lens.cornersAt(std::min(lens.farPlane, std::max(reach, 2 * lens.nearPlane)));
  constexpr double kWidth = 2;
  figure.outline(front, colour, kWidth, Dash::Dashed);
  figure.outline(back, colour, kWidth, Dash::Dashed);
  for (std::size_t i = 0; i < 4; ++i)
    figure.lines.push_back({front[i], back[i], colour, kWidth, Dash::Dashed});
  figure.labels.push_back({{back[1], back[2], back[0], back[3]}, name, colour, {1, 0}});
}

/// A slip is shown on the screen that it was meant for, or a wrong aspect would look right.
double pictureAspect(const Setup& setup, const Inspected& inspected) {
  const std::optional<RunCode>& ran = inspected.pasted().code;
  const Inspection& inspection = inspected.inspection();
  double aspect = setup.camera.lens.aspect();
  if (ran && ran->outcome.asked) {
    aspect = ran->outcome.asked->aspect();
  } else if (showsPaste(setup) && setup.image) {
    aspect = setup.image->aspect();
  } else if (showsPaste(setup) && inspection.aspect) {
    aspect = inspection.quarterTurns != 0 ? 1 / *inspection.aspect : *inspection.aspect;
  }
  return std::clamp(aspect, 0.2, 5.0);
}

void inspectControls(Ui& ui, Lab& lab, Rect& rows, const Inspected& inspected) {
  if (showsPaste(lab.shown())) return pastedSidebar(ui, lab, rows, inspected.entries.front().pasted);
  lensSliders(ui, lab, rows);
  windowFold(ui, lab, rows);
  lensFold(ui, lab, rows);
  realCameraSection(ui, lab, rows);
  rows.cutTop(kGap);
  writeOwnButton(ui, lab, rows);
}

/// A small screen has the diagnosis on a page of its own, so its other pages begin with the gist.
void verdictLine(Ui& ui, Rect& rows, const Inspection& inspection) {
  if (ui.presenting()) return;
  if (looksRight(inspection))
    return flow(ui, rows, {{"✓ Nothing looks wrong.", {ui.palette.good, Face::Bold}}}, kRowGap);
  if (inspection.findings.empty()) return;
  flow(ui, rows,
       {{"✗ " + titleOf(inspection.findings.front()) + ". ", {ui.palette.bad, Face::Bold}},
        {"See Diagnosis.", {ui.palette.muted}}},
       kRowGap);
}

void presentedMatrix(Ui& ui, const Setup& setup, const Rect& area, const Inspection& inspection) {
  const Notation notation =
      inspection.printedAs == PrintedAs::Columns ? Notation::RowVectors : Notation::ColumnVectors;
  Grid<GridCell> cells = numberCells(ui.palette, inspection.matrix, "NaN");
  const Grid<bool> lit = cellsAmong(setup.highlights, Projection::Perspective);
  for (const auto [row, column] : kCells) cells[row][column].lit = lit[row][column];
  matrixGrid(ui, "pasted", area, cells, notation);
}

}  // namespace

void InspectTab::showViews(Ui& ui, Lab& lab, const ViewAreas& areas, const Inspected& subject) {
  const Setup setup = lab.shown();
  const Inspection& inspection = subject.inspection();
  const InspectedView inspected = inspectedView(setup, inspection);
  const CameraView view = viewThrough(inspected, lab.scene(), ui.palette.cameraSky, setup.buffer);
  const Rect picture =
      cameraPictureArea(ui, areas.right.value_or(Rect{0, 0, 400, 400}), pictureAspect(setup, subject));

  if (areas.left) {
    OutsideContent content{.subject = frustumSubject(inspected.camera, 0, lab.scene()->bounds()),
                           .clipFromEye = inspected.clipFromWorld * worldFromEye(inspected.camera.pose),
                           .buffer = setup.buffer,
                           .window = WindowSource{&camera_, view, ui.pixelsOf(picture)}};
    if (const auto slanted =
            slantedFrustumOf(inspection, shownDistance(inspected.camera, lab.scene()->bounds()))) {
      content.instead = slantedFigure(*slanted, ui.palette);
    } else if (!inspected.isSound) {
      content.instead = brokenFigure(content.clipFromEye, ui.palette,
                                     isSound(inspection) ? ui.palette.depth : ui.palette.bad);
    }
    const std::optional<RunCode>& ran = subject.pasted().code;
    if (ran && ran->outcome.asked) {
      const Lens asked = *ran->outcome.asked;
      const std::string name = referenceName(ran->analysis->verdict.fit);
      // Its label must stand at its own far plane, also where the code's is nearer.
      const double reach = shownDistance({asked, inspected.camera.pose, {}}, lab.scene()->bounds());
      content.subject.shown = std::max(content.subject.shown, reach);
      content.addMore = [asked, name](const FrustumFigure& builder, Figure& figure) {
        builder.addOther(figure, asked, name);
      };
      if (content.instead) addIntended(*content.instead, asked, reach, name, ui.palette.comparison);
    }
    if (!showsPaste(setup) && !setup.mistake) content.handlesFor = Pane::A;
    outside_.show(ui, lab, *areas.left, content);
  }
  if (!areas.right) return;
  cameraFrame(ui, lab, *areas.right,
              inspected.movesScene        ? "THROUGH IT, SCENE MOVED"
              : showsCode(setup, subject) ? "YOUR PICTURE"
                                          : "THROUGH THIS MATRIX",
              picture);
  camera_.show(ui, view, picture);
  if (!reachesAnyOf(inspected.clipFromWorld, *view.scene)) {
    const char* text =
        inspection.kind == MatrixKind::Unknown ? "No matrix yet" : "The whole scene is clipped";
    if (plateSize(ui, text).x + 12 > picture.width()) text = "All is clipped";
    plate(ui, Rect::around(picture.centre(), plateSize(ui, text) + 12.0), text, ui.palette.bad,
          ui.palette.panel);
  }
  // The matrix may not be the camera's, so there is no telling what the pointer is on.
  steerCamera(lab, {.gesture = viewInput(ui, "camera view", picture).gesture});
}

const Inspected& InspectTab::inspect(const Lab& lab) {
  Setup subject = lab.shown();
  subject.observer = {};
  if (!last_ || last_->first != subject) last_ = {subject, inspectedIn(subject)};
  return last_->second;
}

void InspectTab::pointAt(Ui& ui, std::optional<Cell> cell) {
  // The code is drawn before the matrices, so it learns of this a frame later.
  if (std::exchange(attention_.pointedAt, cell) != cell) ui.wakeAfter(0);
}

void InspectTab::showWithCode(Ui& ui, Lab& lab, Rect area, const Inspected& inspected) {
  std::optional<Rect> cameraArea;
  if (!ui.presenting()) {
    Rect column = area.cutLeft(kSidebarWidth, kGap);
    cameraArea = column.cutBottom(std::min(0.36 * column.height(), 244.0), kGap);
    sidebar(ui, column, [&](Rect& rows) { codeControls(ui, lab, rows, inspected); });
  }
  Rect left = area.cutLeft(std::clamp(0.54 * area.width(), 400.0, 760.0), kGap);
  Rect findings =
      panel(ui, left.cutBottom(ui.presenting() ? 0.3 * left.height() : 0.36 * left.height(), kGap));
  Rect editor = panel(ui, left);
  codeEditor(ui, lab, editor, inspected, attention_);
  findingsPanel(ui, lab, findings, inspected.inspection(), true);

  Rect matrices =
      panel(ui, area.cutBottom(std::min((ui.presenting() ? 0.62 : 0.52) * area.height(), 264.0), kGap));
  const Rect own = matrices.cutTop(matrices.height() / 2 - 2, 4);
  pointAt(ui, comparedMatrices(ui, own, matrices, inspected));
  ViewAreas areas = viewAreas(ui, lab, area, 0.56 * area.width());
  if (cameraArea) areas = {area, cameraArea};
  showViews(ui, lab, areas, inspected);
}

void InspectTab::show(Ui& ui, Lab& lab, Rect area) {
  if (!fillsWindow(lab.shown()) && showsCode(lab.shown(), inspect(lab)))
    return showWithCode(ui, lab, area, inspect(lab));
  if (!ui.presenting() && !fillsWindow(lab.shown()))
    sidebar(ui, area, [&](Rect& rows) { inspectControls(ui, lab, rows, inspect(lab)); });
  const Inspected& inspected = inspect(lab);
  const Inspection& inspection = inspected.inspection();
  if (fillsWindow(lab.shown())) return showViews(ui, lab, viewAreas(ui, lab, area, 0), inspected);

  if (ui.presenting()) {
    const Rect half = area.cutLeft(0.5 * area.width(), kGap);
    viewAreas(ui, lab, half, 0);
    showViews(ui, lab, {std::nullopt, half}, inspected);
    presentedMatrix(ui, lab.shown(), panel(ui, area.cutTop(132, kGap)), inspection);
    Rect findings = panel(ui, area);
    return findingsPanel(ui, lab, findings, inspection);
  }
  Rect bottom = area.cutBottom(std::clamp(0.45 * area.height(), 250.0, 340.0), kGap);
  showViews(ui, lab, viewAreas(ui, lab, area, 0.54 * area.width()), inspected);
  pastedPanel(ui, lab, panel(ui, bottom.cutLeft(std::max(0.36 * bottom.width(), 320.0), kGap)), inspected);
  Rect readings = panel(ui, bottom.cutLeft(0.52 * bottom.width(), kGap));
  readingsPanel(ui, lab, readings, inspected);
  Rect findings = panel(ui, bottom);
  findingsPanel(ui, lab, findings, inspection);
}

void InspectTab::showCompact(Ui& ui, Lab& lab, CompactFrame& frame) {
  const Inspected& inspected = inspect(lab);
  const Inspection& inspection = inspected.inspection();
  const Rect& pictures = frame.pictures();
  const bool hasCode = showsCode(lab.shown(), inspected);
  const Page diagnosis{"Diagnosis", [&](Rect& rows) { findingsPanel(ui, lab, rows, inspection, hasCode); }};
  if (hasCode) {
    const auto matrices = [&](Rect& rows) {
      const Rect own = rows.cutTop(120, kRowGap);
      pointAt(ui, comparedMatrices(ui, own, rows.cutTop(120), inspected));
    };
    const auto code = [&](Rect& rows) {
      // Always two lines high, or the code would jump while it is typed.
      constexpr double kVerdictHeight = 42;
      Rect verdict = rows;
      verdictLine(ui, verdict, inspection);
      if (!ui.presenting()) rows.top = std::max(verdict.top, rows.top + kVerdictHeight);
      codeEditor(ui, lab, rows, inspected, attention_);
    };
    // A page stays open while there is one of its name. With other names than below, new code opens on Code.
    std::vector<Page> pages{{"Code", code}, diagnosis, {"Matrices", matrices}};
    if (!ui.presenting())
      pages.push_back({"Arguments", [&](Rect& rows) { codeControls(ui, lab, rows, inspected); }});
    frame.showPages(ui, pages);
    return showViews(ui, lab, viewAreas(ui, lab, pictures, 0.55 * pictures.width()), inspect(lab));
  }
  if (ui.presenting()) {
    frame.showPages(
        ui, {{"", [&](Rect& rows) { presentedMatrix(ui, lab.shown(), rows.cutTop(104, kGap), inspection); }},
             diagnosis});
    return showViews(ui, lab, {std::nullopt, pictures}, inspected);
  }
  const auto matrix = [&](Rect& rows) {
    if (showsPaste(lab.shown()) || lab.shown().mistake) verdictLine(ui, rows, inspection);
    pastedPanel(ui, lab, rows.cutTop(224), inspected);
  };
  frame.showPages(ui, {{"Matrix", matrix},
                       {"Camera", [&](Rect& rows) { readingsPanel(ui, lab, rows, inspected); }},
                       diagnosis,
                       {"Lens", [&](Rect& rows) { inspectControls(ui, lab, rows, inspected); }}});
  showViews(ui, lab, viewAreas(ui, lab, pictures, 0.55 * pictures.width()), inspect(lab));
}

}  // namespace frustum
