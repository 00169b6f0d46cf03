#include "base/text.hpp"
#include "setup/motion.hpp"
#include "setup/parameter_kinds.hpp"

namespace frustum {
namespace {

std::string readSliderName(std::string_view what, std::string_view text) {
  std::vector<std::string> names;
  for (const Parameter& parameter : parameters()) {
    if (parameter.slider) names.push_back(parameter.name);
  }
  return names[findName(what, text, names)];
}

}  // namespace

std::vector<Parameter> presentingParameters() {
  Parameter dolly = numberParameter(
      "dolly-zoom", "DEGREES", "Goes to this fov and moves the eye, so that the target keeps its size",
      {.axis = Axis::Y,
       .scale = Scale::Logarithmic,
       .unit = "°",
       .track =
           [](const Setup&) {
             return Range{10, 120};
           },
       .get =
           [](const Setup& s) {
             return s.camera.lens.isPerspective() ? s.camera.lens.fovDegrees(FovAxis::Vertical) : 0;
           },
       .set = [](Setup& s, double degrees) { s = withDollyZoom(s, degrees); }});
  dolly.write = nullptr;  // What it changes is written by the lens and the pose.
  return {
      dolly,
      {"animate", "A slider that sweeps by itself in the window, such as fov, near, to-ndc or dolly-zoom",
       "PARAMETER",
       [](Setup& s, std::string_view text) {
         s.animate = text.empty() || text == "none" ? "" : readSliderName("animate", text);
       },
       [](const Setup& s) { return s.animate; }},
      {"pin", "The sliders to show while presenting", "NAME,NAME",
       [](Setup& s, std::string_view text) {
         s.pinned.clear();
         for (const std::string_view name : split(text, ",;")) {
           if (!trimmed(name).empty()) s.pinned.insert(readSliderName("pin", name));
         }
       },
       [](const Setup& s) {
         std::string names;
         for (const std::string& name : s.pinned) names += (names.empty() ? "" : ",") + name;
         return names;
       }},
      choiceParameter(
          "present-panel",
          "What shows while presenting instead of the numbers in Explore, or of pane B in Depth",
          Names<PresentPanel, 4>{{{PresentPanel::Usual, "usual"},
                                  {PresentPanel::Formula, "formula"},
                                  {PresentPanel::Point, "point"},
                                  {PresentPanel::Plot, "plot"}}},
          [](auto& s) -> auto& { return s.presentPanel; }),
  };
}

}  // namespace frustum
