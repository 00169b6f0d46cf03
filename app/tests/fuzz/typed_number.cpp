#include "formats/typed_numbers.hpp"
#include "math/projection.hpp"
#include "setup/parameter.hpp"
#include "tests/fuzz/fuzzing.hpp"

void frustum::fuzz(const std::string& input) {
  accepts([&] { require(!std::isnan(readNumber("x", input))); });
  accepts([&] { require(!readSize("x", input).empty()); });
  if (input.empty()) return;

  // The first byte chooses the field that the rest is typed into.
  const Parameter& parameter = parameters()[static_cast<unsigned char>(input[0]) % parameters().size()];
  Setup setup;
  if (!accepts([&] { setup = withTyped(defaultSetup(), parameter, input.substr(1)); })) return;
  const Mat4 matrix =
      clipFromEye(setup.camera.lens, setup.camera.convention) * eyeFromWorld(setup.camera.pose);
  for (const Cell cell : kCells) require(std::isfinite(at(matrix, cell)));
}
