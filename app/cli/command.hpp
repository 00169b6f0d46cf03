#pragma once

#include <optional>

#include "cli/command_line.hpp"
#include "setup/options.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// What the user asked of a command, still as text.
struct Request {
  /// The parameters of the setup.
  Options options;
  /// The command's own arguments, and those that say how to show the result.
  Options own;

  std::optional<std::string> given(std::string_view name) const;
  bool isOn(std::string_view name) const;

  Appearance appearance() const;
  std::optional<PixelSize> size() const;

  /// The same request with this tab, unless it names one.
  Request onTab(const std::string& tab) const;

  /// For a window, where --size has nothing to do with the camera. Loads the model, if there is one.
  SetupSource windowSource(SceneStore& scenes) const;
  /// For a camera's picture, whose aspect follows --size unless it was given.
  SetupSource pictureSource(SceneStore& scenes) const;
  /// --size, or a size with the camera's aspect.
  PixelSize pictureSize(const Setup& setup) const;
};

struct Argument {
  enum class Kind { Switch, Option, RequiredOption, Positional, RequiredPositional };
  Kind kind;
  std::string name;
  std::string placeholder;
  std::string help;
};

struct Command {
  std::string name;
  std::string summary;
  std::string example;
  std::vector<Argument> arguments;
  /// Throws InputError or SystemError.
  ExitStatus (*run)(const Request&, const Console&);
};

inline Argument jsonSwitch() {
  return {Argument::Kind::Switch, "json", "", "Print JSON, in full double precision"};
}

inline Argument fileArgument() {
  return {Argument::Kind::Positional, "FILE", "", "A model: glTF, GLB, OBJ, FBX, STL, PLY or Collada"};
}

Command windowCommand();
Command matrixCommand();
Command projectCommand();
Command renderCommand();
Command depthCommand();
Command fightsCommand();
Command deriveCommand();
Command inspectCommand();

}  // namespace frustum
