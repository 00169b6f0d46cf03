#include "base/isolated.hpp"

#include <algorithm>
#include <cstring>
#include <optional>

#include "base/error.hpp"

namespace frustum {
namespace {

// The child writes any number of progress bytes, 0 to 100, then one of these, then the size and the bytes of
// its result or message.
constexpr char kResult = 'r';
constexpr char kFailure = 'x';

constexpr const char* kNoMemory = "there is not enough memory for it";

void doIsolatedJob(const IsolatedJob& job, const std::string& input, const ParentLink& link) {
  const auto finish = [&](char kind, std::string_view bytes) {
    const std::size_t size = bytes.size();
    link.write({&kind, 1});
    link.write({reinterpret_cast<const char*>(&size), sizeof size});
    link.write(bytes);
  };
  char percent = 0;
  const auto report = [&](double share) {
    const auto now = static_cast<char>(100 * std::clamp(share, 0.0, 1.0));
    if (now > percent) link.write({&(percent = now), 1});
  };
  try {
    finish(kResult, job.work(input, {report, link.allow}));
  } catch (const std::bad_alloc&) {
    finish(kFailure, kNoMemory);
  } catch (const std::exception& error) {
    finish(kFailure, error.what());
  }
}

}  // namespace

void serveIsolatedJobs(const std::vector<IsolatedJob>& jobs) {
  runIfChild([&](const std::vector<std::string>& nameAndInput, const ParentLink& link) {
    for (const IsolatedJob& job : jobs) {
      if (nameAndInput.size() == 2 && job.name == nameAndInput[0]) doIsolatedJob(job, nameAndInput[1], link);
    }
  });
}

std::string runIsolated(const IsolatedJob& job, const std::string& input, Progress& progress) {
  const auto childMain = [&](const auto& /*arguments*/, const ParentLink& link) {
    doIsolatedJob(job, input, link);
  };
  const std::unique_ptr<ChildProcess> child = startChild(childMain, {job.name, input});
  if (!child) throw SystemError("cannot start a process: there may not be enough memory");

  std::string bytes;
  std::optional<char> kind;
  std::size_t size = 0;
  while (!(kind && bytes.size() == size) && child->receive(bytes)) {
    if (progress.cancelled) throw Cancelled();
    while (!kind && !bytes.empty() && bytes[0] <= 100) {
      progress.share = bytes[0] / 100.0;
      bytes.erase(0, 1);
    }
    if (kind || bytes.size() < 1 + sizeof size) continue;
    kind = bytes[0];
    std::memcpy(&size, &bytes[1], sizeof size);
    bytes.erase(0, 1 + sizeof size).reserve(size);
  }
  if (kind == kFailure) throw InputError(bytes);
  if (kind && bytes.size() == size) return bytes;

  throw InputError(whyNoAnswer(child->failure()));
}

std::string whyNoAnswer(ChildFailure failure) {
  if (failure == ChildFailure::OutOfTime) return "reading did not finish, so the file is probably damaged";
  return failure == ChildFailure::OutOfMemory ? kNoMemory
                                              : "it is damaged in a way that made the reader crash";
}

}  // namespace frustum
