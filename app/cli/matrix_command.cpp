#include <nlohmann/json.hpp>
#include <ostream>

#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "formats/glm_text.hpp"
#include "formats/matrix_text.hpp"
#include "math/projection.hpp"
#include "setup/inspect/inspected.hpp"

namespace frustum {
namespace {

Json glmJson(const GlmResult& result) {
  return {{"function", result.function}, {"matrix", jsonOf(result.matrix)}, {"ulps", result.ulps},
          {"max_ulps", result.maxUlps},  {"matches", result.matches},       {"note", result.note}};
}

Json matrixJson(const Setup& setup) {
  const Camera& camera = setup.camera;
  Json json{{"matrix", jsonOf(clipFromEye(camera.lens, camera.convention))},
            {"view", jsonOf(eyeFromWorld(camera.pose, camera.convention.handed))}};
  if (camera.lens.isPerspective()) {
    const PixelSize image = imageOf(setup);
    json["intrinsics"] = jsonOf(intrinsicsOf(camera.lens, image), image);
    json["focal_length"] = focalLengthMm(camera.lens, setup.sensorWidthMm);
  }
  if (!setup.compareGlm) return json;
  const GlmComparison comparison = compareWithGlm(camera.lens, camera.convention);
  json["glm"] = glmJson(comparison.primary);
  if (comparison.frustum) json["glm"]["frustum"] = glmJson(*comparison.frustum);
  return json;
}

void printGlm(std::ostream& out, const GlmResult& result, Notation notation) {
  Mat4 ulps(0);
  for (const Cell cell : kCells) at(ulps, cell) = result.ulps[cell.row][cell.column];
  out << '\n'
      << result.function << '(' << result.arguments << ")\n"
      << alignedRows(asWritten(result.matrix, notation));
  out << "\nDifference in ulps (steps between neighbouring floats)\n"
      << alignedRows(asWritten(ulps, notation));
  out << '\n' << trimmed(verdictText(result) + " " + result.note) << '\n';
}

ExitStatus runMatrix(const Request& request, const Console& console) {
  SceneStore scenes;
  const Setup setup = request.pictureSource(scenes).with({});
  const Camera& camera = setup.camera;
  const MatrixFormat format =
      readName("format", request.given("format").value_or("text"), kMatrixFormatNames);
  if (request.isOn("json")) {
    print(console.out, matrixJson(setup));
    return ExitStatus::Done;
  }
  console.out << matrixText(camera.lens, camera.convention, setup.notation, format);
  if (request.isOn("view"))
    console.out << "\nView matrix\n"
                << alignedRows(
                       asWritten(withoutNegativeZero(eyeFromWorld(camera.pose, camera.convention.handed)),
                                 setup.notation));
  if (setup.compareGlm) {
    const GlmComparison comparison = compareWithGlm(camera.lens, camera.convention);
    printGlm(console.out, comparison.primary, setup.notation);
    if (comparison.frustum) printGlm(console.out, *comparison.frustum, setup.notation);
  }
  return ExitStatus::Done;
}

}  // namespace

Command matrixCommand() {
  return {"matrix",
          "Print the projection matrix",
          "frustum-lab matrix --fov 60 --aspect 16:9 --near 0.1 --far 100 --api vulkan --format glsl",
          {{Argument::Kind::Option, "format", alternatives(allNames(kMatrixFormatNames)),
            "How to write the matrix"},
           {Argument::Kind::Switch, "view", "", "Also print the view matrix, from --eye, --target and --up"},
           jsonSwitch()},
          runMatrix};
}

}  // namespace frustum
