// Statements.
#include "code/run/interpreter.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"

namespace frustum::code {
namespace {

/// Both are many times what any projection needs, and keep the stack small and a run under a few
/// milliseconds.
constexpr int kDeepestNesting = 200;
constexpr int kMostNodesVisited = 50'000;
/// A loop over a matrix has at most 16 turns.
constexpr std::size_t kMostTurns = 64;

bool returnsAnywhere(const Node& statement) {
  bool found = false;
  forEachNode(statement, [&](const Node& node) { found = found || node.kind == NodeKind::Return; });
  return found;
}

/// Whether a branch only complains and leaves, as one does that checks the arguments.
bool isGuard(const Node& branch) {
  bool leaves = false;
  bool computes = false;
  forEachNode(branch, [&](const Node& node) {
    leaves = leaves || node.kind == NodeKind::Return || node.kind == NodeKind::Throw;
    const bool buildsMatrix =
        (node.kind == NodeKind::Call || node.kind == NodeKind::List) && node.children.size() > 3;
    computes = computes || node.kind == NodeKind::Assign || buildsMatrix;
  });
  return leaves && !computes;
}

}  // namespace

Interpreter::Descent::Descent(Interpreter& interpreter) : interpreter_(interpreter) {
  if (interpreter.depth_ >= kDeepestNesting)
    throw InputError("this code cannot be run, because its calls are nested too deeply");
  if (++interpreter.work_ > kMostNodesVisited)
    throw InputError("this code runs much too long for a projection function");
  ++interpreter.depth_;
}

void Interpreter::runAll() {
  for (const Node& statement : program_.topLevel.children) {
    // A fragment may be the body of a function, and so may return.
    if (execute(statement) == Flow::Return) break;
  }
  if (!machine_.settings.entry) return;
  const Function& entry = program_.functions.at(*machine_.settings.entry);
  const bool isOfOtherClass = !entry.owner.empty() && !isMatrixType(entry.owner);
  const auto isItsConstructor = [&](const Function& f) {
    return f.owner == entry.owner && f.isConstructor() && &f != &entry;
  };
  const auto constructor =
      std::find_if(program_.functions.begin(), program_.functions.end(), isItsConstructor);
  if (isOfOtherClass && constructor != program_.functions.end()) callFunction(*constructor, {}, std::nullopt);
  // With no class in sight, `this` may well be a matrix.
  std::optional<Array> self;
  if (!isOfOtherClass)
    self = arrayIn(ownNewMatrix(entry.owner, entry.body).value_or(machine_.blankMatrix(entry.body)));
  callFunction(entry, {}, self);
}

Interpreter::Flow Interpreter::execute(const Node& statement) {
  const Descent descent(*this);
  switch (statement.kind) {
    case NodeKind::Block:
      for (const Node& child : statement.children) {
        if (const Flow flow = execute(child); flow != Flow::Next) return flow;
      }
      break;
    case NodeKind::Declare: declare(statement); break;
    case NodeKind::If: return executeIf(statement);
    case NodeKind::Loop: return executeLoop(statement);
    case NodeKind::ForEach: return executeForEach(statement);
    case NodeKind::Return:
      frame().result = evaluate(statement.children[0]);
      if (const auto array = arrayIn(frame().result); array && frames_.size() == 1) {
        array->storage->lastUse = machine_.run.trace.size();
        if (array->storage->name.empty()) array->storage->name = "result";
      }
      return Flow::Return;
    case NodeKind::Break: return Flow::Break;
    case NodeKind::Continue: return Flow::Continue;
    case NodeKind::Unparsed: taintUnparsed(statement, machine_.notUnderstood(statement).step); break;
    case NodeKind::Call: evaluateCall(statement, true); break;
    // What a function refuses to do with a bad camera is not our question.
    case NodeKind::Throw: break;
    default: evaluate(statement);
  }
  return Flow::Next;
}

Interpreter::Flow Interpreter::executeIf(const Node& statement) {
  const Node& then = statement.children[1];
  const Node& otherwise = statement.children[2];
  const Number test = condition(statement.children[0]);
  const bool isOpen = machine_.run.trace.isOpen(test.step);
  if (isOpen && isGuard(then)) return execute(otherwise);

  // If the text does not say which way it goes, the branch with the perspective is the one to show.
  const auto hasPerspective = [&](const Node& branch) {
    return containsAny(program_.textOf(branch), "persp Persp");
  };
  const bool takesFirst =
      isOpen && hasPerspective(then) != hasPerspective(otherwise) ? hasPerspective(then) : test.value != 0;
  const Flow flow = execute(takesFirst ? then : otherwise);
  if (!isOpen) return flow;
  // The other branch might have been taken.
  taintTargetsIn(statement, test.step);
  if (returnsAnywhere(statement)) frame().earlyReturn = test.step;
  return flow;
}

Interpreter::Flow Interpreter::executeLoop(const Node& statement) {
  const Node& body = statement.children[1];
  const Node& step = statement.children[2];
  for (std::size_t turn = 0; turn < kMostTurns; ++turn) {
    const Number test = condition(statement.children[0]);
    const bool isOpen = machine_.run.trace.isOpen(test.step);
    // A program's main loop has no end that we could see, and one turn shows what it does.
    const bool isMainLoop =
        step.kind == NodeKind::Nothing && (isOpen || withoutBrackets(statement.children[0]).children.empty());
    if (test.value == 0 && !isOpen) return Flow::Next;
    const Flow flow = execute(body);
    if (flow == Flow::Return) return flow;
    if (flow == Flow::Break || isMainLoop) return Flow::Next;
    if (isOpen) break;
    execute(step);
  }
  taintTargetsIn(statement, machine_.notUnderstood(statement).step);
  return Flow::Next;
}

/// Python's range(a, b), Rust's a..b and MATLAB's a:b.
std::optional<std::vector<Number>> Interpreter::rangeOf(const Node& node) {
  const bool isCall =
      node.kind == NodeKind::Call && node.children[0].text == "range" && node.children.size() <= 3;
  const bool isSpan = node.kind == NodeKind::Binary && node.text.starts_with("..");
  if (!isCall && !isSpan) return std::nullopt;
  std::vector<Number> ends{machine_.computed(0, node)};
  for (const Argument& end : argumentsFrom(node, isCall ? 1 : 0))
    ends.push_back(machine_.numberFrom(end.value, node));
  if (ends.size() < 2) return std::nullopt;
  const Number first = ends[ends.size() - 2];
  const double count = ends.back().value - first.value + (node.text == "..=" ? 1 : 0);
  if (!(count >= 0 && count <= kMostTurns) || machine_.run.trace.isOpen(ends.back().step))
    return std::nullopt;
  std::vector<Number> numbers;
  numbers.reserve(kMostTurns);
  for (int i = 0; i < count; ++i) numbers.push_back({first.value + i, true, first.step});
  return numbers;
}

Interpreter::Flow Interpreter::executeForEach(const Node& statement) {
  const std::optional<std::vector<Number>> range = rangeOf(statement.children[0]);
  if (!range) {
    taintTargetsIn(statement, machine_.notUnderstood(statement).step);
    return Flow::Next;
  }
  for (const Number& number : *range) {
    frame().variables[statement.text] = number;
    const Flow flow = execute(statement.children[1]);
    if (flow == Flow::Return) return flow;
    if (flow == Flow::Break) break;
  }
  return Flow::Next;
}

void Interpreter::taintTargetsIn(const Node& statement, StepId cause) {
  forEachNode(statement, [&](const Node& node) {
    const Descent descent(*this);
    if (node.kind == NodeKind::Unparsed) taintUnparsed(node, cause);
    if (node.kind == NodeKind::Assign && !node.children.empty()) taintRootOf(node.children[0], cause);
    if (node.kind != NodeKind::Block) return;
    // A call that stands alone may change any matrix that it is given.
    for (const Node& call : node.children) {
      if (call.kind != NodeKind::Call || onlyReads(pathOf(call.children[0]))) continue;
      for (const Node& part : call.children) {
        if (locate(part, {})) taintRootOf(part, cause);
      }
    }
  });
}

void Interpreter::taintUnparsed(const Node& statement, StepId cause) {
  for (const Node& word : statement.children) {
    const Node name{NodeKind::Name, word.text};
    const bool isAssigned = word.kind == NodeKind::Assign;
    Value* variable = find(name);
    if (variable != nullptr && (isAssigned || arrayIn(*variable))) machine_.taint(*variable, cause);
    const bool hasNoValue = variable == nullptr || std::holds_alternative<Unset>(*variable);
    if (isAssigned && hasNoValue && !isSelf(name)) slotFor(name, word.text) = Unknown{cause};
    const bool mayBeOfSelf = isAssigned && variable == nullptr && frame().self;
    if (Value self = frame().self ? Value(*frame().self) : Value(); mayBeOfSelf) machine_.taint(self, cause);
    if (word.text == "return") frame().earlyReturn = cause;
  }
}

}  // namespace frustum::code
