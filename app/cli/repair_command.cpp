#include "base/error.hpp"
#include "base/files.hpp"
#include "cli/command.hpp"
#include "cli/json_output.hpp"
#include "cli/scan_report.hpp"
#include "fights/repair/edit_text.hpp"
#include "fights/repair/repair.hpp"
#include "fights/scan/fight_camera.hpp"
#include "fights/scan/scan_text.hpp"
#include "scene/export/model_writer.hpp"
#include "setup/parameters/parameters.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <ostream>

namespace frustum {
namespace {

/// A few screens of text.
constexpr std::size_t kMostEditsPrinted = 40;

/// A repaired copy, and what its own scan finds.
class RepairedFile {
 public:
  RepairedFile(const Request& request, const RepairFiles& files) : source_(request) {
    Progress unwatched;
    repair_ = repair({source_.scanRequest}, unwatched);
    writeFile(files.copy, changedModelFile(files, sourceScene().objects(), repair_.change));

    // The proof: the copy is read like any other file, and scanned with the same planes and distance.
    copyRequest_ = source_.scanRequest;
    copyRequest_.within = source_.scanRequest.viewingDistance();
    Model copy = loadModel(files.copy, unwatched);
    if (source_.setup.zUp) copy = turnedZUp(std::move(copy));
    copyRequest_.scene = std::make_shared<const Scene>(std::move(copy.objects));
    const Scan found = scan(copyRequest_, unwatched);
    for (const Spot& spot : found.noticeableSpots()) left_.push_back(asLeft(spot));
  }

  bool isClean() const { return left_.empty(); }

  Json json(const std::string& output) const {
    Json moved = Json::array();
    Json removed = Json::array();
    for (const ModelEdit& edit : repair_.edits) {
      if (edit.kind == ModelEdit::Kind::Move) {
        moved.push_back(moveJson(edit, sourceScene()));
      } else {
        removed.push_back(
            {{"object", sourceScene().objects()[edit.object].name}, {"triangles", edit.triangles}});
      }
    }

    Json left = Json::array();
    for (const LeftSpot& each : left_) {
      const Camera camera = predictedFightCamera(each.spot.fight, copyRequest_, kFightCameraSize).camera;
      left.push_back(spotJson(each.spot, *copyRequest_.scene, cameraArguments(camera, source_)));
      left.back()["reason"] = each.reason;
    }
    return {{"output", output},
            {"within", jsonOf(copyRequest_.viewingDistance())},
            {"spots", repair_.spotsAtFirst},
            {"moved", std::move(moved)},
            {"removed", std::move(removed)},
            {"left", std::move(left)},
            {"notes", source_.notes}};
  }

  void print(std::ostream& out, const std::string& output) const {
    const Unit unit = unitOf(source_.setup);
    out << fmt::format("{} The scan assumed {}.\n", scanHeadline(repair_.spotsAtFirst, copyRequest_, unit),
                       bufferAndPlanes(copyRequest_.precision));
    for (std::size_t i = 0; i < std::min(repair_.edits.size(), kMostEditsPrinted); ++i)
      out << "  " << instructionFor(repair_.edits[i], sourceScene()) << '\n';
    if (repair_.edits.size() > kMostEditsPrinted)
      out << fmt::format("  and {} more; --json lists all.\n", repair_.edits.size() - kMostEditsPrinted);

    out << fmt::format("Wrote {}{}, and scanned it. {}\n", output,
                       repair_.edits.empty() ? " with no face changed" : " with these changes",
                       scanHeadline(left_.size(), copyRequest_, unit));
    for (const auto& [spot, reason] : left_)
      out << fmt::format("  {}: {}\n    {}\n", fightTitle(spot.fight, *copyRequest_.scene),
                         spotFacts(spot, unit), reason);
    for (const std::string& note : source_.notes) out << note << '\n';
  }

 private:
  struct LeftSpot {
    Spot spot;
    std::string reason;
  };

  const Scene& sourceScene() const { return *source_.scanRequest.scene; }

  /// The copy numbers its objects and triangles anew, so a spot is known again by its place.
  LeftSpot asLeft(const Spot& spot) const {
    const auto distanceTo = [&](const Spot& other) {
      return glm::distance(other.bounds.low, spot.bounds.low) +
             glm::distance(other.bounds.high, spot.bounds.high);
    };
    const auto nearest =
        std::min_element(repair_.left.begin(), repair_.left.end(),
                         [&](const Spot& a, const Spot& b) { return distanceTo(a) < distanceTo(b); });
    if (nearest != repair_.left.end() && distanceTo(*nearest) < spot.bounds.radius() && nearest->edit &&
        nearest->edit->obstacle)
      return {spot, reasonFor(*nearest->edit->obstacle)};
    return {spot, "This spot appears only in the scan of the copy. Run repair on the copy too."};
  }

  ScanSubject source_;
  Repair repair_;
  ScanRequest copyRequest_;
  std::vector<LeftSpot> left_;
};

ExitStatus runRepair(const Request& request, const Console& console) {
  const auto model = request.options.find(param::kModel.name);
  if (model == request.options.end()) throw InputError("repair needs a model file");
  const std::string output = request.given("output").value_or("");
  const RepairFiles files{pathFromUtf8(model->second), pathFromUtf8(output)};
  requireModelFile(files.source);
  requireWritable(files);

  const RepairedFile repaired(request, files);
  if (request.isOn("json")) {
    print(console.out, repaired.json(output));
  } else {
    repaired.print(console.out, output);
  }
  return repaired.isClean() ? ExitStatus::Done : ExitStatus::CheckFailed;
}

}  // namespace

Command repairCommand() {
  using Kind = Argument::Kind;
  return {
      "repair",
      "Write a copy of a model with its noticeable z-fighting repaired; exit with status 3 if some is left",
      "frustum-lab repair room.glb -o room-repaired.glb --near 0.1 --far 1000",
      {{Kind::RequiredPositional, "FILE", "", "A glTF, GLB or OBJ model. It is never changed"},
       {Kind::RequiredOption, "output", "FILE",
        "The copy to write: .gltf or .glb for a glTF or GLB model, and .obj for an OBJ model"},
       jsonSwitch()},
      runRepair};
}

}  // namespace frustum
