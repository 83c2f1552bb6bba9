#include "drawing/room_labels.h"

#include <fmt/format.h>

#include <algorithm>
#include <numbers>

#include "building/rooms.h"
#include "drawing/clutter.h"

namespace bspwalk {
namespace {

constexpr double kLabelLeading = 1.2;

// One way of setting a label.
struct LabelForm {
    std::vector<std::string> lines;
    double size;
    bool isTurned;
    double cost;  // against the best way, as millimetres of line that it would be worth crossing to avoid

    Box boxAt(const Vec2& centre) const {
        Vec2 half(0, kLabelLeading * size * double(lines.size()) / 2);
        for (const std::string& line : lines) half.x = std::max(half.x, widthOnPaper(line, size) / 2 + 0.1);
        if (isTurned) std::swap(half.x, half.y);
        return paperBox(centre - half, centre + half);
    }
};

// At the space nearest to its middle, unless that would leave a mere number alone.
std::vector<std::string> brokenInTwo(const std::string& name) {
    size_t best = 0;
    for (size_t at = name.find(' '); at != std::string::npos; at = name.find(' ', at + 1)) {
        if (std::min(at, name.size() - at) > std::min(best, name.size() - best)) best = at;
    }
    return best == 0 || best + 3 >= name.size() ? std::vector{name}
                                                : std::vector{name.substr(0, best), name.substr(best + 1)};
}

std::vector<LabelForm> formsOfLabel(const Room& room, const std::string& area) {
    std::vector<LabelForm> forms;
    for (std::vector<std::string> lines : {std::vector{room.name}, brokenInTwo(room.name)}) {
        const double breaking = double(lines.size()) - 1;
        lines.insert(lines.begin(), room.number);
        lines.push_back(area);
        std::erase(lines, "");
        for (const auto& [size, cost] : {std::pair(2.8, 0.0), {2.2, 3.0}, {1.8, 7.0}, {1.4, 14.0}, {1.1, 28.0}}) {
            for (const bool isTurned : {false, true}) {
                forms.push_back({lines, size, isTurned, cost + breaking + (isTurned ? 6 : 0)});
            }
        }
    }
    std::ranges::stable_sort(forms, {}, &LabelForm::cost);
    return forms;
}

class RoomLabeller {
public:
    RoomLabeller(DrawingSheet& sheet, const Scene& scene, const DrawingView& view)
        : sheet_(sheet), scene_(scene), view_(view), clutter_(sheet) {}

    // False if the room is in the drawing, but there is no space for its label.
    bool add(const Room& room, const std::string& area) {
        const std::vector<Vec2> places = placesIn(room);
        if (places.empty()) return true;
        const std::vector<LabelForm> forms = formsOfLabel(room, area);
        const LabelForm* bestForm = nullptr;
        Vec2 bestPlace(0);
        double least = kInfinity;
        for (const LabelForm& form : forms) {
            const Box centred = form.boxAt(Vec2(0));
            for (const Vec2& place : places) {
                const Box box{centred.low + Vec3(place, 0), centred.high + Vec3(place, 0)};
                double cost = form.cost + 0.15 * glm::distance(place, places[0]);
                if (cost >= least || clutter_.isTaken(box)) continue;
                cost += 1.5 * clutter_.inkIn(box) + 0.1 * clutter_.inkIn(box.grown(0.8));
                for (int corner = 0; corner < 4 && cost < least; ++corner) {
                    cost += holds(room, box.corner(corner)) ? 0 : 15;
                }
                if (cost >= least) continue;
                least = cost;
                bestForm = &form;
                bestPlace = place;
            }
        }
        if (bestForm != nullptr) write(*bestForm, bestPlace);
        return bestForm != nullptr;
    }

