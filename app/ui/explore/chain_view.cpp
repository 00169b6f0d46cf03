#include "ui/explore/chain_view.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>
#include <cmath>

#include "formats/display_numbers.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/explore/coordinate_table.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

struct SpaceWords {
  const char* shortName;
  const char* title;
  /// Its factors, in the order for column vectors.
  std::vector<std::string> factors;
};

SpaceWords wordsFor(Space space) {
  const std::array<SpaceWords, kSpaces.size()> words{
      {{"model space", "model space", {}},
       {"world space", "world space", {"Model"}},
       {"view space", "view space (eye space)", {"View", "Model"}},
       {"clip space", "clip space", {"Projection", "View", "Model"}},
       {"NDC", "NDC", {"Projection", "View", "Model"}},
       {"screen", "pixels and depth", {"Viewport", "Projection", "View", "Model"}}}};
  return words.at(static_cast<std::size_t>(space));
}

/// Products leave crumbs where a 0 belongs.
double withoutCrumbs(double value) {
  return std::abs(value) < 1e-12 ? 0 : value;
}

std::string productText(Space space, Notation notation) {
  std::vector<std::string> factors = wordsFor(space).factors;
  if (factors.empty()) return "No matrix yet: the identity";
  if (notation == Notation::RowVectors) std::reverse(factors.begin(), factors.end());
  return fmt::format("{}{}", fmt::join(factors, " × "), space >= Space::Ndc ? ", then ÷ w" : "");
}

void addAxesAt(Figure& figure, Vec3 origin, const Mat3& axes, Vec3 lengths, const Palette& palette) {
  constexpr double kAxisWidth = 3;
  for (int axis = 0; axis < 3; ++axis) {
    if (lengths[axis] == 0) continue;
    const Vec3 tip = origin + lengths[axis] * axes[axis];
    const Colour colour = palette.ofRow(static_cast<std::size_t>(axis));
    figure.lines.push_back({origin, tip, colour, kAxisWidth});
    figure.labels.push_back(
        {.anchors = {tip}, .text = std::string("+") + "xyz"[axis], .colour = colour, .awayFrom = origin});
  }
}

Figure screenFigure(const OutsideSubject& subject, const Mat3& axes, PixelSize image,
                    const Palette& palette) {
  const Lens& lens = subject.camera.lens;
  std::array<Vec3, 4> corners = lens.cornersAt(lens.nearPlane);
  for (Vec3& corner : corners) corner = transformed(subject.warp, corner);
  Figure figure;
  figure.outline(corners, palette.text, 2);
  figure.labels.push_back({{corners[3]}, "0, 0", palette.text, {-1, -1}, true});
  figure.labels.push_back(
      {{corners[1]}, fmt::format("{}, {}", image.width, image.height), palette.text, {1, 1}, true});
  const double length = 0.4 * glm::distance(corners[0], corners[3]);
  addAxesAt(figure, corners[3], axes, {length, length, 0}, palette);
  return figure;
}

}  // namespace

SliderRow spaceScrubber(const Setup& setup) {
  const Space space = nearestSpace(param::kSpace.slider->get(setup));
  return {param::kSpace, 92, 0, wordsFor(space).shortName};
}

void carryAlongChain(OutsideContent& content, const Ui& ui, const Setup& setup, const Scene& scene,
                     PixelSize image) {
  const Palette& palette = ui.palette;
  const Space space = nearestSpace(setup.space.value());
  const OutsideSubject& subject = content.subject = chainSubject(setup, scene);
  const Mat4 eye = eyeFromWorld(setup.camera.pose);
  const Vec3 origin = transformed(eye, Vec3(0));
  const Mat3 axes = Mat3(eye) * chainOf(setup, scene).drawnAxes(space);
  const double length = axisLengthOn(setup, subject);
  const Label point{{transformed(subject.warp * eye, setup.point)}, "P", palette.w, {0.7, -1}, true};
  // In the chain's other spaces, the window is not where the picture forms.
  if (space >= Space::Clip) content.window.reset();

  if (showsOnlyModel(setup)) {
    content.showsOnlyFirstObject = true;
    // No camera has clipped it yet.
    content.clipFromEye = scaling(Vec3(0));
    content.instead = Figure{{}, {}, {point}};
    addAxesAt(*content.instead, origin, axes, Vec3(length), palette);
  } else if (space == Space::Screen) {
    content.instead = screenFigure(subject, axes, image, palette);
    if (tracePoint(setup.point, setup.camera, image).clippedBy.empty())
      content.instead->labels.push_back(point);
  } else {
    content.addMore = [=, &palette, others = content.addMore](const FrustumFigure& builder, Figure& figure) {
      others(builder, figure);
      addAxesAt(figure, origin, axes, Vec3(length), palette);
    };
  }
}

void chainPanel(Ui& ui, Lab& lab, Rect area, PixelSize image) {
  const Setup setup = lab.shown();
  const Space space = nearestSpace(setup.space.value_or(placeOf(Space::World)));
  const Chain chain = chainOf(setup, *lab.scene(), image);
  Rect top = cutRow(ui, area, 22, 2);
  if (!ui.presenting() && button(ui, top.cutRight(58, kRowGap), {.label = "Close", .id = "Close chain"}))
    lab.edit([](Setup& s) { s.space.reset(); });
  ui.text(top, std::string("P in ") + wordsFor(space).title, {ui.palette.w, Face::Bold});

  const Vec4 point = chain.pointIn(space, setup.point);
  const std::vector<Rect> columns = area.cutTop(20, kRowGap).columns(4, kRowGap);
  for (int i = 0; i < 4; ++i) {
    const auto row = static_cast<std::size_t>(i);
    const std::string value = std::isfinite(point[i]) ? shown(withoutCrumbs(point[i])) : "—";
    ui.text(columns[row], value, {ui.palette.ofRow(row), Face::Mono, kBodyText, Align::Centre});
  }
  ui.text(area.cutTop(20, 2), productText(space, setup.notation),
          {ui.palette.muted, Face::Regular, kSmallText});
  Mat4 product = chain.productTo(space);
  for (const Cell cell : kCells) at(product, cell) = withoutCrumbs(at(product, cell));
  Grid<GridCell> cells = numberCells(ui.palette, product);
  for (const Cell cell : kCells) cells[cell.row][cell.column].text = shown(at(product, cell), 3);
  matrixGrid(ui, "chain", area, cells, setup.notation);
}

}  // namespace frustum
