#include "setup/lecture/worksheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "formats/display_numbers.hpp"
#include "formats/tex.hpp"

namespace frustum {
namespace {

/// "4", or "(1, 0.5, −8)". A number that is tiny beside the others is what rounding left of a 0.
std::string numbersText(const std::vector<double>& numbers) {
  constexpr double kNoise = 1e-12;
  if (numbers.size() == 1) return shown(numbers[0]);
  double largest = 0;
  for (const double number : numbers) largest = std::max(largest, std::abs(number));
  std::vector<std::string> texts;
  texts.reserve(numbers.size());
  for (const double number : numbers)
    texts.push_back(shown(std::abs(number) < kNoise * largest ? 0 : number));
  return fmt::format("({})", fmt::join(texts, ", "));
}

std::string numbersText(Vec3 point) {
  return numbersText(std::vector{point.x, point.y, point.z});
}

std::vector<Worksheet::Fact> conventionFacts(const Convention& convention) {
  return {{"View space", fmt::format("the camera looks along {}z", convention.forwardSign() < 0 ? "−" : "+")},
          {"NDC z", fmt::format("{} at the near plane, {} at the far plane",
                                shown(convention.ndcDepthAtNear()), shown(convention.ndcDepthAtFar()))},
          {"NDC y points", convention.flipY ? "down" : "up"}};
}

std::vector<Worksheet::Fact> lensFacts(const Exercise& exercise, const Setup& setup) {
  const Lens& lens = setup.camera.lens;
  const std::string axis = setup.fovAxis == FovAxis::Vertical ? "vertical" : "horizontal";
  const bool hasAngle = lens.isPerspective() && setup.formulaForm == FormulaForm::Fov;
  std::vector<Worksheet::Fact> facts;
  if (exercise.asksForFormula()) {
    facts.push_back({"Distances", lens.isInfinite() ? "n (near plane); the far plane is at ∞"
                                                    : "n (near plane), f (far plane)"});
    if (!hasAngle || !lens.isCentred())
      facts.push_back({"Edges", lens.isCentred() ? "l = −r and b = −t" : "l, r, b, t, off centre"});
    if (hasAngle) facts.push_back({"Lens", "fov or θ (" + axis + ", in radians), aspect or a"});
  } else {
    facts.push_back(
        {"Distances", fmt::format("n = {}, f = {}", shown(lens.nearPlane), shown(lens.farPlane))});
    if (!hasAngle || !lens.isCentred())
      facts.push_back({"Edges", fmt::format("l = {}, r = {}, b = {}, t = {}", shown(lens.left),
                                            shown(lens.right), shown(lens.bottom), shown(lens.top))});
    if (hasAngle)
      facts.push_back({"Lens", fmt::format("{} fov = {}°, aspect = {}", axis,
                                           shown(lens.fovDegrees(setup.fovAxis)), shown(lens.aspect()))});
  }
  const std::vector<Worksheet::Fact> convention = conventionFacts(setup.camera.convention);
  facts.push_back(convention[0]);
  const std::size_t row = exercise.cellFor(setup.notation).row;
  if (row == 1) facts.push_back(convention[2]);
  if (row == 2) facts.push_back(convention[1]);
  return facts;
}

std::vector<Worksheet::Fact> factsFor(const Exercise& exercise, const Setup& setup, const Ingredients& from) {
  const Pose& pose = setup.camera.pose;
  const std::vector<Worksheet::Fact> convention = conventionFacts(from.convention);
  if (exercise.sought == Sought::View)
    return {{"P in the world", numbersText(setup.point)}, {"Eye", numbersText(pose.eye)}};
  if (exercise.sought == Sought::ViewCell)
    return {{"Eye", numbersText(pose.eye)},
            {"Target", numbersText(pose.target)},
            {"Up", numbersText(pose.up)},
            convention[0]};
  if (exercise.asksForCell()) return lensFacts(exercise, setup);
  std::vector<Worksheet::Fact> facts{
      {"P in view space", numbersText(std::vector{from.eye.x, from.eye.y, from.eye.z, 1.0})}};
  if (exercise.sought == Sought::Pixel) {
    facts.push_back(
        {"Picture", fmt::format("{} × {} pixels, from the top left", from.image.width, from.image.height)});
    facts.push_back(convention[2]);
  }
  if (exercise.sought == Sought::Depth)
    facts.insert(facts.end(), {convention[1], {"Stored depth", "0 to 1"}});
  return facts;
}

std::string workingOfViewCell(Cell cell, const Ingredients& from, const std::string& answer) {
  if (cell.row == 3) return "The view matrix leaves w as it is, so the cell is " + answer + ".";
  const Vec3 axis(glm::transpose(from.view)[static_cast<int>(cell.row)]);
  const std::string start = fmt::format("The camera's {} axis is {}. ", "xyz"[cell.row], numbersText(axis));
  if (cell.column == 3)
    return start + "Take its dot product with the eye position and change the sign, which gives " + answer +
           ".";
  return start + fmt::format("The cell is the {} component of this axis, {}.", "xyz"[cell.column], answer);
}

std::string workingOfPoint(Sought sought, const Ingredients& from, const std::string& answer) {
  const auto stage = [&](Sought earlier) { return numbersText(solutionOf({earlier}, from)); };
  if (sought == Sought::View) return "Multiplying P, with w = 1, by the view matrix gives " + answer + ".";
  std::string clip = "The matrix takes P to " + stage(Sought::Clip) + " in clip space.";
  std::string ndc = clip + " Dividing by w gives " + stage(Sought::Ndc) + " in NDC.";
  switch (sought) {
    case Sought::Clip: return clip;
    case Sought::W: return clip + " Its w is " + answer + ".";
    case Sought::Pixel: return ndc + " Mapping x and y to the picture's pixels gives " + answer + ".";
    case Sought::Depth: return ndc + " In the range from 0 to 1, that z is " + answer + ".";
    default: return ndc;
  }
}

}  // namespace

Worksheet worksheetFor(const Exercise& exercise, const Setup& setup) {
  const Ingredients from(setup);
  const std::vector<double> solution = solutionOf(exercise, from);
  const Cell asked = exercise.cellFor(setup.notation);
  constexpr std::array<std::string_view, 4> kForms{"a number", "x, y", "x, y, z", "x, y, z, w"};
  Worksheet sheet;
  sheet.facts = factsFor(exercise, setup, from);
  sheet.matrixName = fmt::format("{} matrix, for {} vectors", exercise.isAboutView() ? "View" : "Projection",
                                 setup.notation == Notation::RowVectors ? "row" : "column");
  sheet.matrix = exercise.isAboutView() ? from.view : from.projection;
  sheet.form = exercise.asksForFormula() ? "a formula" : kForms.at(solution.size() - 1);
  sheet.answer = numbersText(solution);
  if (const auto why = whyUnanswerable(exercise, setup)) {
    sheet.working = *why + ".";
  } else if (!exercise.asksForCell()) {
    sheet.working = workingOfPoint(exercise.sought, from, sheet.answer);
  } else if (exercise.isAboutView()) {
    sheet.working = workingOfViewCell(asked, from, sheet.answer);
  } else {
    const Grid<Expression> cells =
        projectionFormula(setup.camera.lens, from.convention, setup.formulaForm, setup.fovAxis);
    const Expression& formula = cells[asked.row][asked.column];
    const std::string symbols = plainText(parseTex(formula.inSymbols()));
    sheet.working =
        "The cell is " + symbols +
        (formula.isConstant() || exercise.asksForFormula() ? "." : ", here " + sheet.answer + ".");
    if (!exercise.asksForFormula()) return sheet;
    sheet.answer = symbols;
    Grid<std::string>& formulas = sheet.formulas.emplace();
    for (const Cell cell : kCells) formulas[cell.row][cell.column] = cells[cell.row][cell.column].inSymbols();
  }
  return sheet;
}

std::string_view titleOf(Sought sought) {
  switch (sought) {
    case Sought::View: return "P in view space";
    case Sought::Clip: return "P in clip space";
    case Sought::W: return "P's w in clip space";
    case Sought::Ndc: return "P in NDC";
    case Sought::Pixel: return "P's pixel";
    case Sought::Depth: return "P's stored depth";
    case Sought::ViewCell: return "View matrix cell";
    case Sought::ProjectionCell: return "Projection cell";
    case Sought::ProjectionFormula: break;
  }
  return "Projection formula";
}

}  // namespace frustum
