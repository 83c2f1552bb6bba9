#include "workspace/view/chart_figure.h"

#include "figure/sweep_plot.h"
#include "figure/tree_diagram.h"
#include "workspace/plan/timeline.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

// A plan's eye, if it has one, stands in for the camera.
TreeDiagram diagramOf(const WorkspaceState& state, const Document& document) {
    Shot shot = shotOf(state, document);
    if (state.plan && state.plan->eye) shot.camera.eye = document.scene().frame.toScene(Vec3(*state.plan->eye, 0));
    return {document.tree(),
            document.index(),
            shot,
            layoutOf(state).chart.value_or(Area()),
            state.screen.em,
            state.plan ? flashingNodesOf(*state.plan) : TreeDiagram::Flashes()};
}

}  // namespace

Figure chartFigureOf(const WorkspaceState& state, const Document& document) {
    Figure figure{layoutOf(state).chart.value_or(Area())};
    if (const ModelDocument* model = state.shownModel(); model != nullptr && showsPlot(state)) {
        drawPlot(figure, plotOf(model->sweep.sweep, model->sweep.rows), figure.area, state.screen.em);
    } else {
        diagramOf(state, document).draw(figure);
    }
    return figure;
}

void pressInChart(const WorkspaceState& state, Document& document) {
    if (!showsPlot(state)) selectNode(document, diagramOf(state, document).nodeAt(state.pointer));
}

}  // namespace bspwalk
