#include "io/ifc/shapes/face_sets.h"

#include <algorithm>

#include "io/ifc/shapes/polylines.h"
#include "io/ifc/shapes/texturing.h"

namespace bspwalk::ifc {
namespace {

// What the maps of a face set say of each face.
class FaceMaps {
public:
    FaceMaps(const Entity& set, Tessellator& tessellator) : tessellator_(tessellator) {
        if (const std::optional<Entity> map = tessellator.styles().colourMapOf(set)) {
            const double opacity = (*map)[1].numberOr(1);
            for (const Value& colour : (*map)[2].entity()[0]) {
                const std::vector<Value> parts = colour.members();
                if (parts.size() != 3) colour.refuse("a colour");
                colours_.push_back(tessellator.finishes.size());
                tessellator.finishes.push_back(
                    {.colour = glm::vec4(parts[0].number(), parts[1].number(), parts[2].number(), opacity)});
            }
            colourIndices_ = (*map)[3].members();
        }
        if (const std::optional<Entity> map = tessellator.styles().textureMapOf(set)) {
            texture_ = colourTextureOf((*map)[0]);
            for (const Value& pair : (*map)[2].entity()[0]) coordinates_.push_back(pairOf(pair));
            for (const Value& indices : (*map)[3]) {
                const uint64_t face =
                    indices.isReference() ? indices.entity()[1].reference() : coordinateIndices_.size();
                coordinateIndices_.emplace(face, indices.isReference() ? indices.entity()[0] : indices);
            }
        }
    }

    // `face` is a member of the set's list, at `place`; `indices` are those of its outline.
    Polyhedron::Mark markOf(size_t place, const Value& face, const Value& indices, std::span<const Vec3> outline) {
        uint32_t label = place < colourIndices_.size() ? colours_[colourIndices_[place].index(colours_.size())] : 0;
        if (face.isReference() && label == 0) label = tessellator_.markOf(face.entity(), {}).label;
        if (coordinates_.empty()) return {label};
        const auto own = coordinateIndices_.find(face.isReference() ? face.reference() : place);
        if (own == coordinateIndices_.end() && !coordinateIndices_.empty()) return {label};
        std::vector<Vec2> places;
        for (const Value& index : own == coordinateIndices_.end() ? indices : own->second) {
            places.push_back(coordinates_[index.index(coordinates_.size())]);
        }
        Finish finish = tessellator_.finishes[label];
        finish.textureRows = fitTexture(outline, places);
        finish.texture = texture_;
        tessellator_.finishes.push_back(finish);
        return {uint32_t(tessellator_.finishes.size() - 1)};
    }

private:
    Tessellator& tessellator_;
    std::vector<uint32_t> colours_;  // as labels
    std::vector<Value> colourIndices_;
    uint64_t texture_ = 0;
    std::vector<Vec2> coordinates_;
    std::unordered_map<uint64_t, Value> coordinateIndices_;  // by a triangle's place, or a polygon's number
};

}  // namespace

Polyhedron faceSet(const Entity& set, Tessellator& tessellator) {
    const bool isPolygonal = set.is("IFCPOLYGONALFACESET");
    Polyline points = tessellator.points(set[0]);
    // The first edition of IFC4 had the normals' indices, a list of lists, where the points' now are.
    if (const Value renumbering = set[isPolygonal ? 3 : 4]; renumbering.isGiven() && !(*renumbering.begin()).isList()) {
        Polyline chosen;
        for (const Value& index : renumbering) chosen.push_back(points[index.index(points.size())]);
        points = std::move(chosen);
    }
    const std::vector<Value> flags = set[5].members();
    FaceMaps maps(set, tessellator);
    Polyhedron solid;
    std::vector<Polyline> loops;
    size_t count = 0;
    for (const Value& face : set[isPolygonal ? 2 : 3]) {
        const size_t place = count++;
        if (place < flags.size() && flags[place].number() < 0) continue;  // a hole in the terrain
        size_t corners = 0;
        const auto fill = [&](Polyline& loop, const Value& indices) {
            loop.clear();
            for (const Value& index : indices) loop.push_back(points[index.index(points.size())]);
            corners += loop.size();
        };
        loops.resize(1);
        const Value outline = isPolygonal ? face.entity()[0] : face;
        fill(loops[0], outline);
        for (const Value& hole : isPolygonal ? face.entity()[1] : Value()) fill(loops.emplace_back(), hole);
        tessellator.make(corners);
        tessellator.makeFace(corners);
        solid.addFaceWithHoles(loops, maps.markOf(place, face, outline, loops[0]));
    }
    if (set[1].word() == "T" || set[2].word() == "T") solid.faceOutward();
    return solid;
}

}  // namespace bspwalk::ifc
