#include <fmt/format.h>
#include <nlohmann/json.hpp>
#include <ostream>

#include "base/base64.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/percent_encoding.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "formats/derivation_text.hpp"
#include "formats/matrix_text.hpp"
#include "host/desktop/desktop_host.hpp"
#include "setup/parameters/parameters.hpp"
#include "setup/parameters/route_names.hpp"
#include "ui/capture.hpp"

namespace frustum {
namespace {

Json stepJson(const Step& step, Notation notation) {
  Json matrix = jsonOf(asWritten(step.matrix, notation));
  for (const auto [row, column] : kCells) {
    if (!step.cells[row][column])
      (notation == Notation::RowVectors ? matrix[column][row] : matrix[row][column]) = nullptr;
  }
  Json equations = Json::array();
  for (const Equation& equation : step.equations)
    equations.push_back({{"symbols", equation.symbols}, {"numbers", equation.numbers}});
  Json json = {{"title", step.title},
               {"text", plainSentences(step.text)},
               {"assumes", trimmed(step.assumption)},
               {"equations", equations},
               {"matrix", matrix}};
  if (!step.program.empty()) json["program"] = step.program;
  return json;
}

/// Each step's picture as an address: of a file in the folder --pictures, or one that holds the picture
/// itself.
std::map<std::size_t, std::string> stepPictures(const Request& request, Setup setup,
                                                std::pair<std::size_t, std::size_t> steps) {
  const std::optional<std::string> folder = request.given("pictures");
  if (folder == "none") return {};
  std::error_code ignored;
  if (folder) std::filesystem::create_directories(pathFromUtf8(*folder), ignored);
  Options display = request.display();
  display.try_emplace("theme", "light");
  const std::unique_ptr<GlContext> context = offscreenContext();
  DesktopHost host(*context);
  Start start{.display = display};
  start.scenes.baseFor(request.options);  // Loads the model, if there is one.
  Interface interface(host, start);

  std::map<std::size_t, std::string> addresses;
  setup.tab = Tab::Derive;
  setup.fovAxis = FovAxis::Horizontal;
  for (std::size_t number = steps.first; number <= steps.second; ++number) {
    setup.step = static_cast<int>(number);
    interface.lab().replaceSetup(setup);
    const std::string png = pngOf(capture(interface, CaptureView::Step, {1000, 380}));
    const std::string path =
        fmt::format("{}/{}-{:02}.png", folder.value_or(""), infoOn(setup.route.value()).name, number);
    if (folder) writeFile(pathFromUtf8(path), png);
    addresses[number] = folder ? percentEncoded(replaced(path, "\\", "/")) : dataUrl("image/png", png);
  }
  return addresses;
}

std::string handout(const Request& request, const Setup& setup, const Derivation& derivation,
                    std::pair<std::size_t, std::size_t> steps, std::ostream& warnings) {
  try {
    return derivationAsMarkdown(derivation, steps, stepPictures(request, setup, steps));
  } catch (const SystemError& error) {
    if (request.given("pictures")) throw;
    warnings << "frustum-lab: warning: the handout has no pictures: " << error.what() << '\n';
    return derivationAsMarkdown(derivation, steps);
  }
}

ExitStatus runDerive(const Request& request, const Console& console) {
  const bool markdown =
      findName("format", request.given("format").value_or("text"), {"text", "markdown"}) == 1;
  const Route route = kRoutes.at(findName("NAME", request.own.at("NAME"), routeNames()));
  SceneStore scenes;
  SetupSource source = request.pictureSource(scenes);
  source.given[param::kRoute.name] = infoOn(route).name;
  // This route's screen is square, so --fov and --fov-x should mean the same.
  if (route == Route::UnitScreen && !decidesAspect(source.given)) source.given[param::kAspect.name] = "1";
  const Setup setup = source.with({});
  if (!setup.camera.lens.isPerspective() || setup.camera.lens.isInfinite()) {
    throw InputError(
        "the derivations need a perspective camera with a finite far plane; leave out --ortho and --far inf");
  }

  const Derivation derivation = derive(route, setup.camera, setup.point, request.pictureSize(setup));
  const auto chosen = static_cast<std::size_t>(setup.step);
  const auto steps = request.options.contains(param::kStep.name)
                         ? std::pair(chosen, chosen)
                         : std::pair(std::size_t{1}, derivation.steps.size());
  if (!request.isOn("json")) {
    console.out << (markdown ? handout(request, setup, derivation, steps, console.err)
                             : derivationAsText(derivation, steps));
    return ExitStatus::Done;
  }
  const Notation notation = infoOn(route).notation;
  Json json{{"name", infoOn(route).name},
            {"notation", notation == Notation::RowVectors ? "row-vectors" : "column-vectors"},
            {"steps", Json::array()}};
  for (std::size_t number = steps.first; number <= steps.second; ++number)
    json["steps"].push_back(stepJson(derivation.steps.at(number - 1), notation));
  json["matrix"] = jsonOf(asWritten(derivation.result(), notation));
  print(console.out, json);
  return ExitStatus::Done;
}

}  // namespace

Command deriveCommand() {
  return {"derive",
          "Print a derivation of the matrix, with the current numbers",
          "frustum-lab derive squish --fov 60 --format markdown",
          {{Argument::Kind::RequiredPositional, "NAME", "", listed(routeNames(), "or")},
           {Argument::Kind::Option, "format", "text|markdown",
            "Markdown includes the pictures, and formulas in LaTeX"},
           {Argument::Kind::Option, "pictures", "FOLDER|none",
            "A folder for the pictures, instead of embedding them in the Markdown"},
           jsonSwitch()},
          runDerive};
}

}  // namespace frustum
