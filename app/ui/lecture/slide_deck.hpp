#pragma once

#include "setup/history.hpp"
#include "setup/lecture/lecture.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The open lecture, the slide that is showing, and undo for both slides and sliders.
class SlideDeck {
 public:
  explicit SlideDeck(Workspace& workspace);

  /// The pointer changes with every edit, so comparing pointers tells whether anything has.
  const std::shared_ptr<const Lecture>& lecture() const { return lecture_; }
  std::size_t count() const { return lecture_->slides.size(); }
  std::size_t index() const { return index_; }
  /// Null while there are no slides.
  const Slide* slide() const { return count() > 0 ? &lecture_->slides[index_] : nullptr; }

  /// Starts afresh on that slide. Undo does not reach back past this.
  void replace(Lecture lecture, std::size_t index = 0);
  void goTo(std::size_t index);
  void step(int by);
  /// Presents a slide, with its model loaded, for as long as `look` runs. Afterwards all is as it was.
  void peekAt(std::size_t index, const std::function<void()>& look);
  /// Call when a model has arrived, since a slide may leave its camera to the model.
  void modelLoaded(const std::string& path);
  /// Whether the setup has been changed since the slide was shown or updated.
  bool setupDiffers() const { return workspace_.setup != shownAs_; }

  void add();
  void update();
  void duplicate();
  void remove();
  void move(int by);
  void setTitle(const std::string& title);
  void setCaption(const std::string& caption);

  /// Makes all changes since the last call one step. Call when no drag is under way.
  void commit(bool mergeWithLast);
  bool canUndo() const { return history_.canUndo(); }
  bool canRedo() const { return history_.canRedo(); }
  void undo() { restore(history_.undo()); }
  void redo() { restore(history_.redo()); }

 private:
  struct State {
    Setup setup;
    Setup shownAs;
    Stage stage;
    std::shared_ptr<const Lecture> lecture;
    std::size_t index;
    bool operator==(const State&) const = default;
  };

  State state() const { return {workspace_.setup, shownAs_, workspace_.stage, lecture_, index_}; }
  void restore(const State& state);
  void edit(const std::function<void(std::vector<Slide>&)>& change);
  void insertAfterCurrent(const Slide& slide);

  Workspace& workspace_;
  std::shared_ptr<const Lecture> lecture_ = std::make_shared<const Lecture>();
  std::size_t index_ = 0;
  Setup shownAs_;
  History<State> history_;
};

}  // namespace frustum
