#include "ui/lecture/question_editor.hpp"

#include <fmt/format.h>

#include "base/text.hpp"
#include "setup/lecture/worksheet.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

/// Returns the text if it has changed. A long one is meant to be read when presenting, so cutting it here is
/// no fault.
std::optional<std::string> wordsField(Ui& ui, const Rect& area, const std::string& id,
                                      const std::string& text, const std::string& whenEmpty) {
  const std::size_t faults = ui.cutOff.size();
  const Edit edit = field(ui, area, id, text.empty() ? whenEmpty : text, text,
                          {text.empty() ? ui.palette.muted : ui.palette.text});
  if (ui.cutOff.size() > faults) explainOnRest(ui, area, id, text);
  ui.cutOff.resize(faults);
  return edit.entered;
}

void choiceFields(Ui& ui, Question& question, std::size_t index, Rect area) {
  const auto edited = [&]() -> Question::Choice& {
    question.choices.resize(std::max(question.choices.size(), index + 1));
    return question.choices[index];
  };
  const Question::Choice choice =
      index < question.choices.size() ? question.choices[index] : Question::Choice();
  const Button tick{"", "This is the right choice", question.right == index, !choice.text.empty(),
                    fmt::format("right {}", index + 1)};
  if (checkbox(ui, area.cutLeft(ui.target(24)), tick)) question.right = index;
  if (const auto text =
          wordsField(ui, area.cutLeft(0.42 * area.width(), 3), fmt::format("slide choice {}", index + 1),
                     choice.text, fmt::format("Choice {}", index + 1)))
    edited().text = *text;
  if (const auto why = wordsField(ui, area, fmt::format("slide why {}", index + 1), choice.why,
                                  question.right == index ? "Why it is right" : "Why it is wrong"))
    edited().why = *why;
}

/// Why a reader could not do the question as it stands, if there is a reason.
std::string flawOf(Lab& lab, const Question& question) {
  const std::optional<Setup> answer = lab.questions().answer();
  if (!answer) return "The answer no longer fits this slide.";
  if (!question.goal || question.answer.empty()) return "";
  if (const auto why = whyOutOfReach(question, lab.deck().shownAs))
    return "The reader cannot reach the answer: " + *why + ".";
  // The sliders that the lecturer has moved since would hide both.
  if (lab.slides().hasChanged()) return "";
  if (lab.questions().checkGoal().value().met) return "The slide already starts at the answer.";
  return checkGoal(*question.goal, *answer, *answer, *lab.scene()).met
             ? ""
             : "The answer does not reach the goal.";
}

/// "The answer sets fov to 30° and near to 4."
std::string answerInWords(const Options& answer) {
  std::vector<std::string> changes;
  for (const Parameter* parameter : parameters()) {
    if (!answer.contains(parameter->name)) continue;
    const std::string& value = answer.at(parameter->name);
    const std::string switched = value == "true" ? "on" : "off";
    const std::string unit(parameter->slider ? parameter->slider->unit : "");
    changes.push_back(replaced(parameter->name, "-", " ") + " to " +
                      (parameter->isSwitch() ? switched : value + unit));
  }
  return "The answer sets " + listed(changes, "and") + ".";
}

/// The flaw if there is one, and else the state.
void answerLine(Ui& ui, Rect& area, const std::string& flaw, const std::string& state) {
  const Span line{flaw.empty() ? state : "! " + flaw, {flaw.empty() ? ui.palette.muted : ui.palette.bad}};
  if (area.isBottomless()) return flow(ui, area, {line});
  const std::size_t faults = ui.cutOff.size();
  ui.text(area, line.text, line.style);
  if (ui.cutOff.size() > faults) explainOnRest(ui, area, "answer", line.text);
  ui.cutOff.resize(faults);
}

void exerciseMenus(Ui& ui, const Rect& first, const Rect& second, Exercise& exercise) {
  std::vector<MenuItem> kinds;
  kinds.reserve(kSoughtNames.size());
  for (const Named<Sought>& kind : kSoughtNames) {
    const Sought sought = kind.value;
    kinds.push_back({std::string(titleOf(sought)), [&exercise, sought] { exercise.sought = sought; },
                     exercise.sought == sought});
  }
  menu(ui, first,
       {.label = std::string(titleOf(exercise.sought)), .tip = "What the reader works out", .id = "Asks for"},
       kinds);
  if (!exercise.asksForCell()) return;
  const auto indexMenu = [&](const Rect& area, const std::string& name, std::size_t& index) {
    std::vector<MenuItem> items(4);
    for (std::size_t i = 0; i < items.size(); ++i)
      items[i] = {std::to_string(i + 1), [&index, i] { index = i; }, index == i};
    menu(ui, area, {.label = fmt::format("{} {}", name, index + 1), .id = name}, items);
  };
  const std::vector<Rect> halves = second.columns(2, kRowGap);
  indexMenu(halves[0], "Row", exercise.cell.row);
  indexMenu(halves[1], "Column", exercise.cell.column);
}

