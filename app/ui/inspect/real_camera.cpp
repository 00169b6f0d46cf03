#include "ui/inspect/real_camera.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "math/digits.hpp"
#include "setup/inspect/inspected.hpp"
#include "ui/camera_controls.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/camera_pane.hpp"

namespace frustum {

void realCameraSection(Ui& ui, Lab& lab, Rect& rows) {
  const Setup setup = lab.shown();
  const Lens& lens = setup.camera.lens;
  const TextStyle note{ui.palette.muted, Face::Regular, kSmallText};
  if (!fold(ui, lab, rows, Fold::RealCamera, "As a real camera", "focal length")) return;
  if (!lens.isPerspective()) return flow(ui, rows, {{"An orthographic camera has no focal length.", note}});

  const auto rowFor = [&](const char* label) {
    Rect row = cutRow(ui, rows, 24, 3);
    ui.text(row.cutLeft(92), label);
    return row;
  };
  const double focal = focalLengthMm(lens, setup.sensorWidthMm);
  parameterField(ui, lab, rowFor("Focal length"), param::kFocalLength, shown(focal) + " mm",
                 significantDigits(focal, 7));
  const std::string sensor = shown(setup.sensorWidthMm) + " × " + shown(setup.sensorWidthMm / lens.aspect());
  parameterField(ui, lab, rowFor("on a sensor"), param::kSensor, sensor + " mm", sensor);

  // Another image size keeps the K that was given, and so changes the lens.
  const PixelSize image = imageOf(setup);
  const Intrinsics k = intrinsicsOf(lens, image);
  const std::string size = fmt::format("{} × {}", image.width, image.height);
  rows.cutTop(kRowGap);
  const Rect imageField = rowFor("Image");
  const std::string id = "image-size value";
  if (const auto entered =
          field(ui, imageField, id, size, size, {.face = Face::Mono, .align = Align::Right}).entered) {
    lab.edit(
        [&](Setup& s) {
          const bool hadImage = s.image.has_value();
          param::kImageSize.read(s, *entered);
          if (hadImage) s.camera.lens = withIntrinsics(s.camera.lens, k, imageOf(s));
        },
        id);
  }
  showRefusal(ui, lab, imageField, id);
  const auto four = [&](int digits) {
    return fmt::format("{}, {}, {}, {}", significantDigits(k.fx, digits), significantDigits(k.fy, digits),
                       significantDigits(k.cx, digits), significantDigits(k.cy, digits));
  };
  ui.text(rows.cutTop(20), "fx, fy, cx, cy, or paste a 3 × 3 K");
  parameterField(ui, lab, cutRow(ui, rows, 24), param::kIntrinsics, four(5), four(8));
  flow(ui, rows, {{"As in OpenCV: y runs down, and 0, 0 is the middle of the top left pixel.", note}}, 0);
}

void pastedSidebar(Ui& ui, Lab& lab, Rect& rows, const PastedMatrix& pasted) {
  const Setup setup = lab.shown();
  const TextStyle note{ui.palette.muted};
  heading(ui, rows.cutTop(24, kRowGap), "PASTED CAMERA");
  flow(ui, rows,
       {{"The views show what you pasted, so the sliders have no effect. \"Use\" copies its camera to the "
         "sliders.",
         note}});
  if (button(ui, cutRow(ui, rows, kRowHeight, 2 * kGap), {"Back to the sliders"})) {
    return void(lab.edit([](Setup& s) {
      s = withoutPaste(s);
      s.observer.framing.reset();
    }));
  }

  const auto isOurs = [&](Assumed what) {
    return std::find(pasted.assumed.begin(), pasted.assumed.end(), what) != pasted.assumed.end();
  };
  heading(ui, rows.cutTop(20, kRowGap), "OPTIONAL DETAILS");
  for (const auto& [what, parameter] : {std::pair{Assumed::Aspect, &param::kAspect},
                                        {Assumed::Near, &param::kNear},
                                        {Assumed::Far, &param::kFar}}) {
    if (isOurs(what)) sliderRow(ui, lab, rows, {*parameter});
  }
  rows.cutTop(kRowGap);
  Rect row = cutRow(ui, rows, 24);
  ui.text(row.cutLeft(92), "Image");
  const std::optional<PixelSize> image = pasted.image ? pasted.image : setup.image;
  const std::string size = image ? fmt::format("{} × {}", image->width, image->height) : "";
  parameterField(ui, lab, row, param::kImageSize,
                 !image                       ? "not known"
                 : isOurs(Assumed::ImageSize) ? size + "?"
                                              : size,
                 size);
  flow(ui, rows,
       {{isOurs(Assumed::ImageSize)
             ? "This image size is a guess. It puts the principal point in the centre."
             : "Give the image size in pixels, to check the aspect ratio and to see fx, fy, cx and cy.",
         {ui.palette.muted, Face::Regular, kSmallText}}});
  moveButton(ui, lab, cutRow(ui, rows));
}

}  // namespace frustum
