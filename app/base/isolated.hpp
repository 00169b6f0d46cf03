#pragma once

#include <atomic>
#include <functional>
#include <string>

namespace frustum {

/// Shared between a long job and whoever waits for it.
struct Progress {
  std::atomic<double> share = 0;
  std::atomic<bool> cancelled = false;
};

struct Cancelled : std::exception {};

/// What isolated work can tell its parent.
struct Supervisor {
  std::function<void(double share)> report;
  /// The work is stopped if it takes longer than this from now.
  std::function<void(unsigned seconds)> allow;
  /// Whether the work has a process to itself, so that it need not free its memory.
  bool endsAfterwards = false;
};

/// Runs `work` in a child process and returns its bytes, so that a crash or an endless loop in another's
/// parser costs us nothing, and cancelling is immediate. Windows has no fork(), and runs it in this one.
///
/// Throws InputError if the work throws, crashes or overruns, and Cancelled if it is cancelled.
std::string runIsolated(const std::function<std::string(const Supervisor&)>& work, Progress& progress);

}  // namespace frustum
