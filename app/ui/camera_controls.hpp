// The sliders and switches that make the camera. Each tab takes those that its job needs, and cuts them from
// `rows`.
#pragma once

#include "lab/lab.hpp"
#include "ui/kit/ui.hpp"

namespace frustum {

inline constexpr double kSidebarWidth = 284;

/// The panel at the left of a wide screen, which is cut from `area`.
void sidebar(Ui& ui, Rect& area, const std::function<void(Rect& rows)>& body);

/// Draws the heading of controls that open on request, and returns whether they are open.
bool fold(Ui& ui, Lab& lab, Rect& rows, Fold which, const std::string& title,
          const std::string& summary = "");

/// A heading with the button that resets the camera.
void cameraHeading(Ui& ui, Lab& lab, Rect& rows);
void fovSlider(Ui& ui, Lab& lab, Rect& rows);
/// That heading, fov, aspect, near and far.
void lensSliders(Ui& ui, Lab& lab, Rect& rows);
/// Left, right, bottom and top.
void windowSliders(Ui& ui, Lab& lab, Rect& rows);

void windowFold(Ui& ui, Lab& lab, Rect& rows);
void lensFold(Ui& ui, Lab& lab, Rect& rows);
void conventionFold(Ui& ui, Lab& lab, Rect& rows);

/// Leads to the exercise in Inspect.
void writeOwnButton(Ui& ui, Lab& lab, Rect& rows);

}  // namespace frustum
