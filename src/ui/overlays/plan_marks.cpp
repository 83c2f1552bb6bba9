// What a floor plan has besides its cut: the rooms' names and the doors' swings.

#include "building/rooms.h"
#include "ui/overlays/view_overlay.h"
#include "ui/widgets/charts.h"
#include "ui/widgets/context.h"
#include "workspace/model/drawings.h"
#include "workspace/model/sections.h"
#include "workspace/view/measuring.h"

namespace bspwalk {
namespace {

void drawSwings(const ViewOverlay& overlay, const ModelDocument& model) {
    constexpr int kSteps = 10;
    DrawingRequest request;
    fillInDrawing(request, *model.movingParts.rig, model.cutaway, {});
    for (const auto& [hinge, reach, turn, height, isBothWays] : request.swings) {
        const double below = -model.cutaway.section.value().signedDistance(hinge);
        if (below < 0 || below > height) continue;
        const auto tip = [&, from = hinge, way = reach, angle = turn](int step) {
            return from + rotate(way, model.upward(), angle * step / kSteps);
        };
        const ImU32 colour = IM_COL32(190, 120, 40, 255);
        for (int step = 0; step < kSteps; ++step) overlay.line(tip(step), tip(step + 1), colour, 0.07F);
        overlay.line(hinge, tip(kSteps), colour, 0.07F);
    }
}

void findMiddles(const ModelDocument& model, size_t level, PanelMemory::RoomNames& names) {
    if (names.of.lock() == model.catalogue && names.level == level) return;
    names = {model.catalogue, level};
    const std::vector<Room>& rooms = model.scene().mesh->facts.rooms;
    for (size_t room = 0; room < rooms.size(); ++room) {
        if (model.catalogue->levelsOfRooms[room] == level && !rooms[room].floor.empty()) {
            names.middles.emplace_back(room, middleOfRoom(model.scene(), rooms[room]));
        }
    }
    std::ranges::sort(names.middles, {}, [&](const auto& middle) { return -rooms[middle.first].area; });
}

}  // namespace

// A room gets as much of its label as there is room for at this scale, and larger rooms come first.
void drawPlanMarks(const Panel& panel, const ModelDocument& model, Taken& taken) {
    if (!showsFloorPlan(model)) return;
    const ViewOverlay overlay(panel, model.camera);
    drawSwings(overlay, model);
    findMiddles(model, currentLevel(model), panel.memory.roomNames);
    const double pointsToAUnit =
        overlay.view.size.y / (2 * model.camera.halfHeight() * glm::distance(model.camera.eye, model.camera.target));
    ImFont* font = versions::fontOf(versions::Font::Small);
    const float size = ui::em(kEmsOfSmallText);
    for (const auto& [number, middle] : panel.memory.roomNames.middles) {
        const Room& room = model.scene().mesh->facts.rooms[number];
        const std::optional<Vec2> place = overlay.placeOf(middle);
        // A room that is turned or bent fills only part of its box.
        const Vec2 sides = Vec2(room.box.size()) * std::sqrt(room.area / (room.box.size().x * room.box.size().y));
        const Vec3 right = glm::abs(model.scene().frame.directionToFile(model.camera.right()));
        const Vec2 space = (right.x > right.y ? sides : Vec2(sides.y, sides.x)) * pointsToAUnit;
        for (const std::string& words :
             {room.label() + "\n" + lengthsOf(panel.state).area(room.area, 1), room.name, room.number}) {
            if (!place || words.empty()) continue;
            const std::string lines =
                ui::fitted(words, std::max(float(space.x) - ui::em(0.4F), ui::em(6)) / kEmsOfSmallText);
            const ImVec2 extent = font->CalcTextSizeA(size, FLT_MAX, 0, lines.c_str());
            const Vec2 padding(ui::em(0.2F), ui::em(0.1F));
            const Area area{glm::round(*place - Vec2(extent.x, extent.y) / 2.0 - padding),
                            Vec2(extent.x, extent.y) + 2.0 * padding};
            const bool isTooLarge = !(area.size.x <= space.x && area.size.y <= space.y);
            if (isTooLarge || std::ranges::any_of(taken, [&](const Area& other) { return other.overlaps(area); })) {
                continue;
            }
            overlay.list.AddRectFilled(ui::point(area.corner), ui::point(area.corner + area.size),
                                       IM_COL32(255, 255, 255, 200), ui::em(0.2F));
            overlay.list.AddText(font, size, ui::point(glm::round(area.corner + padding)), ui::colourOf(kInkColour),
                                 lines.c_str());
            WidgetContext::current().controls.add("The room " + room.label(), ui::point(area.corner),
                                                  ui::point(area.corner + area.size));
            taken.push_back(area);
            break;
        }
    }
}

}  // namespace bspwalk
