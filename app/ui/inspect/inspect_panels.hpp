#pragma once

#include "setup/inspected.hpp"
#include "ui/kit/ui.hpp"
#include "ui/workspace.hpp"

namespace frustum {

/// The numbers as they were printed, each of which can be edited.
void pastedPanel(Ui& ui, Workspace& workspace, const Rect& area, const PastedCells& cells,
                 const Inspection& inspection);
void readingsPanel(Ui& ui, Workspace& workspace, const Rect& area, const Inspection& inspection);
void findingsPanel(Ui& ui, const Rect& area, const Inspection& inspection);

/// Inspects what is on the clipboard, from any tab.
void pasteFromClipboard(Workspace& workspace);
/// The same for text from elsewhere. If it cannot be read, a notice says why and nothing changes.
void inspectText(Workspace& workspace, std::string_view text);

}  // namespace frustum
