#include "lab/questions.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "setup/lecture/fresh_numbers.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {

std::optional<Setup> Questions::answer() const {
  try {
    return withOptions(deck().shownAs, deck().question()->answer);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

std::optional<GoalCheck> Questions::checkGoal() {
  const std::optional<Goal> goal = deck().question()->goal;
  if (!goal) return std::nullopt;
  const std::optional<Setup> wanted = answer();
  if (!wanted) return GoalCheck{false, "The answer to this question is not a valid camera."};
  const ScenePtr scene = core_.scenes.sceneFor(core_.shown());
  const std::tuple inputs(*goal, setup(), *wanted, scene);
  if (!lastCheck_ || lastCheck_->first != inputs)
    lastCheck_ = {inputs, frustum::checkGoal(*goal, setup(), *wanted, *scene)};
  return lastCheck_->second;
}

void Questions::choose(std::size_t choice) {
  const bool isFirst = !std::exchange(core_.state.deck.attempt.choice, choice);
  isFirst ? showAnswer() : core_.record();
}

void Questions::submit(std::string_view typed) {
  core_.state.deck.attempt.typed = trimmed(typed);
  core_.record();
}

std::optional<Marking> Questions::marking() {
  const Exercise* exercise = deck().exercise();
  const std::string& typed = deck().attempt.typed;
  if (exercise == nullptr || typed.empty()) return std::nullopt;
  const std::tuple inputs(*exercise, setup(), typed);
  if (!lastMarking_ || lastMarking_->first != inputs)
    lastMarking_ = {inputs, markAnswer(*exercise, setup(), typed)};
  return lastMarking_->second;
}

void Questions::drawFreshNumbers() {
  const unsigned draws = deck().attempt.draws + 1;
  core_.state.deck.attempt = {};
  core_.state.deck.attempt.draws = draws;
  core_.glideTo([&](Setup& s) {
    s = withFreshNumbers(*deck().exercise(), s, draws);
    s.observer.framing.reset();
  });
}

void Questions::showHint() {
  core_.state.deck.attempt.hintShown = true;
  core_.record();
}

void Questions::showAnswer() {
  core_.state.deck.attempt.answerShown = true;
  if (deck().exercise() != nullptr) return core_.record();
  core_.glideTo([this](Setup& s) {
    const Observer looking = s.observer;
    s = withOptions(deck().shownAs, deck().question()->answer);
    // Unless the answer has a view of its own, the change is seen from where the reader is looking.
    if (s.observer == deck().shownAs.observer) s.observer = looking;
  });
}

bool Questions::allows(const Handle& handle) const {
  if (deck().question() == nullptr || !core_.settings.appearance().isLarge()) return true;
  const auto isPinned = [this](const Parameter* parameter) { return setup().pinned.contains(parameter); };
  return !handle.parameters.empty() &&
         std::all_of(handle.parameters.begin(), handle.parameters.end(), isPinned);
}

bool Questions::isOpen() {
  const Question* question = deck().question();
  if (question == nullptr) return false;
  if (question->exercise) return !deck().attempt.answerShown && !marking().value_or(Marking()).isRight();
  if (!question->goal)
    return question->right < question->choices.size() && deck().attempt.choice != question->right;
  return !question->answer.empty() && !deck().attempt.answerShown && !checkGoal().value().met;
}

void Questions::reveal() {
  deck().question()->isPrediction() ? choose(deck().question()->right) : showAnswer();
}

void Questions::set(const std::optional<Question>& question) {
  core_.state.deck.edit([&](std::vector<Slide>& slides) {
    Slide& slide = slides.at(deck().index);
    slide.question = question;
    // A key may stand only once.
    if (question) std::erase_if(slide.unknown, [](const auto& entry) { return entry.first == "question"; });
  });
  core_.state.deck.attempt = {};
  core_.record();
}

void Questions::takeAnswer() {
  Setup start = deck().shownAs;
  if (setup().model != start.model)
    return core_.messages.complain("An answer must show the same model as its slide.");
  Question question = *deck().question();
  Setup reached = setup();
  reached.observer.framing = start.observer.framing;
  reached.observer.backsAway = start.observer.backsAway;
  // A goal is reached however the reader looks at it.
  if (question.goal) std::tie(reached.observer, reached.point) = std::tie(start.observer, start.point);
  question.answer = optionsBetween(start, reached);
  for (const Parameter* parameter : parameters()) {
    if (question.goal && parameter->slider && question.answer.contains(parameter->name))
      start.pinned.insert(parameter);
  }

  core_.asOneStep([&] {
    set(question);
    core_.clock.startGlide(core_.shown());
    core_.state.setup = start;
    slides_.update();
  });
}

}  // namespace frustum
