// The second stage: telling a matrix's cells from the other numbers around them.
#pragma once

#include "formats/pasted/tokens.hpp"

namespace frustum {

/// The cells of the one square matrix among the numbers, 16 or 9 of them, in the order printed. It goes
/// by structure alone, and throws InputError rather than choose between two possibilities.
std::vector<std::string> selectCells(const std::vector<FoundNumber>& numbers);

}  // namespace frustum
