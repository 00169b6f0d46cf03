#include "ui/lecture/presentation.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text.hpp"
#include "ui/explore/chain_view.hpp"
#include "ui/lecture/exercise_answer.hpp"
#include "ui/lecture/lecture_buttons.hpp"
#include "ui/lecture/question_panel.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

constexpr std::size_t kSlidersToARow = 3;

void caption(Ui& ui, Rect& area, const std::string& text) {
  const double width = area.width() - 2 * kGap;
  const double room = 0.22 * ui.screen().height();
  double size = kLargeText;
  while (size > kSmallText && Paragraph(ui, text, {.size = size}, width).size().y > 0.66 * room) size -= 1.5;
  const double height = std::min(Paragraph(ui, text, {.size = size}, width).size().y + 2, room);
  ui.scrolling("caption", area.cutBottom(height, 6).inset(kGap, 0), [&](Rect& rows) {
    flow(ui, rows, {{text, {.size = size}}}, 0);
  });
}

constexpr TextStyle kTitleStyle{.face = Face::Bold, .size = kHugeText};

std::string titleLine(const Slide& slide) {
  return replaced(slide.title, "\n", " ");
}

/// Of the whole lecture, so that the buttons beside it stay under the mouse from slide to slide.
double widestTitle(Ui& ui, const Lecture& lecture) {
  double width = 0;
  for (const Slide& slide : lecture.slides)
    width = std::max(width, ui.widthOf(titleLine(slide), kTitleStyle));
  return width;
}

void title(Ui& ui, const Rect& area, const std::string& text) {
  TextStyle style = kTitleStyle;
  while (style.size > kLargeText && ui.widthOf(text, style) > area.width()) style.size -= 3;
  ui.text(area, text, style);
}

void progress(Ui& ui, const Deck& deck, const Rect& area) {
  ui.text(area, fmt::format("{} / {}", deck.index + 1, deck.count()),
          {ui.palette.muted, Face::Regular, kBodyText, Align::Right});
  const double share = static_cast<double>(deck.index + 1) / static_cast<double>(deck.count());
  ui.fill({0, 0, ui.screen().right, 3}, ui.palette.control);
  ui.fill({0, 0, share * ui.screen().right, 3}, ui.palette.depth);
}

/// They pick a choice. As keys for the tabs, they would lead a reader where there is no visible way back.
void takeDigits(Ui& ui, Lab& lab) {
  const Question* question = lab.deck().question();
  if (question == nullptr && lab.settings().appearance().presenting) return;
  for (std::size_t i = 0; i < kMostChoices; ++i) {
    const bool typed = std::erase(ui.typing.characters, U'1' + static_cast<char32_t>(i)) > 0;
    if (typed && question != nullptr && question->isPrediction() && i < question->choices.size() &&
        !question->choices[i].text.empty())
      lab.questions().choose(i);
  }
}

std::vector<SliderRow> rowsAtHand(const Ui& ui, Lab& lab) {
  std::vector<SliderRow> sliders;
  for (const Parameter* parameter : lab.presentedSliders().list()) {
    const double labelWidth = ui.widthOf(parameter->slider->label, {.face = Face::Bold}) + kGap;
    sliders.push_back(parameter == &param::kSpace ? spaceScrubber(lab.shown())
                                                  : SliderRow{*parameter, labelWidth, 76});
  }
  return sliders;
}

/// What a small screen shows above the tab's own pages.
void slideWords(Ui& ui, Lab& lab, Rect& rows) {
  constexpr double kCaptionSize = 15;
  if (const Slide* slide = lab.deck().slide(); slide != nullptr && !slide->caption.empty())
    flow(ui, rows, {{slide->caption, {.size = kCaptionSize}}}, kGap);
  std::vector<SliderRow> sliders = rowsAtHand(ui, lab);
  // One above the other, their tracks start together.
  double widestLabel = 0;
  for (const SliderRow& slider : sliders) widestLabel = std::max(widestLabel, slider.labelWidth);
  for (SliderRow& slider : sliders) {
    slider.labelWidth = widestLabel;
    sliderRow(ui, lab, rows, slider);
  }
  // An answer that is worked out has its place below the numbers, on the sheet.
  if (lab.deck().question() != nullptr && lab.deck().exercise() == nullptr) questionRows(ui, lab, rows);
  rows.cutTop(kRowGap);
}

}  // namespace

