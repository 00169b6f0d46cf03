#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>
#include <set>

#include "base/error.hpp"
#include "base/files.hpp"
#include "cli/baseline.hpp"
#include "cli/json_output.hpp"
#include "cli/scan_report.hpp"
#include "fights/repair/edit_text.hpp"
#include "fights/repair/repair_plan.hpp"
#include "fights/scan/scan_text.hpp"
#include "formats/counted.hpp"
#include "host/gl_context.hpp"
#include "platform/shell.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

/// Each takes several measurements, and a model can have thousands of spots.
constexpr std::size_t kMostCamerasConfirmed = 40;
/// All of a model is drawn for each, so in a large one fewer spots are tried. Its pairs still are.
constexpr std::size_t kMostTrianglesDrawnForSpots = 500'000;

/// A few screens of text.
constexpr std::size_t kMostSpotsPrinted = 20;

/// One file's scan, and what the command makes of it.
class FileScan {
 public:
  FileScan(const Request& request, const Baseline& baseline)
      : subject_(request), isCheck_(request.isOn("check")) {
    Progress unwatched;
    scan_ = scanWithEdits(subject_.scanRequest, unwatched);
    for (const Spot& spot : scan_.spots) {
      cameras_.push_back(predictedFightCamera(spot.fight, subject_.scanRequest, kFightCameraSize));
      isAccepted_.push_back(spot.isNoticeable() && baseline.accepts(subject_.setup.model, spot, scene()));
    }
    for (const std::string& sentence :
         {nearAdvice(scan_, subject_.scanRequest, unit()), unnoticeableSummary(scan_)}) {
      if (!sentence.empty()) notes_.push_back(sentence);
    }
    for (const std::string& note : scanNotes(scan_, scene())) notes_.push_back(note);
    confirmCameras();
    notes_.insert(notes_.end(), subject_.notes.begin(), subject_.notes.end());
  }

  bool fails(std::size_t mostPairs) const {
    return scan_.pairs.size() > mostPairs || (isCheck_ && acceptedSpots() < scan_.noticeableSpots().size());
  }

  Json json() const {
    Json pairs = Json::array();
    for (const ScanPair& pair : scan_.pairs) pairs.push_back(pairJson(pair));
    return {{"file", subject_.setup.model},
            {"triangles", scan_.triangles},
            {"within", jsonOf(subject_.scanRequest.viewingDistance())},
            {"pairs", std::move(pairs)},
            {"hidden_pairs", scan_.hiddenPairs},
            {"marginal_pairs", scan_.marginalPairs},
            {"safe_near", scan_.safeNear ? Json(*scan_.safeNear) : Json()},
            {"advised_near", scan_.nearCure ? Json(scan_.nearCure->nearPlane) : Json()},
            {"notes", notes_}};
  }

  void print(std::ostream& out) const {
    out << scanHeadline(scan_.noticeableSpots().size(), subject_.scanRequest, unit());
    if (acceptedSpots() > 0) out << fmt::format(" The baseline accepts {}.", countedSpots(acceptedSpots()));
    out << fmt::format(" Scanned {} for {}.\n", counted(scan_.triangles, "triangle"),
                       bufferAndPlanes(subject_.scanRequest.precision));

    const std::vector<std::size_t> listed = listedSpots();
    for (std::size_t row = 0; row < std::min(listed.size(), kMostSpotsPrinted); ++row)
      printSpot(out, row, listed[row]);
    if (listed.size() > kMostSpotsPrinted)
      out << fmt::format("\n     and {} more; --json lists all.\n", listed.size() - kMostSpotsPrinted);
    if (!listed.empty())
      out << "\nTo see a spot's z-fighting and its fixes, add its options to the fights command. The repair "
             "command moves the faces for you.\n";
    if (!isCheck_ && !scan_.pairs.empty())
      out << fmt::format("Counting all distances and unnoticeable cases too, {} of objects can fight.\n",
                         countedPairs(scan_.pairs.size()));
    for (const std::string& note : notes_) out << note << '\n';
  }

 private:
  const Scene& scene() const { return *subject_.scanRequest.scene; }
  Unit unit() const { return unitOf(subject_.setup); }

  std::size_t acceptedSpots() const {
    return static_cast<std::size_t>(std::count(isAccepted_.begin(), isAccepted_.end(), true));
  }

  /// A check shows only what it fails for.
  std::vector<std::size_t> listedSpots() const {
    std::vector<std::size_t> listed;
    for (std::size_t spot = 0; spot < scan_.spots.size(); ++spot) {
      if (!isCheck_ || (scan_.spots[spot].isNoticeable() && !isAccepted_[spot])) listed.push_back(spot);
    }
    return listed;
  }

  /// Those of the worst spots and of the worst pairs are tried on a real buffer, where there is one.
  void confirmCameras() {
    std::vector<std::size_t> listed = listedSpots();
    listed.resize(
        std::min({listed.size(), kMostSpotsPrinted, 1 + kMostTrianglesDrawnForSpots / scan_.triangles}));
    std::set<std::size_t> tried(listed.begin(), listed.end());
    for (std::size_t i = 0; !isCheck_ && i < std::min(scan_.pairs.size(), kMostCamerasConfirmed); ++i)
      tried.insert(scan_.pairs[i].spots.front());
    std::erase_if(tried, [&](std::size_t spot) { return scan_.spots[spot].whyNot == WhyNot::PolygonOffset; });
    if (tried.empty()) return;
    try {
      const std::unique_ptr<GlContext> context = offscreenContext();
      Gpu gpu;
      FightDetector detector(gpu);
      for (const std::size_t spot : tried)
        cameras_[spot] =
            confirmedFightCamera(scan_.spots[spot].fight, subject_.scanRequest, kFightCameraSize, detector);
    } catch (const SystemError& error) {
      notes_.push_back(
          fmt::format("No camera position was tested on a real depth buffer: {}.", error.what()));
      return;
    }
    const auto confirmed =
        std::count_if(tried.begin(), tried.end(), [&](std::size_t spot) { return cameras_[spot].confirmed; });
    if (confirmed < std::ssize(tried)) {
      notes_.push_back(
          fmt::format("On a real depth buffer, z-fighting showed from {} of the {} tested. The other spots "
                      "are only predicted.",
                      confirmed, counted(tried.size(), "camera position")));
    }
  }

