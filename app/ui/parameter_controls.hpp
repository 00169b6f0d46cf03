// Controls made from the declarations in setup/parameter.hpp.
#pragma once

#include "setup/parameter.hpp"
#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

struct SliderRow {
  std::string parameter;
  /// The parameter's name if empty.
  std::string label = {};
  double labelWidth = 54;
  double valueWidth = 80;
  /// Tells it from another slider of the same parameter.
  std::string idPrefix = {};
};

/// A label, a track to drag and a value to type, on one line.
void parameterSlider(Ui& ui, Workspace& workspace, Rect area, const SliderRow& row);

inline constexpr double kTallSliderHeight = 39;

/// The same with the track on a line of its own, where it is long enough to drag finely. Returns the
/// free space between label and value.
Rect tallSlider(Ui& ui, Workspace& workspace, Rect area, const SliderRow& row);

/// A field whose text goes to the parameter. A refusal appears right beside it.
void parameterField(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter,
                    const std::string& shown, const std::string& editable, const std::string& idPrefix = "");

/// Shows the workspace's refusal if it belongs to this field.
void showRefusal(Ui& ui, const Workspace& workspace, const Rect& area, const std::string& fieldId);

/// A checkbox for a switch, with its help as the tip.
void parameterCheckbox(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter,
                       const std::string& label, bool on);

void pointField(Ui& ui, Workspace& workspace, const Rect& area, const std::string& parameter, Vec3 point);

}  // namespace frustum
