#include "ui/interface.hpp"

#include <algorithm>
#include <cfloat>
#include <utility>

#include "base/at_scope_end.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "render/gl_error.hpp"
#include "ui/capture.hpp"
#include "ui/inspect/code_panels.hpp"
#include "ui/keys.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/presentation.hpp"
#include "ui/lecture/slide_strip.hpp"
#include "ui/paint/imgui_compat.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/top_bar.hpp"

namespace frustum {
namespace {

void showNotice(Ui& ui, Messages& messages) {
  const std::optional<Notice>& notice = messages.notice();
  if (!notice) return;
  // Long enough for someone who reads English slowly.
  constexpr double kLeastSeconds = 2.5;
  constexpr double kLettersPerSecond = 15;
  const double shownSeconds =
      std::max(kLeastSeconds, static_cast<double>(notice->text.size()) / kLettersPerSecond);
  const bool isNew = !notice->shownSince;
  messages.noteShown(Ui::seconds());
  const double remaining = *notice->shownSince + shownSeconds - Ui::seconds();
  const bool dismissed = !isNew && (Ui::anyPress() || ui.typing.pressed(GLFW_KEY_ESCAPE));
  if (notice->isProblem ? dismissed : remaining <= 0) return messages.dismissNotice();
  if (!notice->isProblem) ui.wakeAfter(remaining);

  const Paragraph text(ui, (notice->isProblem ? "✗ " : "") + notice->text, {},
                       std::min(640.0, ui.screen().width() - 48));
  const Vec2 padding{16, 10};
  const Rect box =
      Rect::around({ui.screen().centre().x, 100 + text.size().y / 2}, text.size() + 2.0 * padding);
  ui.onTop([&] {
    ui.fill(box, ui.palette.control, kPanelRounding);
    ui.frame(box, notice->isProblem ? ui.palette.bad : ui.palette.good, kPanelRounding, 1.5);
    text.draw(box.topLeft() + padding);
  });
}

/// An error in one part of the frame leaves the others working, so that there is always a way out.
void guarded(Ui& ui, const std::function<void()>& part) {
  if (ui.still) return part();
  try {
    part();
  } catch (const std::exception& error) {
    if (ui.report.failure.empty()) ui.report.failure = error.what();
  }
}

}  // namespace

Interface::Interface(Host& host, const Start& start)
    : host_(host), lab_(start), graphics_(std::make_unique<Graphics>(host, files_)) {}

ScreenFit Interface::fitFor(const FrameRequest& request) {
  const Appearance& appearance = lab_.settings().appearance();
  const auto fitting = [&](Vec2 size) {
    return std::clamp(timesFitting(size, request.size), 0.8, kScaleRange.high);
  };
  if (request.content == Content::OutsideView) return {appearance.scale.value_or(fitting({640, 480}))};
  if (request.content == Content::StepPictures) return {fitting({900, 340})};
  return fitTo(request.size, request.monitorScale, appearance);
}

TabPanels& Interface::currentTab() {
  if (lab_.settings().appearance().isLarge() && lab_.deck().exercise() != nullptr) return graphics_->exercise;
  switch (lab_.shown().tab) {
    case Tab::Explore: return graphics_->explore;
    case Tab::Derive: return graphics_->derive;
    case Tab::Depth: return graphics_->depth;
    case Tab::Inspect: break;
  }
  return graphics_->inspect;
}

void Interface::takeKeys(Ui& ui) {
  constexpr double kPauseSeconds = 0.6;
  // A drag is one step of undo, and so is one spin of the wheel, one run of nudges or one spell of typing
  // code.
  const bool nudges = Ui::wheelTurned() || ui.memory.focus.nudges();
  if (nudges) lastNudgeSeconds_ = Ui::seconds();
  if (Ui::anyPress() || !ui.typing.presses.empty() || ui.enterPressed) lastNudgeSeconds_ = -1;
  const bool typesCode = ui.memory.drafts.contains(kCodeEditorId);
  lab_.joinSteps(Ui::isDragging() || typesCode || Ui::anyPress() ||
                 Ui::seconds() < lastNudgeSeconds_ + kPauseSeconds);

  if (Ui::anyPress() || ui.escapePressed) lab_.messages().dismissRefusal();
  if (ui.memory.focus.hadPopup()) {
    // All keys but the one that closes the list of keys belong to the menu or the dialog.
    std::erase_if(ui.typing.presses, [](const Key& press) { return press.key != GLFW_KEY_F1; });
    std::erase_if(ui.typing.characters, [](char32_t character) { return character != '?'; });
  }
  if (Ui::anyPress() || !ui.typing.presses.empty() || lab_.deck().count() > 0) lab_.settings().noteWelcomed();
  // A view whose handle was held may be gone by the time that it is let go.
  if (!Ui::isDragging()) lab_.holdOutsideView(false);
  if (ui.presenting()) handlePresenterKeys(ui, lab_);
  handleShortcuts(ui, lab_, files_);
}

void Interface::showWide(Ui& ui, Rect area) {
  const bool fills = fillsWindow(lab_.shown());
  if (ui.presenting()) {
    guarded(ui, [&] { area = presentationFrame(ui, lab_, files_); });
  } else {
    if (!fills) guarded(ui, [&] { topBar(ui, lab_, files_, area.cutTop(28, kGap)); });
    if (lab_.deck().count() > 0) guarded(ui, [&] { slideStrip(ui, lab_, area); });
    if (fills) guarded(ui, [&] { presentedSliders(ui, lab_, area); });
  }
  guarded(ui, [&] { currentTab().show(ui, lab_, area); });
  if (!ui.presenting() && !ui.still)
    guarded(ui, [&] { leftChangeOffer(ui, lab_, {area.centre().x, area.bottom}); });
}

void Interface::showCompact(Ui& ui, Rect area) {
  if (ui.presenting()) {
    return guarded(ui, [&] {
      CompactFrame frame = compactPresentationFrame(ui, lab_, files_, area);
      currentTab().showCompact(ui, lab_, frame);
    });
  }
  guarded(ui, [&] { topBar(ui, lab_, files_, cutRow(ui, area, 28, 6)); });
  CompactFrame frame(ui, area, std::to_string(static_cast<int>(lab_.shown().tab)));
  if (lab_.deck().count() > 0) frame.addAfter({kSlidePage, [&](Rect& rows) { slidePage(ui, lab_, rows); }});
  guarded(ui, [&] { currentTab().showCompact(ui, lab_, frame); });
  if (!ui.still) guarded(ui, [&] { leftChangeOffer(ui, lab_, {area.centre().x, frame.pictures().bottom}); });
}

void Interface::showPanels(Ui& ui) {
  if (ui.presenting()) {
    const Slide* slide = lab_.deck().slide();
    ui.hasCaption = slide != nullptr && !slide->caption.empty();
    const Question* question = lab_.deck().question();
    ui.arrowsStep = lab_.settings().appearance().presenting || question == nullptr || !question->goal;
  }
  const Rect area = ui.screen().inset(kGap);
  ui.isCompact() ? showCompact(ui, area) : showWide(ui, area);
  if (lab_.settings().appearance().presenting && !ui.still) guarded(ui, [&] { highlightPointer(ui); });
}

void Interface::layOut(Ui& ui) {
  guarded(ui, [&] { takeKeys(ui); });
  const Setup atStart = lab_.setup();
  showPanels(ui);
  guarded(ui, [&] {
    // A caption that is still being typed must reach its slide before we ask whether anything is unsaved.
    if (quitRequested_ && ui.endEditing()) {
      quitRequested_ = false;
      lab_.document().quit();
    }
    files_.update(ui);
  });
  if (ui.still) return;

  const Setup tried = lab_.setup();
  // A setup that changed midway has not been through every panel yet, and may fail in the next frame.
  if (!ui.report.failure.empty())
    lab_.attempt([&] { lab_.frameFailed(ui.report.failure); });
  else if (tried == atStart)
    lab_.frameSucceeded();
  if (lab_.setup() != tried || lab_.isMoving()) ui.wakeAfter(0);
  guarded(ui, [&] { showNotice(ui, lab_.messages()); });
}

void Interface::savePictures(const PictureOrder& order) {
  const auto save = [&](const std::filesystem::path& file) {
    writePng(capture(*this, order.view, order.size), file);
  };
  if (order.allSlides) {
    writeEachSlide(lab_.deck().count(), pathFromUtf8(order.path),
                   [&](std::size_t index, const std::filesystem::path& file) {
                     lab_.slides().peekAt(index, [&] { save(file); });
                   });
  } else {
    save(pathFromUtf8(order.path));
  }
  lab_.messages().tell("Saved " + fileNameOf(order.path) +
                       (order.allSlides ? ", numbered for each slide" : ""));
}

FrameReport Interface::update(const FrameRequest& request) {
  if (const std::optional<PictureOrder> order = files_.pictures().takeOrder())
    lab_.attempt([&] { savePictures(*order); });
  const auto [scale, shape] = fitFor(request);
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(request.size.width), static_cast<float>(request.size.height)};
  io.DeltaTime = std::max(static_cast<float>(request.secondsSinceLast), 1e-5F);
  graphics_->fonts.prepare(scale);
  if (request.still) {
    lab_.finishMoving();
  } else {
    // The first step after an idle wait covers the whole wait, and would make a glide jump.
    lab_.attempt([&] { lab_.advance(std::min(request.secondsSinceLast, 0.1)); });
  }

