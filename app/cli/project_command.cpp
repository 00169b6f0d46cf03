#include <fmt/format.h>

#include <glm/ext/vector_double1.hpp>
#include <nlohmann/json.hpp>
#include <ostream>

#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "cli/stage_line.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum {
namespace {

ExitStatus runProject(const Request& request, const Console& console) {
  SceneStore scenes;
  const Setup setup = request.pictureSource(scenes).with({});
  const PixelSize size = request.pictureSize(setup);
  const auto coordinate = [&](const char* name) {
    return within(name, readNumber(name, request.own.at(name)), {-1e100, 1e100});
  };
  const PointTrace trace =
      tracePoint({coordinate("X"), coordinate("Y"), coordinate("Z")}, setup.camera, size);
  std::vector<std::string> planes;
  for (const Plane plane : trace.clippedBy) planes.emplace_back(nameOf(plane));

  if (request.isOn("json")) {
    print(console.out, {{"world", jsonOf(trace.world)},
                        {"eye", jsonOf(Vec3(trace.eye))},
                        {"clip", jsonOf(trace.clip)},
                        {"ndc", jsonOf(trace.ndc)},
                        {"pixel", jsonOf(trace.pixel)},
                        {"size", {size.width, size.height}},
                        {"depth", jsonOf(trace.depth)},
                        {"inside", planes.empty()},
                        {"clipped_by", planes}});
    return ExitStatus::Done;
  }
  console.out << stageLine("world", trace.world) << stageLine("eye", trace.eye)
              << stageLine("clip", trace.clip);
  if (trace.clip.w == 0) {
    console.out << "w is 0: the point is in the plane of the camera, so it has no pixel.\n";
  } else {
    console.out << stageLine("ndc", trace.ndc) << stageLine("pixel", trace.pixel)
                << stageLine("depth", glm::dvec1(trace.depth))
                << fmt::format("Pixels count from the top left of {}x{}.\n", size.width, size.height);
  }
  console.out << (planes.empty() ? "Inside all six planes.\n"
                                 : "Clipped by " + listed(planes, "and") + ".\n");
  return ExitStatus::Done;
}

}  // namespace

Command projectCommand() {
  constexpr Argument::Kind kRequired = Argument::Kind::RequiredPositional;
  return {"project",
          "Follow a world point to its pixel",
          "frustum-lab project 1 1 -5 --fov 60 --size 1280x720",
          {{kRequired, "X", "", "To the right"},
           {kRequired, "Y", "", "Up"},
           {kRequired, "Z", "", "Backwards: the default camera looks along -Z"},
           jsonSwitch()},
          runProject};
}

}  // namespace frustum
