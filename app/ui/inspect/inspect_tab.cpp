#include "ui/inspect/inspect_tab.hpp"

#include "ui/inspect/inspect_panels.hpp"
#include "ui/kit/matrix_grid.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/views/camera_pane.hpp"
#include "ui/views/figure_overlay.hpp"

namespace frustum {
namespace {

bool usesOwnPose(const Setup& setup, const Inspection& inspection) {
  return inspection.worldFromEye && !setup.model.empty();
}

/// Whether any of a sample of the scene's vertices gets past the clipping.
bool showsAnything(const Scene& scene, const Mat4& clipFromWorld) {
  for (const Object& object : scene.objects()) {
    const Mat4 matrix = clipFromWorld * object.worldFromObject;
    const std::vector<glm::vec3>& positions = object.mesh->positions;
    for (std::size_t i = 0; i < positions.size(); i += 1 + positions.size() / 200) {
      const Vec4 clip = matrix * Vec4(positions[i], 1);
      // Depth alone: a very narrow view can be filled by a triangle with no corner in it.
      if (clip.w > 0 && std::abs(clip.z) <= clip.w) return true;
    }
  }
  return false;
}

/// The volume that a matrix lets through, if it is a closed one in front of the camera.
void addVolumeOf(Figure& figure, const Mat4& clipFromEye, const Palette& palette) {
  const Mat4 eyeFromClip = glm::inverse(clipFromEye);
  std::array corners = Bounds{Vec3(-1), Vec3(1)}.corners();
  for (Vec3& corner : corners) {
    const Vec4 point = eyeFromClip * Vec4(corner, 1);
    corner = Vec3(point) / point.w;
    if (!(point.w > 0 && glm::length(corner) < 1e12)) return;
  }
  figure.outline({corners[0], corners[1], corners[3], corners[2]}, palette.bad, 2.6);
  figure.outline({corners[4], corners[5], corners[7], corners[6]}, palette.bad, 2.6);
  for (std::size_t i = 0; i < 4; ++i) figure.lines.push_back({corners[i], corners[i + 4], palette.bad, 1.7});
  figure.labels.push_back(
      {{corners[7], corners[3], corners[0]}, "what it lets through", palette.bad, {1, -1}});
}

}  // namespace

CameraView viewThroughInspected(const Setup& setup, const Inspection& inspection, ScenePtr scene,
                                Colour background) {
  const Destination destination = destinationOf(setup);
  Convention convention = inspection.convention;
  convention.clipDepth = destination.settledDepth().value_or(convention.clipDepth);
  if (destination.api) convention.flipY = conventionOf(*destination.api).flipY;

  // Our own scenes are not where the user's camera looks, so they are brought in front of it.
  Mat4 view =
      eyeFromWorld(setup.camera.pose, inspection.readings.empty() ? Handedness::Right : convention.handed);
  if (inspection.worldFromEye)
    view =
        usesOwnPose(setup, inspection) ? Mat4(1) : *inspection.worldFromEye * eyeFromWorld(setup.camera.pose);
  // A GPU draws nothing through NaN, and nothing through zeros, which can also be compared.
  const bool finite = std::all_of(kCells.begin(), kCells.end(),
                                  [&](Cell cell) { return std::isfinite(at(inspection.matrix, cell)); });
  return {std::move(scene), view,       finite ? inspection.matrix : Mat4(0),
          convention,       background, {setup.buffer.format, setup.buffer.toyBits}};
}

void InspectTab::showViews(Ui& ui, Workspace& workspace, Rect area, const Inspection& inspection) {
  const Setup& setup = workspace.setup;
  const CameraView view = viewThroughInspected(setup, inspection, workspace.scene(), ui.palette.cameraSky);
  const Mat4 toMinusOne = view.convention.clipDepth == ClipDepth::ZeroToOne
                              ? translation({0, 0, -1}) * scaling({1, 1, 2})
                              : Mat4(1);
  const Mat4 clipFromWorld = toMinusOne * view.clipFromEye * view.eyeFromWorld;

  const bool sound = inspection.kind != MatrixKind::Broken && !inspection.readings.empty();
  Setup seen = sound ? withReading(setup, inspection, inspection.readings.front()) : setup;
  if (whyImpossible(seen.camera.pose)) seen.camera.pose = setup.camera.pose;
  seen.observer.toNdc = 0;
  OutsideContent content = frustumContent(workspace, ui.palette, seen);
  content.clipFromEye = view.clipFromEye == Mat4(0) ? translation({2, 0, 0}) * scaling(Vec3(0))
                                                    : clipFromWorld * worldFromEye(seen.camera.pose);
  if (!sound) {
    content.figure = {
        .lines = {}, .sheets = {}, .labels = {{{Vec3(0)}, "eye", ui.palette.text, {-1, 0}, true}}};
    addVolumeOf(content.figure, content.clipFromEye, ui.palette);
  }
  if (!ui.presenting()) outside_.show(ui, workspace, area.cutLeft(0.54 * area.width(), kGap), content);

  // A mistake is shown on the screen that it was meant for, or a wrong aspect would look right.
  const double aspect = setup.pasted.empty() ? setup.camera.lens.aspect()
                                             : std::clamp(inspection.aspect.value_or(1.5), 0.2, 5.0);
  const bool moved = inspection.worldFromEye && !usesOwnPose(setup, inspection);
  const Rect picture = cameraFrame(
      ui, workspace, area, moved ? "THROUGH IT, WITH THE SCENE IN FRONT" : "THROUGH THIS MATRIX", aspect);
  camera_.show(ui, workspace.gpu, view, picture);
  if (!showsAnything(*view.scene, clipFromWorld)) {
    const char* text = "It clips all of this scene";
    plate(ui, Rect::around(picture.centre(), plateSize(ui, text) + 12.0), text, ui.palette.bad,
          ui.palette.panel);
  }
  steerCamera(workspace, ui.sense("camera view", picture), picture);
}

void InspectTab::show(Ui& ui, Workspace& workspace, Rect area) {
  const PastedCells cells = inspectedCells(workspace.setup);
  const Inspection inspection = inspect(cells.matrix(), destinationOf(workspace.setup));
  if (ui.presenting()) {
    showViews(ui, workspace, area.cutLeft(0.5 * area.width(), kGap), inspection);
    const Notation notation =
        inspection.printedAs == PrintedAs::Columns ? Notation::RowVectors : Notation::ColumnVectors;
    matrixGrid(ui, "pasted", panel(ui, area.cutTop(132, kGap)),
               numberCells(ui.palette, inspection.matrix, "NaN"), notation);
    return findingsPanel(ui, area, inspection);
  }
  Rect bottom = area.cutBottom(std::clamp(0.45 * area.height(), 280.0, 340.0), kGap);
  showViews(ui, workspace, area, inspection);
  const double width = bottom.width();
  pastedPanel(ui, workspace, bottom.cutLeft(0.36 * width, kGap), cells, inspection);
  readingsPanel(ui, workspace, bottom.cutLeft(0.315 * width, kGap), inspection);
  findingsPanel(ui, bottom, inspection);
}

}  // namespace frustum
