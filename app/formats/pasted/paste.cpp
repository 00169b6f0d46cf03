#include "formats/pasted/paste.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "formats/pasted/labels.hpp"
#include "formats/pasted/memory_dump.hpp"
#include "formats/pasted/pasted_code.hpp"
#include "formats/pasted/printed_digits.hpp"
#include "formats/pasted/selection.hpp"
#include "inspection/interpretations.hpp"

namespace frustum {
namespace {

std::vector<PastedMatrix> loggedMatrices(const std::vector<FoundNumber>& numbers, std::string_view text) {
  std::vector<PastedMatrix> matrices;
  std::size_t lastEnd = 0;
  for (const std::vector<FoundNumber>& block : severalMatrices(numbers, text)) {
    PastedMatrix matrix{
        {}, {labelBefore(text, std::exchange(lastEnd, block.back().offset), block.front().offset)}};
    try {
      // It may have to put the cells in order.
      matrix.cells.texts = selectCells(block);
    } catch (const InputError&) {
      continue;
    }
    // A debugger prints a union twice, and a log repeats itself in every frame.
    const bool isRepeat = std::any_of(matrices.begin(), matrices.end(), [&](const PastedMatrix& known) {
      return known.cells.texts == matrix.cells.texts &&
             (known.clues.label == matrix.clues.label || matrix.clues.label.size() < 2);
    });
    if (!isRepeat && !matrix.cells.is3x3()) matrices.push_back(matrix);
    if (matrices.size() == kMostPastedMatrices) break;
  }
  return matrices;
}

std::string writtenWithLabel(const PastedMatrix& matrix) {
  return (matrix.clues.label.empty() ? "" : matrix.clues.label + ": ") + "[" + matrix.cells.written() + "]";
}

Paste pasteOf(std::vector<PastedMatrix> matrices) {
  Paste paste{std::move(matrices), ""};
  const PastedMatrix& first = paste.matrices.front();
  if (paste.matrices.size() == 1) {
    paste.written = first.clues.label.empty() ? first.cells.written() : writtenWithLabel(first);
    return paste;
  }
  for (const PastedMatrix& matrix : paste.matrices)
    paste.written += (paste.written.empty() ? "" : "\n") + writtenWithLabel(matrix);
  return paste;
}

/// The nine numbers of a K that was padded to 4×4. Taken as it is, that would be a slanted box.
std::vector<double> paddedK(const PastedMatrix& matrix) {
  const Mat4 m = matrix.cells.matrix().values;
  const Vec4 last{0, 0, 0, 1};
  const Vec2 centre(m[2]);
  const bool inShares = glm::distance(centre, Vec2(0.5)) < 0.1 && m[0].x != m[1].y;
  if (m[3] != last || glm::transpose(m)[3] != last || glm::transpose(m)[2] != Vec4(0, 0, 1, 0) ||
      !(inShares || std::min(centre.x, centre.y) > 20))
    return {};
  return {m[0].x, m[1].x, m[2].x, m[0].y, m[1].y, m[2].y, 0, 0, 1};
}

bool isAProjection(const PastedMatrix& matrix) {
  const MatrixKind kind = inspect(matrix.cells.matrix()).kind;
  return kind != MatrixKind::NotAProjection;
}

/// Numbers as a program printed them, or a camera as named values.
Paste readData(std::string_view bytes, const Fallbacks& fallbacks) {
  const std::string cased = plainTextOf(bytes);
  const std::string text = lowerCase(cased);
  if (auto dumped = numbersInDump(text)) return pasteOf({{{std::move(*dumped)}}});

  const std::vector<FoundNumber> numbers = findNumbers(text);
  const std::vector<FoundNumber> listed = listedNumbers(numbers);
  std::vector<PastedMatrix> matrices = loggedMatrices(numbers, cased);
  std::string problem;
  std::vector<std::string> nine;
  if (matrices.size() < 2) {
    const std::string label = !matrices.empty() ? matrices[0].clues.label
                              : numbers.empty()
                                  ? ""
                                  : labelBefore(cased, 0, (listed.empty() ? numbers : listed)[0].offset);
    matrices.clear();
    try {
      const PastedCells cells{selectCells(numbers)};
      if (cells.is3x3()) nine = cells.texts;
      // Alone, its name matters only for what it says about inverting.
      if (!cells.is3x3()) matrices.push_back({cells, {namesAnInverse(label) ? label : ""}});
    } catch (const InputError& error) {
      problem = error.what();
    }
  }
  for (const PastedMatrix& matrix : matrices) {
    if (auto described = cameraInBareNumbers(paddedK(matrix), fallbacks)) return *described;
  }
  if (std::any_of(matrices.begin(), matrices.end(), isAProjection) &&
      (matrices.size() > 1 || inspect(matrices[0].cells.matrix()).kind != MatrixKind::ViewProjection))
    return pasteOf(matrices);

  // Beside a description, other matrices are poses, and sixteen numbers may be chance.
  const bool isOnlyAMatrix =
      std::any_of(matrices.begin(), matrices.end(), isAProjection) && listed.size() <= 18;
  try {
    if (auto described = isOnlyAMatrix ? std::nullopt : cameraInNamedValues(text, fallbacks))
      return *described;
  } catch (const InputError&) {
    if (matrices.empty()) throw;
  }
  if (!matrices.empty()) return pasteOf(matrices);

  std::vector<double> values;
  values.reserve(listed.size());
  for (const FoundNumber& number : listed) values.push_back(valueOfPrinted(number.text));
  if (auto described = cameraInBareNumbers(values, fallbacks)) return *described;
  values.clear();
  for (const std::string& cell : nine) values.push_back(valueOfPrinted(cell));
  if (auto described = cameraInBareNumbers(values, fallbacks)) return *described;
  throw InputError(fmt::format(
      "{}. You can paste the 16 numbers of a matrix, a function that builds one, a call such as "
      "glm::perspective, a camera matrix (3×3 K or 3×4 P), or named values such as fx, fy, cx, cy or yfov",
      problem.empty() ? "found 9 numbers, which are not a camera matrix K" : problem));
}

std::optional<Paste> dataIn(std::string_view text, const Fallbacks& fallbacks) {
  try {
    return readData(text, fallbacks);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

/// Whether the numbers as they were printed tell as much as the code does, and their digits too.
bool saysAsMuch(const Paste& printed, const Paste& computed) {
  const PastedMatrix& first = printed.matrices.front();
  if (printed.matrices.size() > 1 || !first.source.empty()) return true;
  const Mat4 a = first.cells.matrix().values;
  const Mat4 b = computed.matrices.front().cells.matrix().values;
  const auto isSame = [&](const Mat4& other) {
    return std::all_of(kCells.begin(), kCells.end(), [&](Cell c) {
      return code::agrees(at(a, c), at(other, c)) || !std::isfinite(at(a, c));
    });
  };
  return isSame(b) || isSame(glm::transpose(b));
}

Paste readCode(const std::shared_ptr<const code::Analysis>& analysis, const Fallbacks& fallbacks) {
  Paste computed = pasteOfCode(analysis, fallbacks);
  if (fallbacks.code.drive == code::Drive::BySliders) return computed;
  if (analysis->isLiteral) {
    const std::optional<Paste> printed = dataIn(analysis->program->source, fallbacks);
    return printed && saysAsMuch(*printed, computed) ? *printed : computed;
  }
  // What a library's call really gave, in a log beside it, is better than what we would make of the call.
  const std::optional<Paste> logged =
      analysis->library.empty() ? std::nullopt : dataIn(restOfText(*analysis), fallbacks);
  const auto isLoggedProjection = [](const PastedMatrix& matrix) {
    return matrix.source.empty() && inspect(matrix.cells.matrix()).kind == MatrixKind::Perspective;
  };
  return logged && std::any_of(logged->matrices.begin(), logged->matrices.end(), isLoggedProjection)
             ? *logged
             : computed;
}

/// Code from which no matrix comes may still name a camera's values. Its stray numbers are no matrix.
Paste readFailedCode(std::string_view text, const code::NoMatrix& why, const Fallbacks& fallbacks) {
  std::optional<Paste> named = cameraInNamedValues(lowerCase(plainTextOf(text)), fallbacks);
  if (!named) throw InputError(noMatrixText(why));
  named->matrices.front().clues.findings.push_back(
      {"not-understood", Severity::Warning, "The code itself was not checked",
       "The code produces no 4 × 4 matrix, so only its named values were read.",
       "Paste the lines that build the matrix too."});
  named->written = text;
  return *named;
}

}  // namespace

std::string noMatrixText(const code::NoMatrix& why) {
  constexpr std::size_t kMostLinesNamed = 3;
  std::vector<std::string> lines;
  for (const int line : why.unreadLines) {
    if (lines.size() < kMostLinesNamed) lines.push_back(std::to_string(line));
  }
  const std::string reason = lines.empty() ? "paste the whole function that builds the matrix"
                                           : fmt::format("line{} {} could not be read",
                                                         lines.size() > 1 ? "s" : "", listed(lines, "and"));
  return "this code produces no 4 × 4 projection matrix; " + reason;
}

Paste readPaste(std::string_view bytes, const Fallbacks& fallbacks) {
  const CodeOptions& options = fallbacks.code;
  const std::string text = bytes.size() <= kLargestPasteBytes ? normalisedText(std::string(bytes)) : "";
  const code::Analysis* known = options.known.get();
  const bool isKnown = known != nullptr && known->program->source == text &&
                       known->assumptions == options.assumptions &&
                       known->harness.required == options.required;
  if (isKnown) return readCode(options.known, fallbacks);
  auto result = code::analyse(text, options.assumptions, options.required);
  if (auto* analysis = std::get_if<code::Analysis>(&result))
    return readCode(std::make_shared<const code::Analysis>(std::move(*analysis)), fallbacks);

  const code::NoMatrix& why = std::get<code::NoMatrix>(result);
  if (options.drive == code::Drive::BySliders) throw InputError(noMatrixText(why));
  return why.isCode ? readFailedCode(text, why, fallbacks) : readData(bytes, fallbacks);
}

}  // namespace frustum
