#include "formats/pasted/pasted_code.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <cmath>
#include <set>

#include "base/text.hpp"

namespace frustum {
namespace {

std::optional<Assumed> assumedFor(code::Role role) {
  if (isAngle(role)) return Assumed::Fov;
  if (isPlane(role)) return role == code::Role::Near ? Assumed::Near : Assumed::Far;
  const bool isShape = role >= code::Role::Aspect && role <= code::Role::Height;
  return isShape ? std::optional(Assumed::Aspect) : std::nullopt;
}

std::string conventionWords(const code::Fit& fit) {
  const Convention& convention = fit.convention;
  if (fit.isNegated) return "planes given as z coordinates";
  return fmt::format("{}-handed, depth {}{}{}", convention.handed == Handedness::Left ? "left" : "right",
                     convention.clipDepth == ClipDepth::ZeroToOne ? "0..1" : "−1..1",
                     convention.reversed ? ", reversed" : "", convention.flipY ? ", Y flipped" : "");
}

/// Says how far the comparison went, so that no verdict claims more.
std::string sourceSentence(const code::Analysis& analysis) {
  const code::Fit& fit = analysis.verdict.fit;
  if (!analysis.library.empty()) return analysis.library;
  const std::string ran = fmt::format("Ran {} as {}", analysis.entry.empty() ? "the code" : analysis.entry,
                                      nameOf(analysis.program->language));
  if (fit.judged.all())
    return fmt::format("{}, and tested it on {} cameras: {}.", ran, code::kTestCameraCount,
                       conventionWords(fit));
  std::vector<std::string> rows;
  for (std::size_t row = 0; row < code::kSide; ++row) {
    const auto isUnjudged = [&](Cell cell) { return cell.row == row && !fit.judged[code::placeOf(cell)]; };
    if (std::any_of(kCells.begin(), kCells.end(), isUnjudged)) rows.push_back(std::to_string(row + 1));
  }
  return fmt::format(
      "{}. The parameters do not determine row{} {}, so only the numbers there are checked, not the "
      "formulas.",
      ran, rows.size() > 1 ? "s" : "", listed(rows, "and"));
}

bool isShortArgument(std::string_view argument) {
  return isAmong(argument, "out unknown inf -inf") ||
         (!argument.empty() && argument.find_first_not_of("0123456789.e+-/") == std::string_view::npos);
}

}  // namespace

Paste pasteOfCode(const std::shared_ptr<const code::Analysis>& analysis, const Fallbacks& fallbacks) {
  Lens lens = fallbacks.lens;
  if (fallbacks.image && fallbacks.code.drive == code::Drive::AsWritten)
    lens = withAspect(lens, fallbacks.image->aspect(), FovAxis::Vertical);
  const code::Outcome outcome = outcomeOf(*analysis, lens, fallbacks.code.drive);
  PastedMatrix result{cellsOfDoubles(outcome.matrix)};
  result.source = sourceSentence(*analysis);
  result.code = {analysis, outcome};
  const code::Fit& fit = analysis->verdict.fit;
  if (fit.judged[code::placeOf({2, 2})]) result.clues.builtFor = fit.convention;
  for (const code::Parameter& parameter : analysis->harness.parameters) {
    const std::optional<Assumed> assumed = parameter.value ? std::nullopt : assumedFor(parameter.role);
    if (!assumed || std::find(result.assumed.begin(), result.assumed.end(), *assumed) != result.assumed.end())
      continue;
    if (assumed != Assumed::Aspect || !fallbacks.image) result.assumed.push_back(*assumed);
    result.clues.lacksPlanes = result.clues.lacksPlanes || isPlane(parameter.role);
  }
  return {{result}, analysis->program->source};
}

std::string restOfText(const code::Analysis& analysis) {
  const code::Program& program = *analysis.program;
  std::set<int> usedLines;
  for (const std::vector<int>& lines : analysis.linesOfCells) usedLines.insert(lines.begin(), lines.end());
  std::string rest = program.source;
  std::replace_if(
      rest.begin(), rest.end(), [](char c) { return c != '\n'; }, ' ');
  for (const code::Token& token : tokensIn(program.source, program.language)) {
    const code::Extent& place = token.extent;
    if (!usedLines.contains(place.line))
      rest.replace(place.begin, place.end - place.begin, program.source, place.begin,
                   place.end - place.begin);
  }
  return rest;
}

std::string withShortCallSpelledOut(std::string_view text) {
  std::vector<std::string_view> parts = split(text, ";");
  const std::string_view call = parts.front();
  const std::size_t open = call.find('(');
  const bool hasItsShape = open != std::string_view::npos && call.ends_with(')') && lowerCase(text) == text &&
                           call.find_first_of(" _=") > open &&
                           containsAny(call.substr(0, open), "perspective ortho frustum");
  if (!hasItsShape) return std::string(text);

  std::vector<std::string> arguments;
  for (const std::string_view part : split(call.substr(open + 1, call.size() - open - 2), ",")) {
    const std::string_view argument = trimmed(part);
    if (!isShortArgument(argument)) return std::string(text);
    // The values were floats, but for a division of integers that was kept as one.
    const bool looksLikeInteger = argument.find_first_not_of("-0123456789") == std::string_view::npos;
    const std::string ending = looksLikeInteger        ? ".0"
                               : argument == "unknown" ? std::to_string(arguments.size() + 1)
                                                       : "";
    arguments.push_back(std::string(argument) + ending);
  }
  std::string before;
  std::string after;
  for (std::size_t i = 1; i < parts.size(); ++i) {
    const std::string_view part = trimmed(parts[i]);
    if (part == "glm_force_depth_zero_to_one") {
      before += "#define GLM_FORCE_DEPTH_ZERO_TO_ONE\n";
    } else if (part == "glm_force_left_handed") {
      before += "#define GLM_FORCE_LEFT_HANDED\n";
    } else if (part == "m[1][1] *= -1") {
      after += "m[1][1] *= -1;\n";
    } else if (part == "m[i][j] = ...") {
      after += "// The cells that were set afterwards are left out.\n";
    } else {
      return std::string(text);
    }
  }
  // Libraries that share a prefix are told apart by language and by capitals, which the short form had lost.
  std::string name = replaced(call.substr(0, open), "camera", "Camera");
  const bool isJavaScript = name.starts_with("mat4.") || name.starts_with("three.");
  const char* declaration = name.starts_with("mat4::") ? "let mut " : isJavaScript ? "const " : "";
  return fmt::format("{}{}m = {}({});\n{}", before, declaration, name, fmt::join(arguments, ", "), after);
}

}  // namespace frustum
