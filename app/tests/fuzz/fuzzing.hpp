#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

#include "base/error.hpp"

namespace frustum {

inline void require(bool condition) {
  if (!condition) std::abort();
}

/// Whether a reader took its input. Refusing is fine; any other exception ends the run.
template <class Read>
bool accepts(Read read) {
  try {
    read();
    return true;
  } catch (const InputError&) {
    return false;
  }
}

/// Each target defines this.
void fuzz(const std::string& input);

}  // namespace frustum

// NOLINTNEXTLINE(readability-identifier-naming, misc-definitions-in-headers): libFuzzer's entry point.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  frustum::fuzz({data, data + size});
  return 0;
}
