#include <fmt/format.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/depth_names.hpp"
#include "setup/parameters/parameter_kinds.hpp"

namespace frustum::param {
namespace {

constexpr Names<PaneView, 6> kPaneViewNames{{{PaneView::Colour, "colour"},
                                             {PaneView::Fights, "fights"},
                                             {PaneView::Stored, "stored"},
                                             {PaneView::Linearised, "linearised"},
                                             {PaneView::Steps, "steps"},
                                             {PaneView::Outside, "outside"}}};

/// The same parameters serve both panes. B's begin with "b-".
Buffer bufferParameters(Pane pane) {
  const std::string prefix = pane == Pane::A ? "" : "b-";
  const std::string of = pane == Pane::A ? "" : " in pane B";
  const std::string whose = pane == Pane::A ? "" : "B's ";
  const auto buffer = [pane](auto& s) -> auto& {
    return pane == Pane::A ? s.buffer : s.paneB.buffer;
  };
  return {
      choiceParameter(
          prefix + "depth-format", "The format of the depth buffer" + of,
          kDepthFormatNames, [buffer](auto& s) -> auto& { return buffer(s).format; }),
      numberParameter(
          prefix + "toy-bits", "2..8", "The number of bits of the toy depth buffer" + of,
          {.label = whose + "bits",
           .axis = Axis::Depth,
           .offered =
               [buffer](const Setup& s) {
                 return s.tab == Tab::Depth && buffer(s).format == DepthFormat::Toy;
               },
           .range = always({2, 8}),
           .get = [buffer](const Setup& s) { return buffer(s).toyBits; },
           .set =
               [buffer](Setup& s, double bits) {
                 buffer(s).toyBits = static_cast<int>(std::lround(within("toy-bits", bits, {2, 8})));
               }}),
      choiceParameter(
          prefix + "depth-mapping",
          "What the depth buffer stores" + of +
              ": the depth from the matrix, or a depth that the shader writes",
          kDepthMappingNames, [buffer](auto& s) -> auto& { return buffer(s).mapping; }),
      boundedParameter(
          prefix + "polygon-offset", "UNITS", "Pulls decals this many depth units towards the camera" + of,
          {0, 32}, {whose + "offset", inTab(Tab::Depth), Axis::Depth},
          [buffer](auto& s) -> auto& { return buffer(s).offsetUnits; }),
      textParameter(
          prefix + "offset-objects", "NAME;NAME",
          "The objects to offset" + of + ", instead of the scene's decals",
          [buffer](auto& s) -> auto& { return buffer(s).offsetObjects; }),
  };
}

}  // namespace

const Buffer kBufferA = bufferParameters(Pane::A);
const Buffer kBufferB = bufferParameters(Pane::B);

const Parameter kTwoSided = switchParameter(
    "two-sided", "Count z-fighting on back faces too, instead of culling them", Faces::FrontOnly, Faces::Both,
    [](auto& s) -> auto& { return s.faces; });

const Parameter kGap = boundedParameter(
    "gap", "LENGTH", "The gap between each sign and the board behind it. The plot marks this gap", {1e-6, 10},
    {"gap", inTab(Tab::Depth), Axis::Depth, Scale::Logarithmic}, [](auto& s) -> auto& { return s.gap; });

const Parameter kWithin{
    "within",
    "The largest distance from which the model is seen. It decides which z-fighting is noticeable and which "
    "fixes are advised. auto is ten times the model's diagonal",
    "DISTANCE",
    [](Setup& s, std::string_view text) {
      s.within.reset();
      if (trimmed(text).empty() || lowerCase(trimmed(text)) == "auto") return;
      s.within = readNumber("within", text);
      if (!(*s.within > 0)) throw InputError(fmt::format("within ({:g}) must be more than 0", *s.within));
    },
    [](const Setup& s) { return writtenIf(s.within.has_value(), writtenNumbers({s.within.value_or(0)})); }};

const Parameter kScanHeight{
    "scan-height",
    "For close-ups: the height of the view at distance 1 that the scan uses to judge sizes, instead of the "
    "camera's own",
    "LENGTH",
    [](Setup& s, std::string_view text) {
      s.scanHeight = within("scan-height", readNumber("scan-height", text), {1e-15, 1e15});
    },
    [](const Setup& s) {
      return writtenIf(s.scanHeight.has_value(), writtenNumbers({s.scanHeight.value_or(0)}));
    }};

const Parameter kNearB =
    numberParameter("b-near", "DISTANCE", "The near plane of pane B",
                    {.label = "B's near",
                     .axis = Axis::Depth,
                     .offered = inTab(Tab::Depth),
                     .scale = Scale::Logarithmic,
                     .range = always(kDistanceRange),
                     .allowed =
                         [](const Setup& s) {
                           return Range{0, s.paneB.farPlane / kClosestRatio};
                         },
                     .get = [](const Setup& s) { return s.paneB.nearPlane; },
                     .set = [](Setup& s, double distance) { s.paneB.nearPlane = distance; }});

const Parameter kFarB =
    numberParameter("b-far", "DISTANCE", "The far plane of pane B, or inf",
                    {.label = "B's far",
                     .axis = Axis::Depth,
                     .offered = inTab(Tab::Depth),
                     .scale = Scale::Logarithmic,
                     .range = always(kDistanceRange),
                     .allowed =
                         [](const Setup& s) {
                           return Range{s.paneB.nearPlane * kClosestRatio, kInfinity};
                         },
                     .get = [](const Setup& s) { return s.paneB.farPlane; },
                     .set = [](Setup& s, double distance) { s.paneB.farPlane = distance; }});

const Parameter kReversedB = switchParameter(
    "b-reversed", "Reversed 0..1 depth in pane B", [](auto& s) -> auto& { return s.paneB.reversed; });

const Parameter kViewA = choiceParameter(
    "a-view", "What pane A shows", kPaneViewNames, [](auto& s) -> auto& { return s.depthDisplay.viewA; });

const Parameter kViewB = choiceParameter(
    "b-view", "What pane B shows", kPaneViewNames, [](auto& s) -> auto& { return s.depthDisplay.viewB; });

const Parameter kPane = choiceParameter(
    "pane", "The pane that the controls and the advice are about",
    Names<Pane, 2>{{{Pane::A, "a"}, {Pane::B, "b"}}}, [](auto& s) -> auto& { return s.depthDisplay.edited; });

const Parameter kPlot = choiceParameter(
    "plot", "Plot the smallest gap or the stored depth",
    Names<DepthPlot, 2>{{{DepthPlot::Gap, "gap"}, {DepthPlot::Stored, "stored"}}},
    [](auto& s) -> auto& { return s.depthDisplay.plot; });

const Parameter kSolidMask = switchParameter(
    "solid-mask", "Paint z-fighting as solid patches, which stay visible in compressed video",
    [](auto& s) -> auto& { return s.depthDisplay.solidMask; });

const Parameter kMagnifier = switchParameter(
    "magnifier", "Enlarge the pixels under the mouse, or the largest area of z-fighting",
    [](auto& s) -> auto& { return s.depthDisplay.magnifier; });

const Parameter kSway = switchParameter(
    "sway", "Move the camera gently, which makes z-fighting flicker",
    [](auto& s) -> auto& { return s.depthDisplay.sway; });

}  // namespace frustum::param
