#include "ui/depth/depth_plots.hpp"

#include <algorithm>

#include "math/depth/precision.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/plot.hpp"
#include "ui/parameter_controls.hpp"

namespace frustum {
namespace {

struct Series {
  std::string name;
  DepthPrecision precision;
  Colour colour;
  /// The distances to plot it over.
  Range range;
};

Series seriesOf(const Ui& ui, const Setup& setup, Pane pane) {
  const Setup seen = asSeenIn(pane, setup);
  const Lens& lens = seen.camera.lens;
  const double last = lens.isInfinite()
                          ? std::max(1e4 * lens.nearPlane, 100 * setup.camera.pose.subjectDistance())
                          : lens.farPlane;
  // A logarithmic axis cannot show the part of an orthographic range that is behind the eye.
  const double high = std::max(last, 1e-12);
  return {pane == Pane::A ? "A" : "B",
          {lens, seen.camera.convention, seen.buffer},
          pane == Pane::A ? ui.palette.bad : ui.palette.depth,
          {lens.nearPlane > 0 ? lens.nearPlane : high / 1000, high}};
}

PlotAxis distanceAxis(const std::array<Series, 2>& both, Unit unit) {
  return {{std::min(both[0].range.low, both[1].range.low), std::max(both[0].range.high, both[1].range.high)},
          Scale::Logarithmic,
          [unit](double distance) { return shownLength(distance, unit); }};
}

void gapPlot(Ui& ui, const Rect& area, const std::array<Series, 2>& both, double gap, Unit unit) {
  Range steps = gap > 0 ? Range{gap / 3, gap * 3} : Range{kInfinity, 0};
  for (const Series& series : both) {
    for (const double distance :
         {series.range.low, std::sqrt(series.range.low * series.range.high), series.range.high / 2}) {
      const double step = series.precision.stepAt(std::max(distance, series.range.low));
      if (std::isnormal(step)) steps = {std::min(steps.low, step / 2), std::max(steps.high, step * 5)};
    }
  }
  PlotAxis yAxis = distanceAxis(both, unit);
  yAxis.range = {std::max(steps.low, std::min(1e-9, steps.high / 1e6)), steps.high};
  Plot plot(ui, area, distanceAxis(both, unit), yAxis);

  for (const Series& series : both) {
    plot.curve([&](double d) { return series.precision.safeGapAt(d); }, series.range, series.colour, 0.8);
    // At the far plane itself reversed floats reach 0, where their step plunges off any scale.
    const double last =
        std::lerp(series.range.low, series.range.high, series.precision.convention.reversed ? 0.7 : 1);
    plot.curve([&](double d) { return series.precision.stepAt(d); }, {series.range.low, last}, series.colour,
               2.6);
  }
  const Vec2 gapStart = plot.locate(0, gap);
  if (gap > 0) {
    ui.dashedLine(gapStart, {plot.inside().right, gapStart.y}, ui.palette.text, 1.4);
    plot.label(gapStart, "gap " + shownLength(gap, unit), ui.palette.text, {1, -1});
  }
  for (const Series& series : both) {
    const std::optional<double> onset = gap > 0 ? series.precision.onsetOf(gap) : std::nullopt;
    const double x = onset.value_or(series.range.high / 2);
    const Vec2 at = plot.locate(x, onset ? gap : series.precision.stepAt(std::max(x, series.range.low)));
    if (onset) ui.disc(at, 5, series.colour);
    plot.label(at, series.name + (onset ? " fights beyond " + shownLength(*onset, unit) : ""), series.colour,
               {1, 1.3});
  }
  for (std::size_t i = 0; i < plot.labels().size(); ++i)
    ui.report.labels["plot " + std::to_string(i)] = ui.inPixels(plot.labels()[i]);
}

void storedPlot(Ui& ui, const Rect& area, const std::array<Series, 2>& both, Unit unit) {
  Plot plot(ui, area, distanceAxis(both, unit),
            {{-0.24, 1}, Scale::Linear, [](double stored) { return stored < 0 ? "" : shown(stored); }});
  double row = -0.05;
  for (const Series& series : both) {
    const auto stored = [&](double distance) { return series.precision.storedAt(distance); };
    plot.curve(stored, series.range, series.colour, 2.6);
    const DepthBuffer& buffer = series.precision.buffer;
    const int ticks = buffer.format == DepthFormat::Toy ? static_cast<int>(buffer.highestLevel()) : 32;
    for (const double distance : series.precision.equalShares(ticks, series.range)) {
      ui.line(plot.locate(distance, row), plot.locate(distance, row - 0.08), series.colour);
    }
    const double x = Track{series.range, Scale::Logarithmic}.valueAt(series.name == "A" ? 0.5 : 0.8);
    plot.label(plot.locate(x, stored(x)), series.name, series.colour, {0, stored(x) > 0.5 ? 1 : -1});
    row -= 0.11;
  }
}

}  // namespace

void depthPlots(Ui& ui, Lab& lab, Rect inside, double gap) {
  chooseFor<DepthPlot>(
      ui, lab, cutRow(ui, inside, 24), [](auto& s) -> auto& { return s.depthDisplay.plot; },
      {{DepthPlot::Gap, "Smallest gap",
        "Plots the smallest gap between two surfaces that the buffer can tell apart, at each distance"},
       {DepthPlot::Stored, "Stored depth", "Plots the value in the depth buffer at each distance"}},
      "plot ");
  const Setup& setup = lab.shown();
  const DepthPlot kind = setup.depthDisplay.plot;
  ui.text(inside.cutBottom(18, 2),
          kind == DepthPlot::Gap ? "Thick: one depth step. Thin: a safe gap."
                                 : "The ticks mark equal shares of the values.",
          {ui.palette.muted, Face::Regular, kSmallText});
  const std::array both{seriesOf(ui, setup, Pane::A), seriesOf(ui, setup, Pane::B)};
  if (kind == DepthPlot::Gap) {
    gapPlot(ui, inside, both, gap, unitOf(setup));
  } else {
    storedPlot(ui, inside, both, unitOf(setup));
  }
}

}  // namespace frustum
