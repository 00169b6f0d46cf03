#pragma once

#include "formats/names.hpp"
#include "math/convention.hpp"

namespace frustum {

inline constexpr Names<Api, 6> kApiNames{{{Api::OpenGl, "opengl"},
                                          {Api::Direct3d, "direct3d"},
                                          {Api::Vulkan, "vulkan"},
                                          {Api::Metal, "metal"},
                                          {Api::WebGpu, "webgpu"},
                                          {Api::Direct3d, "d3d"}}};

inline constexpr Names<Handedness, 2> kHandednessNames{
    {{Handedness::Right, "right"}, {Handedness::Left, "left"}}};

inline constexpr Names<ClipDepth, 2> kClipDepthNames{
    {{ClipDepth::MinusOneToOne, "minus-one-to-one"}, {ClipDepth::ZeroToOne, "zero-to-one"}}};

}  // namespace frustum
