#include "ui/lecture/slide_strip.hpp"

#include <GLFW/glfw3.h>
#include <fmt/format.h>

#include "base/text.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/keys.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/lecture/question_editor.hpp"

namespace frustum {
namespace {

constexpr const char* kTitleId = "slide title";
constexpr const char* kCaptionId = "slide caption";
constexpr double kMenusWidth = 304;

void slideMenu(Ui& ui, Lab& lab, Rect area) {
  const Deck& deck = lab.deck();
  if (button(ui, area.cutLeft(ui.target(28), 3),
             {"←", "Previous slide (Page Up)", false, deck.index > 0, "Previous slide"}))
    lab.slides().step(-1);
  if (button(ui, area.cutRight(ui.target(28), 3),
             {"→", "Next slide (Page Down)", false, deck.index + 1 < deck.count(), "Next slide"}))
    lab.slides().step(1);
  std::vector<MenuItem> items;
  for (std::size_t i = 0; i < deck.count(); ++i) {
    items.push_back({fmt::format("{}. {}", i + 1, deck.lecture->slides[i].title),
                     [&lab, i] { lab.slides().goTo(i); }, i == deck.index});
  }
  menu(ui, area, {.label = fmt::format("{} of {}", deck.index + 1, deck.count()), .id = "Slide"}, items);
}

void pinMenu(Ui& ui, Lab& lab, const Rect& area) {
  const Setup& setup = lab.setup();
  std::vector<MenuItem> items;
  const auto add = [&](const std::string& label, bool ticked, const char* detail, const Change& change) {
    items.push_back({label, [&lab, change] { lab.slides().editForSlide(change); }, ticked, detail});
  };
  for (const Parameter* pin : slidersOfferedFor(setup)) {
    add(pin->slider->label, setup.pinned.contains(pin), "slider", [pin](Setup& s) {
      if (s.pinned.erase(pin) == 0) s.pinned.insert(pin);
    });
  }
  const auto addPanel = [&](PresentPanel panel, const char* label, const char* detail) {
    add(label, setup.presentPanel == panel, detail,
        [panel](Setup& s) { s.presentPanel = s.presentPanel == panel ? PresentPanel::Usual : panel; });
  };
  if (setup.tab == Tab::Explore) {
    addPanel(PresentPanel::Formula, "The formula", "in place of the numbers");
    addPanel(PresentPanel::Point, "The point P", "in place of the numbers");
  }
  if (setup.tab == Tab::Depth) addPanel(PresentPanel::Plot, "The plot", "in place of pane B");
  if (setup.tab == Tab::Derive && setup.route) {
    add("The following steps", setup.lastStep.has_value(), "the Next button shows them",
        [](Setup& s) { s.lastStep = s.lastStep ? std::nullopt : std::optional(stepsOf(s)); });
  }
  menu(ui, area,
       {.label = setup.pinned.empty() ? "Pin" : fmt::format("{} pinned", setup.pinned.size()),
        .tip = "What this slide shows while presenting",
        .id = "Pin"},
       items, AfterChoice::StayOpen);
}

void highlightMenu(Ui& ui, Lab& lab, const Rect& area) {
  const std::set<Highlight>& lit = lab.setup().highlights;
  std::vector<MenuItem> items;
  for (const Named<Highlight>& entry : kHighlightNames) {
    const char* kind = entry.value <= Highlight::Far ? "plane"
                       : entry.value <= Highlight::W ? "cell"
                                                     : "lines";
    MenuItem& item = items.emplace_back(
        MenuItem{replaced(entry.name, "-", " "), nullptr, lit.contains(entry.value), kind});
    item.act = [&lab, entry] {
      lab.slides().editForSlide([&](Setup& s) {
        if (s.highlights.erase(entry.value) == 0) s.highlights.insert(entry.value);
      });
    };
  }
  menu(ui, area, {"Highlight", "Highlights the planes and cells that the caption mentions", !lit.empty()},
       items, AfterChoice::StayOpen);
}

void titleField(Ui& ui, Lab& lab, const Rect& area) {
  const std::string line = replaced(lab.deck().slide()->title, "\n", " ");
  // A long title is meant to be read when presenting, so being cut short here is no fault.
  const std::size_t faults = ui.cutOff.size();
  const Edit edit = field(ui, area, kTitleId, line.empty() ? "Title" : line, line,
                          {line.empty() ? ui.palette.muted : ui.palette.text, Face::Bold});
  ui.cutOff.resize(faults);
  if (edit.entered) lab.slides().setTitle(*edit.entered);
}

/// Shared evenly among the rows.
void arrangeButtons(Ui& ui, Lab& lab, const std::vector<Rect>& rows) {
  const Deck& deck = lab.deck();
  const std::vector<Button> buttons{
      {"Add", fmt::format("Adds what is on screen as a new slide ({})", addSlideKeys(ui))},
      {"Update", "Stores what is on screen in this slide", lab.slides().hasChanged(),
       lab.slides().hasChanged()},
      {"Duplicate"},
      {"Earlier", "Moves this slide one place up", false, deck.index > 0},
      {"Later", "Moves this slide one place down", false, deck.index + 1 < deck.count()},
      {"Delete", onThisKeyboard(ui, "Ctrl Z brings it back")}};
  const std::array<std::function<void()>, 6> acts{
      [&] { addSlideAndNameIt(ui, lab); }, [&] { lab.slides().update(); }, [&] { lab.slides().duplicate(); },
      [&] { lab.slides().move(-1); },      [&] { lab.slides().move(1); },  [&] { lab.slides().remove(); }};
  const auto perRow = std::ssize(buttons) / std::ssize(rows);
  auto first = buttons.begin();
  for (const Rect& row : rows) {
    const std::optional<std::size_t> clicked = buttonRow(ui, row, {first, first + perRow});
    if (clicked) return std::invoke(acts.at(*clicked + static_cast<std::size_t>(first - buttons.begin())));
    first += perRow;
  }
}

void captionField(Ui& ui, Lab& lab, const Rect& area) {
  const char* whenEmpty =
      lab.deck().question() != nullptr ? "The question" : "Caption, shown while presenting";
  if (const auto entered = textArea(ui, area, kCaptionId, lab.deck().slide()->caption, whenEmpty).entered)
    lab.slides().setCaption(*entered);
}

void slideMenus(Ui& ui, Lab& lab, const Rect& area) {
  const std::vector<Rect> places = area.columns(3, kRowGap);
  pinMenu(ui, lab, places[0]);
  highlightMenu(ui, lab, places[1]);
  questionMenu(ui, lab, places[2]);
}

}  // namespace

void addSlideAndNameIt(Ui& ui, Lab& lab) {
  if (!lab.slides().add() || lab.settings().appearance().presenting) return;
  lab.settings().read(false);
  ui.memory.openPage = kSlidePage;
  ui.memory.focus.moveTo(kTitleId);
}

void slideStrip(Ui& ui, Lab& lab, Rect& area) {
  constexpr double kPadding = 6;
  const std::string caption = lab.deck().slide()->caption;
  const double captionHeight =
      textAreaHeight(ui, kCaptionId, caption, area.width() - 2 * kGap - kMenusWidth - kRowGap, 2, 4);
  const double questionHeight = questionFieldsHeight(lab.deck());
  const Rect strip =
      area.cutBottom(kRowHeight + kRowGap + captionHeight + questionHeight + 2 * kPadding, kGap);
  panel(ui, strip);
  Rect inside = strip.inset(kGap, kPadding);
  Rect top = inside.cutTop(kRowHeight, kRowGap);
  const Rect navigation = top.cutLeft(150, kGap);
  const Rect actions = top.cutRight(374, kGap);
  Rect asked = inside.cutBottom(questionHeight);
  asked.cutTop(kRowGap);
  const Rect menus = inside.cutRight(kMenusWidth, kRowGap).cutTop(kRowHeight);

  // The fields come first: a click on a button ends their editing, which belongs to the slide before it acts.
  // That also lets Tab go from the title to the caption.
  titleField(ui, lab, top);
  captionField(ui, lab, inside);
  ui.memory.focus.nextPanel();
  questionFields(ui, lab, asked);
  ui.memory.focus.nextPanel();
  slideMenus(ui, lab, menus);
  slideMenu(ui, lab, navigation);
  arrangeButtons(ui, lab, {actions});
}

void slidePage(Ui& ui, Lab& lab, Rect& rows) {
  // As in the strip, the fields come before the buttons that act on them.
  const Rect navigation = cutRow(ui, rows);
  const std::vector<Rect> actions{cutRow(ui, rows), cutRow(ui, rows)};
  titleField(ui, lab, cutRow(ui, rows));
  captionField(
      ui, lab,
      rows.cutTop(textAreaHeight(ui, kCaptionId, lab.deck().slide()->caption, rows.width(), 2, 12), kRowGap));
  const Rect menus = cutRow(ui, rows);
  questionFields(ui, lab, rows);
  slideMenus(ui, lab, menus);
  slideMenu(ui, lab, navigation);
  arrangeButtons(ui, lab, actions);
}

void leftChangeOffer(Ui& ui, Lab& lab, Vec2 strip) {
  const std::optional<std::size_t> index = lab.slides().leftChanged();
  if (!index) return;
  const std::optional<std::size_t> answer =
      offer(ui, "left change", strip - Vec2(0, 26),
            fmt::format("You changed slide {} before you left it.", *index + 1),
            {{.label = "Discard (Esc)", .id = "Drop the change"},
             {.label = "Keep (Enter)", .selected = true, .id = "Keep the change"}});
  if (answer == 0 || ui.typing.pressed(GLFW_KEY_ESCAPE)) lab.slides().dropLeftChange();
  if (answer == 1 || ui.typing.pressed(GLFW_KEY_ENTER)) lab.slides().keepLeftChange();
}

}  // namespace frustum
