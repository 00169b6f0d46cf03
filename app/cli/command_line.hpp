#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace frustum {

enum class ExitStatus { Done = 0, SystemFailure = 1, BadInput = 2, TooManyFights = 3 };

struct Console {
  std::istream& in;
  std::ostream& out;
  std::ostream& err;
};

/// The whole program. `arguments` do not include its name.
ExitStatus runCommandLine(const std::vector<std::string>& arguments, const Console& console);

}  // namespace frustum
