#include "ui/inspect/inspect_panels.hpp"

#include <fmt/format.h>
#include <glm/matrix.hpp>

#include <algorithm>

#include "formats/inspection_text.hpp"
#include "formats/matrix_text.hpp"
#include "formats/typed_numbers.hpp"
#include "inspection/mistakes.hpp"
#include "setup/inspect/inspected_code.hpp"
#include "ui/clipboard.hpp"
#include "ui/keys.hpp"
#include "ui/kit/text_field.hpp"
#include "ui/kit/widgets.hpp"
#include "ui/paint/paragraph.hpp"
#include "ui/parameter_controls.hpp"
#include "ui/views/matrix_grid.hpp"

namespace frustum {
namespace {

constexpr Names<Api, 5> kApiTitles{{{Api::OpenGl, "OpenGL"},
                                    {Api::Direct3d, "Direct3D"},
                                    {Api::Vulkan, "Vulkan"},
                                    {Api::Metal, "Metal"},
                                    {Api::WebGpu, "WebGPU"}}};

/// In the layout that the user's own program printed.
std::string laidOutAsPasted(const Mat4& matrix, const Inspection& inspection) {
  return rowsOfFloats(inspection.printedAs == PrintedAs::Columns ? glm::transpose(matrix) : matrix);
}

void showInstead(Lab& lab, const std::string& text, const std::string& fieldId = "") {
  lab.edit(
      [&](Setup& setup) {
        setup.targetApi = destinationOf(setup).api;
        setup = withPasted(setup, text);
      },
      fieldId);
}

void matrixMenu(Ui& ui, Lab& lab, const Rect& area, const Inspected& inspected) {
  std::vector<MenuItem> items;
  for (std::size_t i = 0; i < inspected.entries.size(); ++i) {
    const Inspected::Entry& entry = inspected.entries[i];
    const std::string summary = summaryOf(entry.inspection);
    MenuItem& item = items.emplace_back(
        MenuItem{entry.name, nullptr, i == inspected.chosen, summary.substr(0, summary.find_first_of(",;"))});
    item.act = editing(lab, [i](Setup& s) {
      s.picked = i;
      s.pastedIsInverse.reset();
      s.observer.framing.reset();
    });
  }
  menu(ui, area,
       {.label = fmt::format("{} of {} matrices", inspected.chosen + 1, items.size()), .id = "Matrices"},
       items);
}

void convertMenu(Ui& ui, Lab& lab, const Rect& area, const Inspection& inspection) {
  std::vector<MenuItem> items;
  for (const Named<Api>& api : kApiTitles) {
    items.push_back({std::string(api.name), [&lab, &inspection, api] {
                       copyToClipboard(
                           lab, laidOutAsPasted(convertedFor(api.value, inspection), inspection),
                           "this camera for " + std::string(api.name) + ", in the same layout as yours");
                     }});
  }
  menu(ui, area, {"Copy for", "The same camera in another API's convention", false, isSound(inspection)},
       items);
}

void otherReadingRows(Ui& ui, Lab& lab, Rect& rows, const Inspection& inspection) {
  rows.cutTop(5);
  flow(ui, rows, {{otherReadingText(inspection), {ui.palette.muted, Face::Regular, kSmallText}}}, 3);
  if (button(ui, cutRow(ui, rows, 22, 2).cutRight(128), {"Read it that way"})) {
    lab.edit([&](Setup& s) {
      s.pastedIsInverse = !inspection.inverse;
      s.observer.framing.reset();
    });
  }
}

void mistakeMenu(Ui& ui, Lab& lab, const Rect& area) {
  const Setup& setup = lab.shown();
  const auto make = [&lab](std::optional<std::size_t> mistake) {
    return editing(lab, [mistake](Setup& s) {
      s = withoutPaste(s);
      s.mistake = mistake;
      s.observer.framing.reset();
    });
  };
  std::vector<MenuItem> items{
      {"None: the sliders' matrix", make(std::nullopt), !setup.mistake && setup.pasted.empty()}};
  for (std::size_t i = 0; i < mistakes().size(); ++i)
    items.push_back({std::string(mistakes()[i].title), make(i), setup.mistake == i});
  menu(ui, area, {"Mistakes", "Make a classic mistake with the sliders' camera"}, items);
}

void targetMenu(Ui& ui, Lab& lab, const Rect& area) {
  const Setup& setup = lab.shown();
  const std::optional<Api> current = destinationOf(setup).api;
  std::vector<MenuItem> items{{"Not known", editing(lab, [](Setup& s) { s.targetApi.reset(); }), !current}};
  for (const Named<Api>& entry : kApiTitles)
    items.push_back({std::string(entry.name), editing(lab, [entry](Setup& s) { s.targetApi = entry.value; }),
                     current == entry.value});
  const bool fixedByMistake = setup.mistake && mistakes()[*setup.mistake].api;
  menu(ui, area,
       {current ? "For " + std::string(nameIn(kApiTitles, *current)) : "For which API?",
        "The API decides the depth range and the direction of Y", false, !fixedByMistake, "Target"},
       items);
}

void editCell(Ui& ui, Lab& lab, const Rect& area, PastedCells cells, std::size_t index) {
  const std::string id = fmt::format("cell {}", index);
  const Rect box =
      Rect::around(area.centre(), {ui.target(std::max(area.width(), 30.0)), ui.target(kRowHeight)});
  if (ui.memory.drafts.contains(id)) {
    ui.fill(box, ui.palette.control, kRounding);
    ui.frame(box, ui.palette.text, kRounding, 1.5);
  } else if (ui.isPointingAt(box)) {
    ui.frame(box, ui.palette.rule, kRounding);
  }
  const Edit edit = bareField(ui, box, id, cells.texts[index], Face::Mono);
  if (edit.entered) {
    const bool isNumber = lab.edit(
        [&](Setup& /*unchanged*/) {
          cells.texts[index] =
              *edit.entered == "nan" ? "nan" : fmt::format("{}", readNumber("the cell", *edit.entered));
        },
        id);
    if (isNumber) showInstead(lab, cells.written(), id);
  }
  showRefusal(ui, lab, box, id);
}

void readingRows(Ui& ui, Lab& lab, Rect& rows, const Inspection& inspection, const Reading& reading) {
  const bool likelier = inspection.readings.size() > 1 && &reading == &inspection.readings.front();
  const std::string range = reading.clipDepth == ClipDepth::ZeroToOne ? "0..1" : "−1..1";
  rows.cutTop(5);
  Rect top = cutRow(ui, rows, 22, 2);
  if (button(ui, top.cutRight(buttonWidth(ui, "Use")),
             {.label = "Use",
              .tip = "Loads this camera into the sliders and the Depth tab",
              .id = "Use " + range})) {
    lab.useReading(inspection, reading);
  }
  ui.text(
      top,
      (inspection.readings.size() > 1 ? "If depth is " : "Depth ") + range + (likelier ? " (likely)" : ""),
      {.face = Face::Bold});
  flow(ui, rows, {{planesText(reading), {ui.palette.depth}}}, 0);
  flow(ui, rows, {{windowText(reading), {ui.palette.muted, Face::Regular, kSmallText}}}, 2);
}

void correctionButtons(Ui& ui, Lab& lab, Rect& rows, const Finding& finding, const Inspection& inspection) {
  for (const bool isLeftHanded : {false, true}) {
    const std::optional<Mat4>& matrix = isLeftHanded ? finding.correctedLeftHanded : finding.corrected;
    if (!matrix) continue;
    const std::string corrected = laidOutAsPasted(*matrix, inspection);
    const std::string id = finding.id + (isLeftHanded ? " +z" : "");
    const char* label = !finding.correctedLeftHanded ? "Show corrected"
                        : isLeftHanded               ? "Show it for +z"
                                                     : "Show it for −z";
    const auto clicked =
        buttonRow(ui, cutRow(ui, rows, 22, 2).cutLeft(220),
                  {{.label = label, .id = "Correct " + id}, {.label = "Copy it", .id = "Copy " + id}});
    if (clicked == 0) showInstead(lab, corrected);
    if (clicked == 1) copyToClipboard(lab, corrected, "the corrected matrix, in the same layout as yours");
  }
}

}  // namespace

void pastedPanel(Ui& ui, Lab& lab, Rect inside, const Inspected& inspected) {
  const Inspection& inspection = inspected.inspection();
  const PastedMatrix& pasted = inspected.pasted();
  const Setup& setup = lab.shown();
  Rect top = cutRow(ui, inside);
  mistakeMenu(ui, lab, top.cutRight(98, 3));
  if (button(ui, top.cutRight(58, kRowGap),
             {"Paste", onThisKeyboard(ui, "You can also press Ctrl V, anywhere in the window"),
              setup.pasted.empty() && !setup.mistake}))
    ui.askToPaste();
  const bool isSliders = !setup.mistake && setup.pasted.empty();
  if (inspected.entries.size() > 1) {
    matrixMenu(ui, lab, top, inspected);
  } else {
    heading(ui, top,
            setup.mistake           ? "WITH A MISTAKE"
            : isSliders             ? "THE SLIDERS' MATRIX"
            : pasted.source.empty() ? "AS PASTED"
                                    : "ITS MATRIX");
  }

  const Paragraph note(
      ui,
      isSliders
          ? "Paste your matrix, as numbers or as the function that builds it. Or click a cell to change it."
      : pasted.source.empty() ? layoutNote(inspection)
                              : pasted.source,
      {ui.palette.muted, Face::Regular, kSmallText}, inside.width());
  note.draw(inside.cutBottom(note.size().y, kRowGap).topLeft());
  const bool transposed = inspection.printedAs == PrintedAs::Columns;
  const GridLayout layout =
      matrixGrid(ui, "pasted", inside, numberCells(ui.palette, inspection.matrix, "NaN"),
                 transposed ? Notation::RowVectors : Notation::ColumnVectors);
  for (std::size_t i = 0; i < kCells.size(); ++i) {
    const auto [row, column] = kCells[i];
    editCell(ui, lab, transposed ? layout.areas[column][row] : layout.areas[row][column], pasted.cells, i);
  }
}

void readingsPanel(Ui& ui, Lab& lab, Rect& inside, const Inspected& inspected) {
  const Inspection& inspection = inspected.inspection();
  Rect top = cutRow(ui, inside);
  targetMenu(ui, lab, top.cutRight(132, kRowGap));
  heading(ui, top, "ITS CAMERA");
  ui.scrollingRest("readings", inside, [&](Rect& rows) {
    const std::string name =
        inspected.entries.size() > 1 ? inspected.entries[inspected.chosen].name + ": " : "";
    flow(ui, rows, {{name + summaryOf(inspection), {.face = Face::Bold}}}, 2);
    for (const std::string& fact : factsOf(inspection)) flow(ui, rows, {{fact}}, 0);
    if (const std::optional<Intrinsics> k = inspected.intrinsics())
      flow(ui, rows, {{intrinsicsText(*k, inspected.image().value())}}, 0);
    if (!inspected.pasted().assumed.empty())
      flow(ui, rows, {{assumedText(inspected.pasted().assumed), {ui.palette.x}}}, 0);
    for (const Reading& reading : inspection.readings) readingRows(ui, lab, rows, inspection, reading);
    for (const ObliqueNearPlane& slanted : inspection.obliqueNear) {
      rows.cutTop(5);
      flow(ui, rows,
           {{slanted.clipDepth == ClipDepth::ZeroToOne ? "With depth 0..1: " : "With depth −1..1: ",
             {.face = Face::Bold}},
            {slantText(slanted), {ui.palette.depth}}},
           0);
    }
    if (inspection.readings.empty() && inspection.obliqueNear.empty())
      flow(ui, rows, {{"No near and far planes can be found from this matrix.", {ui.palette.muted}}});
    if (inspection.other && !lab.shown().pasted.empty()) otherReadingRows(ui, lab, rows, inspection);
    rows.cutTop(4);
    for (const std::string& sentence : inspected.relations)
      flow(ui, rows, {{sentence + ".", {ui.palette.muted}}}, 2);
  });
}

void findingsPanel(Ui& ui, Lab& lab, Rect& inside, const Inspection& inspection, bool withTarget) {
  Rect top = cutRow(ui, inside);
  if (!ui.presenting()) convertMenu(ui, lab, top.cutRight(92, 3), inspection);
  if (!ui.presenting() && withTarget) targetMenu(ui, lab, top.cutRight(132, kRowGap));
  heading(ui, top, "DIAGNOSIS");
  ui.scrollingRest("findings", inside, [&](Rect& rows) {
    if (looksRight(inspection)) flow(ui, rows, {{"✓ Nothing looks wrong.", {ui.palette.good, Face::Bold}}});
    for (const Finding& finding : inspection.findings) {
      const auto severity = static_cast<std::size_t>(finding.severity);
      const Colour colour =
          std::array{ui.palette.bad, ui.palette.x, ui.palette.depth, ui.palette.muted}.at(severity);
      flow(ui, rows,
           {{std::array{"Error: ", "Warning: ", "Hint: ", "Note: "}.at(severity) + titleOf(finding),
             {colour, Face::Bold}}},
           1);
      flow(ui, rows, {{finding.evidence}}, 1);
      const bool isNote = finding.severity == Severity::Note;
      if (!isNote) flow(ui, rows, {{"Fix: ", {ui.palette.good, Face::Bold}}, {finding.fix}}, 3);
      if (isNote && !finding.fix.starts_with("Nothing"))
        flow(ui, rows, {{finding.fix, {ui.palette.muted}}}, 3);
      if (finding.mendedCode) {
        if (button(ui, cutRow(ui, rows, 22, 0).cutLeft(150),
                   {.label = "Make this change", .id = "Mend " + finding.id}))
          lab.edit([&](Setup& s) { s = withCode(s, *finding.mendedCode); });
      } else if (finding.lines.empty() && !ui.presenting() &&
                 !(isNote && finding.fix.starts_with("Nothing"))) {
        correctionButtons(ui, lab, rows, finding, inspection);
      }
      rows.cutTop(8);
    }
  });
}

}  // namespace frustum
