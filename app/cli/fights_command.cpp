#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "fights/advice/caveats.hpp"
#include "fights/advice/fix_trials.hpp"
#include "fights/advice/pair_text.hpp"
#include "fights/scan/scan_text.hpp"
#include "formats/convention_names.hpp"
#include "formats/counted.hpp"
#include "host/gl_context.hpp"
#include "platform/shell.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

/// So that the fixes are not pushed off the screen.
constexpr std::size_t kMostPairsPrinted = 10;

struct Findings {
  Measurement measurement;
  /// Not with --no-fixes.
  std::optional<Diagnosis> diagnosis;
  std::vector<std::string> warnings;
  Unit unit;

  std::vector<Fix> fixes() const { return diagnosis ? diagnosis->fixes : std::vector<Fix>(); }
};

/// Reasons not to trust a count of 0, or an offset that seems not to help.
std::vector<std::string> warningsAbout(const Findings& findings, const Setup& setup, SceneStore& scenes) {
  const Measurement& measurement = findings.measurement;
  std::vector<std::string> warnings;
  if (measurement.covered == 0)
    warnings.emplace_back("Nothing is in view. Check the camera, or try --two-sided.");
  const std::size_t nearbyPixels = findings.diagnosis ? findings.diagnosis->nearbyPixels : 0;
  if (measurement.fighting() == 0 && nearbyPixels > 0) warnings.push_back(marginalNote(nearbyPixels));
  if (const auto warning = offsetWarning(*measurement.shot.scene, setup.buffer)) warnings.push_back(*warning);
  if (setup.model.empty()) return warnings;
  if (const auto note = clippingNote(measurement.shot, findings.unit)) warnings.push_back(*note);
  for (const std::string& note : notesOnModel(setup, scenes)) warnings.push_back(note);
  return warnings;
}

/// Two blended surfaces never meet in the depth buffer, so only a scan can find that they overlap.
std::optional<std::string> noteOnBlending(const Shot& shot) {
  const std::vector<Object>& objects = shot.scene->objects();
  if (std::none_of(objects.begin(), objects.end(), [](const Object& object) { return object.blended; }))
    return std::nullopt;
  Progress unwatched;
  try {
    return sortOrderNote(
        scan({shot.scene, shot.precision(), shot.faces, shot.size.height, shot.viewingDistance}, unwatched),
        *shot.scene);
  } catch (const InputError&) {
    return std::nullopt;  // It has no surface, which the count says already.
  }
}

CodeTarget codeTargetOf(const Request& request, const SetupSource& source) {
  if (const auto engine = request.given("engine")) return readName("engine", *engine, kEngineNames);
  const auto api = source.given.find(param::kApi.name);
  if (api != source.given.end()) return readName(param::kApi.name, api->second, kApiNames);
  return likeliestApi(source.with({}).camera.convention);
}

Json fightsJson(const Findings& findings, CodeTarget target) {
  const auto& [measurement, diagnosis, warnings, unit] = findings;
  Json json{{"size", {measurement.shot.size.width, measurement.shot.size.height}},
            {"buffer", measurement.inUse},
            {"renderer", measurement.renderer},
            {"covered_pixels", measurement.covered},
            {"fighting_pixels", measurement.fighting()},
            {"tie_pixels", measurement.ties},
            {"swap_pixels", measurement.swaps},
            {"intersection_pixels", measurement.seams},
            {"nearby_pixels", diagnosis ? Json(diagnosis->nearbyPixels) : Json()},
            {"pairs", Json::array()},
            {"fixes", Json::array()},
            {"notes", Json::array()}};
  for (const FightingPair& pair : measurement.pairs) {
    json["pairs"].push_back({{"front", pair.front},
                             {"back", pair.back},
                             {"pixels", pair.pixels},
                             {"noticeable", pair.isNoticeable},
                             {"distance", jsonOf(pair.distance)},
                             {"gap", jsonOf(pair.gap)},
                             {"cause", nameIn(kCauseNames, pair.cause)},
                             {"safe_separation", jsonOf(safeSeparation(pair, measurement.shot))}});
  }
  for (const Fix& fix : findings.fixes()) {
    json["fixes"].push_back({{"label", fix.candidate.label},
                             {"options", argumentsOf(fix.candidate.options)},
                             {"fighting_pixels", fix.fightingPixels},
                             {"worst_pixels", fix.worstPixels},
                             {"poses", fix.poses},
                             {"warning", fix.candidate.warning},
                             {"code", codeFor(fix.candidate.remedy, fix.state, target)}});
  }
  if (!measurement.pairs.empty()) json["notes"] = remarksOn(measurement.pairs.front(), measurement, unit);
  for (const std::string& warning : warnings) json["notes"].push_back(warning);
  return json;
}