  Json pairJson(const ScanPair& pair) const {
    Json spots = Json::array();
    for (const std::size_t spot : pair.spots) {
      spots.push_back(spotJson(scan_.spots[spot], scene(), cameraArguments(cameras_[spot].camera, subject_)));
      spots.back()["confirmed"] = cameras_[spot].confirmed;
      spots.back()["accepted"] = static_cast<bool>(isAccepted_[spot]);
    }
    const std::size_t worst = pair.spots.front();
    const PredictedFight& fight = pair.fight;
    return {{"front", scene().objects()[fight.front].name},
            {"back", scene().objects()[fight.back].name},
            {"gap", jsonOf(fight.gap)},
            {"area", jsonOf(fight.area)},
            {"position", jsonOf(fight.sight.point)},
            {"cause", nameIn(kCauseNames, fight.cause)},
            {"fights_beyond", jsonOf(fight.fightsBeyond)},
            {"one_material", pair.hasOneMaterial},
            {"options", cameraArguments(cameras_[worst].camera, subject_)},
            {"confirmed", cameras_[worst].confirmed},
            {"noticeable", scan_.spots[worst].isNoticeable()},
            {"spots", std::move(spots)}};
  }

  void printSpot(std::ostream& out, std::size_t row, std::size_t number) const {
    const Spot& spot = scan_.spots[number];
    out << fmt::format("\n{:>3}. {}\n     {}\n", row + 1, fightTitle(spot.fight, scene()),
                       spotFacts(spot, unit()));
    if (spot.edit) out << "     " << adviceOn(*spot.edit, scene()) << '\n';
    out << "     " << shellWords(cameraArguments(cameras_[number].camera, subject_)) << '\n';
  }

  ScanSubject subject_;
  bool isCheck_;
  Scan scan_;
  /// One of each for each spot.
  std::vector<FightCamera> cameras_;
  std::vector<bool> isAccepted_;
  std::vector<std::string> notes_;
};

/// One bad file does not stop the others.
ExitStatus scanSeveral(const Request& request, const Baseline& baseline, const Console& console) {
  const std::size_t limit = request.failAbove();
  const bool asJson = request.isOn("json");
  Json reports = Json::array();
  std::size_t failing = 0;
  std::size_t unreadable = 0;
  for (const std::string& file : request.files) {
    try {
      Request one = request;
      one.own["FILE"] = file;
      one.readFileArgument(console.err);
      const FileScan found(one, baseline);
      if (found.fails(limit)) ++failing;
      if (asJson) {
        reports.push_back(found.json());
        reports.back()["file"] = file;
      } else {
        console.out << file << ": ";
        found.print(console.out);
        console.out << '\n';
      }
    } catch (const InputError& error) {
      ++unreadable;
      reports.push_back({{"file", file}, {"error", error.what()}});
      const bool namesFile = std::string_view(error.what()).find(file) != std::string_view::npos;
      console.err << "frustum-lab: " << (namesFile ? "" : file + ": ") << error.what() << '\n';
    }
  }
  if (asJson) {
    print(console.out, {{"files", std::move(reports)}});
  } else if (request.isOn("check") || request.given("fail-above")) {
    console.out << fmt::format("Of {}, {} passed, {} failed and {} could not be scanned.\n",
                               counted(request.files.size(), "file"),
                               request.files.size() - failing - unreadable, failing, unreadable);
  }
  if (unreadable > 0) return ExitStatus::BadInput;
  return failing > 0 ? ExitStatus::CheckFailed : ExitStatus::Done;
}

ExitStatus runScan(const Request& request, const Console& console) {
  const std::size_t limit = request.failAbove();
  const std::optional<std::string> baselineFile = request.given("baseline");
  const Baseline baseline = baselineFile ? Baseline(pathFromUtf8(*baselineFile)) : Baseline();
  if (!request.files.empty()) return scanSeveral(request, baseline, console);

  const bool namesAScene =
      request.options.contains(param::kModel.name) || request.options.contains(param::kScene.name);
  if (!namesAScene && !request.lecture) throw InputError("scan needs a model file, or --scene");
  const FileScan found(request, baseline);
  if (request.isOn("json")) {
    print(console.out, found.json());
  } else {
    found.print(console.out);
  }
  return found.fails(limit) ? ExitStatus::CheckFailed : ExitStatus::Done;
}

}  // namespace

Command scanCommand() {
  using Kind = Argument::Kind;
  return {"scan",
          "Find z-fighting in models, from any camera position, and say how to fix it",
          "frustum-lab scan assets/*.glb --near 0.1 --far 1000 --check",
          {{Kind::Files, "FILE", "", fileArgument().help + ". Several files are scanned one after another"},
           slideOption(),
           {Kind::Switch, "check", "",
            "Exit with status 3 if there is a noticeable spot that the baseline does not accept"},
           {Kind::Option, "baseline", "FILE",
            "A file of spots to accept: the output of an earlier scan with --json"},
           {Kind::Option, "fail-above", "PAIRS",
            "Exit with status 3 if more pairs of objects than this can fight, at any distance and even "
            "unnoticeably"},
           jsonSwitch()},
          runScan};
}

}  // namespace frustum
