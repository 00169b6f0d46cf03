#include "base/file_lock.hpp"

#include <fcntl.h>

#ifdef _WIN32
#include <io.h>
#include <share.h>
#include <sys/stat.h>

namespace frustum {

FileLock::FileLock(const std::filesystem::path& path) {
  _wsopen_s(&descriptor_, path.c_str(), _O_CREAT | _O_RDWR, _SH_DENYRW, _S_IREAD | _S_IWRITE);
}

FileLock::~FileLock() {
  if (isHeld()) _close(descriptor_);
}

bool flushToDisk(const std::filesystem::path& path) {
  int file = -1;
  if (_wsopen_s(&file, path.c_str(), _O_RDWR, _SH_DENYNO, 0) != 0) return false;
  const bool flushed = _commit(file) == 0;
  return _close(file) == 0 && flushed;
}

}  // namespace frustum

#else
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <utility>

namespace frustum {

FileLock::FileLock(const std::filesystem::path& path)
    : descriptor_(open(path.c_str(), O_CREAT | O_RDWR | O_CLOEXEC, 0600)) {
  if (isHeld() && flock(descriptor_, LOCK_EX | LOCK_NB) != 0) close(std::exchange(descriptor_, -1));
}

FileLock::~FileLock() {
  if (isHeld()) close(descriptor_);
}

bool flushToDisk(const std::filesystem::path& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return false;
  // Some file systems cannot do it at all, which is no reason to refuse saving there.
  const bool flushed = fsync(file) == 0 || errno == EINVAL;
  return close(file) == 0 && flushed;
}

}  // namespace frustum

#endif
