#pragma once

#include <string>

#include "math/glm_comparison.hpp"

namespace frustum {

/// "0 ulps", "1 ulp", "1.1e9 ulps"
std::string ulpsText(std::uint32_t ulps);

/// "Matches glm::perspectiveRH_NO within 1 ulp."
std::string verdictText(const GlmResult& result);

}  // namespace frustum
