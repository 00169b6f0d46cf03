#include "cli/inspect_output.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>
#include <ostream>

#include "formats/convention_names.hpp"
#include "formats/display_numbers.hpp"
#include "formats/inspection_text.hpp"
#include "formats/matrix_text.hpp"

namespace frustum {
namespace {

Json rangeJson(const Estimate& estimate) {
  return jsonOf(Vec2(estimate.low, estimate.high));
}

const char* depthWords(ClipDepth clipDepth) {
  return clipDepth == ClipDepth::ZeroToOne ? "0..1" : "−1..1";
}

Json codeJson(const RunCode& ran) {
  const code::Analysis& analysis = *ran.analysis;
  Json json{{"language", nameOf(analysis.program->language)},
            {"parameters", Json::array()},
            {"skipped", Json::array()},
            {"guesses", Json::object()}};
  for (std::size_t i = 0; i < analysis.harness.parameters.size(); ++i) {
    const code::Parameter& parameter = analysis.harness.parameters[i];
    const double value = ran.outcome.values[i];
    Json entry{{"name", parameter.name()},
               {"role", nameOf(parameter.role)},
               {"value", std::isnan(value) ? Json() : jsonOf(value)},
               {"assumed", !parameter.value}};
    if (isAngle(parameter.role))
      entry["unit"] = parameter.unit == code::AngleUnit::Degrees ? "degrees" : "radians";
    json["parameters"].push_back(entry);
  }
  for (const code::Skipped& skipped : analysis.skipped) json["skipped"].push_back(skipped.line);
  for (const code::Guess& guess : analysis.guesses) json["guesses"][guess.key] = guess.value;
  return json;
}

void printGuesses(std::ostream& out, const RunCode& ran) {
  std::vector<std::string> guesses;
  for (const code::Guess& guess : ran.analysis->guesses)
    guesses.push_back(guess.key + "=" + (guess.value.empty() ? "?" : guess.value));
  out << fmt::format("Assumed: {}. Use --assume to change any of these.\n", fmt::join(guesses, ", "));
}

void addSource(Json& json, const Inspected& inspected) {
  json["matrices"] = Json::array();
  for (const Inspected::Entry& entry : inspected.entries)
    json["matrices"].push_back(
        {{"label", entry.pasted.clues.label}, {"kind", nameIn(kMatrixKindNames, entry.inspection.kind)}});
  if (const std::optional<RunCode>& ran = inspected.pasted().code) json["code"] = codeJson(*ran);
  json["pick"] = inspected.chosen + 1;
  json["relations"] = inspected.relations;
  json["assumed"] = Json::array();
  for (const Assumed assumed : inspected.pasted().assumed)
    json["assumed"].push_back(nameIn(kAssumedNames, assumed));
  if (const std::optional<Intrinsics> k = inspected.intrinsics())
    json["intrinsics"] = jsonOf(*k, inspected.image().value());
}

}  // namespace

Json inspectionJson(const Inspected& inspected) {
  const Inspection& inspection = inspected.inspection();
  const auto fov = [](const std::optional<Estimate>& angle) { return angle ? jsonOf(angle->value) : Json(); };
  Json json{{"kind", nameIn(kMatrixKindNames, inspection.kind)},
            {"matrix", jsonOf(inspection.matrix)},
            {"inverse", inspection.inverse},
            {"camera_matrix", jsonOf(inspection.cameraMatrix)},
            {"printed_as", nameIn(kPrintedAsNames, inspection.printedAs)},
            {"handed", nameIn(kHandednessNames, inspection.convention.handed)},
            {"reversed", inspection.convention.reversed},
            {"flip_y", inspection.convention.flipY},
            {"fov_y", fov(inspection.fovYDegrees)},
            {"fov_y_range", inspection.fovYDegrees ? rangeJson(*inspection.fovYDegrees) : Json()},
            {"fov_x", fov(inspection.fovXDegrees)},
            {"aspect", inspection.aspect ? Json(*inspection.aspect) : Json()},
            {"readings", Json::array()},
            {"findings", Json::array()}};
  if (const std::optional<Mat4>& axes = inspection.worldFromEye) {
    json["eye"] = jsonOf(Vec3((*axes)[3]));
    json["direction"] = jsonOf(-Vec3((*axes)[2]));
  }
  for (const Reading& reading : inspection.readings) {
    const Lens& lens = reading.lens;
    json["readings"].push_back({{"clip_depth", nameIn(kClipDepthNames, reading.clipDepth)},
                                {"near", lens.nearPlane},
                                {"near_range", rangeJson(reading.nearPlane)},
                                {"far", jsonOf(lens.farPlane)},
                                {"far_range", rangeJson(reading.farPlane)},
                                {"left", lens.left},
                                {"right", lens.right},
                                {"bottom", lens.bottom},
                                {"top", lens.top}});
  }
  for (const Finding& finding : inspection.findings) {
    json["findings"].push_back({{"id", finding.id},
                                {"severity", nameIn(kSeverityNames, finding.severity)},
                                {"title", finding.title},
                                {"message", finding.evidence + " " + finding.fix},
                                {"corrected", finding.corrected ? jsonOf(*finding.corrected) : Json()},
                                {"lines", finding.lines}});
    if (finding.correctedLeftHanded)
      json["findings"].back()["corrected_left_handed"] = jsonOf(*finding.correctedLeftHanded);
  }
  for (const ObliqueNearPlane& slanted : inspection.obliqueNear)
    json["near_planes"].push_back(
        {{"clip_depth", nameIn(kClipDepthNames, slanted.clipDepth)}, {"plane", jsonOf(slanted.plane)}});
  if (const std::optional<OtherReading>& other = inspection.other)
    json["other"] = {{"inverse", !inspection.inverse},
                     {"fov_y", other->fovYDegrees ? Json(*other->fovYDegrees) : Json()},
                     {"aspect", other->aspect},
                     {"near", other->nearPlane}};
  addSource(json, inspected);
  return json;
}

void printInspection(std::ostream& out, const Inspected& inspected) {
  const Inspection& inspection = inspected.inspection();
  const PastedMatrix& pasted = inspected.pasted();
  if (inspected.entries.size() > 1) {
    for (std::size_t i = 0; i < inspected.entries.size(); ++i)
      out << fmt::format("{} {}. {}: {}\n", i == inspected.chosen ? '>' : ' ', i + 1,
                         inspected.entries[i].name, summaryOf(inspected.entries[i].inspection));
    for (const std::string& sentence : inspected.relations) out << sentence << ".\n";
    out << "Use --pick N to inspect another matrix.\n\n";
  }
  out << alignedRows(inspection.matrix) << (pasted.source.empty() ? layoutNote(inspection) : pasted.source)
      << '\n';
  if (pasted.code) printGuesses(out, *pasted.code);
  if (!pasted.assumed.empty()) out << assumedText(pasted.assumed) << '\n';
  out << '\n' << summaryOf(inspection) << '\n';
  for (const std::string& fact : factsOf(inspection)) out << "  " << fact << '\n';
  if (const std::optional<Intrinsics> k = inspected.intrinsics())
    out << "  " << intrinsicsText(*k, inspected.image().value()) << '\n';
  for (const Reading& reading : inspection.readings) {
    const bool likelier = inspection.readings.size() > 1 && &reading == &inspection.readings.front();
    out << fmt::format("  with depth {}{}: {}\n    {}\n", depthWords(reading.clipDepth),
                       likelier ? " (more likely)" : "", planesText(reading), windowText(reading));
  }
  for (const ObliqueNearPlane& slanted : inspection.obliqueNear)
    out << fmt::format("  with depth {}: {}\n", depthWords(slanted.clipDepth), slantText(slanted));
  if (inspection.other)
    out << fmt::format("  {} See --inverse{}.\n", otherReadingText(inspection),
                       inspection.inverse ? "=false" : "");

  if (looksRight(inspection)) out << "\nNothing looks wrong.\n";
  for (const Finding& finding : inspection.findings) {
    out << fmt::format("\n{}: {} [{}]\n  {}\n  Fix: {}\n", nameIn(kSeverityNames, finding.severity),
                       titleOf(finding), finding.id, finding.evidence, finding.fix);
    if (finding.corrected && finding.severity != Severity::Note)
      out << "Corrected, for column vectors:\n" << alignedRows(*finding.corrected);
    if (finding.correctedLeftHanded)
      out << "Or for a camera that looks along +z:\n" << alignedRows(*finding.correctedLeftHanded);
  }
}

Json checkJson(const Check& check) {
  Json json{{"matches", check.matches},
            {"cells", Json::array()},
            {"cause", check.cause.empty() ? Json() : Json(check.cause)},
            {"message", check.message},
            {"factor", check.factor},
            {"transposed", check.transposed}};
  for (const WrongCell& wrong : check.cells)
    json["cells"].push_back({{"row", wrong.cell.row},
                             {"column", wrong.cell.column},
                             {"found", jsonOf(wrong.found)},
                             {"expected", jsonOf(wrong.expected)}});
  return json;
}

void printCheck(std::ostream& out, const Check& check) {
  for (const WrongCell& wrong : check.cells) {
    const Cell cell = check.transposed ? Cell{wrong.cell.column, wrong.cell.row} : wrong.cell;
    out << fmt::format("Row {}, column {} is {}, and should be {}.\n", cell.row + 1, cell.column + 1,
                       std::isnan(wrong.found) ? "NaN" : shown(wrong.found, 6), shown(wrong.expected, 6));
  }
  out << check.message << '\n';
  if (check.transposed)
    out << "The matrix is written for row vectors, or printed column by column (column-major).\n";
}

}  // namespace frustum
