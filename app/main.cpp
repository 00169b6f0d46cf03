#include <iostream>

#include "cli/command_line.hpp"

int main(int argc, char** argv) {
  return static_cast<int>(frustum::runCommandLine({argv + 1, argv + argc}, {std::cin, std::cout, std::cerr}));
}
