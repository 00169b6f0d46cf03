#include "ui/files/file_actions.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/text.hpp"
#include "formats/pasted/paste.hpp"
#include "formats/pasted/reader.hpp"
#include "scene/export/model_writer.hpp"
#include "setup/lecture/handout.hpp"
#include "setup/parameters/parameters.hpp"
#include "ui/clipboard.hpp"
#include "ui/kit/widgets.hpp"

namespace frustum {

namespace {

/// A link opens for others only if it begins with the address of a page on the web.
std::string hostingHint(std::string_view pageAddress) {
  if (pageAddress.starts_with("http")) return "";
  return ". For students, put frustum-lab.html on a web site, and begin the link with its address";
}

bool isTextFile(const std::filesystem::path& path) {
  constexpr std::array kExtensions{".txt", ".csv", ".log",  ".yaml", ".yml",  ".xml", ".c",  ".cc",
                                   ".cpp", ".h",   ".hpp",  ".java", ".cs",   ".js",  ".ts", ".py",
                                   ".rs",  ".go",  ".glsl", ".vert", ".hlsl", ".m"};
  return std::find(kExtensions.begin(), kExtensions.end(), extensionOf(path)) != kExtensions.end();
}

/// JSON that holds a camera, as NeRF's and Open3D's do, and no lecture.
bool isCameraFile(const std::filesystem::path& path) {
  try {
    const std::string text = plainTextOf(readFile(path, kLargestPasteBytes));
    return text.find("slides") == std::string::npos && !readPaste(text, {}).matrices.empty();
  } catch (const InputError&) {
    return false;
  }
}

}  // namespace

void FileActions::save(const Document::Action& then) {
  const std::string path = lab_.document().path();
  if (path.empty()) return saveAs(then);
  lab_.document().saveTo(path, then);
}

void FileActions::saveAs(const Document::Action& then) {
  const std::string& current = lab_.document().path();
  chooser_.ask({"Save the lecture", {".json"}, current.empty() ? "lecture.json" : fileNameOf(current)},
               [this, then](const std::string& path) {
                 // Whoever saves without having made a slide means to keep what is on screen.
                 if (lab_.deck().count() == 0) lab_.slides().add();
                 const bool asTyped = isLectureFile(pathFromUtf8(path)) ||
                                      std::filesystem::exists(pathFromUtf8(path + ".json"));
                 lab_.document().saveTo(asTyped ? path : path + ".json", then);
               });
}

void FileActions::saveRepairedModel() {
  const std::filesystem::path source = pathFromUtf8(lab_.setup().model);
  const std::string extension = extensionOf(source);
  // Beside the model, the copy finds the same textures.
  chooser_.startIn(source.parent_path());
  chooser_.ask(
      {"Save the repaired model", {extension}, utf8FromPath(source.stem()) + "-repaired" + extension},
      [this, source, setup = lab_.setup()](const std::string& path) {
        try {
          const RepairsPtr repairs = lab_.scenes().repairsOf(setup);
          if (!repairs) throw InputError("the model has been read again, without its repairs");
          const RepairFiles files{source, pathFromUtf8(path)};
          requireWritable(files);
          writeFile(files.copy,
                    changedModelFile(files, lab_.scenes().objectsOf(setup.model), repairs->change));
          lab_.messages().tell("Saved " + fileNameOf(path));
        } catch (const std::exception& error) {
          lab_.messages().complain(fmt::format("Not saved: {}.", error.what()));
        }
      });
}

void FileActions::askToOpen() {
  std::vector<std::string> extensions{".json"};
  extensions.insert(extensions.end(), kModelExtensions.begin(), kModelExtensions.end());
  chooser_.ask({"Open a lecture or a model", extensions}, [this](const std::string& path) { open(path); });
}

void FileActions::open(const std::string& path) {
  const std::filesystem::path file = pathFromUtf8(path);
  try {
    if (isLectureFile(file)) {
      // Read now to refuse a bad one without asking, and again later in case saving has changed it.
      if (isCameraFile(file)) return lab_.inspectText(readFile(file, kLargestPasteBytes));
      loadLecture(file);
      lab_.document().whenSafe(
          [this, file, path] { lab_.attempt([&] { openLecture(loadLecture(file), path); }); });
    } else if (isTextFile(file)) {
      lab_.inspectText(readFile(file, kLargestPasteBytes));
    } else if (!openIfAwaited(path)) {
      openModel(path);
    }
  } catch (const InputError& error) {
    lab_.messages().complain(error.what());
  }
}

void FileActions::openOneOf(const std::vector<std::string>& paths) {
  for (const auto isWanted : {isLectureFile, hasModelExtension}) {
    for (const std::string& path : paths) {
      if (isWanted(pathFromUtf8(path))) return open(path);
    }
  }
  if (!paths.empty()) open(paths.front());
}

bool FileActions::openIfAwaited(const std::string& path) {
  if (awaitingModel_.contains(param::kModel.name) &&
      awaitingModel_.at(param::kModel.name) == fileNameOf(path)) {
    openModel(path, std::exchange(awaitingModel_, {}));
    return true;
  }
  if (lab_.deck().count() == 0 || fileNameOf(unavailableModel_) != fileNameOf(path)) return false;
  lab_.messages().dismissNotice();
  lab_.models().relink(std::exchange(unavailableModel_, ""), absolutePath(path));
  return true;
}

void FileActions::follow(const Link& link) {
  if (link.lecture) {
    openLecture(*link.lecture, "", link.slide.value_or(0));
  } else if (link.slide) {
    if (*link.slide >= lab_.deck().count())
      throw InputError(fmt::format("there is no slide {}", *link.slide + 1));
    lab_.slides().goTo(*link.slide);
  }
  Options options = link.options;
  for (const std::string_view name : kDisplayOptions) options.erase(std::string(name));
  if (options.contains(param::kModel.name)) {
    withOptionsAlone(options);
    awaitingModel_ = options;
    lab_.messages().complain(
        fmt::format("This link shows the model {}, but a link cannot hold a model. Drop that file here.",
                    inQuotes(options.at(param::kModel.name))));
  } else if (link.lecture || link.slide) {
    if (!options.empty()) lab_.replaceSetup(withOptions(lab_.setup(), options));
  } else if (!options.empty() || lab_.deck().count() == 0) {
    lab_.replaceSetup(withOptions(defaultSetup(), options));
  }
  lab_.settings().follow(link.options);
}

void FileActions::openLink(std::string_view text) {
  const auto refuse = [this](const InputError& error) {
    lab_.messages().complain(fmt::format("Cannot open that link: {}.", error.what()));
  };
  try {
    const Link link = readLink(text);
    if (!link.lecture) return follow(link);
    lab_.document().whenSafe([this, link, refuse] {
      try {
        follow(link);
      } catch (const InputError& error) {
        refuse(error);
      }
    });
  } catch (const InputError& error) {
    refuse(error);
  }
}

void FileActions::copySetupAsLink() {
  copyToClipboard(
      lab_, host_.pageAddress() + fragmentFor(lab_.setup()),
      lab_.setup().model.empty() ? "a link to this setup" : "a link. Send the model's file with it");
}

void FileActions::copyLectureAsLink() {
  const Lecture& lecture = *lab_.deck().lecture;
  const bool hasModels = std::any_of(lecture.slides.begin(), lecture.slides.end(),
                                     [](const Slide& slide) { return !slide.model().empty(); });
  const std::string what =
      hasModels ? "a link to the lecture. Send its models' files with it" : "a link to the whole lecture";
  copyToClipboard(lab_, host_.pageAddress() + fragmentFor(lecture), what + hostingHint(host_.pageAddress()));
}

void FileActions::saveAsPage() {
  const std::string& current = lab_.document().path();
  const std::string name = current.empty() ? "lecture" : utf8FromPath(pathFromUtf8(current).stem());
  chooser_.ask({"Save as web page", {".html"}, name + ".html"}, [this, name](const std::string& path) {
    try {
      writeFile(pathFromUtf8(path),
                withFilesInside(host_.ownPage(), filesToHandOut(*lab_.deck().lecture, name)));
      lab_.messages().tell("Saved " + fileNameOf(path) + ", which opens on this lecture");
    } catch (const std::exception& error) {
      lab_.messages().complain(fmt::format("Not saved: {}.", error.what()));
    }
  });
}

void FileActions::openLecture(const ReadLecture& read, const std::string& path, std::size_t index) {
  lab_.document().adopt(read.lecture, path.empty() ? "" : absolutePath(path), index);
  if (read.isBuiltIn) lab_.document().noteBuiltIn();
  unavailableModel_.clear();
  lab_.settings().read(!read.lecture.slides.empty());
  if (read.warnings.empty()) return;
  lab_.messages().complain("Opened, but " + read.warnings.front() +
                           (read.warnings.size() > 1
                                ? fmt::format(". There are {} more warnings.", read.warnings.size() - 1)
                                : "."));
}

void FileActions::openBuiltIn(const BuiltInLecture& lecture) {
  lab_.document().whenSafe([this, lecture] { openLecture(readBuiltIn(lecture), ""); });
}

void FileActions::load(const std::string& path, ModelLoading::Outcome outcome) {
  watch_.noteReading(path);
  loading_.start(path, std::move(outcome));
}

void FileActions::openModel(const std::string& path, const Options& options) {
  const std::string absolute = absolutePath(path);
  load(absolute,
       {[this, absolute, options](Model model) { lab_.models().open(absolute, std::move(model), options); },
        [this](const std::string& message) {
          if (!message.empty()) lab_.messages().complain(message);
        }});
}

void FileActions::reloadModel() {
  const std::string path = lab_.setup().model;
  load(path, {[this, path](Model model) { lab_.models().add(path, std::move(model)); },
              [this](const std::string& message) {
                if (!message.empty()) lab_.messages().complain("The model was not reloaded: " + message);
              }});
}

void FileActions::loadMissingModel() {
  const std::string path = lab_.setup().model;
  if (path != unavailableModel_) unavailableModel_.clear();
  if (path.empty() || lab_.scenes().has(path) || loading_.busy() || path == unavailableModel_) return;
  load(path, {[this, path](Model model) { lab_.models().add(path, std::move(model)); },
              [this, path](const std::string& message) {
                unavailableModel_ = path;
                if (!message.empty())
                  lab_.messages().complain("This slide has no model to show: " + message +
                                           ". Drop the file here to show it.");
              }});
}

void FileActions::askAboutUnsaved(Ui& ui) {
  Document& document = lab_.document();
  const std::optional<std::size_t> answer = question(
      ui, "Save the slides?",
      "The changes to " + slidesOf(*lab_.deck().lecture, document.path()) + " will be lost otherwise.",
      {{"Discard"}, {.label = "Cancel", .id = "Keep editing"}, {.label = "Save", .id = "Save first"}});
  if (answer == 0) document.discardAndProceed();
  if (answer == 1) document.takePending();
  if (answer != 2) return;
  lab_.slides().keepLooseChanges();
  save(document.takePending());
}

void FileActions::offerRecovered(Ui& ui) {
  Document& document = lab_.document();
  const Recovery::Found& found = document.recovered().value();
  const std::optional<std::size_t> answer =
      question(ui, "Unsaved slides were found",
               "Frustum Lab closed before it could save " + slidesOf(found.lecture, found.path) + ".",
               {{.label = "Discard", .id = "Discard recovered"}, {"Not now"}, {"Restore"}});
  if (answer == 0) document.discardRecovered();
  if (answer == 1) document.leaveRecovered();
  if (answer == 2) document.restoreRecovered();
}

void FileActions::update(Ui& ui) {
  loadMissingModel();
  loading_.update(ui);
  if (ui.still) return;
  if (!ui.presenting() && watch_.offerReload(ui, lab_.setup().model)) reloadModel();
  // One dialog at a time.
  if (lab_.document().isAsking()) return askAboutUnsaved(ui);
  if (chooser_.isOpen()) return chooser_.update(ui);
  if (pictures_.isOpen()) return pictures_.update(ui, lab_, chooser_);
  if (lab_.document().recovered()) offerRecovered(ui);
}

}  // namespace frustum
