#include "inspection/products.hpp"

#include <algorithm>

#include "inspection/matrix_cells.hpp"

namespace frustum {
namespace {

/// The search grows with the fourth power of their number.
constexpr std::size_t kMostMatricesToRelate = 10;
/// It takes two others to make a product.
constexpr std::size_t kFewestMatricesForAProduct = 3;
/// Lets cells agree that are exact but for the rounding of doubles.
constexpr double kAgreementFloor = 1e-9;

/// Places in the log.
using Places = std::vector<std::size_t>;

PrintedMatrix productOf(const PrintedMatrix& a, const PrintedMatrix& b) {
  const Mat4 sizeA = cellMagnitudes(a.values);
  const Mat4 sizeB = cellMagnitudes(b.values);
  const Mat4 fromPrinting = a.errors * sizeB + sizeA * b.errors;
  const Mat4 fromMultiplyingFloats = kFloatNoise * sizeA * sizeB;
  return {a.values * b.values, fromPrinting + fromMultiplyingFloats};
}

bool agree(const PrintedMatrix& a, const PrintedMatrix& b) {
  return std::all_of(kCells.begin(), kCells.end(), [&](Cell cell) {
    const double tolerance = at(a.errors, cell) + at(b.errors, cell) + kAgreementFloor;
    return std::abs(at(a.values, cell) - at(b.values, cell)) <= tolerance;
  });
}

bool isIdentity(const PrintedMatrix& matrix) {
  return agree(matrix, PrintedMatrix{Mat4(1)});
}

/// Two factors if any two will do, otherwise three, otherwise none.
Places factorsAmong(const Places& candidates, const std::vector<LoggedMatrix>& logged,
                    const PrintedMatrix& wanted) {
  Places firstOfThree;
  for (const std::size_t a : candidates) {
    for (const std::size_t b : candidates) {
      const PrintedMatrix ofTwo = productOf(logged[a].matrix, logged[b].matrix);
      if (agree(ofTwo, wanted)) return {a, b};
      for (const std::size_t c : candidates) {
        if (firstOfThree.empty() && agree(productOf(ofTwo, logged[c].matrix), wanted))
          firstOfThree = Places{a, b, c};
      }
    }
  }
  return firstOfThree;
}

/// As in MatrixRelation::factors, from among the first `count`.
Places factorsOf(std::size_t subject, const std::vector<LoggedMatrix>& logged, std::size_t count) {
  const PrintedMatrix& wanted = logged[subject].matrix;
  Places candidates;
  for (std::size_t i = 0; i < count; ++i) {
    if (!agree(logged[i].matrix, wanted) && !isIdentity(logged[i].matrix)) candidates.push_back(i);
  }
  // Of two that undo each other, only the later is called the inverse.
  for (const std::size_t other : candidates) {
    if (other < subject && isIdentity(productOf(logged[other].matrix, wanted))) return {other};
  }
  const bool isBareProjection = logged[subject].isProjection && !logged[subject].seemsCombined;
  if (isBareProjection) return {};
  return factorsAmong(candidates, logged, wanted);
}

/// The factor on the right acts first.
bool projectionActsFirst(const Places& factors, const std::vector<LoggedMatrix>& logged) {
  return factors.size() > 1 && !logged[factors.front()].isProjection && logged[factors.back()].isProjection;
}

}  // namespace

std::vector<MatrixRelation> relationsAmong(const std::vector<LoggedMatrix>& matrices) {
  const std::size_t count = std::min(matrices.size(), kMostMatricesToRelate);
  std::vector<Places> factors(count);
  for (std::size_t i = 0; i < count; ++i) factors[i] = factorsOf(i, matrices, count);

  std::vector<MatrixRelation> relations;
  for (std::size_t i = 0; i < count; ++i) {
    const bool seemsCombined = matrices[i].seemsCombined;
    if (!factors[i].empty()) {
      relations.push_back({i, factors[i], seemsCombined && projectionActsFirst(factors[i], matrices)});
      continue;
    }
    // One that has an inverse of its own in the log is accounted for.
    const bool hasInverse = std::find(factors.begin(), factors.end(), Places{i}) != factors.end();
    if (seemsCombined && !hasInverse && count >= kFewestMatricesForAProduct) relations.push_back({i, {}});
  }
  return relations;
}

std::string sentenceFor(const MatrixRelation& relation, const std::vector<LoggedMatrix>& matrices) {
  const std::string& name = matrices.at(relation.subject).name;
  const Places& factors = relation.factors;
  if (factors.empty()) return name + " is not a product of the other matrices";
  const std::string& firstFactor = matrices.at(factors.front()).name;
  if (factors.size() == 1) return name + " is the inverse of " + firstFactor;

  std::string sentence = name + " = " + firstFactor;
  for (std::size_t i = 1; i < factors.size(); ++i) sentence += " × " + matrices.at(factors[i]).name;
  return sentence + ", for column vectors";
}

}  // namespace frustum
