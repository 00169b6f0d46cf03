#include "ui/depth/spot_list.hpp"

#include "base/files.hpp"
#include "fights/advice/caveats.hpp"
#include "fights/repair/edit_text.hpp"
#include "fights/scan/scan_text.hpp"
#include "formats/display_numbers.hpp"
#include "scene/export/model_writer.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/clipboard.hpp"
#include "ui/files/file_actions.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace frustum {
namespace {

constexpr std::size_t kMostSpotRows = 100;
constexpr std::size_t kMostRepairsListed = 3;

/// A button at the right end of the row, as wide as its label.
bool endButton(Ui& ui, Rect& row, const Button& spec) {
  return button(ui, row.cutRight(buttonWidth(ui, spec.label), kRowGap), spec);
}

void smallPrint(Ui& ui, Rect& rows, const std::string& text, Colour colour) {
  flow(ui, rows, {{text, {colour, Face::Regular, kSmallText}}}, kRowGap);
}

void scanProgress(Ui& ui, Rect row, ModelScans& scans, std::optional<double> share) {
  if (!share) {
    if (endButton(ui, row, {"Scan"})) scans.resume();
    return ui.text(row, "The scan was cancelled.", {ui.palette.muted});
  }
  if (endButton(ui, row, {.label = "Cancel", .id = "Cancel the scan"})) scans.cancel();
  ui.text(row.cutLeft(72), "Scanning", {.face = Face::Bold});
  progressBar(ui, Rect::around(row.centre(), {row.width() - kGap, 8}), *share);
}

bool isRepairable(const std::optional<ModelEdit>& edit) {
  return edit && !edit->obstacle;
}

/// The verdict, and what can be done about all spots at once.
void verdictRow(Ui& ui, Lab& lab, Rect& area, const BackgroundScan::Outcome& outcome,
                ModelRepairer& repairer) {
  const std::span<const Spot> spots = outcome.scan->noticeableSpots();
  const std::string headline = scanHeadline(spots.size(), outcome.request, Unit::Unknown);
  const TextStyle style{spots.empty() ? ui.palette.good : ui.palette.bad, Face::Bold};
  const Button repairAll{"Repair all", "Moves the faces in the window. Your file is not changed"};
  const Button copyList{"Copy list", "Copies a list of the changes to make in your modelling tool"};

  const Paragraph sentence(ui, headline, style, area.width());
  Rect row = cutRow(ui, area, std::max(24.0, sentence.size().y));
  const double buttonsWidth =
      buttonWidth(ui, repairAll.label) + buttonWidth(ui, copyList.label) + 2 * kRowGap;
  const bool needsTwoRows = !spots.empty() && ui.widthOf(headline, style) + buttonsWidth > row.width();
  Rect buttons = needsTwoRows ? cutRow(ui, area, 24) : row;
  sentence.draw({row.left, row.centre().y - sentence.size().y / 2});

  const auto canBeRepaired = [&](const Spot& spot) {
    return isRepairable(repairer.editFor(spot, outcome.request));
  };
  if (std::any_of(spots.begin(), spots.end(), canBeRepaired) && endButton(ui, buttons, repairAll))
    repairer.start({outcome.request});
  if (!spots.empty() && endButton(ui, buttons, copyList))
    copyToClipboard(lab, instructionList(*outcome.scan, outcome.request, Unit::Unknown),
                    "the list of changes");
}

void statusRow(Ui& ui, Lab& lab, Rect& area, const ModelTools& tools) {
  const Pane pane = lab.shown().depthDisplay.edited;
  const BackgroundScan::Outcome* outcome = tools.scans.latest(pane);
  const std::optional<double> share = tools.scans.progress(pane);
  if (tools.repairer.isRunning()) {
    Rect row = cutRow(ui, area, 24);
    if (endButton(ui, row, {.label = "Cancel", .id = "Cancel the repair"})) tools.repairer.cancel();
    ui.text(row, "Repairing, and checking the result…", {.face = Face::Bold});
  } else if (tools.scans.current(pane) != nullptr) {
    verdictRow(ui, lab, area, *outcome, tools.repairer);
  } else if (share || tools.scans.isCancelled()) {
    scanProgress(ui, cutRow(ui, area, 24), tools.scans, share);
  } else if (outcome != nullptr) {
    flow(ui, area, {{"The model could not be scanned: " + outcome->error + ".", {ui.palette.bad}}});
  }
}

void repairsDone(Ui& ui, Lab& lab, Rect& rows, FileActions& files) {
  const RepairsPtr repairs = lab.scenes().repairsOf(lab.setup());
  if (!repairs) return;
  const std::vector<std::string>& instructions = repairs->instructions;

  Rect row = cutRow(ui, rows, 24);
  const bool canSave = isWritableModel(pathFromUtf8(lab.setup().model));
  if (canSave && endButton(ui, row, {"Save a copy…", "The model's own file is never changed", true}))
    files.saveRepairedModel();
  if (endButton(ui, row,
                {.label = "Copy",
                 .tip = "Copies a list of these changes, to make them in your modelling tool",
                 .id = "Copy the repairs"}))
    copyToClipboard(lab, fmt::format("{}\n", fmt::join(instructions, "\n")), "the list of changes");
  if (endButton(ui, row, {.label = "Undo", .tip = "Undoes the last repair", .id = "Undo the repair"}))
    lab.models().takeBackRepair();
  ui.text(row, "✓ Repaired", {ui.palette.good});

  for (std::size_t i = 0; i < std::min(instructions.size(), kMostRepairsListed); ++i)
    smallPrint(ui, rows, "Done: " + instructions[i], ui.palette.muted);
  if (instructions.size() > kMostRepairsListed)
    smallPrint(ui, rows, fmt::format("And {} more.", shownCount(instructions.size() - kMostRepairsListed)),
               ui.palette.muted);
  if (!canSave)
    smallPrint(ui, rows, "Only glTF, GLB and OBJ can be saved. Make these changes in your modelling tool.",
               ui.palette.text);
}

void nearOffer(Ui& ui, Lab& lab, Rect& rows, const BackgroundScan::Outcome& outcome, FixRows& fixes) {
  if (!outcome.scan->nearCure) return;
  const double nearPlane = outcome.scan->nearCure->nearPlane;
  const Button useNear{.label = "Use near = " + shown(nearPlane), .id = "Use near"};
  const double buttonRoom = buttonWidth(ui, useNear.label) + kGap;
  const Paragraph advice(ui, nearAdvice(*outcome.scan, outcome.request, Unit::Unknown), {.size = kSmallText},
                         rows.width() - buttonRoom);
  const Rect row = cutRow(ui, rows, std::max(22.0, advice.size().y));
  advice.draw({row.left, row.centre().y - advice.size().y / 2});
  Rect rest = row;
  Rect buttons = cutRow(ui, rest, 22);
  if (endButton(ui, buttons, useNear))
    fixes.apply(lab, {Remedy::Near,
                      "Move near to " + shown(nearPlane),
                      {{param::kNear.name, fmt::format("{}", nearPlane)}}});
}

/// Returns whether it was clicked. `repairer` starts nothing unless the outcome `isCurrent`.
bool spotRow(Ui& ui, Rect& rows, const BackgroundScan::Outcome& outcome, std::size_t index, bool isChosen,
             ModelRepairer& repairer, bool isCurrent) {
  constexpr double kNumberWidth = 26;
  const Spot& spot = outcome.scan->spots[index];
  const Scene& scene = *outcome.request.scene;
  const std::optional<ModelEdit> edit = repairer.editFor(spot, outcome.request);
  const std::string number = std::to_string(index + 1);
  const Button repair{
      .label = "Repair", .enabled = isCurrent && !repairer.isRunning(), .id = "Repair " + number};

  const double buttonRoom = isRepairable(edit) ? buttonWidth(ui, repair.label) + kRowGap : 0;
  const double width = rows.width() - kNumberWidth - buttonRoom;
  const Paragraph facts(ui, spotFacts(spot, Unit::Unknown), {ui.palette.muted, Face::Regular, kSmallText},
                        width);
  const Paragraph advice(ui, edit ? adviceOn(*edit, scene) : "", {.size = kSmallText}, width);
  Rect row = rows.cutTop(22 + facts.size().y + (edit ? advice.size().y : 0), 2);

  Rect buttons = row.cutRight(buttonRoom);
  if (buttonRoom > 0) {
    Rect top = cutRow(ui, buttons, 22);
    if (endButton(ui, top, repair)) repairer.start({outcome.request, index});
  }
  if (isChosen) ui.fill(row, ui.palette.control, kRounding);
  const bool clicked = listRow(ui, row, "Spot " + number);
  ui.text(row.cutLeft(kNumberWidth).cutTop(21), number,
          {spot.whyNot ? ui.palette.muted : ui.palette.bad, Face::Bold, kBodyText, Align::Centre});
  ui.text(row.cutTop(20), fightTitle(spot.fight, scene), {.face = Face::Bold});
  facts.draw(row.cutTop(facts.size().y).topLeft());
  advice.draw(row.topLeft());
  return clicked;
}

}  // namespace

