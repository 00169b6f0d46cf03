#include "base/isolated.hpp"

#include "base/error.hpp"

#ifdef _WIN32

namespace frustum {

std::string runIsolated(const std::function<std::string(const Supervisor&)>& work, Progress& progress) {
  std::string result = work({[&](double share) { progress.share = share; }, [](unsigned) {}});
  if (progress.cancelled) throw Cancelled();
  return result;
}

}  // namespace frustum

#else

#include <fcntl.h>
#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <algorithm>
#include <array>
#include <csignal>
#include <cstring>
#include <optional>
#include <thread>

#include "base/pinned.hpp"

namespace frustum {
namespace {

// The child writes any number of progress bytes, 0 to 100, then one of these, then the size and the bytes of
// its result or message.
constexpr char kResult = 'r';
constexpr char kFailure = 'x';

void writeAll(int pipe, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(pipe, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) _exit(1);
    bytes.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(written, 0)));
  }
}

[[noreturn]] void beTheChild(const std::function<std::string(const Supervisor&)>& work, int pipe) {
  // A crash here is reported by the parent, and should leave neither noise nor a core file.
  dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
  const rlimit none{0, 0};
  setrlimit(RLIMIT_CORE, &none);
#ifdef __GLIBC__
  // Fresh pages are a third of the time that a large model takes, so freed ones are kept for use again.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif

  const auto finish = [pipe](char kind, std::string_view bytes) {
    const std::size_t size = bytes.size();
    writeAll(pipe, {&kind, 1});
    writeAll(pipe, {reinterpret_cast<const char*>(&size), sizeof size});
    writeAll(pipe, bytes);
  };
  char percent = 0;
  const auto report = [&](double share) {
    const auto now = static_cast<char>(100 * std::clamp(share, 0.0, 1.0));
    if (now > percent) writeAll(pipe, {&(percent = now), 1});
  };
  try {
    finish(kResult, work({report, [](unsigned seconds) { alarm(seconds); }, true}));
  } catch (const std::bad_alloc&) {
    finish(kFailure, "there is not enough memory for it");
  } catch (const std::exception& error) {
    finish(kFailure, error.what());
  }
  _exit(0);
}

class Child : Pinned {
 public:
  explicit Child(const std::function<std::string(const Supervisor&)>& work) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw SystemError("cannot create a pipe");
    pipe_ = ends[0];
#ifdef F_SETPIPE_SZ
    fcntl(pipe_, F_SETPIPE_SZ, 1 << 20);
#endif
    id_ = fork();
    if (id_ == 0) {
      close(pipe_);
      beTheChild(work, ends[1]);
    }
    close(ends[1]);
    if (id_ > 0) return;
    close(pipe_);
    throw SystemError("cannot start a process: there is not enough memory");
  }

  ~Child() {
    close(pipe_);
    if (id_ <= 0) return;
    kill(id_, SIGKILL);
    // Taking back its memory is a good part of the whole time, and nobody needs to wait for that.
    std::thread([id = id_] { waitpid(id, nullptr, 0); }).detach();
  }

  /// Appends what has arrived within a moment. Returns false once the child has finished writing.
  bool receive(std::string& bytes) const {
    pollfd waiting{pipe_, POLLIN, 0};
    if (poll(&waiting, 1, 20) <= 0) return true;
    std::array<char, 65536> chunk{};
    const ssize_t count = read(pipe_, chunk.data(), chunk.size());
    if (count > 0) bytes.append(chunk.data(), static_cast<std::size_t>(count));
    return count > 0 || (count < 0 && errno == EINTR);
  }

  int wait() {
    int status = 0;
    if (id_ > 0) waitpid(id_, &status, 0);
    id_ = 0;
    return status;
  }

 private:
  int pipe_ = -1;
  pid_t id_ = 0;
};

}  // namespace

std::string runIsolated(const std::function<std::string(const Supervisor&)>& work, Progress& progress) {
  Child child(work);
  std::string bytes;
  std::optional<char> kind;
  std::size_t size = 0;
  while (!(kind && bytes.size() == size) && child.receive(bytes)) {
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

  const int status = child.wait();
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (signal == SIGALRM) throw InputError("the reader never came to an end, so it is probably damaged");
  throw InputError(signal == SIGKILL ? "there is not enough memory for it"
                                     : "it is damaged in a way that made the reader crash");
}

}  // namespace frustum

#endif
