#include "workspace/model/querying.h"

#include <algorithm>

#include "workspace/view/flying.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"

namespace bspwalk {

bool isQuerying(const WorkspaceState& state) {
    return state.shownModel() != nullptr && state.shownModel()->tab == Tab::Query;
}

void queryAtPointer(const WorkspaceState& state, ModelDocument& model) {
    Query& query = model.query.wanted;
    const Ray ray = rayUnderPointer(state, model);
    if (query.kind == QueryKind::Ray) {
        query.points = {ray.origin, ray.at(model.scene().building.diagonal())};
        return;
    }
    const std::optional<Hit> hit = model.view.displayed.pick(ray);
    if (!hit) return;
    if (query.kind == QueryKind::Guards) {
        query.object = model.scene().surfaceOf(model.tree().fragments[hit->fragment].face).object;
        return;
    }
    const Vec3 point = ray.at(hit->distance);
    if (query.points.size() == 2) query.points.clear();
    if (query.points.empty() || glm::distance(query.points[0], point) > model.scene().tolerance) {
        query.points.push_back(point);
    }
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const SetQuery& action) {
    Query& query = model.query.wanted;
    if (action.kind != query.kind) query = {action.kind};
    query.margin = action.margin;
}

void apply(WorkspaceState& /*state*/, ModelDocument& model, const LightCells& action) {
    QueryState& query = model.query;
    query.cellsLit = double(std::min(action.count, query.answer ? query.answer->cells.size() : 0));
    query.playing = false;
}

void playOrPauseQuery(QueryState& query) {
    query.playing = !query.playing;
    if (query.answer && query.cellsLit >= double(query.answer->cells.size())) query.cellsLit = 1;
}

void viewQueryFromAside(const WorkspaceState& state, ModelDocument& model) {
    const std::optional<QueryAnswer>& answer = model.query.answer;
    if (!answer || answer->cells.empty()) return;
    const Ray& ray = answer->ray;
    Box box = model.scene().building;
    for (const double distance : {answer->cells.front().visit.stretch.from, answer->cells.back().visit.stretch.to}) {
        box.add(glm::clamp(ray.at(distance), model.scene().core.low, model.scene().core.high));
    }
    const Vec3 aside = Camera{ray.origin, ray.at(1), model.upward()}.right();
    glideTo(model,
            {frameBox(box, glm::normalize(aside + 0.5 * model.upward()), model.camera, layoutOf(state).view.aspect()),
             model.cutaway.section});
    model.query.cellsLit = 1;
    model.query.playing = true;
}

void updateQuery(WorkspaceState& state, ModelDocument& model, double seconds) {
    constexpr double kMinCellsASecond = 2;
    constexpr double kMaxSeconds = 10;
    QueryState& query = model.query;
    if (auto answer = collect<QueryAnswer>(state, query.job)) {
        query.playing = true;
        query.cellsLit = std::min<double>(1, double(answer->cells.size()));
        query.answer = std::move(answer);
    }
    // Guards take a build, which may be long.
    if (query.asked.kind != QueryKind::Guards && mustLetFinish(state, query.job)) return;
    const bool hasSettledElsewhere = query.pose != model.moved && !state.animating && isQuerying(state);
    if (query.wanted != query.asked || query.tree.lock() != model.view.built.model || hasSettledElsewhere) {
        query = {query.wanted, query.wanted, model.view.built.model, model.moved};
        if (query.wanted.isWhole()) {
            query.job = Job(state.jobs, "Asking the tree", AskTree{model.view.built, query.wanted, model.moved});
        }
    }
    if (!query.playing || !query.answer || !isQuerying(state)) return;
    const auto cells = double(query.answer->cells.size());
    query.cellsLit = std::min(cells, query.cellsLit + seconds * std::max(kMinCellsASecond, cells / kMaxSeconds));
    query.playing = query.cellsLit < cells;
    state.animating = true;
}

}  // namespace bspwalk
