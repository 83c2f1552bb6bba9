// The small plan that shows a walker where they are.
#include <fmt/format.h>

#include <algorithm>

#include "building/north.h"
#include "building/rooms.h"
#include "geometry/polygon.h"
#include "paint/inspect/palette.h"
#include "plan/slicer.h"
#include "system/text.h"
#include "ui/overlays/overlays.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "ui/widgets/widgets.h"
#include "ui/widgets/wrapping.h"

namespace bspwalk {
namespace {

constexpr ImU32 kMinimapInk = IM_COL32(40, 44, 52, 255);

// The camera is in the middle, and what is ahead is up.
struct Minimap {
    ImDrawList& list;
    Vec2 middle;
    double half;
    double scale;

    // Both ends are relative to the middle of the minimap.
    void line(const Vec2& from, const Vec2& to, ImU32 colour, float width = 1) const {
        const Vec2 outside = glm::max(glm::min(from, to), -glm::max(from, to));
        if (std::max(outside.x, outside.y) > half || glm::distance(from, to) < 0.3) return;
        list.AddLine(ui::point(middle + from), ui::point(middle + to), colour, width);
    }
};

void drawSlices(const Minimap& map, const ModelDocument& model) {
    const Scene& scene = model.scene();
    const Camera& camera = model.camera;
    const Vec3 right = camera.right() * map.scale;
    const Vec3 down = glm::cross(right, camera.up);
    for (const Slice& piece : model.smallPlan.slices) {
        const Moved* with = movedWith(scene, model.moved.get(), piece.face);
        if (model.cutaway.hides(scene.surfaceOf(piece.face)) || (with != nullptr && with->isGone())) continue;
        const auto place = [&](const Vec3& point) {
            const Vec3 offset = (with != nullptr ? moved(with->toPose, point) : point) - camera.eye;
            return Vec2(glm::dot(offset, right), glm::dot(offset, down));
        };
        map.line(place(piece.from), place(piece.to),
                 scene.materialOf(piece.face).translucent() ? ui::colourOf(kSkyBlue) : kMinimapInk);
    }
}

// Draws each thread within its cell, as far as that is in sight.
void drawStoreyTree(const Minimap& map, const ModelDocument& model, const DoorPlan& doors, size_t eventsFaded) {
    const Camera& camera = model.camera;
    const Vec2 eye = pointInPlan(model.scene(), camera.eye);
    const Vec2 right = (pointInPlan(model.scene(), camera.eye + camera.right()) - eye) * map.scale;
    const Vec2 down(right.y, -right.x);
    const auto place = [&](const Vec2& point) {
        return Vec2(glm::dot(point - eye, right), glm::dot(point - eye, down));
    };
    const PlanTree& tree = doors.tree();
    const double half = map.half;
    std::vector<std::pair<uint32_t, std::vector<Vec3>>> stack{
        {0, {{-half, -half, 0}, {half, -half, 0}, {half, half, 0}, {-half, half, 0}}}};
    while (!stack.empty()) {
        const auto [index, cell] = std::move(stack.back());
        stack.pop_back();
        if (index == kNoNode || cell.size() < 3 || boxAround(cell).diagonal() < 2) continue;
        const PlanNode& node = tree.nodes[index];
        const Plane line{Vec3(glm::dot(node.normal, right), glm::dot(node.normal, down), 0) / map.scale,
                         (node.offset - glm::dot(node.normal, eye)) * map.scale};
        std::vector<Vec3> front = clipToFront(cell, line);
        std::vector<Vec2> ends;
        for (const Vec3& corner : front) {
            if (std::abs(line.signedDistance(corner)) < 1e-6) ends.emplace_back(corner);
        }
        if (node.kind == CutKind::Thread && ends.size() >= 2) {
            const bool isNew = node.madeInEvent > eventsFaded;
            map.line(ends[0], ends[1], isNew ? ui::colourOf(kChangedColour) : ui::colourOf(kBlue, 0.3F), isNew ? 2 : 1);
        }
        stack.emplace_back(node.front, std::move(front));
        stack.emplace_back(node.back, clipToFront(cell, line.flipped()));
    }
    for (uint32_t segment = 0; segment < doors.plan().segments.size(); ++segment) {
        const Ends& ends = doors.plan().segments[segment].keys.back().ends;
        const bool isLeaf = doors.isLeaf(segment);
        map.line(place(ends[0]), place(ends[1]), isLeaf ? ui::colourOf(kGreen) : kMinimapInk, isLeaf ? 3 : 1.5F);
    }
}

}  // namespace

std::optional<Area> drawMinimap(const Panel& panel, const ModelDocument& model, const Area& view) {
    if (!model.walk || !panel.state.settings.value.minimapShown) return std::nullopt;
    const std::optional<SmallPlan::StoreyTree>& tree = model.smallPlan.tree;
    const DoorPlan* doors = tree && tree->plan ? &*tree->plan : nullptr;
    const double metresShown = tree ? 5 : 12;
    const double half =
        std::min<double>(ui::em(tree ? 9 : 5.5F), (tree ? 0.25 : 0.2) * std::min(view.size.x, view.size.y));
    const Minimap map{*ImGui::GetBackgroundDrawList(),
                      view.corner + Vec2(view.size.x - half - ui::em(0.7F), half + ui::em(0.7F)), half,
                      half / std::min(metresShown / model.metresToAUnit, 0.45 * model.scene().building.diagonal())};
    const ImVec2 low = ui::point(map.middle - half);
    const ImVec2 high = ui::point(map.middle + half);
    ImDrawList& list = map.list;
    list.AddRectFilled(low, high, IM_COL32(250, 250, 248, 235), ui::em(0.4F));
    list.AddRect(low, high, IM_COL32(120, 128, 140, 255), ui::em(0.4F));
    list.PushClipRect(low, high, true);
    tree&& doors != nullptr ? drawStoreyTree(map, model, *doors, tree->eventsFaded) : drawSlices(map, model);
    const double spread = std::atan(model.camera.halfHeight() * view.aspect());
    const Vec2 edge = 0.4 * half * Vec2(std::sin(spread), -std::cos(spread));
    list.AddTriangleFilled(ui::point(map.middle), ui::point(map.middle + edge * Vec2(-1, 1)),
                           ui::point(map.middle + edge), ui::colourOf(kOrange, 0.35F));
    list.AddCircleFilled(ui::point(map.middle), ui::em(0.22F), ui::colourOf(kVermilion));
    if (isNorthKnown(model.scene(), model.sun.north)) {
        const Vec3 north = northOf(model.scene(), model.sun.north);
        const Vec2 way(glm::dot(north, model.camera.right()),
                       glm::dot(north, glm::cross(model.camera.right(), model.camera.up)));
        const Vec2 at = map.middle + way * (half - ui::em(0.7F));
        list.AddCircleFilled(ui::point(at), ui::em(0.55F), ui::colourOf(kVermilion));
        list.AddText(ui::point(glm::round(at - Vec2(ui::widthOf("N"), ui::em(1)) / 2.0)), IM_COL32_WHITE, "N");
    }
    list.PopClipRect();
    Vec2 caption = map.middle + Vec2(0, half + ui::em(1));
    const auto tag = [&](const std::string& whole) {
        const std::string words = shortened(whole, float(view.size.x) - ui::em(2), ui::widthOf);
        ui::tag(list, {std::min(caption.x, high.x - ui::sizeOfTag(words).x / 2), caption.y}, words);
        caption.y += ui::em(1.5F);
    };
    const Vec3 waist =
        model.camera.eye - model.upward() * (0.5 * panel.state.settings.value.eyeHeight / model.metresToAUnit);
    const std::optional<size_t> room = roomAt(model.scene(), waist);
    const Catalogue& catalogue = *model.catalogue;
    const std::string& storey =
        catalogue.levels[room ? catalogue.levelsOfRooms[*room] : catalogue.levelAt(glm::dot(waist, model.upward()))]
            .name;
    tag(room ? model.scene().mesh->facts.rooms[*room].label() + ", " + storey : storey);
    const Area area{map.middle - half, Vec2(2 * half)};
    if (doors == nullptr) return area;
    const KineticTree::Counts& counts = doors->kinetic().counts();
    tag(fmt::format("{} nodes; {} events changed {}", withCommas(counts.nodes), withCommas(counts.events),
                    withCommas(counts.nodesChanged)));
    return area;
}

}  // namespace bspwalk
