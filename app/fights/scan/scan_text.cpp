#include "fights/scan/scan_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "fights/repair/edit_text.hpp"
#include "formats/counted.hpp"

namespace frustum {
namespace {

/// An area is summed over overlaps that were cut off at a guessed gap, so more digits would mean nothing.
constexpr int kAreaDigits = 2;
/// A normal with less of y than this looks down, within about 25°.
constexpr double kLooksDown = -0.9;

constexpr Names<WhyNot, 4> kWhyNotPhrases{{{WhyNot::PolygonOffset, "fixed by polygon offset"},
                                           {WhyNot::LooksAlike, "where both faces look the same"},
                                           {WhyNot::TooFar, "beyond the viewing distance"},
                                           {WhyNot::Speck, "too small to see"}}};

}  // namespace

std::string shownViewingDistance(double distance, Unit unit) {
  constexpr int kDigits = 3;
  return unit == Unit::Unknown ? shown(distance, kDigits) : shownLength(distance, unit);
}

std::string countedPairs(std::size_t count) {
  return counted(count, "pair");
}

std::string countedSpots(std::size_t count) {
  return counted(count, "spot");
}

std::string fightTitle(const PredictedFight& fight, const Scene& scene) {
  const std::string& front = scene.objects()[fight.front].name;
  return fight.front == fight.back ? front + " with itself"
                                   : front + " / " + scene.objects()[fight.back].name;
}

std::string spotFacts(const Spot& spot, Unit unit) {
  const PredictedFight& fight = spot.fight;
  std::string facts(nameIn(kCauseNames, fight.cause));
  if (fight.gap > 0) facts += ", gap " + shownLength(fight.gap, unit);
  facts += ", area " + shown(fight.area, kAreaDigits);
  facts += fight.fightsBeyond > 0 ? ", fights beyond " + shownLength(fight.fightsBeyond, unit)
                                  : ", fights at any distance";
  if (fight.sight.normal.y < kLooksDown) facts += ", seen from below";
  if (spot.whyNot) facts += fmt::format("; {}", nameIn(kWhyNotPhrases, *spot.whyNot));
  return facts;
}

std::string scanHeadline(std::size_t noticeableSpots, const ScanRequest& request, Unit unit) {
  const std::string distance = shownViewingDistance(request.viewingDistance(), unit);
  if (noticeableSpots == 0)
    return fmt::format("No z-fighting is noticeable within a distance of {}.", distance);
  return fmt::format("{} of z-fighting {} noticeable within a distance of {}.", countedSpots(noticeableSpots),
                     noticeableSpots == 1 ? "is" : "are", distance);
}

std::string unnoticeableSummary(const Scan& scan) {
  std::vector<std::string> parts;
  for (const Named<WhyNot>& reason : kWhyNotPhrases) {
    const auto count = std::count_if(scan.spots.begin(), scan.spots.end(),
                                     [&](const Spot& spot) { return spot.whyNot == reason.value; });
    if (count > 0)
      parts.push_back(fmt::format("{} {}", countedSpots(static_cast<std::size_t>(count)), reason.name));
  }
  return parts.empty() ? "" : "Not noticeable: " + listed(parts, "and") + ".";
}

std::string nearAdvice(const Scan& scan, const ScanRequest& request, Unit unit) {
  if (!scan.nearCure) return "";
  const auto [nearPlane, spots, hasThinMargin] = *scan.nearCure;
  const std::size_t noticeable = scan.noticeableSpots().size();
  const std::string cured = spots < noticeable ? shownCount(spots) + " of the spots"
                            : spots == 1       ? "the spot"
                                               : "all the spots";
  return fmt::format("A near plane at {} fixes {} up to a distance of {}{}.", shownLength(nearPlane, unit),
                     cured, shownViewingDistance(request.viewingDistance(), unit),
                     hasThinMargin ? ", but only just" : "");
}

std::optional<std::string> sortOrderNote(const Scan& scan, const Scene& scene) {
  if (scan.blendedOverlaps.empty()) return std::nullopt;
  const auto [first, second] = scan.blendedOverlaps.front();
  const auto nameOf = [&](std::size_t object) { return inQuotes(scene.objects()[object].name); };
  const std::string names =
      first == second ? "Faces of " + nameOf(first) : nameOf(first) + " and " + nameOf(second);
  const std::size_t others = scan.blendedOverlaps.size() - 1;
  const std::string more =
      others > 0 ? fmt::format(", and {} too", counted(others, "more pair overlaps", "more pairs overlap"))
                 : "";
  return fmt::format(
      "{} use alpha blending and overlap{}. They write no depth, so any flicker comes from their drawing "
      "order. Draw them in a fixed order.",
      names, more);
}

std::vector<std::string> scanNotes(const Scan& scan, const Scene& scene) {
  std::vector<std::string> notes;
  if (const auto note = sortOrderNote(scan, scene)) notes.push_back(*note);
  if (scan.hiddenPairs > 0)
    notes.push_back(
        fmt::format("Hidden from every camera position that was tried: {}.", countedPairs(scan.hiddenPairs)));
  if (scan.marginalPairs > 0)
    notes.push_back(fmt::format("Also close to z-fighting: {}, with a gap a little below the safe gap.",
                                countedPairs(scan.marginalPairs)));
  return notes;
}

std::string instructionList(const Scan& scan, const ScanRequest& request, Unit unit) {
  const Lens& lens = request.precision.lens;
  std::string list = fmt::format(
      "These changes prevent z-fighting up to a distance of {}, with near = {} and far = {}. Y is up.\n",
      shownViewingDistance(request.viewingDistance(), unit), shownLength(lens.nearPlane, unit),
      shownLength(lens.farPlane, unit));
  // Several spots can end by one change, which must not be made twice.
  std::set<std::string> given;
  for (const Spot& spot : scan.noticeableSpots()) {
    if (!spot.edit) continue;
    const std::string title = spot.edit->obstacle ? fightTitle(spot.fight, *request.scene) + ": " : "";
    const std::string advice = title + adviceOn(*spot.edit, *request.scene);
    if (given.insert(advice).second) list += fmt::format("{}. {}\n", given.size(), advice);
  }
  return list;
}

}  // namespace frustum