void presentedSliders(Ui& ui, Lab& lab, Rect& area) {
  const std::vector<SliderRow> sliders = rowsAtHand(ui, lab);
  if (sliders.empty()) return;
  const std::size_t rowCount = (sliders.size() + kSlidersToARow - 1) / kSlidersToARow;
  const std::size_t perRow = (sliders.size() + rowCount - 1) / rowCount;
  Rect rows = area.cutBottom(static_cast<double>(rowCount) * (kRowHeight + 2), 6).inset(kGap, 0);
  std::vector<Rect> places;
  for (std::size_t i = 0; i < sliders.size(); ++i) {
    if (i % perRow == 0) places = rows.cutTop(kRowHeight, 2).columns(perRow, 22);
    parameterSlider(ui, lab, places[i % perRow], sliders[i]);
  }
}

void handlePresenterKeys(Ui& ui, Lab& lab) {
  const auto any = [&](std::initializer_list<int> keys) {
    return std::any_of(keys.begin(), keys.end(), [&](int key) { return ui.typing.pressed(key); });
  };
  const int by = any({GLFW_KEY_PAGE_DOWN, GLFW_KEY_RIGHT, GLFW_KEY_DOWN, GLFW_KEY_SPACE}) ? 1
                 : any({GLFW_KEY_PAGE_UP, GLFW_KEY_LEFT, GLFW_KEY_UP})                    ? -1
                                                                                          : 0;
  takeDigits(ui, lab);
  if (any({GLFW_KEY_HOME})) lab.slides().goTo(0);
  if (any({GLFW_KEY_END})) lab.slides().goTo(lab.deck().count() - 1);
  if (ui.typing.take(GLFW_KEY_ESCAPE)) {
    // A message is dismissed first, so that an error does not also end the presentation.
    const std::optional<Notice> notice = lab.messages().notice();
    lab.messages().dismissNotice();
    if (notice && notice->isProblem) return;
    exitLargeLayout(lab);
  }
  if (by != 0) {
    lab.messages().dismissNotice();
    by > 0 ? goOn(lab) : lab.slides().step(by);
    ui.memory.focus.clicked("", false);
    ui.typing.presses.clear();
  }
}

Rect presentationFrame(Ui& ui, Lab& lab, FileActions& files) {
  Rect area = ui.screen().inset(kGap, 6);
  Rect top = Rect(area).cutTop(32).inset(kGap, 0);
  std::optional<double> titleWidth;
  if (lab.deck().count() > 0) {
    titleWidth = widestTitle(ui, *lab.deck().lecture);
    area.cutTop(32, kRowGap);
    progress(ui, lab.deck(), top.cutRight(62, kGap));
  }
  // Its buttons may open another lecture, so the slide is looked up only afterwards.
  lectureButtons(ui, lab, files, top, titleWidth);
  if (const Slide* slide = lab.deck().slide()) {
    const std::string text = slide->caption;
    title(ui, top, titleLine(*slide));
    if (slide->question) (slide->question->exercise ? exerciseAnswerPanel : questionPanel)(ui, lab, area);
    if (!text.empty()) caption(ui, area, text);
  }
  presentedSliders(ui, lab, area);
  return area;
}

CompactFrame compactPresentationFrame(Ui& ui, Lab& lab, FileActions& files, Rect area) {
  if (const Slide* slide = lab.deck().slide()) {
    Rect top = area.inset(2, 0);
    progress(ui, lab.deck(), top.cutRight(52, kRowGap).cutTop(23));
    const Paragraph words(ui, titleLine(*slide), {.face = Face::Bold, .size = kLargeText}, top.width());
    const Rect place = area.cutTop(std::clamp(words.size().y, 23.0, 70.0), kRowGap);
    ui.clipped(place, [&] { words.draw(top.topLeft()); });
  }
  CompactFrame frame(ui, area, "slide " + std::to_string(lab.deck().index));
  if (!ui.still) compactLectureButtons(ui, lab, files, frame.cutFooter(38));
  frame.addBefore({"Words", [&ui, &lab](Rect& rows) { slideWords(ui, lab, rows); }});
  return frame;
}

void highlightPointer(Ui& ui) {
  const Vec2 mouse = ui.mouse();
  if (!ui.screen().contains(mouse)) return;
  ui.onTop([&] {
    ui.disc(mouse, 17, ui.palette.emphasis, 0.28);
    ui.frame(Rect::around(mouse, {36, 36}), ui.palette.emphasis, 18, 2.5);
  });
}

}  // namespace frustum
