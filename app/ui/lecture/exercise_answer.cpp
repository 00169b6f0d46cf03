#include "ui/lecture/exercise_answer.hpp"

#include <fmt/format.h>

#include "setup/lecture/worksheet.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"

namespace frustum {
namespace {

std::string answerLabel(const Exercise& exercise) {
  if (!exercise.asksForCell()) return std::string(titleOf(exercise.sought));
  return fmt::format("Row {}, column {}", exercise.cell.row + 1, exercise.cell.column + 1);
}

void answerField(Ui& ui, Lab& lab, Rect row, const Worksheet& sheet) {
  const Rect check = row.cutRight(68, kRowGap);
  const std::string typed = lab.deck().attempt.typed;
  // The reader's own long text may be cut short.
  const std::size_t faults = ui.cutOff.size();
  const Edit edit = field(ui, row, "your answer", typed.empty() ? "Type " + sheet.form : typed, typed,
                          {typed.empty() ? ui.palette.muted : ui.palette.text});
  if (!typed.empty()) ui.cutOff.resize(faults);
  if (edit.entered) lab.questions().submit(*edit.entered);
  // Pressing it ends the typing, and that hands the answer in.
  button(ui, check, {"Check", "You can also press Enter", true});
}

void exerciseButtons(Ui& ui, Lab& lab, const Rect& area, const Exercise& exercise) {
  const bool offersHint = !lab.deck().question()->hint.empty() && !lab.deck().attempt.hintShown;
  const std::vector<Rect> places = area.columns(exercise.asksForFormula() ? 1 : 2, kRowGap);
  if (button(ui, places[0],
             {.label = offersHint ? "Hint" : "Show answer", .enabled = lab.questions().isOpen()}))
    offersHint ? lab.questions().showHint() : lab.questions().showAnswer();
  if (!exercise.asksForFormula() &&
      button(ui, places[1], {"New numbers", "Try the same question with other numbers"}))
    lab.questions().drawFreshNumbers();
}

std::vector<Span> exerciseReply(const Ui& ui, Lab& lab, const Exercise& exercise) {
  const Attempt& attempt = lab.deck().attempt;
  const std::optional<Marking> marking = lab.questions().marking();
  const bool isRight = marking && marking->isRight();
  if (isRight || attempt.answerShown)
    return {
        {isRight ? "✓ Right. " : "The answer: ", {isRight ? ui.palette.good : ui.palette.text, Face::Bold}},
        {worksheetFor(exercise, lab.setup()).working}};
  std::vector<Span> spans;
  if (!marking) {
    spans.push_back({exercise.asksForFormula() ? "Write it as on paper, such as (r − l)/(3n) or tan(fov)."
                                               : "Three digits are enough, and you can type a fraction.",
                     {ui.palette.muted}});
  } else {
    if (marking->result == Marking::Result::Wrong)
      spans.push_back({"✗ Not yet. ", {ui.palette.bad, Face::Bold}});
    spans.push_back({marking->remark,
                     {marking->result == Marking::Result::Wrong ? ui.palette.text : ui.palette.warning}});
  }
  if (attempt.hintShown) spans.push_back({"\n" + lab.deck().question()->hint, {ui.palette.emphasis}});
  return spans;
}

}  // namespace

void exerciseAnswerPanel(Ui& ui, Lab& lab, Rect& area) {
  // Room for a remark and a hint from the start, so that nothing jumps. More than that scrolls.
  constexpr double kReplyHeight = 58;
  constexpr double kButtonWidth = 118;
  const Exercise exercise = *lab.deck().exercise();
  const Rect below = area.cutBottom(kReplyHeight, kRowGap).inset(kGap, 0);
  Rect row = area.cutBottom(kRowHeight, kRowGap).inset(kGap, 0);
  const std::string label = answerLabel(exercise);
  ui.text(row.cutLeft(ui.widthOf(label, {.face = Face::Bold}) + kGap), label, {.face = Face::Bold});
  const Rect buttons = row.cutRight((exercise.asksForFormula() ? 1 : 2) * kButtonWidth, 2 * kGap);
  ui.memory.focus.nextPanel();
  answerField(ui, lab, row, worksheetFor(exercise, lab.setup()));
  exerciseButtons(ui, lab, buttons, exercise);
  ui.scrolling("reply", below, [&](Rect& rows) { flow(ui, rows, exerciseReply(ui, lab, exercise), 0); });
}

void exerciseAnswerRows(Ui& ui, Lab& lab, Rect& rows) {
  if (lab.deck().exercise() == nullptr) return;
  const Exercise exercise = *lab.deck().exercise();
  flow(ui, rows, {{answerLabel(exercise), {.face = Face::Bold}}}, kRowGap);
  answerField(ui, lab, cutRow(ui, rows), worksheetFor(exercise, lab.setup()));
  // Above the reply, so that they do not move from under a finger when it changes.
  exerciseButtons(ui, lab, cutRow(ui, rows, kRowHeight, kGap), exercise);
  flow(ui, rows, exerciseReply(ui, lab, exercise));
}

}  // namespace frustum
