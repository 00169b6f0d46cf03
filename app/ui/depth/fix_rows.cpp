#include "ui/depth/fix_rows.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "ui/clipboard.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

void codePopup(Ui& ui, Lab& lab, Rect area, const Candidate& fix, const FixedState& state,
               std::optional<CodeTarget>& chosen) {
  std::vector<Choice<CodeTarget>> targets;
  targets.reserve(kCodeTargets.size());
  for (const CodeTarget each : kCodeTargets) targets.push_back({each, std::string(titleOf(each))});
  const CodeTarget target = chosen.value_or(likeliestApi(lab.shown().camera.convention));
  const std::string code = codeFor(fix.remedy, state, target);

  Rect top = cutRow(ui, area, kRowHeight, kGap);
  if (button(ui, top.cutRight(64), {"Copy"})) {
    copyToClipboard(lab, code, "the code");
    Ui::closePopup();
  }
  ui.text(top, fix.label, {.face = Face::Bold});
  const std::ptrdiff_t perRow = area.width() < 600 ? 3 : std::ssize(targets);
  for (auto first = targets.begin(); first != targets.end(); first += perRow) {
    if (const auto clicked =
            choose<CodeTarget>(ui, cutRow(ui, area), target, {first, first + perRow}, "Code for "))
      chosen = clicked;
  }
  ui.scrolling("code", area, [&](Rect& rows) {
    for (const std::string_view line : split(trimmed(code), "\n")) {
      const bool isComment = line.starts_with("//") || line.starts_with("# ");
      const TextStyle style{isComment ? ui.palette.muted : ui.palette.text, Face::Mono, kSmallText};
      line.empty() ? void(rows.cutTop(19)) : flow(ui, rows, {{std::string(line), style}}, 2);
    }
  });
}

/// `seen` is the setup as a pane has it.
Setup withFix(Setup seen, const Candidate& fix) {
  seen.nearKeeps = NearKeeps::Angle;
  return withOptions(seen, fix.options);
}

bool hasFix(const Setup& seen, const Candidate& fix) {
  try {
    const Setup fixed = withFix(seen, fix);
    return fixed.camera.lens.nearPlane == seen.camera.lens.nearPlane &&
           fixed.camera.lens.farPlane == seen.camera.lens.farPlane &&
           fixed.camera.convention == seen.camera.convention && fixed.buffer == seen.buffer &&
           fixed.faces == seen.faces;
  } catch (const InputError&) {
    return false;  // The pane has changed so much that it cannot have it.
  }
}

}  // namespace

void FixRows::apply(Lab& lab, const Candidate& fix) {
  const Pane pane = lab.setup().depthDisplay.edited;
  lab.edit([&](Setup& setup) {
    const Setup seen = withFix(asSeenIn(pane, setup), fix);
    setup = withPane(setup, pane, seen);
    setup.faces = seen.faces;
  });
  std::erase_if(applied_,
                [&](const Applied& old) { return old.pane == pane && old.fix.options == fix.options; });
  applied_.push_back({pane, fix});
}

void FixRows::codeButton(Ui& ui, Lab& lab, Rect& row, const Candidate& fix, const FixedState& state) {
  dropDown(ui, row.cutRight(62, 6),
           {.label = "Code",
            .tip = "Shows the code that applies this fix in your own program",
            .id = "Code " + fix.label},
           {820, ui.isCompact() ? 520 : 330}, [&](const Rect& popup) {
             codePopup(ui, lab, popup.inset(kPanelPadding, kGap), fix, state, codeTarget_);
           });
}

void FixRows::listApplied(Ui& ui, Lab& lab, Rect& rows) {
  const Pane edited = lab.setup().depthDisplay.edited;
  const Setup seen = asSeenIn(edited, lab.setup());
  for (const auto& [pane, fix] : applied_) {
    if (pane != edited || !hasFix(seen, fix)) continue;
    Rect row = cutRow(ui, rows, 22, 3);
    codeButton(ui, lab, row, fix, {seen.camera, seen.notation, seen.buffer});
    ui.text(row, "✓ Applied: " + fix.label, {ui.palette.good});
  }
}

void FixRows::offer(Ui& ui, Lab& lab, Rect& rows, const Fix& fix) {
  Rect row = cutRow(ui, rows, 22, 3);
  if (button(ui, row.cutRight(50, 3), {.label = "Apply", .id = "Apply " + fix.candidate.label}))
    apply(lab, fix.candidate);
  codeButton(ui, lab, row, fix.candidate, fix.state);

  const std::string left = shownCount(fix.worstPixels) + " left";
  const TextStyle style{fix.worstPixels == 0 ? ui.palette.good : ui.palette.muted, Face::Bold, kSmallText,
                        Align::Right};
  const Rect count = row.cutRight(ui.widthOf(left, style), kRowGap);
  ui.text(count, left, style);
  explainOnRest(
      ui, count, "Count " + fix.candidate.label,
      fmt::format("The most fighting pixels left in any of {} camera positions. In this position: {}",
                  fix.poses, shownCount(fix.fightingPixels)));
  ui.text(row, fix.candidate.label);
  if (!fix.candidate.warning.empty())
    flow(ui, rows,
         {{"! The fix above " + fix.candidate.warning + ".", {ui.palette.bad, Face::Regular, kSmallText}}},
         3);
}

}  // namespace frustum
