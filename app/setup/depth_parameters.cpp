#include "formats/depth_names.hpp"
#include "setup/parameter_kinds.hpp"

namespace frustum {
namespace {

constexpr Names<PaneView, 6> kPaneViewNames{{{PaneView::Colour, "colour"},
                                             {PaneView::Fights, "fights"},
                                             {PaneView::Stored, "stored"},
                                             {PaneView::Linearised, "linearised"},
                                             {PaneView::Steps, "steps"},
                                             {PaneView::Outside, "outside"}}};

/// The same parameters serve both panes. B's begin with "b-".
template <class Buffer>
void addBufferParameters(std::vector<Parameter>& list, const std::string& prefix, const std::string& of,
                         Buffer buffer) {
  list.push_back(choiceParameter(
      prefix + "depth-format", "The depth buffer" + of,
      kDepthFormatNames, [buffer](auto& s) -> auto& { return buffer(s).format; }));
  list.push_back(numberParameter(
      prefix + "toy-bits", "2..8", "The bits of the toy buffer" + of,
      {.axis = Axis::Depth,
       .track =
           [](const Setup&) {
             return Range{2, 8};
           },
       .get = [buffer](const Setup& s) { return buffer(s).toyBits; },
       .set =
           [buffer](Setup& s, double bits) {
             buffer(s).toyBits = static_cast<int>(std::lround(within("toy-bits", bits, {2, 8})));
           }}));
  list.push_back(choiceParameter(
      prefix + "depth-mapping", "What is stored" + of + ": the matrix's depth, or one that the shader writes",
      kDepthMappingNames, [buffer](auto& s) -> auto& { return buffer(s).mapping; }));
  list.push_back(boundedParameter(
      prefix + "polygon-offset", "UNITS", "Pulls decals this many depth units towards the eye" + of,
      {0, 32}, [buffer](auto& s) -> auto& { return buffer(s).offsetUnits; }, Axis::Depth));
  list.push_back(textParameter(
      prefix + "offset-objects", "NAME;NAME",
      "The objects to offset" + of + ", instead of the scene's decals", [buffer](auto& s) -> auto& {
        return buffer(s).offsetObjects;
      }));
}

}  // namespace

std::vector<Parameter> depthParameters() {
  std::vector<Parameter> list;
  addBufferParameters(
      list, "", "", [](auto& s) -> auto& { return s.buffer; });
  list.push_back(switchParameter(
      "two-sided", "Count fights on back faces too, instead of culling them", Faces::FrontOnly, Faces::Both,
      [](auto& s) -> auto& { return s.faces; }));
  list.push_back(boundedParameter(
      "gap", "LENGTH", "The gap between each sign and its backing, also marked in the plot", {1e-6, 10},
      [](auto& s) -> auto& { return s.gap; }, Axis::Depth, Scale::Logarithmic));
  return list;
}

std::vector<Parameter> depthTabParameters() {
  std::vector<Parameter> list{
      numberParameter("b-near", "DISTANCE", "The near plane of pane B",
                      nearSlider([](auto& s) -> auto& { return s.paneB; })),
      numberParameter("b-far", "DISTANCE", "The far plane of pane B, or inf",
                      farSlider([](auto& s) -> auto& { return s.paneB; })),
      switchParameter(
          "b-reversed", "Reversed 0..1 depth in pane B", [](auto& s) -> auto& { return s.paneB.reversed; }),
  };
  addBufferParameters(
      list, "b-", " in pane B", [](auto& s) -> auto& { return s.paneB.buffer; });
  list.insert(list.end(),
              {
                  choiceParameter(
                      "a-view", "What pane A shows", kPaneViewNames,
                      [](auto& s) -> auto& { return s.depthDisplay.viewA; }),
                  choiceParameter(
                      "b-view", "What pane B shows", kPaneViewNames,
                      [](auto& s) -> auto& { return s.depthDisplay.viewB; }),
                  choiceParameter(
                      "pane", "The pane that the controls and the advice are about",
                      Names<Pane, 2>{{{Pane::A, "a"}, {Pane::B, "b"}}},
                      [](auto& s) -> auto& { return s.depthDisplay.edited; }),
                  choiceParameter(
                      "plot", "Plot the smallest gap or the stored depth",
                      Names<DepthPlot, 2>{{{DepthPlot::Gap, "gap"}, {DepthPlot::Stored, "stored"}}},
                      [](auto& s) -> auto& { return s.depthDisplay.plot; }),
                  switchParameter(
                      "solid-mask", "Paint fights as solid patches, which survive video compression",
                      [](auto& s) -> auto& { return s.depthDisplay.solidMask; }),
                  switchParameter(
                      "magnifier", "Enlarge the pixels under the mouse, or the largest fight",
                      [](auto& s) -> auto& { return s.depthDisplay.magnifier; }),
                  switchParameter(
                      "sway", "Move the camera gently, which makes fights flicker. Turning it off freezes it",
                      [](auto& s) -> auto& { return s.depthDisplay.sway; }),
              });
  return list;
}

}  // namespace frustum
