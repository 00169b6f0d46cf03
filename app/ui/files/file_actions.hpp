#pragma once

#include "ui/files/file_chooser.hpp"
#include "ui/files/model_loading.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// All that the window does with files.
class FileActions {
 public:
  explicit FileActions(Workspace& workspace) : workspace_(workspace) {}

  void askToOpen();
  /// A file that cannot be opened gives a notice and changes nothing. `options` apply once it is loaded.
  void open(const std::string& path, const Options& options = {});

  /// Call every frame.
  void update(Ui& ui);

 private:
  Workspace& workspace_;
  FileChooser chooser_;
  ModelLoading loading_;
};

}  // namespace frustum
