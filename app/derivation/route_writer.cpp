#include "derivation/route_writer.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "math/digits.hpp"
#include "math/formula.hpp"
#include "math/projection.hpp"

namespace frustum {

RouteWriter::RouteWriter(Route route, const Lens& lens, const Pose& pose, Vec3 point, PixelSize image,
                         std::string assumption)
    : derivation_{.route = route, .point = point}, pose_(pose), image_(image) {
  sheet_.lens = lens;
  sheet_.assumption = std::move(assumption);
  sheet_.matrixName = "M";
  for (const Cell cell : kCells) set(cell, cell.row == cell.column ? 1 : 0);
}

Symbols RouteWriter::symbols() const {
  return {{"l", lens().left}, {"r", lens().right},     {"b", lens().bottom},
          {"t", lens().top},  {"n", lens().nearPlane}, {"f", lens().farPlane},
          {"x", point().x},   {"y", point().y},        {"z", point().z}};
}

Mat4 RouteWriter::openGl() const {
  return clipFromEye(lens(), {});
}

Equation RouteWriter::timesMatrix(const std::vector<Expression>& product) const {
  const Symbols s = symbols();
  return mapsTo({s.x, s.y, s.z, 1}, product, Vec4(point(), 1), clip());
}

Equation RouteWriter::overW(const std::vector<Expression>& product,
                            const std::vector<Expression>& quotient) const {
  return labelled("divided by $w$", mapsTo(product, quotient, clip(), clip() / clip().w));
}

Cell RouteWriter::forColumnVectors(Cell cell) const {
  return infoOn(derivation_.route).notation == Notation::RowVectors ? Cell{cell.column, cell.row} : cell;
}

void RouteWriter::set(Cell cell, const Expression& formula, double computed) {
  const Cell place = forColumnVectors(cell);
  sheet_.cells[place.row][place.column] = formula;
  at(sheet_.matrix, place) = withoutNegativeZero(computed);
}

void RouteWriter::setAll(const Grid<Expression>& formulas, const Mat4& computed) {
  for (const Cell cell : kCells) set(cell, formulas[cell.row][cell.column], at(computed, cell));
}

void RouteWriter::leaveOpen(Cell cell, double standIn) {
  set(cell, standIn);
  const Cell place = forColumnVectors(cell);
  sheet_.cells[place.row][place.column].reset();
}

void RouteWriter::assume(const Lens& lens, const std::string& words) {
  if (lens != sheet_.lens) sheet_.assumption += words + " ";
  sheet_.lens = lens;
}

void RouteWriter::assumeCentred() {
  const Lens middle = centred(lens());
  assume(middle, fmt::format("This step needs a centred window, so it uses ±{} by ±{}.",
                             significantDigits(middle.right, 4), significantDigits(middle.top, 4)));
}

void RouteWriter::assumeSquare(FovAxis kept) {
  const Lens square = withAspect(centred(lens()), 1, kept);
  assume(square, fmt::format("This route needs a square, centred window, so it uses {}° in both directions.",
                             significantDigits(square.fovDegrees(kept), 4)));
}

Step& RouteWriter::step(std::string title, std::string text, std::vector<Equation> equations) {
  Step step = sheet_;
  step.title = std::move(title);
  step.text = std::move(text);
  step.equations = std::move(equations);
  const auto written = [](const std::optional<Expression>& cell) { return cell ? cell->inSymbols() : "?"; };
  for (const auto [row, column] : kCells) {
    step.isNew[row][column] =
        !derivation_.steps.empty() && written(step.cells[row][column]) != written(explained_[row][column]);
  }
  explained_ = step.cells;
  return derivation_.steps.emplace_back(std::move(step));
}

void RouteWriter::trianglesStep(double screenDistance, std::string text, std::vector<Equation> equations) {
  derivation_.screenDistance = screenDistance;
  step("Similar triangles", std::move(text), std::move(equations)).illustration =
      Illustration::SimilarTriangles;
}

StepPicture RouteWriter::picture(std::string caption, std::optional<Mat4> other,
                                 StepPicture::Verdict verdict) const {
  return {std::move(caption), other.value_or(matrix()), infoOn(derivation_.route).clipDepth, lens().aspect(),
          verdict};
}

Step& RouteWriter::closingStep(std::string title, std::string text, const std::string& relation,
                               const Mat4& fromOpenGl) {
  const bool related = std::all_of(kCells.begin(), kCells.end(), [&](Cell cell) {
    return agree(at(matrix(), cell), at(fromOpenGl * openGl(), cell));
  });
  const PixelSize image{
      std::clamp(static_cast<int>(std::lround(std::min(image_.height * lens().aspect(), 1e5))), 1, 100000),
      image_.height};
  const auto pixelOf = [&](const Mat4& m) {
    return (Vec2(transformed(m, point())) * Vec2(1, -1) + 1.0) / 2.0 * Vec2(image.width, image.height);
  };
  const auto journey = [&](const std::string& name, const Mat4& m) {
    const Vec4 product = m * Vec4(point(), 1);
    const Vec2 pixel = pixelOf(m);
    return Equation{fmt::format(R"(\text{{through }}{}\text{{, to a pixel of {} × {}}})", name, image.width,
                                image.height),
                    fmt::format(R"(({}, {}, {}, {}) \to ({}, {}))", texNumber(product.x, 3),
                                texNumber(product.y, 3), texNumber(product.z, 3), texNumber(product.w, 3),
                                texNumber(pixel.x, 4), texNumber(pixel.y, 4)),
                    glm::distance(pixel, tracePoint(point(), {lens(), {}, {}}, image).pixel) < 1e-6};
  };
  Step& last = step(std::move(title), std::move(text),
                    {{relation,
                      fmt::format("P = ({}, {}, {})", texNumber(point().x, 3), texNumber(point().y, 3),
                                  texNumber(point().z, 3)),
                      related},
                     journey(sheet_.matrixName, matrix()),
                     journey("M_{\\text{GL}}", openGl())});
  last.illustration = Illustration::Pictures;
  last.beside = {"OpenGL's matrix", R"(M_{\text{GL}})",
                 projectionFormula(lens(), {}, FormulaForm::Window, FovAxis::Vertical)};
  // A GPU needs a positive w. The sign changes no pixel.
  const bool negative = clip().w < 0;
  last.pictures = {
      picture(negative ? "With our matrix times −1" : "With our matrix", negative ? -matrix() : matrix()),
      {"With OpenGL's", openGl(), ClipDepth::MinusOneToOne, lens().aspect()}};
  return last;
}

std::string withFlipExplained(const std::string& text) {
  return text +
         " In view space, $z$ grows towards the eye, but depth grows away from it. This flip makes NDC "
         "left-handed. We draw the box with $z$ flipped, so that the near plane stays in front.";
}

}  // namespace frustum
