#pragma once

#include "setup/lecture/lecture_file.hpp"
#include "ui/files/lecture_document.hpp"
#include "ui/files/model_loading.hpp"
#include "ui/files/picture_dialog.hpp"

namespace frustum {

/// All that the window does with files. What cannot be opened gives a notice and changes nothing.
class FileActions {
 public:
  FileActions(Workspace& workspace, SlideDeck& deck, const std::optional<std::filesystem::path>& userFolder)
      : workspace_(workspace), deck_(deck), document_(workspace, deck, chooser_, userFolder) {}

  LectureDocument& document() { return document_; }
  PictureDialog& pictures() { return pictures_; }

  void askToOpen();
  /// A lecture, a model, or a text file with a matrix.
  void open(const std::string& path);
  /// `options` apply once it is loaded.
  void openModel(const std::string& path, const Options& options = {});
  void openLecture(const ReadLecture& read, const std::string& path, std::size_t index = 0);
  void openBuiltIn(const BuiltInLecture& lecture);

  /// Call every frame.
  void update(Ui& ui);

 private:
  /// Slides and undo can bring up a model that is not loaded.
  void loadMissingModel();

  Workspace& workspace_;
  SlideDeck& deck_;
  FileChooser chooser_;
  LectureDocument document_;
  PictureDialog pictures_;
  ModelLoading loading_;
  /// Not tried again until something else has been shown.
  std::string unavailableModel_;
};

}  // namespace frustum
