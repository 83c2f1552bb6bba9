#pragma once

#include "ui/panel.h"

namespace bspwalk {

// The bars, panels and dialogs round the views. Each draws nothing while it has no place in the layout.
void drawMenuBar(const Panel& panel);
void drawToolbar(const Panel& panel);
void drawRail(const Panel& panel);
void drawSidePanel(const Panel& panel);
void drawSelectionPanel(const Panel& panel);
void drawStatusLine(const Panel& panel);
void drawContextMenu(const Panel& panel);
void drawFinder(const Panel& panel);
void drawHelp(const Panel& panel);
void drawDialogs(const Panel& panel);

// These are the contents of menus that the toolbar opens too.
void drawAllMenus(const Panel& panel);
void drawAlgorithmItems(const Panel& panel);
void drawBesideItems(const Panel& panel);
void drawMeasuringItems(const Panel& panel);
void drawViewpointItems(const Panel& panel);

}  // namespace bspwalk
