#include "plan/doors.h"

#include <algorithm>
#include <map>

#include "plan/contact.h"
#include "plan/movers.h"
#include "scene/door_names.h"
#include "scene/objects.h"

namespace bspwalk {
namespace {

double lengthOf(const Slice& piece) { return glm::distance(piece.from, piece.to); }

// The longest piece, drawn out as far as any other reaches.
Slice across(std::span<const Slice> pieces) {
    const Slice longest = std::ranges::max(pieces, {}, lengthOf);
    const Vec3 along = glm::normalize(longest.to - longest.from);
    Vec2 span(0);
    for (const Slice& piece : pieces) {
        for (const Vec3& end : {piece.from, piece.to}) {
            const double at = glm::dot(end - longest.from, along);
            span = {std::min(span.x, at), std::max(span.y, at)};
        }
    }
    return {longest.from + along * span.x, longest.from + along * span.y, longest.face};
}

}  // namespace

std::vector<Slice> takeDoors(const Scene& scene, std::vector<Slice>& pieces, size_t count, double metre) {
    std::map<uint32_t, std::vector<Slice>> byObject;
    for (const Slice& piece : pieces) byObject[scene.surfaceOf(piece.face).object].push_back(piece);
    std::vector<Slice> doors;
    for (const auto& [object, own] : byObject) {
        const std::vector<Element>& elements = scene.mesh->facts.elements;
        if (!namesADoor(scene.mesh->objects[object]) && (elements.empty() || elements[object].door == 0)) continue;
        const Slice whole = across(own);
        if (lengthOf(whole) > 0.6 * metre && lengthOf(whole) < 1.3 * metre) doors.push_back(whole);
    }

    // Neighbours in the file are mostly neighbours in the building, so those taken are spread through the list.
    std::vector<Slice> taken(std::min(count, doors.size()));
    for (size_t i = 0; i < taken.size(); ++i) {
        taken[i] = doors[i * doors.size() / taken.size()];
        const uint32_t object = scene.surfaceOf(taken[i].face).object;
        std::erase_if(pieces, [&](const Slice& piece) { return scene.surfaceOf(piece.face).object == object; });
    }
    return taken;
}

std::optional<double> insetToClear(const Plan& plan, const Ends& frame) {
    for (int percent = 4; percent < 25; percent += 2) {
        const Ends reach = drawnIn(frame, Vec2(0.01 * (percent - 2)));
        const auto crossesIt = [&](const Segment& wall) { return cross(reach, wall.keys[0].ends, 0); };
        if (std::ranges::none_of(plan.segments, crossesIt)) return 0.01 * percent;
    }
    return std::nullopt;
}

bool tryToHangDoor(Plan& plan, const Ends& frame, double start, double seconds) {
    const std::optional<double> inset = insetToClear(plan, frame);
    if (!inset) return false;
    const Ends leaf = drawnIn(frame, Vec2(*inset));
    plan.addWall(leaf[0], leaf[1]);
    turnIntoDoor(plan, plan.segments.size() - 1, leaf[0], start, seconds);
    return true;
}

}  // namespace bspwalk
