#include "scene/export/model_writer.hpp"

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "scene/export/gltf_writer.hpp"
#include "scene/export/obj_writer.hpp"
#include "scene/model.hpp"

#include <fmt/format.h>

#include <system_error>

namespace frustum {
namespace {

bool hasGltfExtension(const std::filesystem::path& path) {
  return extensionOf(path) == ".gltf" || extensionOf(path) == ".glb";
}

bool holdsUsersWork(const std::filesystem::path& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored) || std::filesystem::is_empty(path, ignored))
    return false;
  return readFile(path, kLargestModelBytes).find(kRepairMark) == std::string::npos;
}

}  // namespace

bool isWritableModel(const std::filesystem::path& path) {
  return hasGltfExtension(path) || extensionOf(path) == ".obj";
}

void requireWritable(const RepairFiles& files) {
  const std::string copy = inQuotes(utf8FromPath(files.copy.filename()));
  if (!isWritableModel(files.source)) {
    throw InputError(
        fmt::format("only glTF, GLB and OBJ can be written, and not {}. Export the model as one of those, or "
                    "make the moves that scan lists in your modelling tool",
                    extensionOf(files.source)));
  }
  if (!isWritableModel(files.copy) || hasGltfExtension(files.source) != hasGltfExtension(files.copy)) {
    throw InputError(fmt::format("{} must end in {}, so that nothing of the model is lost", copy,
                                 hasGltfExtension(files.source) ? ".gltf or .glb" : ".obj"));
  }

  std::error_code ignored;
  if (std::filesystem::equivalent(files.source, files.copy, ignored))
    throw InputError(
        fmt::format("{} is the model itself, which is never overwritten. Choose another name", copy));
  if (holdsUsersWork(files.copy))
    throw InputError(fmt::format(
        "{} exists and is not a repaired copy, so it is not overwritten. Choose another name", copy));
}

std::string changedModelFile(const RepairFiles& files, const std::vector<Object>& objects,
                             const ModelChange& change) {
  const std::vector<SourceChange> changes = sourceChangesOf(change, objects);
  try {
    return hasGltfExtension(files.source) ? changedGltf(files, changes) : changedObj(files, changes);
  } catch (const InputError& error) {
    throw InputError(fmt::format("cannot make a copy of {}: {}", utf8FromPath(files.source), error.what()));
  }
}

}  // namespace frustum
