#include "setup/inspect/inspected.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/pasted/printed_digits.hpp"
#include "formats/typed_numbers.hpp"
#include "inspection/mistakes.hpp"
#include "inspection/products.hpp"
#include "math/projection.hpp"
#include "setup/inspect/inspected_code.hpp"

namespace frustum {
namespace {

Intrinsics intrinsicsIn(const PastedCells& cells) {
  if (!cells.is3x3()) throw InputError("intrinsics: found 16 numbers; a camera matrix K has 9");
  Mat3 k(0);
  for (int i = 0; i < 9; ++i) k[i % 3][i / 3] = valueOfPrinted(cells.texts[static_cast<std::size_t>(i)]);
  return intrinsicsFromK(k);
}

std::vector<PastedMatrix> matricesIn(const Setup& setup, const Destination& destination,
                                     CodeOptions options) {
  const Camera& camera = setup.camera;
  if (setup.mistake) return {{cellsOfFloats(matrixWith(mistakes()[*setup.mistake], camera))}};
  if (!showsPaste(setup)) return {{cellsOfFloats(clipFromEye(camera.lens, camera.convention))}};
  // A camera that names no convention is built for the API that it is meant for.
  Convention convention = destination.api ? conventionOf(*destination.api) : camera.convention;
  convention.clipDepth = destination.settledDepth().value_or(convention.clipDepth);
  convention.reversed = camera.convention.reversed;
  options.assumptions = setup.codeAssumptions;
  options.known = setup.codeCache.last;
  options.drive = setup.slidersDriveCode ? code::Drive::BySliders : code::Drive::AsWritten;
  try {
    return readPaste(setup.pasted, {camera.lens, convention, destination.image, options}).matrices;
  } catch (const InputError& error) {
    // Code that is being typed gives no matrix now and then, and must stay on screen meanwhile.
    if (!setup.slidersDriveCode) throw;
    const Finding finding{"not-understood", Severity::Warning, "There is no matrix yet",
                          fmt::format("So far, {}.", error.what()), "Keep typing."};
    return {{.cells = cellsOfDoubles(Mat4(0) * std::nan("")),
             .clues = {.findings = {finding}},
             .source = "Nothing was checked."}};
  }
}

Inspection inspectionOf(const PastedMatrix& pasted, const Setup& setup, const Destination& destination) {
  if (pasted.code) return inspectCode(pasted, destination);
  Inspection inspection = inspect(pasted.cells.matrix(), destination, pasted.clues);
  if (!showsLiveCode(setup)) return inspection;
  inspection.kind = MatrixKind::Unknown;
  inspection.findings = pasted.clues.findings;
  return inspection;
}

bool isNamedAs(const Inspected::Entry& entry, std::string_view part) {
  return lowerCase(entry.pasted.clues.label).find(part) != std::string::npos;
}

bool isBareProjection(const Inspected::Entry& entry) {
  const MatrixKind kind = entry.inspection.kind;
  return (kind == MatrixKind::Perspective || kind == MatrixKind::Orthographic) && !entry.inspection.inverse;
}

/// The first projection. A model matrix that scales is a box too, but less likely meant.
std::size_t likeliestIn(const std::vector<Inspected::Entry>& entries) {
  const auto rank = [](const Inspected::Entry& entry) {
    const MatrixKind kind = entry.inspection.kind;
    const bool isUnnamedBox =
        !entry.inspection.fovYDegrees && !isNamedAs(entry, "proj") && !isNamedAs(entry, "ortho");
    if (kind == MatrixKind::NotAProjection) return 5;
    if (isBareProjection(entry)) return isUnnamedBox ? 3 : 0;
    return kind == MatrixKind::Broken ? 1 : isUnnamedBox ? 4 : 2;
  };
  const auto best = std::min_element(entries.begin(), entries.end(),
                                     [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
  return static_cast<std::size_t>(best - entries.begin());
}

void relate(Inspected& inspected) {
  // One program printed them all, so the projection tells the layout of the rest.
  const bool transposed =
      inspected.entries[likeliestIn(inspected.entries)].inspection.printedAs == PrintedAs::Columns;
  std::vector<LoggedMatrix> logged;
  for (const Inspected::Entry& entry : inspected.entries) {
    PrintedMatrix matrix = entry.pasted.cells.matrix();
    if (transposed) matrix = {glm::transpose(matrix.values), glm::transpose(matrix.errors)};
    const bool named = isNamedAs(entry, "vp") || (isNamedAs(entry, "view") && isNamedAs(entry, "proj"));
    logged.push_back({entry.name, matrix, isBareProjection(entry) && !named,
                      named || (entry.inspection.kind != MatrixKind::NotAProjection &&
                                entry.inspection.fovYDegrees && !isBareProjection(entry))});
  }
  for (const MatrixRelation& relation : relationsAmong(logged)) {
    inspected.relations.push_back(sentenceFor(relation, logged));
    if (!relation.isInWrongOrder) continue;
    std::vector<Finding>& findings = inspected.entries[inspected.chosen].inspection.findings;
    std::erase_if(findings, [](const Finding& finding) { return finding.id == "multiplication-order"; });
    findings.insert(findings.begin(),
                    {"multiplication-order", Severity::Error, "Multiplied in the wrong order",
                     inspected.relations.back() + ". So the projection is applied first.",
                     "Multiply the matrices in the opposite order."});
  }
}

}  // namespace

std::optional<Intrinsics> Inspected::intrinsics() const {
  const std::optional<Lens> lens = unitLensOf(inspection());
  return lens && image() ? std::optional(intrinsicsOf(*lens, *image())) : std::nullopt;
}

Destination destinationOf(const Setup& setup) {
  const std::optional<Api> ofMistake = setup.mistake ? mistakes()[*setup.mistake].api : std::nullopt;
  return {ofMistake ? ofMistake : setup.targetApi, std::nullopt, setup.buffer, setup.image};
}

Inspected inspectedIn(const Setup& setup, const Destination& destination, const CodeOptions& options) {
  Inspected result{.entries = {}, .destination = destination};
  for (const PastedMatrix& pasted : matricesIn(setup, destination, options)) {
    const std::string& label = pasted.clues.label;
    result.entries.push_back({pasted, inspectionOf(pasted, setup, destination),
                              label.empty() ? fmt::format("matrix {}", result.entries.size() + 1) : label});
  }
  const bool isPasted = showsPaste(setup);
  result.chosen = isPasted && setup.picked ? *setup.picked : likeliestIn(result.entries);
  if (result.chosen >= result.entries.size())
    throw InputError(fmt::format("pick ({}) must be at most {}, the number of matrices", result.chosen + 1,
                                 result.entries.size()));
  if (isPasted && setup.pastedIsInverse) {
    Inspected::Entry& entry = result.entries[result.chosen];
    entry.pasted.clues.inverse = setup.pastedIsInverse;
    entry.inspection = inspectionOf(entry.pasted, setup, destination);
  }
  if (result.entries.size() > 1) relate(result);
  return result;
}

Setup withoutPaste(Setup setup) {
  setup.pasted.clear();
  setup.slidersDriveCode = false;
  setup.codeAssumptions.clear();
  setup.codeCache = {};
  return setup;
}

Setup withPasted(Setup setup, std::string_view text, code::Drive drive) {
  const Paste paste = readPaste(text, {setup.camera.lens, setup.camera.convention, setup.image});
  const std::optional<RunCode>& ran = paste.matrices.front().code;
  setup = withoutPaste(setup);
  if (ran) setup.codeCache.last = ran->analysis;
  if (ran && drive == code::Drive::BySliders) return withCode(setup, paste.written);
  setup.pasted = paste.written;
  setup.mistake.reset();
  setup.picked.reset();
  setup.pastedIsInverse.reset();
  return setup;
}

Setup withReading(Setup setup, const Inspection& inspection, const Reading& reading) {
  setup.camera.lens = reading.lens;
  setup.camera.convention = inspection.convention;
  setup.camera.convention.clipDepth = reading.clipDepth;
  setup.buffer.mapping = DepthMapping::Projected;
  setup.mistake.reset();
  if (reading.lens.nearPlane > 1e-9) setup.paneB = {reading.lens.nearPlane, reading.lens.farPlane};
  // Its pose means something only in the user's own world.
  if (inspection.worldFromEye && !setup.model.empty()) {
    const Mat4& axes = *inspection.worldFromEye;
    setup.camera.pose = {Vec3(axes[3]), Vec3(axes[3] - setup.camera.pose.subjectDistance() * axes[2])};
  }
  setup.observer.framing.reset();
  return setup;
}

Intrinsics readIntrinsics(std::string_view text) {
  const auto separators = std::count_if(text.begin(), text.end(), [](char c) {
    return c == ',' || c == ';' || c == ' ' || c == '\n' || c == '\t';
  });
  try {
    const std::vector<double> four = readNumbers("intrinsics", text, 4);
    return {four[0], four[1], four[2], four[3]};
  } catch (const InputError&) {
    if (separators < 8) throw;
  }
  return intrinsicsIn(readPasted(text));
}

PixelSize imageOf(const Setup& setup) {
  const double height = std::clamp(1920 / setup.camera.lens.aspect(), 1.0, double{kLargestImageSide});
  return setup.image.value_or(PixelSize{1920, static_cast<int>(std::lround(height))});
}

}  // namespace frustum
