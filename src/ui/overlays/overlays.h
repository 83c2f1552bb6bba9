#pragma once

#include "ui/panel.h"

namespace bspwalk {

// Draws all that lies over the views. `afterPicture` is called once what belongs in a saved picture has been drawn.
void drawOverlays(const Panel& panel, const std::function<void()>& afterPicture);

// The places over the views that are taken. Whatever is given this keeps clear of them, and adds its own.
using Taken = std::vector<Area>;
// Moves an area off all of them: to the right if it still fits in `within`, and otherwise up.
Area clearOf(const Taken& taken, Area area, const Area& within);

// These belong in a saved picture.
void drawFigureWords(const Figure& figure);
void drawQueryMarks(const Panel& panel, const ModelDocument& model);
void drawMeasurement(const Panel& panel, const Document& document, Taken& taken);
void drawPlanMarks(const Panel& panel, const ModelDocument& model, Taken& taken);
void drawViewLabels(const Panel& panel, const Document& document, Taken& taken);

// These do not.
void drawSegmentTip(const Panel& panel, const PlanDocument& plan);
void drawCutTip(const Panel& panel);
void drawFlashes(const Panel& panel, const PlanDocument& plan);
void drawCutHandle(const Panel& panel, const ModelDocument& model);
void drawSectionHandle(const Panel& panel, const ModelDocument& model);
void drawSelectionMark(const Panel& panel, const ModelDocument& model);
// The minimap, which a walker has, takes the corner of the view cube. Each returns the place that it has taken.
std::optional<Area> drawMinimap(const Panel& panel, const ModelDocument& model, const Area& view);
std::optional<Area> drawViewCube(const Panel& panel, const Document& document, const Area& view);
void drawChips(const Panel& panel, const Area& room);
void drawNotices(const Panel& panel, const Taken& taken);

}  // namespace bspwalk
