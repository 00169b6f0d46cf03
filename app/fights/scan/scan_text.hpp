// A scan in words, for the window and the command line alike.
#pragma once

#include "fights/scan/scan.hpp"
#include "formats/display_numbers.hpp"

namespace frustum {

std::string shownViewingDistance(double distance, Unit unit);

/// "1 pair", "2 spots"
std::string countedPairs(std::size_t count);
std::string countedSpots(std::size_t count);

/// "poster / wall"
std::string fightTitle(const PredictedFight& fight, const Scene& scene);

/// "quantisation, gap 0.002, area 4.5, fights beyond 41", and why it is not noticeable.
std::string spotFacts(const Spot& spot, Unit unit);

/// "3 spots of z-fighting are noticeable within a distance of 64."
std::string scanHeadline(std::size_t noticeableSpots, const ScanRequest& request, Unit unit);

/// "Not noticeable: 2 spots too small to see." Empty if there are none.
std::string unnoticeableSummary(const Scan& scan);

/// What near can do for the noticeable spots. Empty if it can do nothing.
std::string nearAdvice(const Scan& scan, const ScanRequest& request, Unit unit);

/// If blended objects lie on each other.
std::optional<std::string> sortOrderNote(const Scan& scan, const Scene& scene);

/// What was counted apart.
std::vector<std::string> scanNotes(const Scan& scan, const Scene& scene);

/// What to do about each noticeable spot, a line each, to take to a modelling tool.
std::string instructionList(const Scan& scan, const ScanRequest& request, Unit unit);

}  // namespace frustum
