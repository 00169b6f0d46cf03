#include "setup/lecture/handout.hpp"

#include <fmt/format.h>

#include <set>

#include "base/base64.hpp"
#include "base/error.hpp"
#include "base/files.hpp"
#include "base/percent_encoding.hpp"
#include "base/text.hpp"
#include "setup/lecture/link.hpp"

namespace frustum {
namespace {

std::string_view placeOfFiles(std::string_view page) {
  constexpr std::string_view kOpening = R"(<script id="files" type="text/plain">)";
  const std::size_t tag = page.find(kOpening);
  if (tag == std::string_view::npos) throw InputError("this page has no place for files");
  const std::string_view rest = page.substr(tag + kOpening.size());
  return rest.substr(0, rest.find('<'));
}

void addFilesNamedIn(std::string_view text, const std::filesystem::path& model,
                     const std::set<std::string>& extensions, PackedFiles& files) {
  for (const auto& entry :
       std::filesystem::directory_iterator(std::filesystem::absolute(model).parent_path())) {
    const std::string name = utf8FromPath(entry.path().filename());
    if (!extensions.contains(extensionOf(entry.path()))) continue;
    const bool isNamed =
        text.find(name) != std::string::npos || text.find(percentEncoded(name)) != std::string::npos;
    if (isNamed) files[name] = readFile(entry.path(), kLargestHandoutBytes);
  }
}

void addModel(PackedFiles& files, const std::filesystem::path& model) {
  const std::string name = utf8FromPath(model.filename());
  if (files.contains(name)) return;
  files[name] = readFile(model, kLargestHandoutBytes);
  // Whatever else the user has opened stays out. Materials come first, since they name textures.
  addFilesNamedIn(files[name], model, {".bin", ".mtl"}, files);
  std::string namers = files[name];
  for (const auto& [other, bytes] : files) {
    if (extensionOf(pathFromUtf8(other)) == ".mtl") namers += bytes;
  }
  addFilesNamedIn(namers, model, {".png", ".jpg", ".jpeg"}, files);
}

}  // namespace

PackedFiles filesToHandOut(const Lecture& lecture, const std::string& name) {
  PackedFiles files{{name + ".json", lectureText(withBareModelNames(lecture), {})}};
  for (const Slide& slide : lecture.slides) {
    if (!slide.model().empty()) addModel(files, pathFromUtf8(slide.model()));
  }
  std::size_t size = 0;
  for (const auto& file : files) size += file.second.size();
  if (size > kLargestHandoutBytes)
    throw InputError(fmt::format("the lecture's models take {} MB, but a page can hold only {} MB",
                                 size >> 20U, kLargestHandoutBytes >> 20U));
  return files;
}

std::string withFilesInside(std::string page, const PackedFiles& files) {
  std::string lines;
  for (const auto& [name, bytes] : files) lines += toBase64Url(name) + ":" + toBase64Url(bytes) + "\n";
  const std::string_view place = placeOfFiles(page);
  page.replace(static_cast<std::size_t>(place.data() - page.data()), place.size(), lines);
  return page;
}

PackedFiles filesInside(std::string_view page) {
  PackedFiles files;
  for (const std::string_view line : words(placeOfFiles(page))) {
    const std::vector<std::string_view> parts = split(line, ":");
    if (parts.size() != 2) throw InputError("the files in this page are damaged");
    files[fileNameOf(fromBase64Url(parts[0]))] = fromBase64Url(parts[1]);
  }
  return files;
}

}  // namespace frustum
