#include "ui/interface.hpp"

#include <cfloat>
#include <utility>

#include "base/error.hpp"
#include "base/files.hpp"
#include "render/gl_context.hpp"
#include "ui/capture.hpp"
#include "ui/keys.hpp"
#include "ui/kit/imgui_compat.hpp"
#include "ui/kit/paragraph.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/presentation.hpp"
#include "ui/lecture/slide_strip.hpp"
#include "ui/sidebar.hpp"
#include "ui/top_bar.hpp"

namespace frustum {
namespace {

/// The layout is drawn for the first size, and still holds together at the second.
constexpr Vec2 kDesignedSize{1280, 720};
constexpr Vec2 kSmallestSize{1120, 630};
constexpr double kSidebarWidth = 304;

double timesFitting(Vec2 size, PixelSize window) {
  return std::min(window.width / size.x, window.height / size.y);
}

void showNotice(Ui& ui, std::optional<Notice>& notice) {
  constexpr double kShownSeconds = 2.5;
  if (!notice) return;
  const bool isNew = !notice->shownSince;
  if (isNew) notice->shownSince = Ui::seconds();
  const double remaining = *notice->shownSince + kShownSeconds - Ui::seconds();
  const bool dismissed = !isNew && (Ui::anyPress() || ui.typing.pressed(GLFW_KEY_ESCAPE));
  if (notice->isProblem ? dismissed : remaining <= 0) return notice.reset();
  if (!notice->isProblem) ui.wakeAfter(remaining);

  const Paragraph text(ui, (notice->isProblem ? "✗ " : "") + notice->text, {}, 640);
  const Vec2 padding{16, 10};
  const Rect box =
      Rect::around({ui.screen().centre().x, 100 + text.size().y / 2}, text.size() + 2.0 * padding);
  ui.onTop([&] {
    ui.fill(box, ui.palette.control, kPanelRounding);
    ui.frame(box, notice->isProblem ? ui.palette.bad : ui.palette.good, kPanelRounding, 1.5);
    text.draw(box.topLeft() + padding);
  });
}

}  // namespace

Interface::Interface(GlContext& context, const Start& start)
    : userFolder_(start.userFolder),
      savedPreferences_(userFolder_ ? loadPreferences(*userFolder_)
                                    : Preferences{.appearance = {}, .recentFiles = {}, .welcomed = true}),
      workspace_{.setup = start.setup,
                 .appearance = withDisplayOptions(savedPreferences_.appearance, start.display),
                 .preferences = savedPreferences_},
      depth_(context) {}

double Interface::scaleFor(const FrameRequest& request) const {
  const std::optional<double>& chosen = workspace_.appearance.scale;
  if (request.content == Content::OutsideView) {
    return chosen.value_or(std::clamp(timesFitting({640, 480}, request.size), 0.8, kScaleRange.high));
  }
  if (workspace_.appearance.presenting) {
    return std::clamp(
        std::ceil(timesFitting({1.25 * kPresentedHeight, kPresentedHeight}, request.size) * 50) / 50, 0.3,
        kScaleRange.high);
  }
  // A larger window gets larger text as well as larger views, since it is often seen from further away.
  const double fit = timesFitting(kDesignedSize, request.size);
  const double suitable = std::max(fit < 1 ? fit : 1 + 0.75 * (fit - 1), std::min(request.monitorScale, fit));
  const double largest = timesFitting(kSmallestSize, request.size);
  // In steps, so that resizing the window does not rasterise the fonts at every pixel.
  const double scale = std::floor(std::min(chosen.value_or(suitable), largest) * 40 + 1e-6) / 40;
  return std::clamp(scale, 0.3, kScaleRange.high);
}

void Interface::showTab(Ui& ui, const Rect& area) {
  switch (workspace_.setup.tab) {
    case Tab::Explore: return explore_.show(ui, workspace_, area);
    case Tab::Derive: return derive_.show(ui, workspace_, area);
    case Tab::Depth: return depth_.show(ui, workspace_, area);
    case Tab::Inspect: return inspect_.show(ui, workspace_, area);
  }
}

void Interface::layOut(Ui& ui) {
  if (Ui::anyPress() || ui.typing.pressed(GLFW_KEY_ESCAPE)) workspace_.refusal.reset();
  workspace_.pointedParameter.clear();
  const Desk desk{workspace_, deck_, files_};
  if (ui.presenting()) handlePresenterKeys(ui, workspace_, deck_);
  handleShortcuts(ui, desk);

  if (ui.presenting()) {
    ui.hasCaption = deck_.slide() != nullptr && !deck_.slide()->caption.empty();
    motion_.play(ui, workspace_, [&] { showTab(ui, presentationFrame(ui, workspace_, deck_)); });
    if (!ui.still) highlightPointer(ui);
  } else {
    Rect area = ui.screen().inset(kGap);
    topBar(ui, desk, area.cutTop(28, kGap), kSidebarWidth + kGap);
    const Rect side = area.cutLeft(kSidebarWidth, kGap);
    if (deck_.count() > 0) slideStrip(ui, workspace_, deck_, area.cutBottom(kSlideStripHeight, kGap));
    motion_.play(ui, workspace_, [&] {
      sidebar(ui, workspace_, side);
      showTab(ui, area);
    });
  }

  // A caption that is still being typed must reach its slide before we ask whether anything is unsaved.
  if (workspace_.quitRequested && ui.endEditing()) {
    workspace_.quitRequested = false;
    files_.document().whenSafe([this] { workspace_.quitConfirmed = true; });
  }
  files_.update(ui);
  if (ui.still) return;
  showNotice(ui, workspace_.notice);
  recordUndoStep();
  savePreferencesIfChanged();
}

void Interface::recordUndoStep() {
  constexpr double kWheelPauseSeconds = 0.6;
  // A drag is one step, and so is one spin of the wheel.
  const bool wheel = Ui::wheelTurned();
  if (!Ui::isDragging()) deck_.commit(wheel && Ui::seconds() < lastWheelSeconds_ + kWheelPauseSeconds);
  if (wheel) lastWheelSeconds_ = Ui::seconds();
}

void Interface::savePreferencesIfChanged() {
  if (!userFolder_ || workspace_.preferences == savedPreferences_) return;
  savedPreferences_ = workspace_.preferences;
  try {
    savePreferences(savedPreferences_, *userFolder_);
  } catch (const SystemError&) {
    userFolder_.reset();  // Not worth interrupting a class for.
  }
}

void Interface::savePictures(const PictureOrder& order) {
  const auto save = [&](const std::filesystem::path& file) {
    writePng(capture(*this, order.view, order.size), file);
  };
  if (order.allSlides) {
    writeEachSlide(deck_.count(), pathFromUtf8(order.path),
                   [&](std::size_t index, const std::filesystem::path& file) {
                     deck_.peekAt(index, [&] { save(file); });
                   });
  } else {
    save(pathFromUtf8(order.path));
  }
  workspace_.notice = {"Saved " + fileNameOf(order.path) +
                       (order.allSlides ? ", numbered for each slide" : "")};
}

FrameReport Interface::update(const FrameRequest& request) {
  if (const std::optional<PictureOrder> order = files_.pictures().takeOrder())
    workspace_.attempt([&] { savePictures(*order); });
  const double scale = scaleFor(request);
  ImGuiIO& io = ImGui::GetIO();
  io.DisplaySize = {static_cast<float>(request.size.width), static_cast<float>(request.size.height)};
  io.DeltaTime = std::max(static_cast<float>(request.secondsSinceLast), 1e-5F);
  fonts_.prepare(scale);

  Ui ui(fonts_, paletteOf(workspace_.appearance.theme), scale, memory_);
  ui.still = request.still;
  ui.onText = request.onText;
  if (workspace_.appearance.presenting) ui.smallestText = kSmallText;
  if (request.still) {
    compat::setMousePosition(io, {-FLT_MAX, -FLT_MAX});
  } else {
    ui.typing = input_.feedImGui();
  }
  ImGui_ImplOpenGL3_NewFrame();
  ImGui::NewFrame();
  ui.enterPressed = ui.typing.pressed(GLFW_KEY_ENTER);
  ui.escapePressed = ui.typing.pressed(GLFW_KEY_ESCAPE);
  if (io.WantTextInput) {
    ui.keepKeysFromShortcuts();
  } else {
    for (const Key& key : std::exchange(memory_.postponedKeys, {})) ui.typing.presses.push_back(key);
  }

  inRootWindow(ui, [&] {
    if (request.content == Content::OutsideView) return explore_.showOutsideOnly(ui, workspace_, ui.screen());
    layOut(ui);
  });
  ImGui::Render();

  if (fonts_.lacksCharacters() || !input_.empty()) ui.wakeAfter(0);
  ui.report.cutOff = std::move(ui.cutOff);
  return std::move(ui.report);
}

void Interface::paint() const {
  const glm::vec3 background = unitRgb(paletteOf(workspace_.appearance.theme).window);
  glClearColor(background.r, background.g, background.b, 1);
  glClear(GL_COLOR_BUFFER_BIT);
  ImGui_ImplOpenGL3_RenderDrawData(ImGui::GetDrawData());
  requireNoGlError("painting the interface");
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
  for (const OpaquePatch& patch : memory_.patches) {
    const Rect& area = patch.area;
    hash = 31 * hash + std::hash<const void*>()(patch.picture) + packed(patch.colour);
    for (const double edge : {area.left, area.top, area.right, area.bottom})
      hash = 31 * hash + std::hash<double>()(edge);
  }
  return hash;
}

}  // namespace frustum
