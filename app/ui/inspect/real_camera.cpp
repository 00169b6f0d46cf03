#include "ui/inspect/real_camera.hpp"

#include <fmt/core.h>

#include "math/digits.hpp"
#include "setup/inspected.hpp"
#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {

void realCameraSection(Ui& ui, Workspace& workspace, Rect& rows) {
  const Setup setup = workspace.setup;
  const Lens& lens = setup.camera.lens;
  const TextStyle note{ui.palette.muted, Face::Regular, kSmallText};
  heading(ui, rows.cutTop(20, kRowGap), "REAL CAMERA");
  if (!lens.isPerspective()) return flow(ui, rows, {{"An orthographic camera has no focal length.", note}});

  const auto rowFor = [&](const char* label) {
    Rect row = rows.cutTop(24, 3);
    ui.text(row.cutLeft(92), label);
    return row;
  };
  const double focal = focalLengthMm(lens, setup.sensorWidthMm);
  parameterField(ui, workspace, rowFor("Focal length"), "focal-length", shown(focal) + " mm",
                 significantDigits(focal, 7));
  const std::string sensor = shown(setup.sensorWidthMm) + " × " + shown(setup.sensorWidthMm / lens.aspect());
  parameterField(ui, workspace, rowFor("on a sensor"), "sensor", sensor + " mm", sensor);

  // Another image size keeps the K that was given, and so changes the lens.
  const PixelSize image = imageOf(setup);
  const Intrinsics k = intrinsicsOf(lens, image);
  const std::string size = fmt::format("{} × {}", image.width, image.height);
  rows.cutTop(kRowGap);
  parameterField(ui, workspace, rowFor("Image"), "image-size", size, size);
  if (setup.image && workspace.setup.image != setup.image) {
    workspace.tryEdit([&](Setup s) {
      s.camera.lens = withIntrinsics(s.camera.lens, k, imageOf(s));
      return s;
    });
  }
  const auto four = [&](int digits) {
    return fmt::format("{}, {}, {}, {}", significantDigits(k.fx, digits), significantDigits(k.fy, digits),
                       significantDigits(k.cx, digits), significantDigits(k.cy, digits));
  };
  ui.text(rows.cutTop(20), "fx, fy, cx, cy, or paste a 3 × 3 K");
  parameterField(ui, workspace, rows.cutTop(24, kRowGap), "intrinsics", four(5), four(8));
  flow(ui, rows, {{"As in OpenCV: y runs down, and 0, 0 is the middle of the top left pixel.", note}}, 0);
}

}  // namespace frustum
