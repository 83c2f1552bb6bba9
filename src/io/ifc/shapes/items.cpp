#include "io/ifc/shapes/items.h"

#include <algorithm>
#include <unordered_set>

#include "geometry/polygon.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/face_sets.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/shells.h"
#include "io/ifc/shapes/sweeps.h"

namespace bspwalk::ifc {
namespace {

bool isBoolean(const Entity& item) { return item.is("IFCBOOLEANRESULT") || item.is("IFCBOOLEANCLIPPINGRESULT"); }

// As much of a half-space as can matter within `box`. Its flag is true if the plane's normal points out of it.
Polyhedron halfSpaceNear(const Entity& half, const Box& box, Workshop& shop) {
    const Entity surface = half[0].entity();
    if (!surface.is("IFCPLANE")) surface.refuseAsUnknown();
    const Transform plane = axesOf(surface[0], shop);
    const Vec3 inward = Vec3(plane[2]) * (half[1].isFalse() ? 1.0 : -1.0);
    const double depth = glm::dot(box.centre() - Vec3(plane[3]), inward);
    const double reach = box.diagonal() + 1;
    if (depth < -reach) return {};
    Polyhedron block = prismOf({{{rectangleOf(2 * reach, 2 * reach)}}}, {0, 0, 2 * reach}, shop);
    block.move(frameAbout(inward, plane[0], box.centre() - inward * std::min(depth, reach)));
    if (!half.is("IFCPOLYGONALBOUNDEDHALFSPACE")) return block;

    // The boundary has a placement of its own, and runs without end both ways along its z.
    const Transform position = axesOf(half[2], shop);
    const double middle = glm::dot(box.centre() - Vec3(position[3]), Vec3(position[2]));
    const double halfLength = 0.7 * reach;  // past the box, and short of the block's own sides
    Polyline boundary = traceCurve(half[3].entity(), shop).points;
    for (Vec3& point : boundary) point.z = middle - halfLength;
    dropRepeats(boundary, true);
    shop.makeFace(boundary.size());
    Polyhedron column = prismOf({{{boundary}}}, {0, 0, 2 * halfLength}, shop);
    column.move(position);
    return combine(column, block, SetOperation::Intersection, shop.setOptions());
}

// Exporters chain hundreds of cuts through their first operands, so those are followed in a loop.
Polyhedron booleanResult(const Entity& item, Workshop& shop) {
    std::vector<Entity> chain{item};
    std::unordered_set<uint64_t> seen{item.number()};
    while (isBoolean(chain.back())) {
        shop.spend(kTestsToAnEntity);
        chain.push_back(chain.back()[1].entity());
        if (!seen.insert(chain.back().number()).second) {
            chain.back().refuse("is part of itself, in a circle of references");
        }
    }
    Polyhedron solid = shapeOfItem(chain.back(), shop);
    for (auto step = chain.rbegin() + 1; step != chain.rend(); ++step) {
        const std::string_view operation = (*step)[0].word();
        const Entity operand = (*step)[2].entity();
        const bool isHalfSpace = operand.type().find("HALFSPACE") != std::string_view::npos;
        if (isHalfSpace && operation == "UNION") step->refuse("unites a solid with a half-space, which has no end");
        if (solid.facets.empty() && operation != "UNION") continue;
        Polyhedron tool =
            isHalfSpace ? halfSpaceNear(operand, boxAround(solid.corners), shop) : shapeOfItem(operand, shop);
        if (operation == "DIFFERENCE") {
            cutAway(solid, std::move(tool), shop);
        } else if (operation == "UNION" || operation == "INTERSECTION") {
            solid = combine(solid, tool, operation == "UNION" ? SetOperation::Union : SetOperation::Intersection,
                            shop.setOptions());
        } else {
            (*step)[0].refuse("an operator");
        }
    }
    shop.spend(kTestsToAPoint * solid.corners.size());
    solid.closeSeams(kPrecision);
    return solid;
}

Polyhedron boundingBox(const Entity& box, Workshop& shop) {
    const Vec3 size(shop.length(box[1]), shop.length(box[2]), shop.length(box[3]));
    if (std::min({size.x, size.y, size.z}) <= 0) return {};
    Polyline base = rectangleOf(size.x, size.y);
    for (Vec3& corner : base) corner += shop.point(box[0]) + Vec3(size.x / 2, size.y / 2, 0);
    return prismOf({{{base}}}, {0, 0, size.z}, shop);
}

Polyhedron csgSolid(const Entity& solid, Workshop& shop) { return shapeOfItem(solid[0].entity(), shop); }

Polyhedron geometricSet(const Entity& set, Workshop& shop) {
    Polyhedron faces;
    for (const Value& member : set[0]) faces.append(shapeOfItem(member.entity(), shop));
    return faces;
}

bool hasNoFaces(const Entity& item) {
    return isCurve(item) || item.is("IFCCARTESIANPOINT") || item.is("IFCGEOMETRICCURVESET") ||
           item.is("IFCSTYLEDITEM") || item.type().starts_with("IFCTEXTLITERAL") ||
           item.type().starts_with("IFCANNOTATION") || item.type().starts_with("IFCLIGHTSOURCE");
}

}  // namespace

Polyhedron shapeOfItem(const Entity& item, Workshop& shop) {
    static const std::unordered_map<std::string_view, Polyhedron (*)(const Entity&, Workshop&)> kMakers{
        {"IFCEXTRUDEDAREASOLID", extrudedSolid},
        {"IFCEXTRUDEDAREASOLIDTAPERED", extrudedSolid},
        {"IFCREVOLVEDAREASOLID", revolvedSolid},
        {"IFCREVOLVEDAREASOLIDTAPERED", revolvedSolid},
        {"IFCSWEPTDISKSOLID", sweptDisk},
        {"IFCSWEPTDISKSOLIDPOLYGONAL", sweptDisk},
        {"IFCSURFACECURVESWEPTAREASOLID", sweptArea},
        {"IFCFIXEDREFERENCESWEPTAREASOLID", sweptArea},
        {"IFCBLOCK", primitiveSolid},
        {"IFCBOUNDINGBOX", boundingBox},
        {"IFCRECTANGULARPYRAMID", primitiveSolid},
        {"IFCRIGHTCIRCULARCYLINDER", primitiveSolid},
        {"IFCRIGHTCIRCULARCONE", primitiveSolid},
        {"IFCSPHERE", primitiveSolid},
        {"IFCCSGSOLID", csgSolid},
        {"IFCBOOLEANRESULT", booleanResult},
        {"IFCBOOLEANCLIPPINGRESULT", booleanResult},
        {"IFCFACETEDBREP", brepSolid},
        {"IFCFACETEDBREPWITHVOIDS", brepSolid},
        {"IFCADVANCEDBREP", brepSolid},
        {"IFCADVANCEDBREPWITHVOIDS", brepSolid},
        {"IFCSHELLBASEDSURFACEMODEL", surfaceModel},
        {"IFCFACEBASEDSURFACEMODEL", surfaceModel},
        {"IFCOPENSHELL", looseFaces},
        {"IFCCLOSEDSHELL", looseFaces},
        {"IFCCONNECTEDFACESET", looseFaces},
        {"IFCFACE", looseFaces},
        {"IFCFACESURFACE", looseFaces},
        {"IFCADVANCEDFACE", looseFaces},
        {"IFCCURVEBOUNDEDPLANE", boundedPlane},
        {"IFCTRIANGULATEDFACESET", faceSet},
        {"IFCTRIANGULATEDIRREGULARNETWORK", faceSet},
        {"IFCPOLYGONALFACESET", faceSet},
        {"IFCGEOMETRICSET", geometricSet}};
    const Workshop::Visit visit(shop, item);
    const auto maker = kMakers.find(item.type());
    if (maker == kMakers.end()) {
        if (!hasNoFaces(item)) item.refuseAsUnknown();
        return {};
    }
    Polyhedron shape = maker->second(item, shop);
    // A boolean's style replaces those of its operands; any other's serves where a face has none.
    const uint32_t label = shop.markOf(item, {}).label;
    for (Polyhedron::Facet& facet : shape.facets) {
        if (label == 0) break;
        Finish& finish = shop.finishes[facet.mark.label];
        if (finish.colour || finish.textureRows) {
            if (finish.style == 0) finish.style = shop.finishes[label].style;
        } else if (facet.mark.label == 0 || isBoolean(item)) {
            facet.mark.label = label;
        }
    }
    return shape;
}

void cutAway(Polyhedron& solid, Polyhedron tool, Workshop& shop) {
    if (solid.facets.empty() || !boxAround(solid.corners).meets(boxAround(tool.corners))) return;
    for (Polyhedron::Facet& facet : tool.facets) facet.mark.label = solid.facets[0].mark.label;
    solid = combine(solid, tool, SetOperation::Difference, shop.setOptions());
}

}  // namespace bspwalk::ifc
