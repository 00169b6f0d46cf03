#pragma once

#include "formats/names.hpp"
#include "math/depth/precision.hpp"

namespace frustum {

inline constexpr Names<DepthFormat, 4> kDepthFormatNames{{{DepthFormat::Fixed16, "16"},
                                                          {DepthFormat::Fixed24, "24"},
                                                          {DepthFormat::Float32, "32f"},
                                                          {DepthFormat::Toy, "toy"}}};

inline constexpr Names<DepthMapping, 3> kDepthMappingNames{{{DepthMapping::Projected, "projected"},
                                                            {DepthMapping::Logarithmic, "log"},
                                                            {DepthMapping::Linear, "linear"}}};

inline constexpr Names<GapVerdict, 3> kGapVerdictNames{
    {{GapVerdict::Clean, "clean"}, {GapVerdict::Marginal, "marginal"}, {GapVerdict::Fights, "fights"}}};

/// "16-bit", "32-bit float", "24-bit logarithmic"
inline std::string bufferTitle(const DepthBuffer& buffer) {
  return std::to_string(buffer.bits()) + "-bit" + (buffer.format == DepthFormat::Float32 ? " float" : "") +
         std::array{"", " logarithmic", " linear"}.at(static_cast<std::size_t>(buffer.mapping));
}

}  // namespace frustum
