// The chain from model to screen in Explore: its scrubber, its part of the outside view, and its numbers.
#pragma once

#include "lab/lab.hpp"
#include "ui/kit/ui.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/outside_picture.hpp"

namespace frustum {

/// The slider along the chain, with the name of the space that it is at.
SliderRow spaceScrubber(const Setup& setup);

/// Carries the content to the setup's place on the chain, and adds that space's axes.
void carryAlongChain(OutsideContent& content, const Ui& ui, const Setup& setup, const Scene& scene,
                     PixelSize image);

inline constexpr double kChainPanelHeight = 206;

/// P's four numbers in that space, and the product of the matrices so far.
void chainPanel(Ui& ui, Lab& lab, Rect area, PixelSize image);

}  // namespace frustum
