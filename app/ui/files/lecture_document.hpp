#pragma once

#include "setup/user_folder.hpp"
#include "ui/files/file_chooser.hpp"
#include "ui/lecture/slide_deck.hpp"

namespace frustum {

/// The tie between the slides and their file: saving, asking before they are lost, and recovery.
class LectureDocument {
 public:
  /// Without a user folder there is no recovery.
  LectureDocument(Workspace& workspace, SlideDeck& deck, FileChooser& chooser,
                  const std::optional<std::filesystem::path>& userFolder);

  /// Empty if the slides have no file yet.
  const std::string& path() const { return path_; }
  bool hasUnsavedSlides() const { return deck_.lecture() != saved_ && *deck_.lecture() != *saved_; }

  /// Takes slides that are as they are on disk, without asking.
  void adopt(Lecture lecture, const std::string& path, std::size_t index = 0);
  /// `then` runs only if the slides were saved.
  void save(const std::function<void()>& then = nullptr);
  void saveAs(const std::function<void()>& then = nullptr);
  /// Runs `proceed` at once if nothing would be lost, and otherwise once the user has agreed.
  void whenSafe(std::function<void()> proceed);

  /// Call every frame.
  void update(Ui& ui);

 private:
  void saveTo(const std::string& path, const std::function<void()>& then);
  void askAboutUnsaved(Ui& ui);
  void offerRecovered(Ui& ui);
  /// Returns false if the copy could not be written.
  bool keepRecoveryCopy();

  Workspace& workspace_;
  SlideDeck& deck_;
  FileChooser& chooser_;
  std::string path_;
  std::shared_ptr<const Lecture> saved_;

  std::function<void()> pending_;
  bool asking_ = false;

  std::optional<Recovery> recovery_;
  std::optional<Recovery::Found> recovered_;
  std::shared_ptr<const Lecture> copied_;
  bool warnedOfNoCopy_ = false;
};

}  // namespace frustum
