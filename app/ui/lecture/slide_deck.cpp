#include "ui/lecture/slide_deck.hpp"

#include <fmt/core.h>

#include "setup/lecture/lecture_file.hpp"

namespace frustum {

SlideDeck::SlideDeck(Workspace& workspace)
    : workspace_(workspace), shownAs_(workspace.setup), history_(state()) {}

void SlideDeck::replace(Lecture lecture, std::size_t index) {
  lecture_ = std::make_shared<const Lecture>(std::move(lecture));
  index_ = 0;
  goTo(index);
  workspace_.glideFrom.reset();
  history_ = History(state());
}

void SlideDeck::goTo(std::size_t index) {
  if (index >= count()) return;
  index_ = index;
  const Options& options = slide()->options;
  const bool waitsForModel = !slide()->model().empty() && !workspace_.scenes.has(slide()->model());
  workspace_.glideFrom = workspace_.setup;
  workspace_.tryEdit([&](const Setup&) {
    return waitsForModel ? withOptionsAlone(options)
                         : withOptions(workspace_.scenes.baseFor(options), options);
  });
  shownAs_ = workspace_.setup;
  workspace_.stage.isBorrowed = false;

  // A slide may choose the theme, but not throw its audience out of the presentation.
  const bool presenting = workspace_.appearance.presenting;
  workspace_.appearance = withDisplayOptions(workspace_.appearance, options);
  workspace_.appearance.presenting = workspace_.appearance.presenting || presenting;
}

void SlideDeck::step(int by) {
  goTo(index_ + static_cast<std::size_t>(by));
}

void SlideDeck::peekAt(std::size_t index, const std::function<void()>& look) {
  const auto putBack = [this, before = state(), appearance = workspace_.appearance] {
    restore(before);
    workspace_.appearance = appearance;
    workspace_.glideFrom.reset();
  };
  try {
    workspace_.scenes.sceneFor(workspace_.scenes.baseFor(lecture_->slides.at(index).options));
    goTo(index);
    workspace_.appearance.presenting = true;
    look();
  } catch (...) {
    putBack();
    throw;
  }
  putBack();
}

void SlideDeck::modelLoaded(const std::string& path) {
  if (slide() != nullptr && slide()->model() == path && !setupDiffers()) goTo(index_);
  workspace_.glideFrom.reset();
}

void SlideDeck::edit(const std::function<void(std::vector<Slide>&)>& change) {
  Lecture edited = *lecture_;
  change(edited.slides);
  if (edited != *lecture_) lecture_ = std::make_shared<const Lecture>(std::move(edited));
}

void SlideDeck::insertAfterCurrent(const Slide& slide) {
  if (count() >= kMostSlides) {
    workspace_.notice = {fmt::format("A lecture can have at most {} slides.", kMostSlides), true};
    return;
  }
  index_ = std::min(index_ + 1, count());
  edit([&](std::vector<Slide>& slides) {
    slides.insert(slides.begin() + static_cast<std::ptrdiff_t>(index_), slide);
  });
}

void SlideDeck::add() {
  insertAfterCurrent(withSetup({fmt::format("Slide {}", count() + 1)}, workspace_.setup));
  shownAs_ = workspace_.setup;
}

void SlideDeck::update() {
  edit([&](std::vector<Slide>& slides) {
    slides.at(index_) = withSetup(slides.at(index_), workspace_.setup);
  });
  shownAs_ = workspace_.setup;
}

void SlideDeck::duplicate() {
  insertAfterCurrent(Slide(lecture_->slides.at(index_)));
}

void SlideDeck::remove() {
  edit([&](std::vector<Slide>& slides) {
    slides.erase(slides.begin() + static_cast<std::ptrdiff_t>(index_));
  });
  index_ = std::min(index_, std::max<std::size_t>(count(), 1) - 1);
  goTo(index_);
}

void SlideDeck::move(int by) {
  const std::size_t to = index_ + static_cast<std::size_t>(by);
  if (to >= count()) return;
  edit([&](std::vector<Slide>& slides) { std::swap(slides[index_], slides[to]); });
  index_ = to;
}

void SlideDeck::setTitle(const std::string& title) {
  edit([&](std::vector<Slide>& slides) { slides.at(index_).title = title; });
}

void SlideDeck::setCaption(const std::string& caption) {
  edit([&](std::vector<Slide>& slides) { slides.at(index_).caption = caption; });
}

void SlideDeck::commit(bool mergeWithLast) {
  history_.record(state(), mergeWithLast);
}

void SlideDeck::restore(const State& state) {
  workspace_.setup = state.setup;
  workspace_.stage = state.stage;
  shownAs_ = state.shownAs;
  lecture_ = state.lecture;
  index_ = state.index;
}

}  // namespace frustum
