#pragma once

#include <stdexcept>

namespace frustum {

/// What the user gave us cannot be used. The message names the cause and quotes the values.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The system failed us: no OpenGL, no display, a file that cannot be written.
struct SystemError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

}  // namespace frustum
