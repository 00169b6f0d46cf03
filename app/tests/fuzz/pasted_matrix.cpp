#include "formats/inspection_text.hpp"
#include "formats/pasted/reader.hpp"
#include "tests/fuzz/fuzzing.hpp"

void frustum::fuzz(const std::string& input) {
  PastedCells cells;
  if (!accepts([&] { cells = readPasted(input); }) || cells.is3x3()) return;
  // A slide stores the written form, so that must read back.
  require(readPasted(cells.written()).texts.size() == 16);

  const Inspection inspection =
      inspect(cells.matrix(), {input.size() % 2 == 0 ? std::optional(Api::Vulkan) : std::nullopt, {}, {}});
  for (const Reading& reading : inspection.readings) {
    require(!whyImpossible(reading.lens) && reading.farPlane.low <= reading.farPlane.high &&
            reading.nearPlane.admits(reading.lens.nearPlane));
  }
  for (const Finding& finding : inspection.findings)
    require((finding.evidence + finding.fix).find("nan") == std::string::npos);
  require(!summaryOf(inspection).empty());
}
