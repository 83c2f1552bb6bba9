#pragma once

#include "workspace/actions.h"

namespace bspwalk {

// In the background. No other may be under way.
void startExport(WorkspaceState& state, const Path& path, JobRequest request);
// As SVG.
void saveDrawing(WorkspaceState& state, const Path& path);
// It opens on the view that is on screen.
void savePage(WorkspaceState& state, const Path& path);
void saveFigure(WorkspaceState& state, const Path& path, Figure figure);
void saveTable(WorkspaceState& state, const Path& path, const SweepState& sweep);
// A page only downloads a copy, and its own paths mean nothing to the user.
void tellOfSaving(WorkspaceState& state, const Path& path, const std::string& remark = "");
void updateExport(WorkspaceState& state);

// Into the current folder, named by the time.
void apply(WorkspaceState& state, const SaveScreenshot& action);

// Throws Failure if the output is a file that what is open was read from. Only a plan may be saved over its own.
void checkSparesInputs(const WorkspaceState& state, const Path& output, bool isOfThePlan);

}  // namespace bspwalk
