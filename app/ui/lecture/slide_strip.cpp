#include "ui/lecture/slide_strip.hpp"

#include <fmt/core.h>

#include "base/text.hpp"

namespace frustum {
namespace {

void slideMenu(Ui& ui, SlideDeck& deck, Rect area) {
  if (button(ui, area.cutLeft(28, 3),
             {"←", "Previous slide (Page Up)", false, deck.index() > 0, "Previous slide"}))
    deck.step(-1);
  if (button(ui, area.cutRight(28, 3),
             {"→", "Next slide (Page Down)", false, deck.index() + 1 < deck.count(), "Next slide"}))
    deck.step(1);
  std::vector<MenuItem> items;
  for (std::size_t i = 0; i < deck.count(); ++i) {
    items.push_back({fmt::format("{}. {}", i + 1, deck.lecture()->slides[i].title),
                     [&deck, i] { deck.goTo(i); }, i == deck.index()});
  }
  menu(ui, area, {.label = fmt::format("{} of {}", deck.index() + 1, deck.count()), .id = "Slide"}, items);
}

/// These are part of the slide rather than of the picture, so they take effect in it at once.
void presentMenu(Ui& ui, Workspace& workspace, SlideDeck& deck, const Rect& area) {
  Setup& setup = workspace.setup;
  const auto changing = [&](const std::function<void()>& change) {
    return [&deck, change] {
      const bool wasUnchanged = !deck.setupDiffers();
      change();
      if (wasUnchanged) deck.update();
    };
  };
  std::vector<MenuItem> items;
  for (const auto& [name, label] : slidersFor(setup)) {
    const auto toggle = [&setup, pin = name] {
      if (setup.pinned.erase(pin) == 0) setup.pinned.insert(pin);
    };
    items.push_back({label, changing(toggle), setup.pinned.contains(name), "slider"});
  }
  const auto panelItem = [&](PresentPanel panel, const char* label, const char* detail) {
    const auto toggle = [&setup, panel] {
      setup.presentPanel = setup.presentPanel == panel ? PresentPanel::Usual : panel;
    };
    items.push_back({label, changing(toggle), setup.presentPanel == panel, detail});
  };
  if (setup.tab == Tab::Explore) {
    panelItem(PresentPanel::Formula, "The formula", "in place of the numbers");
    panelItem(PresentPanel::Point, "The point P", "in place of the numbers");
  }
  if (setup.tab == Tab::Depth) panelItem(PresentPanel::Plot, "The plot", "in place of pane B");
  menu(ui, area,
       {.label = setup.pinned.empty() ? "Pin" : fmt::format("{} pinned", setup.pinned.size()),
        .tip = "What this slide shows while presenting",
        .id = "Pin"},
       items);
}

std::optional<std::string> textField(Ui& ui, const Rect& area, const std::string& id, const std::string& text,
                                     const char* whenEmpty, Face face) {
  const std::string line = replaced(text, "\n", " ");
  // A long caption is meant to be read when presenting, so being cut short here is no fault.
  const std::size_t faults = ui.cutOff.size();
  const Ui::Edit edit = field(ui, area, id, line.empty() ? whenEmpty : line, line,
                              {line.empty() ? ui.palette.muted : ui.palette.text, face});
  ui.cutOff.resize(faults);
  return edit.entered;
}

}  // namespace

std::vector<std::pair<std::string, std::string>> slidersFor(const Setup& setup) {
  std::vector<std::pair<std::string, std::string>> sliders;
  if (setup.camera.lens.isPerspective())
    sliders = {{setup.fovAxis == FovAxis::Vertical ? "fov" : "fov-x", "fov"}, {"dolly-zoom", "dolly zoom"}};
  for (const char* name : {"aspect", "near", "far", "left", "right", "bottom", "top"})
    sliders.emplace_back(name, name);
  if (setup.tab == Tab::Explore) sliders.emplace_back("to-ndc", "to NDC");
  if (setup.tab == Tab::Explore && setup.compareGlm) sliders.emplace_back("wipe", "wipe");
  if (setup.tab != Tab::Depth) return sliders;
  sliders.insert(sliders.end(), {{"gap", "gap"},
                                 {"polygon-offset", "offset"},
                                 {"b-near", "B's near"},
                                 {"b-far", "B's far"},
                                 {"b-polygon-offset", "B's offset"}});
  if (setup.buffer.format == DepthFormat::Toy) sliders.emplace_back("toy-bits", "bits");
  if (setup.paneB.buffer.format == DepthFormat::Toy) sliders.emplace_back("b-toy-bits", "B's bits");
  return sliders;
}

void slideStrip(Ui& ui, Workspace& workspace, SlideDeck& deck, const Rect& area) {
  Rect inside = panel(ui, area).inset(-4, -2);
  Rect top = inside.cutTop(kRowHeight, kRowGap);
  const Rect navigation = top.cutLeft(150, kGap);
  const Rect actions = top.cutRight(374, kGap);
  const Rect pins = inside.cutRight(100, kRowGap);

  // The fields come first: a click on a button ends their editing, which belongs to the slide before it acts.
  const Slide slide = *deck.slide();
  if (const auto title = textField(ui, top, "slide title", slide.title, "Title", Face::Bold))
    deck.setTitle(*title);
  if (const auto caption = textField(ui, inside, "slide caption", slide.caption,
                                     "Caption, shown while presenting", Face::Regular))
    deck.setCaption(*caption);
  presentMenu(ui, workspace, deck, pins);
  slideMenu(ui, deck, navigation);

  const std::optional<std::size_t> clicked = buttonRow(
      ui, actions,
      {{"Add", "Adds what is on screen as a new slide (Ctrl N)"},
       {"Update", "Stores what is on screen in this slide", deck.setupDiffers(), deck.setupDiffers()},
       {"Duplicate"},
       {"Earlier", "Moves this slide one place up", false, deck.index() > 0},
       {"Later", "Moves this slide one place down", false, deck.index() + 1 < deck.count()},
       {"Delete", "Ctrl Z brings it back"}});
  const std::array<std::function<void()>, 6> acts{[&] { deck.add(); },       [&] { deck.update(); },
                                                  [&] { deck.duplicate(); }, [&] { deck.move(-1); },
                                                  [&] { deck.move(1); },     [&] { deck.remove(); }};
  if (clicked) acts.at (*clicked)();
}

}  // namespace frustum
