#pragma once

#include "ui/app.h"

namespace bspwalk {

// Each of these is called at most once a frame.

float sidePanelWidth();
void drawSidePanel(App& app);
void drawFileMenu(App& app);
void drawGenerateMenu(App& app);

// The side panel's tabs.
void drawOverviewTab(App& app);
void drawCompareTab(App& app);
void drawCutsTab(App& app);
void drawTreeTab(App& app);
void drawPaintTab(App& app);
void drawChartsTab(App& app);
void drawToolsTab(App& app);
void drawViewsTab(App& app);
void drawPlanTab(App& app);
void drawEventsTab(App& app);

// Parts of tabs.
void drawSectionControls(App& app);
void drawObjectList(App& app);
void drawTransport(App& app);
void drawLatestEvent(App& app);

// Over the view.
void drawTopView(App& app);
void drawSectionHandle(App& app);
void drawMinimap(App& app);
void drawViewLabels(App& app);
void drawHelp(App& app);
void drawStatus(App& app);
void drawUnsavedDialog(App& app);

}  // namespace bspwalk
