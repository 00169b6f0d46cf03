#pragma once

#include "ui/kit/widgets.hpp"
#include "ui/lecture/slide_deck.hpp"

namespace frustum {

inline constexpr double kSlideStripHeight = 68;

/// The current slide's words, and the buttons that arrange the slides.
void slideStrip(Ui& ui, Workspace& workspace, SlideDeck& deck, const Rect& area);

/// The sliders that make sense in this tab, as (parameter, label).
std::vector<std::pair<std::string, std::string>> slidersFor(const Setup& setup);

}  // namespace frustum
