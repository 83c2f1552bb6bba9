#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// Starts an export job in the background. No other export may be under way.
void startExport(WorkspaceState& state, const Path& path, JobRequest request);
// Saves the view as an SVG drawing.
void saveDrawing(WorkspaceState& state, const Path& path);
// Saves an HTML page, which opens on the view that is now on screen.
void savePage(WorkspaceState& state, const Path& path);
void saveText(WorkspaceState& state, const Path& path, std::string_view text);
void saveTree(WorkspaceState& state, const Path& path);
void saveMesh(WorkspaceState& state, const Path& path, WriteMesh::Of what);
// Tells the user that a file was saved. A browser only downloads a copy, and its paths mean nothing to the user.
void tellOfSaving(WorkspaceState& state, const Path& path, const std::string& remark = "");
void updateExport(WorkspaceState& state);

// Gives the picture to the recording or, with none, saves it into the current folder under a name made from the time.
void apply(WorkspaceState& state, const SaveScreenshot& action);

// Throws Failure if `output` would replace an input of the open document. Only a plan may be saved over its file.
void checkSparesInputs(const WorkspaceState& state, const Path& output, bool isOfThePlan);

}  // namespace bspwalk
