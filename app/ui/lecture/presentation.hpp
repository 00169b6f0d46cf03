#pragma once

#include "ui/kit/ui.hpp"
#include "ui/lecture/slide_deck.hpp"

namespace frustum {

/// The layout is this many units high while presenting, which makes the smallest text 1/40 of the height.
inline constexpr double kPresentedHeight = 40 * kSmallText;

/// Steps through the slides by key, and leaves on Esc.
void handlePresenterKeys(Ui& ui, Workspace& workspace, SlideDeck& deck);

/// Draws the title, the caption and the pinned sliders, and returns the area that is left for the tab.
Rect presentationFrame(Ui& ui, Workspace& workspace, const SlideDeck& deck);

/// A ring around the mouse, large enough to follow in a video call.
void highlightPointer(Ui& ui);

}  // namespace frustum
