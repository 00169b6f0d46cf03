#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace frustum {

/// Paths travel through the program as UTF-8, whatever the system's own encoding is.
std::filesystem::path pathFromUtf8(std::string_view text);
std::string utf8FromPath(const std::filesystem::path& path);

std::string absolutePath(std::string_view path);

/// The last part of a UTF-8 path.
std::string fileNameOf(std::string_view path);

/// The extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// The message for a file that cannot be used.
std::string cannotOpen(const std::filesystem::path& path, std::string_view cause);

/// Both throw InputError for a file that is missing, unreadable, empty or larger than the limit.
void requireReadable(const std::filesystem::path& path, std::size_t mostBytes);
std::string readFile(const std::filesystem::path& path, std::size_t mostBytes);

/// Replaces the file in one step, so a failure leaves the old one whole. Throws SystemError.
void writeFile(const std::filesystem::path& path, std::string_view bytes);

}  // namespace frustum
