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

// Returns the part of a half-space that matters within `box`. AgreementFlag is true if the normal points out of it.
Polyhedron halfSpaceNear(const Entity& half, const Box& box, Tessellator& tessellator) {
    const Entity surface = half[0].entity();
    if (!surface.is("IFCPLANE")) surface.refuseAsUnknown();
    const Transform plane = axesOf(surface[0], tessellator);
    const Vec3 inward = Vec3(plane[2]) * (half[1].isFalse() ? 1.0 : -1.0);
    const double depth = glm::dot(box.centre() - Vec3(plane[3]), inward);
    const double reach = box.diagonal() + 1;
    if (depth < -reach) return {};
    Polyhedron block = prismOf({{{rectangleOf(2 * reach, 2 * reach)}}}, {0, 0, 2 * reach}, tessellator);
    block.move(frameAbout(inward, plane[0], box.centre() - inward * std::min(depth, reach)));
    if (!half.is("IFCPOLYGONALBOUNDEDHALFSPACE")) return block;

    // The boundary has a placement of its own, and runs without end both ways along its z.
    const Transform position = axesOf(half[2], tessellator);
    const double middle = glm::dot(box.centre() - Vec3(position[3]), Vec3(position[2]));
    const double halfLength = 0.7 * reach;  // past the box, and short of the block's own sides
    Polyline boundary = traceCurve(half[3].entity(), tessellator).points;
    for (Vec3& point : boundary) point.z = middle - halfLength;
    dropRepeats(boundary, true);
    tessellator.makeFace(boundary.size());
    Polyhedron column = prismOf({{{boundary}}}, {0, 0, 2 * halfLength}, tessellator);
    column.move(position);
    return combine(column, block, SetOperation::Intersection, tessellator.setOptions());
}

// Exporters chain hundreds of cuts through their first operands, so those are followed in a loop.
Polyhedron booleanResult(const Entity& item, Tessellator& tessellator) {
    std::vector<Entity> chain{item};
    std::unordered_set<uint64_t> seen{item.number()};
    while (isBoolean(chain.back())) {
        tessellator.spend(kTestsToAnEntity);
        chain.push_back(chain.back()[1].entity());
        if (!seen.insert(chain.back().number()).second) chain.back().refuseAsCircular();
    }
    Polyhedron solid = shapeOfItem(chain.back(), tessellator);
    for (auto step = chain.rbegin() + 1; step != chain.rend(); ++step) {
        const std::string_view operation = (*step)[0].word();
        const Entity operand = (*step)[2].entity();
        const bool isHalfSpace = operand.type().find("HALFSPACE") != std::string_view::npos;
        if (isHalfSpace && operation == "UNION") step->refuse("unites a solid with a half-space, which has no end");
        if (solid.facets.empty() && operation != "UNION") continue;
        Polyhedron tool = isHalfSpace ? halfSpaceNear(operand, boxAround(solid.corners), tessellator)
                                      : shapeOfItem(operand, tessellator);
        if (operation == "DIFFERENCE") {
            cutAway(solid, std::move(tool), tessellator);
        } else if (operation == "UNION" || operation == "INTERSECTION") {
            solid = combine(solid, tool, operation == "UNION" ? SetOperation::Union : SetOperation::Intersection,
                            tessellator.setOptions());
        } else {
            (*step)[0].refuse("an operator");
        }
    }
    tessellator.spend(kTestsToAPoint * solid.corners.size());
    solid.closeSeams(kPrecision);
    return solid;
}

Polyhedron boundingBox(const Entity& box, Tessellator& tessellator) {
    const Vec3 size(tessellator.length(box[1]), tessellator.length(box[2]), tessellator.length(box[3]));
    if (std::min({size.x, size.y, size.z}) <= 0) return {};
    Polyline base = rectangleOf(size.x, size.y);
    for (Vec3& corner : base) corner += tessellator.point(box[0]) + Vec3(size.x / 2, size.y / 2, 0);
    return prismOf({{{base}}}, {0, 0, size.z}, tessellator);
}

Polyhedron csgSolid(const Entity& solid, Tessellator& tessellator) {
    return shapeOfItem(solid[0].entity(), tessellator);
}

Polyhedron geometricSet(const Entity& set, Tessellator& tessellator) {
    Polyhedron faces;
    for (const Value& member : set[0]) faces.append(shapeOfItem(member.entity(), tessellator));
    return faces;
}

bool hasNoFaces(const Entity& item) {
    return isCurve(item) || item.is("IFCCARTESIANPOINT") || item.is("IFCGEOMETRICCURVESET") ||
           item.is("IFCSTYLEDITEM") || item.type().starts_with("IFCTEXTLITERAL") ||
           item.type().starts_with("IFCANNOTATION") || item.type().starts_with("IFCLIGHTSOURCE");
}

}  // namespace

Polyhedron shapeOfItem(const Entity& item, Tessellator& tessellator) {
    static const std::unordered_map<std::string_view, Polyhedron (*)(const Entity&, Tessellator&)> kMakers{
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
    const Tessellator::Visit visit(tessellator, item);
    const auto maker = kMakers.find(item.type());
    if (maker == kMakers.end()) {
        if (!hasNoFaces(item)) item.refuseAsUnknown();
        return {};
    }
    Polyhedron shape = maker->second(item, tessellator);
    // A boolean's style replaces those of its operands; any other's serves where a face has none.
    const uint32_t label = tessellator.markOf(item, {}).label;
    for (Polyhedron::Facet& facet : shape.facets) {
        if (label == 0) break;
        Finish& finish = tessellator.finishes[facet.mark.label];
        if (finish.colour || finish.textureRows) {
            if (finish.style == 0) finish.style = tessellator.finishes[label].style;
        } else if (facet.mark.label == 0 || isBoolean(item)) {
            facet.mark.label = label;
        }
    }
    return shape;
}

void cutAway(Polyhedron& solid, Polyhedron tool, Tessellator& tessellator) {
    if (solid.facets.empty() || !boxAround(solid.corners).meets(boxAround(tool.corners))) return;
    for (Polyhedron::Facet& facet : tool.facets) facet.mark.label = solid.facets[0].mark.label;
    solid = combine(solid, tool, SetOperation::Difference, tessellator.setOptions());
}

}  // namespace bspwalk::ifc
