#include "ui/depth/model_repairer.hpp"

#include "fights/repair/edit_text.hpp"
#include "fights/scan/scan_text.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace frustum {

void ModelRepairer::start(const RepairRequest& request) {
  running_ = request.scan;
  task_ = workers_.startRepair(request);
}

void ModelRepairer::update(Ui& ui, Lab& lab) {
  constexpr double kPollSeconds = 0.05;
  if (lab.scene() != running_.scene) cancel();
  if (!isRunning()) return;
  ui.wakeAfter(kPollSeconds);
  if (!ui.still && !task_->isDone()) return;

  const std::unique_ptr<Task<Repair>> task = std::move(task_);
  lab.attempt([&] { finish(task->take(), lab); });
}

void ModelRepairer::finish(const Repair& repair, Lab& lab) {
  if (leftIn_ != running_) left_.clear();
  left_.insert(left_.end(), repair.left.begin(), repair.left.end());
  leftIn_ = running_;
  if (repair.change.empty())
    return lab.messages().tell("Nothing could be repaired safely. The list says why");

  std::vector<std::string> instructions;
  instructions.reserve(repair.edits.size());
  for (const ModelEdit& edit : repair.edits) instructions.push_back(instructionFor(edit, *running_.scene));
  lab.models().addRepair(repair.change, instructions);
  leftIn_.scene = lab.scene();
  if (!repair.left.empty())
    lab.messages().tell(
        fmt::format("{} could not be repaired safely. The list says why", countedSpots(repair.left.size())));
}

std::optional<ModelEdit> ModelRepairer::editFor(const Spot& spot, const ScanRequest& scan) const {
  const auto isSame = [&](const Spot& left) {
    return left.fight.front == spot.fight.front && left.fight.back == spot.fight.back &&
           left.bounds.centre() == spot.bounds.centre();
  };
  const auto left = std::find_if(left_.begin(), left_.end(), isSame);
  return spot.isNoticeable() && scan == leftIn_ && left != left_.end() ? left->edit : spot.edit;
}

}  // namespace frustum
