#include "formats/pasted/reader.hpp"

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/encoding.hpp"
#include "formats/pasted/lexer.hpp"
#include "formats/pasted/memory_dump.hpp"
#include "formats/pasted/printed_digits.hpp"
#include "formats/pasted/selection.hpp"

namespace frustum {

PrintedMatrix PastedCells::matrix(RoundedBy roundedBy) const {
  if (is3x3())
    throw InputError(
        "found 9 numbers; a projection matrix has 16. Use --intrinsics for a 3×3 camera matrix K");
  const std::vector<double> errors = printingErrors(texts, roundedBy);
  PrintedMatrix result;
  for (std::size_t i = 0; i < kCells.size(); ++i) {
    // Beyond what a float holds, a GPU would be given infinity.
    const double value = valueOfPrinted(texts.at(i));
    at(result.values, kCells[i]) = std::abs(value) > 3.4e38  ? value * kInfinity
                                   : std::abs(value) < 1e-45 ? 0
                                                             : value;
    at(result.errors, kCells[i]) = errors[i];
  }
  return result;
}

std::string PastedCells::written() const {
  const std::size_t side = is3x3() ? 3 : 4;
  std::string text;
  for (std::size_t i = 0; i < texts.size(); ++i)
    text += (i == 0 ? "" : i % side == 0 ? "; " : " ") + texts[i];
  return text;
}

std::string plainTextOf(std::string_view bytes) {
  if (bytes.size() > kLargestPasteBytes)
    throw InputError("the text is over 1 MB, which is much too long for a matrix");
  return plainPaste(normalisedText(std::string(bytes)));
}

PastedCells readPasted(std::string_view bytes) {
  const std::string text = lowerCase(plainTextOf(bytes));
  if (auto dumped = numbersInDump(text)) return {std::move(*dumped)};
  return {selectCells(findNumbers(text))};
}

PastedCells cellsOfDoubles(const Mat4& matrix) {
  PastedCells cells;
  for (const Cell cell : kCells) {
    const double value = withoutNegativeZero(at(matrix, cell));
    cells.texts.push_back(std::isnan(value) ? "nan" : fmt::format("{:.13g}", value));
  }
  return cells;
}

PastedCells cellsOfFloats(const Mat4& matrix) {
  PastedCells cells;
  for (const Cell cell : kCells) {
    const double value = at(matrix, cell);
    cells.texts.push_back(std::isnan(value) ? "nan"
                                            : fmt::format("{:.9g}", static_cast<float>(value) + 0.0F));
  }
  return cells;
}

}  // namespace frustum
