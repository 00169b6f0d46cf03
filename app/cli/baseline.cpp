#include "cli/baseline.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "formats/lenient_json.hpp"

namespace frustum {
namespace {

constexpr std::size_t kLargestBaselineBytes = std::size_t{512} << 20U;

/// Exporting again moves vertices a little. A spot may reach past its old bounds by this share of their size.
constexpr double kBoundsSlack = 0.1;
/// It is a new fault once it is this many times as large, or begins this many times as close.
constexpr double kToleratedWorsening = 1.5;

Vec3 pointFromJson(const Json& json) {
  return {json.at(0).get<double>(), json.at(1).get<double>(), json.at(2).get<double>()};
}

void addKnownSpots(const Json& report, std::vector<Baseline::KnownSpot>& spots) {
  if (report.contains("error")) return;
  for (const Json& pair : report.at("pairs")) {
    for (const Json& spot : pair.at("spots")) {
      if (!spot.at("noticeable").get<bool>()) continue;
      spots.push_back({report.at("file").get<std::string>(),
                       pair.at("front").get<std::string>(),
                       pair.at("back").get<std::string>(),
                       {pointFromJson(spot.at("bounds").at(0)), pointFromJson(spot.at("bounds").at(1))},
                       spot.at("area").get<double>(),
                       spot.at("fights_beyond").get<double>()});
    }
  }
}

/// A checkout may be anywhere and on any system, so folders are not compared. The spot's place tells files
/// of one name apart.
std::string bareNameOf(const std::string& file) {
  return fileNameOf(replaced(file, "\\", "/"));
}

bool liesWithin(const Bounds& inner, const Bounds& outer) {
  const double slack = kBoundsSlack * 2 * outer.radius();
  return glm::all(glm::greaterThanEqual(inner.low, outer.low - slack)) &&
         glm::all(glm::lessThanEqual(inner.high, outer.high + slack));
}

}  // namespace

Baseline::Baseline(const std::filesystem::path& path) {
  const std::string bytes = readFile(path, kLargestBaselineBytes);
  try {
    const Json root = parseLenientJson(bytes);
    if (!root.contains("files")) {
      addKnownSpots(root, spots_);
      return;
    }
    for (const Json& report : root.at("files")) addKnownSpots(report, spots_);
  } catch (const Json::exception&) {
    throw InputError(cannotOpen(path, "it is not a baseline. Make one with scan MODEL... --json > FILE"));
  } catch (const InputError& error) {
    throw InputError(cannotOpen(path, error.what()));
  }
}

bool Baseline::accepts(const std::string& file, const Spot& spot, const Scene& scene) const {
  const std::string name = bareNameOf(file);
  const std::string& front = scene.objects()[spot.fight.front].name;
  const std::string& back = scene.objects()[spot.fight.back].name;
  return std::any_of(spots_.begin(), spots_.end(), [&](const KnownSpot& known) {
    const bool isNoWorse = spot.fight.area <= kToleratedWorsening * known.area &&
                           kToleratedWorsening * spot.fight.fightsBeyond >= known.fightsBeyond;
    return isNoWorse && liesWithin(spot.bounds, known.bounds) &&
           std::minmax(front, back) == std::minmax(known.front, known.back) && bareNameOf(known.file) == name;
  });
}

}  // namespace frustum
