#include <nlohmann/json.hpp>
#include <ostream>

#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "cli/stage_line.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum {
namespace {

ExitStatus runUnproject(const Request& request, const Console& console) {
  SceneStore scenes;
  const Setup setup = request.pictureSource(scenes).with({});
  const PixelSize size = request.pictureSize(setup);
  const auto number = [&](const char* name) {
    return within(name, readNumber(name, request.own.at(name)), {-1e100, 1e100});
  };
  const Vec2 pixel{number("X"), number("Y")};
  const double depth = number("DEPTH");
  const PixelTrace trace = tracePixel(pixel, depth, setup.camera, size);
  const Ray ray = rayThrough(pixel, setup.camera, size);
  const Vec3 direction = glm::normalize(ray.direction);
  const bool exists = std::isfinite(glm::length(trace.world));

  if (request.isOn("json")) {
    print(console.out, {{"ndc", jsonOf(trace.ndc)},
                        {"eye", exists ? jsonOf(trace.eye) : Json()},
                        {"world", exists ? jsonOf(trace.world) : Json()},
                        {"ray", {{"origin", jsonOf(ray.origin)}, {"direction", jsonOf(direction)}}},
                        {"size", {size.width, size.height}}});
    return ExitStatus::Done;
  }
  console.out << stageLine("ndc", trace.ndc);
  console.out << (exists ? stageLine("eye", trace.eye) + stageLine("world", trace.world)
                         : "That depth is infinitely far away.\n");
  console.out
      << "The pixel's ray:\n"
      << stageLine("from", ray.origin) << stageLine("along", direction)
      << fmt::format(
             "Pixels count from the top left of {}x{}, and the centre of the first pixel is at 0.5, 0.5.\n",
             size.width, size.height);
  if (depth < 0 || depth > 1)
    console.out << "A depth outside 0..1 is beyond the near or far plane, so no depth buffer holds it.\n";
  return ExitStatus::Done;
}

}  // namespace

Command unprojectCommand() {
  constexpr Argument::Kind kRequired = Argument::Kind::RequiredPositional;
  return {"unproject",
          "Follow a pixel and its depth back to the world",
          "frustum-lab unproject 640.5 200.5 0.8 --fov 60 --size 1280x720",
          {{kRequired, "X", "", "Pixels from the left"},
           {kRequired, "Y", "", "Pixels from the top"},
           {kRequired, "DEPTH", "", "The value in the depth buffer, 0..1"},
           jsonSwitch()},
          runUnproject};
}

}  // namespace frustum
