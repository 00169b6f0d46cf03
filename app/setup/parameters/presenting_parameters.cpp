#include "base/text.hpp"
#include "setup/motion.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

const Parameter* readSliderName(std::string_view what, std::string_view text) {
  std::vector<const Parameter*> sliders;
  std::vector<std::string> names;
  for (const Parameter* parameter : parameters()) {
    if (parameter->slider) names.push_back(sliders.emplace_back(parameter)->name);
  }
  return sliders[findName(what, text, names)];
}

}  // namespace

// It neither writes nor glides: the lens and the pose do that for it.
const Parameter kDollyZoom{
    .name = "dolly-zoom",
    .help = "Changes the field of view and moves the camera, so that the target keeps its size",
    .placeholder = "DEGREES",
    .read = [](Setup& s, std::string_view text) { s = withDollyZoom(s, readNumber("dolly-zoom", text)); },
    .slider = Slider{.label = "dolly zoom",
                     .axis = Axis::Y,
                     .unit = "°",
                     .offered = [](const Setup& s) { return s.camera.lens.isPerspective(); },
                     .scale = Scale::Logarithmic,
                     .range = always({10, 120}),
                     .get =
                         [](const Setup& s) {
                           return s.camera.lens.isPerspective() ? s.camera.lens.fovDegrees(FovAxis::Vertical)
                                                                : 0;
                         },
                     .set = [](Setup& s, double degrees) { s = withDollyZoom(s, degrees); }}};

const Parameter kAnimate{
    "animate", "A slider that moves by itself in the window, such as fov, near, to-ndc or dolly-zoom",
    "PARAMETER",
    [](Setup& s, std::string_view text) {
      s.animate = text.empty() || text == "none" ? nullptr : readSliderName("animate", text);
    },
    [](const Setup& s) { return s.animate != nullptr ? s.animate->name : ""; }};

const Parameter kPin{"pin", "The sliders to show while presenting", "NAME,NAME",
                     [](Setup& s, std::string_view text) {
                       s.pinned.clear();
                       for (const std::string_view name : split(text, ",;")) {
                         if (!trimmed(name).empty()) s.pinned.insert(readSliderName("pin", name));
                       }
                     },
                     [](const Setup& s) {
                       std::string names;
                       for (const Parameter* parameter : parameters()) {
                         if (s.pinned.contains(parameter))
                           names += (names.empty() ? "" : ",") + parameter->name;
                       }
                       return names;
                     }};

const Parameter kPresentPanel = choiceParameter(
    "present-panel", "The panel that replaces the numbers in Explore, or pane B in Depth, while presenting",
    Names<PresentPanel, 4>{{{PresentPanel::Usual, "usual"},
                            {PresentPanel::Formula, "formula"},
                            {PresentPanel::Point, "point"},
                            {PresentPanel::Plot, "plot"}}},
    [](auto& s) -> auto& { return s.presentPanel; });

const Parameter kFill = choiceParameter(
    "fill", "Lets one of the tab's two views fill the window",
    Names<Fill, 3>{{{Fill::None, "none"}, {Fill::Left, "left"}, {Fill::Right, "right"}}},
    [](auto& s) -> auto& { return s.fill; });

const Parameter kHighlight{
    "highlight", "The planes and cells to highlight: " + listed(allNames(kHighlightNames), "or"), "NAME,NAME",
    [](Setup& s, std::string_view text) {
      s.highlights.clear();
      for (const std::string_view name : split(text, ",;")) {
        if (!trimmed(name).empty()) s.highlights.insert(readName("highlight", name, kHighlightNames));
      }
    },
    [](const Setup& s) {
      std::string names;
      for (const Highlight highlight : s.highlights)
        names.append(names.empty() ? "" : ",").append(nameIn(kHighlightNames, highlight));
      return names;
    }};

}  // namespace frustum::param
