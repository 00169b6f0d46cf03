
#include <algorithm>
#include <fstream>
#include <nlohmann/json.hpp>
#include <ostream>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "cli/inspect_output.hpp"
#include "formats/convention_names.hpp"
#include "formats/matrix_text.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

std::string inputOf(const Request& request, std::istream& in) {
  const std::string file = request.given("INPUT").value_or("-");
  const std::filesystem::path path = pathFromUtf8(file);
  std::error_code ignored;
  if (file != "-" && !std::filesystem::is_other(path, ignored)) return readFile(path, kLargestPasteBytes);
  // One byte too many is enough to refuse it, however much more is coming.
  std::ifstream pipe(file == "-" ? std::filesystem::path() : path, std::ios::binary);
  std::istream& stream = file == "-" ? in : pipe;
  std::string bytes(kLargestPasteBytes + 1, '\0');
  bytes.resize(static_cast<std::size_t>(stream.read(bytes.data(), std::ssize(bytes)).gcount()));
  return bytes;
}

/// A function may be in any convention, but for the parts of one that a check is given.
code::Required requiredBy(const Request& request, const Convention& convention) {
  const auto isAskedFor = [&](const Parameter& part) {
    return request.isOn("check") &&
           (request.options.contains(part.name) || request.options.contains(param::kApi.name));
  };
  code::Required required;
  if (isAskedFor(param::kHanded)) required.handed = convention.handed;
  if (isAskedFor(param::kClipDepth)) required.clipDepth = convention.clipDepth;
  if (isAskedFor(param::kReversed)) required.reversed = convention.reversed;
  if (isAskedFor(param::kFlipY)) required.flipY = convention.flipY;
  return required;
}

/// A mistyped key would otherwise leave our guess in force, unnoticed.
void requireKnownKeys(const code::Assumptions& assumptions, const PastedMatrix& pasted) {
  if (!pasted.code) return;
  std::vector<std::string> keys{"language", "function", "new-matrix", "first-index"};
  for (const code::Parameter& parameter : pasted.code->analysis->harness.parameters)
    keys.push_back(parameter.name());
  for (const auto& assumption : assumptions) {
    if (std::find(keys.begin(), keys.end(), assumption.first) == keys.end())
      throw InputError("assume: " + inQuotes(assumption.first) + " is not among " + listed(keys, "and"));
  }
}

ExitStatus runInspect(const Request& request, const Console& console) {
  const Options& options = request.options;
  SceneStore scenes;
  Setup setup = request.pictureSource(scenes).with({});
  const bool hasOwnMatrix = options.contains(param::kMatrix.name) || options.contains(param::kCode.name) ||
                            options.contains(param::kMistake.name) ||
                            (!request.isOn("check") && (options.contains(param::kIntrinsics.name) ||
                                                        options.contains(param::kFocalLength.name)));
  if (request.given("INPUT") || !hasOwnMatrix) {
    const Setup given = setup;
    setup = withPasted(setup, inputOf(request, console.in));
    setup.codeAssumptions = given.codeAssumptions;
    setup.picked = given.picked;
    setup.pastedIsInverse = given.pastedIsInverse;
  }

  Destination destination = destinationOf(setup);
  if (options.contains("api")) destination.api = readName("api", options.at("api"), kApiNames);
  if (options.contains("clip-depth")) destination.clipDepth = setup.camera.convention.clipDepth;

  if (!destination.image) destination.image = request.size();
  const Inspected inspected =
      inspectedIn(setup, destination, {.required = requiredBy(request, setup.camera.convention)});
  requireKnownKeys(setup.codeAssumptions, inspected.pasted());

  std::optional<Check> check;
  if (request.isOn("check")) {
    const PastedMatrix& pasted = inspected.pasted();
    check = pasted.code ? checkCode(pasted, setup.camera)
                        : checkAgainst(pasted.cells.matrix(RoundedBy::Hand), setup.camera);
    const std::vector<Finding>& doubts = pasted.clues.findings;
    if (!doubts.empty() && doubts.back().id == "not-understood")
      check = {.cause = doubts.back().id, .message = doubts.back().evidence};
  }
  std::optional<Mat4> converted;
  if (const std::optional<std::string> api = request.given("to")) {
    if (!isSound(inspected.inspection()))
      throw InputError("to: the matrix is not a valid camera, so it cannot be converted to another API");
    converted = convertedFor(readName("to", *api, kApiNames), inspected.inspection());
  }

  if (request.isOn("json")) {
    Json json = inspectionJson(inspected);
    if (check) json["check"] = checkJson(*check);
    if (converted) json["converted"] = jsonOf(*converted);
    print(console.out, json);
  } else {
    check ? printCheck(console.out, *check) : printInspection(console.out, inspected);
    if (converted)
      console.out << "\nFor " << request.own.at("to") << ", for column vectors:\n" << alignedRows(*converted);
  }
  return check && !check->matches ? ExitStatus::CheckFailed : ExitStatus::Done;
}

}  // namespace

Command inspectCommand() {
  return {"inspect",
          "Find the camera of a pasted matrix or function, and say what is wrong with it",
          "echo '1.81 0 0 0  0 2.41 0 0  0 0 -1.002 -0.2002  0 0 -1 1' | frustum-lab inspect",
          {{Argument::Kind::Positional, "INPUT", "",
            "A text file with a matrix, a log, code or named values; standard input if it is - or "
            "left out"},
           {Argument::Kind::Switch, "check", "",
            "Compare a matrix with the camera that the options give, or test a function on many cameras. "
            "Exit with status 3 if it is wrong"},
           {Argument::Kind::Option, "to", "API", "Also give the same camera for that API"},
           jsonSwitch()},
          runInspect};
}

}  // namespace frustum
