#include "platform/gl_advice.hpp"

namespace frustum {

std::string_view glAdvice() {
  return "Turn on hardware acceleration in the browser's settings, or use a recent Chrome, Edge or Firefox";
}

}  // namespace frustum
