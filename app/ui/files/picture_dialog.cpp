#include "ui/files/picture_dialog.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "formats/typed_numbers.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {

void PictureDialog::update(Ui& ui, Lab& lab, FileChooser& chooser) {
  bool confirmed = false;
  ui.modal("picture", {440, ui.isCompact() ? 224 : 176}, [&](const Rect& area) {
    Rect inside = area.inset(ui.isCompact() ? 10 : 18, 14);
    ui.text(inside.cutTop(kRowHeight, kGap), "Save a picture", {.face = Face::Bold, .size = kLargeText});
    if (const auto view = choose(ui, cutRow(ui, inside, kRowHeight, kGap), order_.view,
                                 {{CaptureView::Window, "The window"},
                                  {CaptureView::Outside, "From outside"},
                                  {CaptureView::Camera, "Through the camera"}},
                                 "picture ")) {
      order_.view = *view;
      const double aspect = order_.view == CaptureView::Camera ? lab.shown().camera.lens.aspect() : 16.0 / 9;
      order_.size.width = static_cast<int>(
          std::lround(std::clamp(order_.size.height * aspect, 1.0, double{kLargestImageSide})));
    }

    Rect row = cutRow(ui, inside);
    ui.text(row.cutLeft(100), "Size in pixels");
    const std::string size = fmt::format("{} × {}", order_.size.width, order_.size.height);
    const Edit edit = field(ui, row, "picture size", size, size, {.face = Face::Mono});
    if (edit.entered)
      lab.edit([&](Setup& /*unchanged*/) { order_.size = readSize("size", *edit.entered); }, "picture size");
    if (edit.confirmed) ui.memory.focus.moveTo("Save…");
    ui.memory.focus.suggest("Save…");
    showRefusal(ui, lab, row, "picture size");

    Rect bottom = inside.cutBottom(ui.target(28));
    const auto answer =
        buttonRow(ui, bottom.cutRight(200), {{"Cancel"}, {.label = "Save…", .selected = true}});
    if (checkbox(ui, ui.isCompact() ? cutRow(ui, inside) : bottom,
                 {"All slides, as presented",
                  "Writes name-01.png, name-02.png and so on, and replaces any files with those names",
                  order_.allSlides, hasSlides_, "All slides"}))
      order_.allSlides = !order_.allSlides;
    confirmed = answer == 1 || (!answer && ui.enterPressed && !edit.active && ui.report.focused.empty());
    open_ = !answer && !confirmed && (!ui.escapePressed || edit.active);
  });
  if (confirmed)
    chooser.ask({"Save the picture", {".png"}, "frustum.png"},
                [this](const std::string& path) { order_.path = path; });
}

std::optional<PictureOrder> PictureDialog::takeOrder() {
  if (order_.path.empty()) return std::nullopt;
  return PictureOrder{order_.view, order_.size, order_.allSlides, std::exchange(order_.path, "")};
}

}  // namespace frustum