  Ui ui(graphics_->fonts, paletteOf(lab_.settings().appearance().theme), scale, graphics_->memory,
        graphics_->gpu);
  ui.abilities = host_.abilities();
  ui.still = request.still;
  ui.onText = request.onText;
  ui.isLarge = lab_.settings().appearance().isLarge() || request.content == Content::StepPictures;
  ui.shape = shape;
  if (request.still) compat::setMousePosition(io, {-FLT_MAX, -FLT_MAX});
  const Typing typing = request.still || graphics_->memory.holdsInput() ? Typing() : input_.feedImGui();
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  {
    const AtScopeEnd render(ImGui::Render);
    ui.run(typing, [&] {
      switch (request.content) {
        case Content::Everything: return layOut(ui);
        case Content::OutsideView: return graphics_->explore.showOutsideOnly(ui, lab_, ui.screen());
        case Content::StepPictures: return graphics_->derive.showPicturesOnly(ui, lab_, ui.screen());
      }
    });
  }

  if (graphics_->fonts.lacksCharacters() || !input_.empty()) ui.wakeAfter(0);
  ui.report.cutOff = std::move(ui.cutOff);
  return std::move(ui.report);
}

void Interface::paint() {
  const glm::vec3 background = unitRgb(paletteOf(lab_.settings().appearance().theme).window);
  glClearColor(background.r, background.g, background.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  requireNoGlErrorInFrame("painting the interface");
}

std::size_t Interface::fingerprint() const {
  const ImDrawData& data = *ImGui::GetDrawData();
  std::size_t hash = 0;
  for (int i = 0; i < data.CmdListsCount; ++i) {
    const ImVector<ImDrawVert>& vertices = data.CmdLists[i]->VtxBuffer;
    const std::string_view bytes(reinterpret_cast<const char*>(vertices.Data),
                                 static_cast<std::size_t>(vertices.size_in_bytes()));
    hash = 31 * hash + std::hash<std::string_view>()(bytes);
  }
  for (const OpaquePatch& patch : graphics_->memory.patches) {
    const Rect& area = patch.area;
    hash = 31 * hash + std::hash<const void*>()(patch.picture) + packed(patch.colour);
    for (const double edge : {area.left, area.top, area.right, area.bottom})
      hash = 31 * hash + std::hash<double>()(edge);
  }
  return hash;
}

}  // namespace frustum
