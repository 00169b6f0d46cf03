#include "tests/support/scratch.hpp"

#include <fmt/core.h>
#include <sys/wait.h>

#include <fstream>
#include <random>
#include <sstream>

#include "base/files.hpp"

namespace frustum {

Scratch::Scratch()
    : folder_(std::filesystem::temp_directory_path() /
              fmt::format("frustum-lab-test-{:08x}", std::random_device()())) {
  std::filesystem::create_directories(folder_);
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
  std::filesystem::create_directories((folder_ / name).parent_path());
  writeFile(path(name), bytes);
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream bytes;
  bytes << std::ifstream(path(name), std::ios::binary).rdbuf();
  return bytes.str();
}

ShellResult shell(const std::string& command) {
  const Scratch scratch;
  const int status = std::system(fmt::format("({}) >'{}' 2>&1", command, scratch.path("output")).c_str());
  return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, scratch.read("output")};
}

}  // namespace frustum
