#include "ui/lecture/lecture_buttons.hpp"

#include <algorithm>

#include "setup/parameters/parameters.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {
namespace {

constexpr double kButtonsStaySeconds = 2.5;
constexpr double kSliderMenuWidth = 84;

bool revealsAnswer(Lab& lab) {
  return lab.settings().appearance().presenting && lab.questions().isOpen();
}

struct LectureButtons {
  std::vector<Button> buttons;
  std::vector<std::function<void()>> acts;

  void add(Button button, std::function<void()> act) {
    buttons.push_back(std::move(button));
    acts.push_back(std::move(act));
  }
};

LectureButtons buttonsFor(Lab& lab, FileActions& files) {
  const Deck& deck = lab.deck();
  const bool hasSlides = deck.count() > 0;
  const bool derives = !hasSlides && lab.setup().tab == Tab::Derive;
  const bool reveals = revealsAnswer(lab);
  const bool hasMore = reveals || lab.slides().canStep(1);
  const BuiltInLecture* next = hasMore ? nullptr : builtInLecture(deck.lecture->next);
  Settings& settings = lab.settings();

  LectureButtons list;
  if (hasSlides || derives) {
    list.add({"← Back", "You can also press the left arrow key", false, lab.slides().canStep(-1), "Back"},
             [&lab] { lab.slides().step(-1); });
    if (next != nullptr) {
      list.add({"Next lecture →", std::string(next->title), true, true, "Next lecture"},
               [&files, next] { files.openBuiltIn(*next); });
    } else {
      list.add({reveals ? "Answer →" : "Next →", "You can also press the right arrow key or the space bar",
                true, hasMore, "Next"},
               [&lab] { goOn(lab); });
    }
  }
  if (hasSlides)
    list.add({"Edit", "Shows all the sliders, and lets you change or save the slides"},
             [&lab] { lab.slides().editLecture(); });
  list.add({"Full screen", "You can also press F11. To hide these buttons, present with F5",
            settings.isFullScreen()},
           [&settings] { settings.setFullScreen(!settings.isFullScreen()); });
  list.add({"Exit", "Goes back to where you came from (Esc)"}, [&lab] { exitLargeLayout(lab); });
  return list;
}

void sliderMenu(Ui& ui, Lab& lab, const Rect& area) {
  const std::vector<const Parameter*> shown = lab.presentedSliders().list();
  std::vector<MenuItem> items;
  for (const Parameter* slider : slidersOfferedFor(lab.setup())) {
    items.push_back({slider->slider->label, [&lab, slider] { lab.presentedSliders().toggle(*slider); },
                     std::find(shown.begin(), shown.end(), slider) != shown.end()});
  }
  menu(ui, area, {"Sliders", "Choose which sliders are shown"}, items, AfterChoice::StayOpen);
}

/// A slide has its own pins.
void rowOfButtons(Ui& ui, Lab& lab, Rect area, const LectureButtons& list) {
  if (lab.deck().count() == 0) sliderMenu(ui, lab, area.cutLeft(kSliderMenuWidth, 3));
  if (const auto clicked = buttonRow(ui, area, list.buttons)) std::invoke(list.acts.at(*clicked));
}

/// Beside the title if there is room. Over the views they keep to the middle, since those have buttons of
/// their own in the corners.
Rect placeWhilePresenting(Rect row, double width, std::optional<double> titleWidth) {
  if (titleWidth && *titleWidth + kGap + width <= row.width()) return row.cutRight(width);
  const double below = titleWidth ? row.height() + kRowGap : 0;
  return Rect::around(row.centre() + Vec2(0, below), {width, row.height()});
}

}  // namespace

void lectureButtons(Ui& ui, Lab& lab, FileActions& files, Rect& row, std::optional<double> titleWidth) {
  const LectureButtons list = buttonsFor(lab, files);
  if (ui.still) return;
  double width = lab.deck().count() == 0 ? kSliderMenuWidth + 3 : 0;
  for (const Button& spec : list.buttons) width += buttonWidth(ui, spec.label);
  if (!lab.settings().appearance().presenting)
    return rowOfButtons(ui, lab, row.cutRight(width, kGap).inset(0, 3), list);

  const Rect area = placeWhilePresenting(row, width + 6, titleWidth);
  double& movedAt = ui.memory.mouseMovedAt;
  if ((Ui::mouseMoved() && !Ui::isDragging()) || ui.memory.focus.hadPopup()) movedAt = Ui::seconds();
  const double remaining = movedAt + kButtonsStaySeconds - Ui::seconds();
  if (remaining <= 0 && !area.contains(ui.mouse())) return;
  if (remaining > 0 && !ui.memory.focus.hadPopup()) ui.wakeAfter(remaining);
  ui.floating("lecture buttons", area,
              [&](const Rect& inside) { rowOfButtons(ui, lab, inside.inset(3), list); });
}

void compactLectureButtons(Ui& ui, Lab& lab, FileActions& files, Rect row) {
  LectureButtons list = buttonsFor(lab, files);
  // Back and Next are for the thumb, and the others go into a menu.
  const std::size_t kept = list.buttons.front().id == "Back" ? 2 : list.buttons.size();
  std::vector<MenuItem> others;
  for (std::size_t i = kept; i < list.buttons.size(); ++i)
    others.push_back({list.buttons[i].label, list.acts[i], list.buttons[i].selected});
  list.buttons.resize(kept);
  const Rect more = others.empty() ? Rect() : row.cutRight(68, 3);
  rowOfButtons(ui, lab, row, list);
  if (!others.empty()) menu(ui, more, {"More"}, others);
}

void goOn(Lab& lab) {
  revealsAnswer(lab) ? lab.questions().reveal() : lab.slides().step(1);
}

void exitLargeLayout(Lab& lab) {
  lab.settings().setFullScreen(false);
  lab.document().leaveLargeLayout();
}

}  // namespace frustum