    // Paper to clear under the labels that lie over lines.
    DrawingSheet::Layer takeBackings() { return std::move(backings_); }

private:
    // A room of the plan's own storey counts though it is lower than the cut.
    bool holds(const Room& room, const Vec2& place) const {
        Vec3 point = view_.onCut(place);
        if (!view_.keeps(point, scene_.tolerance)) return false;
        if (view_.level && room.storey >= 0 && room.storey == view_.levels[*view_.level].named) {
            point -= view_.vertical * std::max(0.0, scene_.frame.toFile(point).z - room.box.high.z);
        }
        return roomHolds(scene_, room, point);
    }

    // Returns candidate places for the room's label, with the most central first.
    std::vector<Vec2> placesIn(const Room& room) const {
        const Box around =
            room.box.mapped([&](const Vec3& corner) { return view_.onPaper(scene_.frame.toScene(corner)); });
        const double cutDepth = view_.onPaper(*view_.cut).offset;
        if (around.low.z > cutDepth || (!view_.level && around.high.z < cutDepth)) return {};
        constexpr int kSteps = 20;
        std::vector<Vec2> places;
        Vec2 sum(0);
        for (int x = 1; x < kSteps; ++x) {
            for (int y = 1; y < kSteps; ++y) {
                const Vec2 place = Vec2(around.low) + Vec2(around.size()) * Vec2(x, y) / double{kSteps};
                if (holds(room, place)) sum += places.emplace_back(place);
            }
        }
        if (places.empty()) return {};
        Vec2 middle = view_.onPaper(middleOfRoom(scene_, room));
        if (!view_.level || !holds(room, middle)) middle = sum / double(places.size());
        if (holds(room, middle)) places.push_back(middle);
        std::ranges::stable_sort(places, {}, [&](const Vec2& place) { return glm::distance(place, middle); });
        return places;
    }

    void write(const LabelForm& form, const Vec2& centre) {
        const Box box = form.boxAt(centre);
        clutter_.take(box);
        if (clutter_.inkIn(box) > 0) backings_.paths.push_back(borderOf(box));
        const Vec2 down = form.isTurned ? Vec2(1, 0) : Vec2(0, 1);
        double baseline = (0.92 - kLabelLeading * double(form.lines.size()) / 2) * form.size;
        for (const std::string& line : form.lines) {
            sheet_.texts.push_back({.words = line,
                                    .place = centre + down * baseline,
                                    .size = form.size,
                                    .radians = form.isTurned ? -std::numbers::pi / 2 : 0});
            baseline += kLabelLeading * form.size;
        }
    }

    DrawingSheet& sheet_;
    const Scene& scene_;
    const DrawingView& view_;
    Clutter clutter_;
    DrawingSheet::Layer backings_{"label-backings", Vec3(1)};
};

}  // namespace

void addRoomLabels(DrawingSheet& sheet, const Scene& scene, const DrawingView& view, Progress& progress) {
    std::vector<const Room*> rooms;
    for (const Room& room : scene.mesh->facts.rooms) {
        if (!room.box.empty()) rooms.push_back(&room);
    }
    if (!view.cut || rooms.empty()) return;
    progress.begin("Naming rooms");
    // Small rooms are labelled first, since they have the least choice of place.
    std::ranges::stable_sort(rooms, {}, &Room::area);
    RoomLabeller labeller(sheet, scene, view);
    size_t leftOut = 0;
    for (size_t i = 0; i < rooms.size(); ++i) {
        progress.report(double(i) / double(rooms.size()));

        leftOut += labeller.add(*rooms[i], view.level ? view.lengths.area(rooms[i]->area, 1) : "") ? 0 : 1;
    }
    if (leftOut > 0) {
        sheet.warnings.push_back(fmt::format("at this scale there is no space to name {} of the rooms", leftOut));
    }
    // The labels' backings go under the cuts, so that they hide fine lines but never a wall.
    const auto cuts = std::ranges::find(sheet.layers, kStructureLayer, &DrawingSheet::Layer::name);
    sheet.layers.insert(cuts, labeller.takeBackings());
}

}  // namespace bspwalk
