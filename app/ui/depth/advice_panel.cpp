#include "ui/depth/advice_panel.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "fights/advice/caveats.hpp"
#include "fights/advice/pair_text.hpp"
#include "fights/scan/scan_text.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/depth/fix_rows.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

constexpr std::size_t kMostPairsListed = 40;

constexpr double kViewingDistanceWidth = 150;

void viewingDistanceField(Ui& ui, Lab& lab, Rect area) {
  const Setup seen = asSeenIn(lab.setup().depthDisplay.edited, lab.setup());
  const std::string distance = shownViewingDistance(
      seen.within.value_or(viewingDistanceOf(*lab.scene(), seen.camera.lens, seen.within)), Unit::Unknown);
  parameterField(ui, lab, area.cutRight(64, kRowGap), param::kWithin, distance, distance);
  ui.text(area, "seen up to", {ui.palette.muted, Face::Regular, kSmallText, Align::Right});
}

std::string allClear(const Measurement& measurement, Unit unit) {
  if (measurement.covered == 0)
    return "Nothing is in view. Move the near or far plane, reset the camera, or tick \"Two-sided\".";
  return fmt::format(
      "This picture has no z-fighting. The farthest surface in view is {} away, and there a gap of {} is "
      "safe.",
      shownLength(measurement.farthestVisible, unit),
      shownLength(measurement.shot.precision().safeGapAt(measurement.farthestVisible), unit));
}

}  // namespace

bool AdvicePanel::isChosen(const std::string& front, const std::string& back) const {
  return chosen_ && std::minmax(front, back) == std::minmax(chosen_->first, chosen_->second);
}

std::optional<std::size_t> AdvicePanel::chosenIn(const Measurement& measurement) const {
  for (std::size_t i = 0; chosen_ && i < measurement.pairs.size(); ++i) {
    if (isChosen(measurement.pairs[i].front, measurement.pairs[i].back)) return i;
  }
  return std::nullopt;
}

std::optional<std::size_t> AdvicePanel::chosenIn(const BackgroundScan::Outcome* outcome) const {
  if (!chosen_ || outcome == nullptr || !outcome->scan) return std::nullopt;
  const std::vector<Spot>& spots = outcome->scan->spots;
  const std::vector<Object>& objects = outcome->request.scene->objects();
  const auto matches = [&](std::size_t i) {
    return isChosen(objects[spots[i].fight.front].name, objects[spots[i].fight.back].name);
  };
  // Two objects can have several spots, and instances share their names.
  if (chosenRow_ < spots.size() && matches(chosenRow_)) return chosenRow_;
  for (std::size_t i = 0; i < outcome->scan->noticeableSpots().size(); ++i) {
    if (matches(i)) return i;
  }
  return std::nullopt;
}

void AdvicePanel::pairMenu(Ui& ui, const Rect& area, const Measurement& measurement, Unit unit) {
  const std::optional<std::size_t> current = chosenIn(measurement);
  std::vector<MenuItem> items{{"Show all", [&] { chosen_.reset(); }, !current}};
  for (std::size_t i = 0; i < std::min(measurement.pairs.size(), kMostPairsListed); ++i) {
    const FightingPair& pair = measurement.pairs[i];
    items.push_back(
        {pairTitle(pair), [&] { chosen_.emplace(pair.front, pair.back); }, current == i,
         fmt::format("{} px · at {} · gap {} · {}", shownCount(pair.pixels), shownLength(pair.distance, unit),
                     shownLength(pair.gap, unit), nameIn(kCauseNames, pair.cause))});
  }
  menu(ui, area,
       {.label = countedPairs(measurement.pairs.size()),
        .tip = "Choose a pair to highlight it",
        .id = "Pairs"},
       items);
}

