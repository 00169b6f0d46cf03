#include "setup/lecture/exercise_check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formats/typed_numbers.hpp"
#include "setup/lecture/exercise_slips.hpp"
#include "setup/lecture/typed_formula.hpp"

namespace frustum {
namespace {

/// Rounding to three digits changes a number by up to 0.5%, and the steps before it were rounded too.
constexpr double kRoundedByHand = 0.006;
/// A sum can be small although its terms are not. It then carries their rounding, as a share of their size.
constexpr double kRoundedTerms = 0.003;
/// Lets 3.1416 stand for π. A formula has no other rounding.
constexpr double kFormulaTolerance = 1e-4;
/// What doubles leave over where terms cancel.
constexpr double kCancelledTerms = 1e-9;

/// How far one of the answer's numbers may be off.
double leewayFor(const Exercise& exercise, const Setup& setup, double right) {
  const Ingredients from(setup);
  const double ownRounding = kRoundedByHand * std::abs(right);
  switch (exercise.sought) {
    case Sought::View:
      return ownRounding + kRoundedTerms * std::max(glm::length(setup.point), glm::length(Vec3(from.eye)));
    case Sought::Clip: return ownRounding + kRoundedTerms * std::abs((from.projection * from.eye).w);
    case Sought::Ndc:
    case Sought::Depth: return ownRounding + kRoundedTerms;
    // A pixel may also be cut to a whole number.
    case Sought::Pixel: return 1 + kRoundedTerms * std::max(from.image.width, from.image.height);
    case Sought::ViewCell:
      return ownRounding +
             kRoundedTerms *
                 (exercise.cellFor(setup.notation).column == 3 ? glm::length(setup.camera.pose.eye) : 1);
    default: return ownRounding + kCancelledTerms;
  }
}

std::vector<double> typedNumbers(std::string_view typed, std::size_t count) {
  constexpr std::string_view kWhat = "Your answer";
  if (count == 1) return {readNumber(kWhat, typed)};
  // A point of three numbers may come with its w.
  if (count == 3 && split(typed, ",").size() == 4 && words(typed).size() != 3 &&
      typed.find(';') == std::string_view::npos)
    return readNumbers(kWhat, typed, 4);
  return readNumbers(kWhat, typed, count);
}

Marking markNumbers(const Exercise& exercise, const Setup& setup, std::string_view typed) {
  const std::vector<double> right = solutionOf(exercise, Ingredients(setup));
  const std::vector<double> given = typedNumbers(typed, right.size());
  const auto placesOff = [&](const std::vector<double>& wanted) {
    std::vector<std::string> places;
    for (std::size_t i = 0; i < wanted.size(); ++i) {
      if (!std::isfinite(wanted[i]) || std::abs(given[i] - wanted[i]) > leewayFor(exercise, setup, wanted[i]))
        places.emplace_back(1, "xyzw"[i]);
    }
    return places;
  };
  const std::vector<std::string> wrong = placesOff(right);
  if (wrong.empty() && given.size() > right.size() && given.back() != 1)
    return {Marking::Result::Wrong, "Your x, y and z are right, but here w is 1. You can leave w out."};
  if (wrong.empty()) return {Marking::Result::Right};
  // Many slips give 0 for a cell, so that number says nothing about how it came about.
  const bool saysNothing = given == std::vector{0.0};
  for (const UsualSlip& slip : usualSlips(exercise, setup)) {
    if (!saysNothing && placesOff(slip.result).empty()) return {Marking::Result::Wrong, slip.remark};
  }
  if (wrong.size() == right.size()) return {Marking::Result::Wrong, "Check each step, and try again."};
  return {Marking::Result::Wrong, fmt::format("Check {}. The rest is right.", listed(wrong, "and"))};
}

/// Cameras of the same kind, whose numbers have nothing in common that a wrong formula could lean on.
std::vector<Setup> trialSetups(Setup setup, bool isCentred) {
  constexpr int kTrials = 12;
  const Lens kind = setup.camera.lens;
  std::vector<Setup> trials;
  for (int i = 0; i < kTrials; ++i) {
    const double nearPlane = 0.37 + 0.61 * i;
    const double farPlane = kind.isInfinite() ? kInfinity : nearPlane * (1.7 + 0.83 * (i * 7 % kTrials));
    Lens lens = perspectiveLens(23 + 5.3 * (i * 5 % kTrials), 0.71 + 0.13 * i, nearPlane, farPlane);
    lens.projection = kind.projection;
    if (!isCentred) {
      lens.left *= 0.43 + 0.11 * i;
      lens.top *= 1.9 - 0.12 * i;
    }
    setup.camera.lens = lens;
    trials.push_back(setup);
  }
  return trials;
}

Marking markFormula(const Exercise& exercise, const Setup& setup, std::string_view typed) {
  const TypedFormula formula(typed);
  const Lens& lens = setup.camera.lens;
  if (lens.isInfinite() && formula.uses("f"))
    return {Marking::Result::Wrong, "The far plane is infinitely far away, so the formula has no f."};
  if (!lens.isPerspective() && formula.uses("fov"))
    return {Marking::Result::Wrong, "An orthographic camera has no field of view. Use l, r, b and t."};

  const auto valueIn = [&](const Setup& trial, double perDegree) {
    return formula.valueFor(trial.camera.lens, perDegree * trial.camera.lens.fovDegrees(trial.fovAxis));
  };
  const double radians = glm::radians(1.0);
  const auto holds = [&](bool isCentred, double perDegree, const auto& wantedFor) {
    const std::vector<Setup> trials = trialSetups(setup, isCentred);
    return std::all_of(trials.begin(), trials.end(), [&](const Setup& trial) {
      const double wanted = wantedFor(trial);
      return std::isfinite(wanted) && std::abs(valueIn(trial, perDegree) - wanted) <=
                                          kFormulaTolerance * std::abs(wanted) + kCancelledTerms;
    });
  };
  const auto right = [&](const Setup& trial) { return solutionOf(exercise, Ingredients(trial))[0]; };
  if (holds(lens.isCentred(), radians, right)) return {Marking::Result::Right};
  if (holds(lens.isCentred(), 1, right))
    return {Marking::Result::Wrong, "Your formula treats fov as degrees. Here fov is already in radians."};
  if (holds(true, radians, right))
    return {Marking::Result::Wrong,
            "Your formula works only for a symmetric frustum, and this frustum is off centre."};
  const std::vector<UsualSlip> slips = usualSlips(exercise, setup);
  for (std::size_t i = 0; i < slips.size(); ++i) {
    const auto slipped = [&](const Setup& trial) { return usualSlips(exercise, trial).at(i).result[0]; };
    if (holds(lens.isCentred(), radians, slipped)) return {Marking::Result::Wrong, slips[i].remark};
  }
  if (std::abs(valueIn(setup, radians) - right(setup)) <= leewayFor(exercise, setup, right(setup)))
    return {Marking::Result::Wrong, "Your formula fits this camera, but it must fit every camera."};
  return {Marking::Result::Wrong, "Your formula does not give the value of this cell. Check each step."};
}

}  // namespace

Marking markAnswer(const Exercise& exercise, const Setup& setup, std::string_view typed) {
  if (const auto why = whyUnanswerable(exercise, setup)) return {Marking::Result::Unreadable, *why + "."};
  try {
    return exercise.asksForFormula() ? markFormula(exercise, setup, typed)
                                     : markNumbers(exercise, setup, typed);
  } catch (const InputError& error) {
    const std::string reason = error.what();
    return {Marking::Result::Unreadable, reason.ends_with('.') ? reason : reason + "."};
  }
}

}  // namespace frustum