void exerciseFields(Ui& ui, Lab& lab, Rect& area, Exercise exercise) {
  Question question = *lab.deck().question();
  Rect row = cutRow(ui, area);
  const Rect kind = ui.isCompact() ? row : row.cutLeft(190, kRowGap);
  const Rect cell = !exercise.asksForCell() ? Rect()
                    : ui.isCompact()        ? cutRow(ui, area)
                                            : row.cutLeft(220, kRowGap);
  exerciseMenus(ui, kind, cell, exercise);
  question.exercise = exercise;
  question.hint = wordsField(ui, ui.isCompact() ? cutRow(ui, area) : row, "slide hint", question.hint, "Hint")
                      .value_or(question.hint);
  if (question != *lab.deck().question()) lab.questions().set(question);

  const std::optional<std::string> flaw = whyUnanswerable(exercise, lab.setup());
  Rect line = ui.isCompact() ? Rect() : cutRow(ui, area);
  answerLine(ui, ui.isCompact() ? area : line, flaw ? *flaw + "." : "",
             "The answer is " + worksheetFor(exercise, lab.setup()).answer +
                 ". It is computed from this slide, and is hidden from the reader.");
}

}  // namespace

void questionMenu(Ui& ui, Lab& lab, const Rect& area) {
  const Question* current = lab.deck().question();
  std::vector<MenuItem> items{
      {"No question", [&lab] { lab.questions().set(std::nullopt); }, current == nullptr}};
  for (const auto& [goal, label, detail] :
       {std::tuple{std::optional<Goal>(), "Predict", "choose, then see it happen"},
        {Goal::Picture, "Match a picture", "with the pinned sliders"},
        {Goal::Matrix, "Match a matrix", "with the pinned sliders"},
        {Goal::NoFights, "No fights", "no z-fighting, and nothing clipped"}}) {
    Question question = current != nullptr ? *current : Question();
    question.goal = goal;
    question.exercise.reset();
    MenuItem& item =
        items.emplace_back(MenuItem{label, nullptr, current != nullptr && *current == question, detail});
    item.act = [&lab, question] { lab.questions().set(question); };
  }
  Question worked = current != nullptr ? *current : Question();
  worked.goal.reset();
  worked.exercise = worked.exercise.value_or(Exercise());
  items.push_back({"Work it out", [&lab, worked] { lab.questions().set(worked); },
                   lab.deck().exercise() != nullptr, "type a number, a point or a formula"});
  menu(ui, area, {"Question", "Turns this slide into a question for the reader", current != nullptr}, items);
}

double questionFieldsHeight(const Deck& deck) {
  if (deck.exercise() != nullptr) return 2 * (kRowHeight + kRowGap);
  return deck.question() == nullptr ? 0 : (kRowHeight + kRowGap) * (deck.question()->goal ? 1 : 3);
}

void questionFields(Ui& ui, Lab& lab, Rect& area) {
  if (lab.deck().question() == nullptr) return;
  if (const Exercise* exercise = lab.deck().exercise()) return exerciseFields(ui, lab, area, *exercise);
  const Question before = *lab.deck().question();
  Question question = before;
  const std::size_t perRow = ui.isCompact() ? 1 : 2;
  std::vector<Rect> places;
  for (std::size_t i = 0; i < kMostChoices && !question.goal; ++i) {
    if (i % perRow == 0) places = cutRow(ui, area).columns(perRow, kGap);
    choiceFields(ui, question, i, places[i % perRow]);
  }
  Rect row = cutRow(ui, area);
  if (question.goal) {
    const Rect place = row.cutLeft((ui.isCompact() ? 0.55 : 0.36) * row.width(), kGap);
    question.hint = wordsField(ui, place, "slide hint", question.hint, "Hint").value_or(question.hint);
  }
  if (question != before) lab.questions().set(question);
  const bool hasChanged = lab.slides().hasChanged();
  if (button(ui, row.cutLeft(130, kGap),
             {"Take as answer",
              "Move the sliders to the answer, then press this button. The slide then returns to its start",
              hasChanged, hasChanged}))
    lab.questions().takeAnswer();
  answerLine(ui, ui.isCompact() ? area : row, flawOf(lab, question),
             question.answer.empty() ? "Move the sliders, then press \"Take as answer\"."
                                     : answerInWords(question.answer));
}

}  // namespace frustum