void AdvicePanel::explain(Ui& ui, Lab& lab, Rect& rows, const Measurement& measurement,
                          const Advice* advice) {
  const Unit unit = unitOf(lab.shown());
  const TextStyle small{ui.palette.muted, Face::Regular, kSmallText};
  std::vector<std::string> warnings = advice != nullptr ? advice->notes : std::vector<std::string>();
  if (const auto warning = offsetWarning(*measurement.shot.scene, measurement.shot.buffer))
    warnings.push_back(*warning);
  for (const std::string& warning : warnings)
    flow(ui, rows, {{"! " + warning, {ui.palette.warning, Face::Regular, kSmallText}}});

  fixes_.listApplied(ui, lab, rows);

  const FightingPair* pair =
      measurement.pairs.empty() ? nullptr : &measurement.pairs[chosenIn(measurement).value_or(0)];
  if (pair != nullptr) {
    flow(ui, rows, {{pairTitle(*pair), {pair->isNoticeable ? ui.palette.bad : ui.palette.text, Face::Bold}}},
         1);
    flow(ui, rows, {{whyItFights(*pair, measurement.shot, unit)}});
    if (!pair->isNoticeable)
      flow(ui, rows,
           {{"This is not noticeable: the two surfaces look alike, or the spot is tiny, or it is beyond the "
             "viewing distance.",
             small}});
  } else if (advice != nullptr && advice->diagnosis.noticeablePixels > 0) {
    flow(ui, rows, {{marginalNote(advice->diagnosis.noticeablePixels), {ui.palette.warning}}});
  } else {
    return flow(ui, rows, {{allClear(measurement, unit)}});
  }

  for (std::size_t i = 0; advice != nullptr && i < advice->diagnosis.fixes.size(); ++i)
    fixes_.offer(ui, lab, rows, advice->diagnosis.fixes[i]);
  if (advice == nullptr || !advice->isComplete)
    flow(ui, rows,
         {{lab.isSweepingOrGliding() ? "Fixes will be tried when the motion stops."
                                     : "Trying each fix from several camera positions…",
           small}});
  if (pair == nullptr || !pair->isNoticeable) return;
  std::string remarks;
  for (const std::string& remark : remarksOn(*pair, measurement, unit)) remarks += remark + " ";
  rows.cutTop(2);
  flow(ui, rows, {{remarks, small}}, 0);
}

void AdvicePanel::show(Ui& ui, Lab& lab, Rect& inside, const Measurement* measurement, const Advice* advice,
                       const ModelTools& tools) {
  const Pane pane = lab.shown().depthDisplay.edited;
  if (std::exchange(model_, lab.shown().model) != model_) {
    scope_ = model_.empty() ? Scope::ThisView : Scope::WholeModel;
    chosen_.reset();
    fixes_.forgetApplied();
  }
  Rect top = cutRow(ui, inside, 24);
  const bool fights = measurement != nullptr && !measurement->pairs.empty();
  const Rect menuArea =
      fights || !model_.empty() ? top.cutRight(model_.empty() ? 96 : kViewingDistanceWidth, kGap) : Rect();
  const std::string name = pane == Pane::A ? "A" : "B";
  if (model_.empty()) {
    heading(ui, top, fights ? "WHY " + name + " FIGHTS, AND THE FIXES" : "PANE " + name);
  } else {
    scope_ = choose(ui, top, scope_,
                    {{Scope::WholeModel, "Whole model",
                      "Every spot of z-fighting in buffer " + name + ", from any camera position"},
                     {Scope::ThisView, "This view",
                      "The cause of the z-fighting in pane " + name + ", and its fixes"}})
                 .value_or(scope_);
  }

  if (scope_ == Scope::ThisView) {
    if (fights) pairMenu(ui, menuArea, *measurement, unitOf(lab.shown()));
    return ui.scrollingRest("advice", inside, [&](Rect& rows) {
      if (measurement != nullptr) return explain(ui, lab, rows, *measurement, advice);
      flow(ui, rows,
           {{"The cause and the fixes need a count of the z-fighting, and this pane has none yet.",
             {ui.palette.muted}}});
    });
  }
  viewingDistanceField(ui, lab, menuArea);
  const BackgroundScan::Outcome* outcome = tools.scans.latest(pane);
  const std::optional<std::size_t> clicked = spots_.show(ui, lab, inside, tools, fixes_, chosenIn(outcome));
  if (!clicked || outcome == nullptr || measurement == nullptr) return;
  const PredictedFight& pair = outcome->scan->spots[*clicked].fight;
  const std::vector<Object>& objects = outcome->request.scene->objects();
  chosen_.emplace(objects[pair.front].name, objects[pair.back].name);
  chosenRow_ = *clicked;
  tools.scans.flyTo(lab, pane, *clicked, measurement->shot.size);
  ui.wakeAfter(0);
}

}  // namespace frustum
