#include "fights/advice/verdict.hpp"

#include <fmt/format.h>

#include "fights/measure/poses.hpp"
#include "fights/scan/scan_text.hpp"

namespace frustum {

Verdict verdictFrom(const Evidence& evidence) {
  if (evidence.fighting > 0) return {VerdictLevel::Fights};
  if (evidence.covered == 0) return {VerdictLevel::Unproved, "nothing is in view"};

  // What is known to be wrong comes before what has not been checked yet.
  if (evidence.nearby.value_or(0) > 0)
    return {VerdictLevel::Doubtful, "but up to " + shownCount(*evidence.nearby) + " if the camera moves"};
  if (evidence.scan != nullptr && !evidence.scan->noticeableSpots().empty())
    return {VerdictLevel::Doubtful,
            "but " + countedSpots(evidence.scan->noticeableSpots().size()) + " can fight elsewhere"};
  if (evidence.hasWarnings) return {VerdictLevel::Doubtful, "but surfaces cross or are clipped"};

  if (!evidence.nearby) return {VerdictLevel::Unproved, "from this camera position"};
  const std::string poses = fmt::format("here or at {} camera positions nearby", kNearbyPoses);
  if (!evidence.needsScan) return {VerdictLevel::Clean, poses};
  if (evidence.scan == nullptr) return {VerdictLevel::Unproved, poses};
  return {VerdictLevel::Clean, "nothing is noticeable from any side"};
}

}  // namespace frustum
