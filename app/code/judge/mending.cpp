#include "code/judge/mending.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"

namespace frustum::code {
namespace {

/// More slips than this are better told by their cells.
constexpr std::size_t kMostMends = 3;
constexpr std::size_t kMostLines = 3;
/// Less than any unusual convention costs, so it only decides between edits that are otherwise equal.
constexpr double kCostOfInvertedAspect = 0.005;
/// Each trial reads the whole text again. This keeps a search within a few tenths of a second.
constexpr std::size_t kMostBytesToRead = 1'200'000;

std::set<const Node*> nodesBehind(const Run& run, const Fit& fit, CellSet cells) {
  std::set<const Node*> nodes;
  for (const Cell cell : kCells) {
    if (!cells[placeOf(cell)]) continue;
    for (const StepId id : run.trace.historyOf(run.result->cells[fit.storedPlaceOf(cell)].step))
      nodes.insert(run.trace[id].node);
  }
  return nodes;
}

std::vector<const Node*> suspectsIn(const Run& run, const Fit& fit) {
  // Which cell of a group is the wrong one depends on the convention, and that is not sure yet.
  CellSet doubted;
  for (const CellSet group : cellGroups(fit.projection)) {
    if ((group & fit.wrong).any()) doubted |= group.count() > kCellCount / 2 ? group & fit.wrong : group;
  }
  const std::set<const Node*> innocent = nodesBehind(run, fit, fit.judged & ~doubted);
  std::vector<const Node*> suspects;
  for (const Node* node : nodesBehind(run, fit, doubted)) {
    // A product of matrices and a library's call have a part in every cell.
    const bool isShared =
        node->kind == NodeKind::Call || (node->kind == NodeKind::Binary && run.multipliedMatrices);
    if (isShared || !innocent.contains(node)) suspects.push_back(node);
  }
  const auto comesFirst = [](const Node* a, const Node* b) {
    return std::pair(a->extent.begin, a->extent.end) < std::pair(b->extent.begin, b->extent.end);
  };
  std::sort(suspects.begin(), suspects.end(), comesFirst);
  return suspects;
}

/// The variables that the result is made from.
std::vector<std::string> namesIn(const Program& program, const Run& run, const Fit& fit) {
  std::set<std::string> names;
  for (const Node* node : nodesBehind(run, fit, CellSet().set())) {
    if (node->kind == NodeKind::Name || node->kind == NodeKind::Member) names.emplace(program.textOf(*node));
  }
  for (const Input& input : run.inputs) {
    if (input.kind == InputKind::Parameter) names.insert(input.key.first);
  }
  return {names.begin(), names.end()};
}

/// Whether a name such as `aspect` holds height over width. Turning it over can make the cells right, but
/// then hides the slip behind a second one.
bool invertsNamedAspect(const Run& run, const Lens& camera) {
  const auto isInverted = [&](const Input& input) {
    return roleInName(input.key.first).value_or(NamedRole()).role == Role::Aspect &&
           agrees(run.trace[input.step].value, 1 / camera.aspect());
  };
  return std::any_of(run.inputs.begin(), run.inputs.end(), isInverted);
}

struct Attempt {
  std::shared_ptr<const Program> program;
  Fit fit;
};

std::optional<Attempt> attempt(const Program& program, const Edit& edit, const Harness& harness,
                               const Fit& before) {
  const auto edited =
      std::make_shared<const Program>(parse(withEdit(program.source, edit), program.language));
  std::optional<Fit> fit;
  try {
    for (const std::size_t cameraCount : {std::size_t{1}, kTestCameraCount / 4}) {
      const Trials trials(*edited, harness, cameraCount);
      fit = trials.bestFit();
      if (fit && invertsNamedAspect(trials.firstRun(), harness.testCamera(0)))
        fit->cost += kCostOfInvertedAspect;
      const bool isBetter =
          fit && fit->wrong.count() < before.wrong.count() && fit->judged.count() >= before.judged.count();
      // Only the exact cells of another convention would be reached by chance, and not these rare ones.
      if (!isBetter || fit->isScaled || fit->isNegated != before.isNegated) return std::nullopt;
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return Attempt{edited, *fit};
}

}  // namespace

void addLine(std::vector<int>& lines, int line) {
  const bool isNew = std::find(lines.begin(), lines.end(), line) == lines.end();
  if (lines.size() < kMostLines && line > 0 && isNew) lines.push_back(line);
}

std::array<CellSet, 3> cellGroups(Projection projection) {
  const std::size_t shiftColumn = projection == Projection::Perspective ? 2 : 3;
  CellSet window;
  for (const Cell cell : {Cell{0, 0}, Cell{1, 1}, Cell{0, shiftColumn}, Cell{1, shiftColumn}})
    window.set(placeOf(cell));
  CellSet depth;
  for (const Cell cell : {Cell{2, 2}, Cell{2, 3}, Cell{3, 2}}) depth.set(placeOf(cell));
  return {window, depth, ~(window | depth)};
}

Mending mend(std::shared_ptr<const Program> program, const Harness& harness, const Fit& fit) {
  Mending mending{{}, std::move(program), fit};
  std::size_t bytesRead = 0;
  while (mending.fit.wrong.any() && mending.mends.size() < kMostMends) {
    const Program& current = *mending.after;
    const Run first = harness.runOn(current, harness.testCamera(0));
    std::optional<Attempt> best;
    Mend mend{mending.after, {}, {}};
    for (const Edit& edit :
         editsOf(current, suspectsIn(first, mending.fit), namesIn(current, first, mending.fit))) {
      bytesRead += current.source.size();
      if (bytesRead > kMostBytesToRead) break;
      const std::optional<Attempt> tried = attempt(current, edit, harness, mending.fit);
      if (!tried || (best && tried->fit.wrong.count() > best->fit.wrong.count())) continue;
      // The edits come with the likeliest first, so a later one must end in a better convention.
      const bool isBetter = !best || tried->fit.cost < best->fit.cost;
      if (isBetter) {
        best = tried;
        mend = {mending.after, edit, {}};
      }
      for (const Extent& place : edit.places) {
        if (tried->fit.cost == best->fit.cost) addLine(mend.lines, place.line);
      }
    }
    if (!best) break;
    mending.mends.push_back(std::move(mend));
    mending.after = best->program;
    mending.fit = best->fit;
  }
  return mending;
}

std::vector<int> suspectLines(const Run& run, const Fit& fit, CellSet cells) {
  const std::set<const Node*> shared = nodesBehind(run, fit, fit.judged & ~cells);
  std::vector<int> lines;
  for (const bool isShared : {false, true}) {
    for (const Cell cell : kCells) {
      if (!cells[placeOf(cell)]) continue;
      for (const StepId id : run.trace.historyOf(run.result->cells[fit.storedPlaceOf(cell)].step)) {
        const Step& step = run.trace[id];
        if (step.kind != StepKind::Input && shared.contains(step.node) == isShared)
          addLine(lines, step.node->extent.line);
      }
    }
  }
  return lines;
}

}  // namespace frustum::code
