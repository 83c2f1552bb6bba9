#pragma once

#include "ui/panel.h"

namespace bspwalk {

// The side panel's tabs.
void drawModelTab(const Panel& panel, const ModelDocument& model);
void drawViewsTab(const Panel& panel, const ModelDocument& model);
void drawWalkTab(const Panel& panel, const ModelDocument& model);
void drawLookTab(const Panel& panel, const ModelDocument& model);
void drawDrawTab(const Panel& panel, const ModelDocument& model);
void drawMeasureTab(const Panel& panel, const ModelDocument& model);
void drawSunTab(const Panel& panel, const ModelDocument& model);
void drawPlanTab(const Panel& panel, const PlanDocument& plan);
void drawEventsTab(const Panel& panel, const PlanDocument& plan);
void drawCutsTab(const Panel& panel, const Document& document);
void drawWhyTab(const Panel& panel, const Document& document);
void drawTreeTab(const Panel& panel, const Document& document);
void drawHandTab(const Panel& panel, const ModelDocument& model);
void drawCompareTab(const Panel& panel, const ModelDocument& model);
void drawOverviewTab(const Panel& panel, const ModelDocument& model);
void drawSweepTab(const Panel& panel, const ModelDocument& model);
void drawBlameTab(const Panel& panel, const ModelDocument& model);
void drawPaintTab(const Panel& panel, const ModelDocument& model);
void drawQueryTab(const Panel& panel, const ModelDocument& model);

// What the selection's panel holds, for each kind of selection.
std::string titleOfObjects(const ModelDocument& model);
void drawObjectDetails(const Panel& panel, const ModelDocument& model);
std::string titleOfCut(const Document& document);
void drawCutDetails(const Panel& panel, const Document& document);
void drawExplanation(const Panel& panel, const Document& document);
void drawEventDetails(const Panel& panel, const PlanDocument& plan);

// Parts of tabs.
void drawWarnings(const std::vector<std::string>& warnings);
void drawFinishChoice(const Panel& panel);
void drawPlanChoice(const Panel& panel, const ModelDocument& model);
void drawShownUnit(const Panel& panel);
void drawFilesUnit(const Panel& panel, const ModelDocument& model);
void drawUnitQuestion(const Panel& panel, const ModelDocument& model);
void drawDimensionList(const Panel& panel, const Document& document);
void drawHistograms(const Panel& panel, const ModelDocument& model);
void drawSectionControls(const Panel& panel, const ModelDocument& model);
void drawDoorControls(const Panel& panel, const ModelDocument& model);
void drawGraftCounts(const DynamicNodes& dynamicNodes);
void drawTimeline(const Panel& panel, const Vec2& span, double time, double speed, const char* help);
void drawTransport(const Panel& panel, const PlanDocument& plan);

}  // namespace bspwalk