std::optional<std::size_t> SpotList::show(Ui& ui, Lab& lab, Rect& area, const ModelTools& tools,
                                          FixRows& fixes, std::optional<std::size_t> chosen) {
  const Pane pane = lab.shown().depthDisplay.edited;
  const BackgroundScan::Outcome* outcome = tools.scans.latest(pane);
  const bool isCurrent = tools.scans.current(pane) != nullptr;
  statusRow(ui, lab, area, tools);

  std::optional<std::size_t> clicked;
  const auto listSpots = [&](Rect& rows, std::size_t first, std::size_t end) {
    for (std::size_t i = first; i < std::min(end, first + kMostSpotRows); ++i) {
      if (spotRow(ui, rows, *outcome, i, chosen == i, tools.repairer, isCurrent)) clicked = i;
    }
    if (end - first > kMostSpotRows)
      smallPrint(ui, rows,
                 fmt::format("There are {} more. The scan command lists them all.",
                             shownCount(end - first - kMostSpotRows)),
                 ui.palette.muted);
  };

  ui.scrollingRest("scan", area, [&](Rect& rows) {
    fixes.listApplied(ui, lab, rows);
    repairsDone(ui, lab, rows, tools.files);
    if (outcome != nullptr && outcome->scan) {
      const Scan& scan = *outcome->scan;
      const std::size_t noticeable = scan.noticeableSpots().size();
      if (isCurrent) nearOffer(ui, lab, rows, *outcome, fixes);
      listSpots(rows, 0, noticeable);
      const std::size_t others = scan.spots.size() - noticeable;
      const Button fold{
          .label = "Not noticeable", .tip = unnoticeableSummary(scan), .selected = showsUnnoticeable_};
      if (others > 0 && foldHeading(ui, cutRow(ui, rows, 22), fold, countedSpots(others)))
        showsUnnoticeable_ = !showsUnnoticeable_;
      if (showsUnnoticeable_) listSpots(rows, noticeable, scan.spots.size());
      for (const std::string& note : scanNotes(scan, *outcome->request.scene))
        smallPrint(ui, rows, note, ui.palette.muted);
    }
    for (const std::string& note : notesOnModel(lab.shown(), lab.scenes()))
      smallPrint(ui, rows, note, ui.palette.muted);
  });
  return clicked;
}

}  // namespace frustum