void printCounts(std::ostream& out, const Measurement& measurement) {
  out << fmt::format(
             "{} of {} {}: {} (equal stored depths) and {} (wrong order). {} on seams, where surfaces "
             "cross.\n",
             shownCount(measurement.fighting()), counted(measurement.covered, "covered pixel"),
             measurement.fighting() == 1 ? "fights" : "fight", counted(measurement.ties, "tie"),
             counted(measurement.swaps, "swap"),
             counted(measurement.seams, "more pixel lies", "more pixels lie"))
      << fmt::format("Measured at {}x{} in {}, on {}.\n", measurement.shot.size.width,
                     measurement.shot.size.height, measurement.inUse, measurement.renderer);
}

void printPairs(std::ostream& out, const Measurement& measurement, Unit unit) {
  if (measurement.pairs.empty()) return;
  out << "\nPairs\n";
  for (std::size_t i = 0; i < std::min(measurement.pairs.size(), kMostPairsPrinted); ++i) {
    const FightingPair& pair = measurement.pairs[i];
    out << fmt::format("{:>9}  {} ({}{})\n           {}\n", shownCount(pair.pixels), pairTitle(pair),
                       nameIn(kCauseNames, pair.cause), pair.isNoticeable ? "" : ", not noticeable",
                       whyItFights(pair, measurement.shot, unit));
    for (const std::string& remark : remarksOn(pair, measurement, unit))
      out << "           " << remark << '\n';
  }
  if (measurement.pairs.size() > kMostPairsPrinted)
    out << fmt::format("           and {} more; --json lists all.\n",
                       measurement.pairs.size() - kMostPairsPrinted);
}

/// With a `target`, each is followed by its code.
void printFixes(std::ostream& out, const std::vector<Fix>& fixes, std::optional<CodeTarget> target) {
  if (fixes.empty()) return;
  out << fmt::format("\nFixes, each with the most pixels that still fight at any of {}\n",
                     counted(fixes.front().poses, "camera position"));
  for (const Fix& fix : fixes) {
    const std::string warning = fix.candidate.warning.empty() ? "" : " (" + fix.candidate.warning + ")";
    out << fmt::format("{:>9}  {}{}\n           {}\n", shownCount(fix.worstPixels), fix.candidate.label,
                       warning, shellWords(argumentsOf(fix.candidate.options)));
    if (!target) continue;
    const std::string code = codeFor(fix.candidate.remedy, fix.state, *target);
    for (const std::string_view line : split(trimmed(code), "\n")) out << "             " << line << '\n';
  }
}

void printFights(std::ostream& out, const Findings& findings, std::optional<CodeTarget> target) {
  printCounts(out, findings.measurement);
  for (const std::string& warning : findings.warnings) out << warning << '\n';
  printPairs(out, findings.measurement, findings.unit);
  printFixes(out, findings.fixes(), target);
}

ExitStatus runFights(const Request& request, const Console& console) {
  const std::size_t limit = request.failAbove();
  SceneStore scenes;
  const SetupSource source = request.onTab("depth").pictureSource(scenes);
  const Setup setup = source.with({});
  const CodeTarget target = codeTargetOf(request, source);

  const std::unique_ptr<GlContext> context = offscreenContext();
  Gpu gpu;
  FightDetector detector(gpu);
  const Shot shot = shotOf(setup, scenes.sceneFor(setup), request.pictureSize(setup));
  Findings findings{
      .measurement = detector.measure(shot), .diagnosis = {}, .warnings = {}, .unit = unitOf(setup)};
  if (!request.isOn("no-fixes")) findings.diagnosis = diagnose(detector, findings.measurement, source);
  nameWeavingSurfaces(findings.measurement);
  findings.warnings = warningsAbout(findings, setup, scenes);
  if (const auto note = noteOnBlending(shot)) findings.warnings.push_back(*note);

  if (request.isOn("json")) {
    print(console.out, fightsJson(findings, target));
  } else {
    const bool wantsCode = request.given("engine") || request.options.contains(param::kApi.name);
    printFights(console.out, findings, wantsCode ? std::optional(target) : std::nullopt);
  }
  return findings.measurement.fighting() > limit ? ExitStatus::CheckFailed : ExitStatus::Done;
}

}  // namespace

Command fightsCommand() {
  using Kind = Argument::Kind;
  return {"fights",
          "Count the z-fighting pixels of a scene or a model, and explain the cause",
          "frustum-lab fights --scene shore --fail-above 100",
          {fileArgument(),
           slideOption(),
           {Kind::Option, "fail-above", "PIXELS", "Exit with status 3 if more pixels than this fight"},
           {Kind::Switch, "no-fixes", "", "Only count from this camera position, which is many times faster"},
           {Kind::Option, "engine", alternatives(allNames(kEngineNames)),
            "Give each fix as that engine's setting, instead of as code for --api"},
           jsonSwitch()},
          runFights};
}

}  // namespace frustum
