#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

#include "base/error.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "fights/measure/gap_trial.hpp"
#include "formats/depth_names.hpp"
#include "host/gl_context.hpp"
#include "math/digits.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum {
namespace {

double measuredShare(const DepthPrecision& precision, double distance, double gap) {
  const std::unique_ptr<GlContext> context = offscreenContext();
  Gpu gpu;
  FightDetector detector(gpu);
  return fightingShare(detector, precision, distance, gap);
}

void printDepth(std::ostream& out, const Json& json, const DepthPrecision& precision) {
  const auto number = [](const Json& value) {
    return value.is_string() ? value.get<std::string>() : significantDigits(value, 4);
  };
  out << fmt::format("For a {}{} depth buffer with near = {:g} and far = {:g}, at distance {}:\n",
                     precision.convention.reversed ? "reversed " : "", bufferTitle(precision.buffer),
                     precision.lens.nearPlane, precision.lens.farPlane, number(json["distance"]))
      << fmt::format("  step       {:<10} between neighbouring stored depths\n", number(json["step"]))
      << fmt::format("  safe gap   {:<10} allows for float rounding too\n", number(json["safe_gap"]));
  if (json.contains("verdict")) {
    out << fmt::format("  gap        {:<10} {}\n", number(json["gap"]), json["verdict"].get<std::string>())
        << (json["min_near"].is_null()
                ? "  No near plane makes that gap safe in this buffer.\n"
                : fmt::format("  min near   {:<10} makes that gap safe\n", number(json["min_near"])));
  }
  if (json.contains("measured")) {
    out << fmt::format("  measured   {:.1f}% of pixels fight at a gap of {}, over {} camera positions\n",
                       100 * json["measured"]["fighting_share"].get<double>(),
                       number(json["measured"]["gap"]), kTrialPoses);
  }
}

ExitStatus runDepth(const Request& request, const Console& console) {
  SceneStore scenes;
  const Setup setup = request.pictureSource(scenes).with({});
  const Lens& lens = setup.camera.lens;
  const DepthPrecision precision{lens, setup.camera.convention, setup.buffer};
  const double distance = readNumber("distance", request.own.at("distance"));
  if (distance < lens.nearPlane || distance > std::min(lens.farPlane, 1e15)) {
    throw InputError(fmt::format("distance ({:g}) must be finite and between near ({:g}) and far ({:g})",
                                 distance, lens.nearPlane, lens.farPlane));
  }

  double gap = precision.safeGapAt(distance);
  Json json{{"distance", distance},
            {"stored", precision.storedAt(distance)},
            {"step", jsonOf(precision.stepAt(distance))},
            {"safe_gap", jsonOf(gap)}};
  if (const auto given = request.given("gap")) {
    gap = within("gap", readNumber("gap", *given), {0, kInfinity});
    const std::optional<double> smallestNear = precision.smallestNear(distance, gap);
    json["gap"] = jsonOf(gap);
    json["verdict"] = nameIn(kGapVerdictNames, precision.verdictOn(distance, gap));
    json["min_near"] = smallestNear ? Json(*smallestNear) : Json();
  }
  if (request.isOn("measure")) {
    json["measured"] = {{"fighting_share", measuredShare(precision, distance, gap)},
                        {"gap", jsonOf(gap)},
                        {"poses", kTrialPoses}};
  }

  if (request.isOn("json")) {
    print(console.out, json);
  } else {
    printDepth(console.out, json, precision);
  }
  return ExitStatus::Done;
}

}  // namespace

Command depthCommand() {
  using Kind = Argument::Kind;
  return {
      "depth",
      "Print the smallest gap that the depth buffer resolves at a distance",
      "frustum-lab depth --near 0.1 --far 1000 --depth-format 16 --distance 40 --gap 0.05 --measure",
      {{Kind::RequiredOption, "distance", "DISTANCE", "The distance from the camera, along its axis"},
       {Kind::Option, "gap", "LENGTH", "Check two surfaces this far apart for z-fighting"},
       {Kind::Switch, "measure", "", "Test the gap on a real depth buffer; without --gap, test the safe gap"},
       jsonSwitch()},
      runDepth};
}

}  // namespace frustum
