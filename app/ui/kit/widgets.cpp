#include "ui/kit/widgets.hpp"

#include "ui/kit/paragraph.hpp"

namespace frustum {
namespace {

const std::string& idOf(const Button& spec) {
  return spec.id.empty() ? spec.label : spec.id;
}

Pointer senseWithTip(Ui& ui, const Rect& area, const Button& spec) {
  const Pointer pointer = ui.sense(idOf(spec), area);
  if (pointer.hovered && ui.lingersOn(idOf(spec)) && !spec.tip.empty())
    callout(ui, area, spec.tip, ui.palette.rule);
  return spec.enabled ? pointer : Pointer{};
}

Colour inkOf(const Ui& ui, const Button& spec) {
  return spec.enabled ? ui.palette.text : ui.palette.muted;
}

/// A selected button is drawn inverted.
Colour inkOnButton(const Ui& ui, const Button& spec) {
  return spec.selected && spec.enabled ? ui.palette.panel : inkOf(ui, spec);
}

/// Low buttons sit between other things, and take smaller text.
double labelSize(const Rect& area) {
  return area.height() < 23 ? kSmallText : kBodyText;
}

void tick(const Ui& ui, Vec2 centre, Colour colour) {
  ui.stroke(std::array{centre + Vec2(-4, 0), centre + Vec2(-1.2, 3), centre + Vec2(4.2, -3.4)}, colour, 1.9);
}

/// Draws a button whose label keeps to `labelArea`.
bool buttonWithLabelIn(Ui& ui, const Rect& area, const Rect& labelArea, const Button& spec) {
  const Palette& palette = ui.palette;
  const Pointer pointer = senseWithTip(ui, area, spec);
  if (spec.enabled) {
    ui.fill(area,
            spec.selected     ? palette.text
            : pointer.hovered ? palette.controlHover
                              : palette.control,
            kRounding);
  } else {
    ui.frame(area, palette.control, kRounding);
  }
  const bool inverted = spec.selected && spec.enabled;
  ui.text(labelArea.inset(2, 0), spec.label,
          {inkOnButton(ui, spec), inverted ? Face::Bold : Face::Regular, labelSize(area), Align::Centre});
  return pointer.released;
}

}  // namespace

Rect panel(Ui& ui, const Rect& area) {
  ui.fill(area, ui.palette.panel, kPanelRounding);
  return area.inset(kPanelPadding, kGap);
}

void heading(Ui& ui, const Rect& area, std::string_view title) {
  ui.text(area, title, {ui.palette.muted, Face::Bold, kSmallText});
}

bool button(Ui& ui, const Rect& area, const Button& spec) {
  return buttonWithLabelIn(ui, area, area, spec);
}

double buttonWidth(const Ui& ui, std::string_view label) {
  return ui.widthOf(label) + 22;
}

std::optional<std::size_t> buttonRow(Ui& ui, Rect area, const std::vector<Button>& buttons) {
  constexpr double kSeam = 3;
  const TextStyle style{.size = labelSize(area)};
  double spare = area.width() + kSeam;
  for (const Button& spec : buttons) spare -= ui.widthOf(spec.label, style) + kSeam;
  std::optional<std::size_t> clicked;
  for (std::size_t i = 0; i < buttons.size(); ++i) {
    const double width = ui.widthOf(buttons[i].label, style) + spare / static_cast<double>(buttons.size());
    if (button(ui, area.cutLeft(width, kSeam), buttons[i])) clicked = i;
  }
  return clicked;
}

bool checkbox(Ui& ui, Rect area, const Button& spec) {
  const Palette& palette = ui.palette;
  const Pointer pointer = senseWithTip(ui, area, spec);
  const Rect box = Rect::around(area.cutLeft(18, 7).centre(), {18, 18});
  ui.fill(box, spec.selected ? palette.text : pointer.hovered ? palette.controlHover : palette.control, 4);
  if (spec.selected) {
    tick(ui, box.centre(), palette.panel);
  } else if (spec.enabled) {
    ui.frame(box, palette.rule, 4);
  }
  ui.text(area, spec.label, {inkOf(ui, spec)});
  return pointer.released;
}

void dropDown(Ui& ui, const Rect& area, const Button& spec, Vec2 size,
              const std::function<void(Rect)>& body) {
  const std::string popupId = idOf(spec) + " popup";
  if (buttonWithLabelIn(ui, area, {area.left + 4, area.top, area.right - 18, area.bottom}, spec))
    Ui::openPopup(popupId);
  const Vec2 tip{area.right - 13, area.centre().y + 2.5};
  ui.stroke(std::array{tip + Vec2(-4, -4), tip, tip + Vec2(4, -4)}, inkOnButton(ui, spec), 1.6);

  const bool fitsBelow = area.bottom + size.y + kGap < ui.screen().bottom;
  const double top = fitsBelow ? area.bottom + kRowGap : area.top - kRowGap - size.y;
  ui.popup(popupId, Rect::at({area.left, top}, size), body);
}

void menu(Ui& ui, const Rect& area, const Button& spec, const std::vector<MenuItem>& items) {
  constexpr double kItemHeight = 28;
  constexpr double kPadding = 5;
  double width = area.width();
  for (const MenuItem& item : items) {
    width =
        std::max(width, ui.widthOf(item.label) + ui.widthOf(item.detail) + (item.detail.empty() ? 50 : 66));
  }
  const double height = kItemHeight * static_cast<double>(items.size()) + 2 * kPadding;
  std::function<void()> chosen;
  dropDown(ui, area, spec, {std::min(width, 760.0), std::min(height, ui.screen().height() - 60)},
           [&](Rect inside) {
             ui.scrolling("items", inside.inset(kPadding), [&](Rect& rows) {
               for (const MenuItem& item : items) {
                 Rect row = rows.cutTop(kItemHeight);
                 const Pointer pointer = ui.sense(idOf(spec) + "/" + item.label, row);
                 if (pointer.hovered && item.enabled) ui.fill(row, ui.palette.controlHover, kRounding);
                 if (pointer.released && item.enabled) chosen = item.act;
                 const Rect mark = row.cutLeft(26);
                 if (item.ticked) tick(ui, mark.centre(), ui.palette.text);
                 ui.text(row.cutRight(ui.widthOf(item.detail) + kGap), item.detail, {ui.palette.muted});
                 ui.text(row, item.label, {item.enabled ? ui.palette.text : ui.palette.muted});
               }
             });
             if (chosen) Ui::closePopup();
           });
  if (chosen) chosen();
}

Ui::Edit field(Ui& ui, const Rect& area, const std::string& id, const std::string& shown,
               const std::string& editable, const TextStyle& style) {
  ui.fill(area, ui.isPointingAt(area) ? ui.palette.controlHover : ui.palette.control, kRounding);
  Ui::Edit edit = ui.edit(id, area, editable, style.face);
  if (edit.active) {
    ui.frame(area, ui.palette.text, kRounding, 1.5);
  } else {
    ui.text(area.inset(5, 0), shown, style);
  }
  return edit;
}

void callout(Ui& ui, const Rect& anchor, const std::string& text, Colour accent) {
  const Paragraph paragraph(ui, text, {}, 300);
  const Vec2 padding{10, 7};
  const Vec2 size = paragraph.size() + 2.0 * padding;
  const bool fitsBelow = anchor.bottom + size.y + kGap < ui.screen().bottom;
  const Rect box =
      Rect::at({anchor.left, fitsBelow ? anchor.bottom + kRowGap : anchor.top - kRowGap - size.y}, size)
          .movedInto(ui.screen().inset(4));
  ui.onTop([&] {
    ui.fill(box, ui.palette.control, kRounding);
    ui.frame(box, accent, kRounding, 1.5);
    paragraph.draw(box.topLeft() + padding);
  });
}

void explainOnRest(Ui& ui, const Rect& area, const std::string& id, const std::string& text) {
  if (ui.isPointingAt(area) && !Ui::isDragging() && ui.lingersOn(id))
    callout(ui, area, text, ui.palette.rule);
}

}  // namespace frustum
