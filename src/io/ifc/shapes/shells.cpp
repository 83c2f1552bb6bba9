#include "io/ifc/shapes/shells.h"

#include <algorithm>

#include "io/ifc/shapes/curved_faces.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/texturing.h"

namespace bspwalk::ifc {
namespace {

Vec3 pointOfVertex(const Value& vertex, const Workshop& shop) { return shop.point(vertex.entity()[0]); }

// An edge is always traced its own way, so that the two faces beside it get the same points.
Polyline traceEdge(const Entity& edge, Workshop& shop) {
    const Workshop::Visit visit(shop, edge);
    if (edge.is("IFCORIENTEDEDGE")) {
        Polyline points = traceEdge(edge[2].entity(), shop);
        if (edge[3].isFalse()) std::ranges::reverse(points);
        return points;
    }
    if (!edge.is("IFCEDGECURVE") && !edge.is("IFCEDGE")) edge.refuseAsUnknown();
    const Vec3 start = pointOfVertex(edge[0], shop);
    const Vec3 end = pointOfVertex(edge[1], shop);
    if (edge.is("IFCEDGE")) return {start, end};
    return traceBetween(edge[2].entity(), {start}, {end}, !edge[3].isFalse(), shop).points;
}

Polyline traceLoop(const Entity& loop, Workshop& shop) {
    Polyline points;
    if (loop.is("IFCPOLYLOOP")) {
        for (const Value& point : loop[0]) points.push_back(shop.point(point));
    } else if (loop.is("IFCEDGELOOP")) {
        for (const Value& edge : loop[0]) {
            const Polyline own = traceEdge(edge.entity(), shop);
            shop.make(own.size());
            points.insert(points.end(), own.begin(), own.end());
        }
        dropRepeats(points, true);
    } else if (loop.is("IFCVERTEXLOOP")) {
        points.push_back(pointOfVertex(loop[0], shop));
    } else {
        loop.refuseAsUnknown();
    }
    return points;
}

bool isFlat(const Entity& surface) {
    return (surface.is("IFCRECTANGULARTRIMMEDSURFACE") ? surface[0].entity() : surface).is("IFCPLANE");
}

void addFace(Polyhedron& solid, const Entity& face, Polyhedron::Mark mark, Workshop& shop) {
    if (!face.is("IFCFACE") && !face.is("IFCADVANCEDFACE") && !face.is("IFCFACESURFACE")) face.refuseAsUnknown();
    mark = shop.markOf(face, mark);
    std::vector<Polyline> loops;
    size_t corners = 0;
    for (const Value& member : face[0]) {
        const Entity bound = member.entity();
        loops.push_back(traceLoop(bound[0].entity(), shop));
        if (loops.size() == 1) mark = markOfTexturedFace(face, loops[0], mark, shop);
        if (bound[1].isFalse()) std::ranges::reverse(loops.back());
        corners += loops.back().size();
        shop.make(loops.back().size());
    }
    shop.makeFace(corners);
    if (face.is("IFCFACE") || isFlat(face[1].entity())) return solid.addFaceWithHoles(loops, mark);
    for (const bool isInPlace : {false, true}) {
        if (addCurvedFace(solid, *readSurface(face[1].entity(), shop, isInPlace), loops, !face[2].isFalse(), mark,
                          shop)) {
            return;
        }
    }
    shop.flaw = face.label() + " has edges that bound no part of its surface";
}

Polyhedron facesOfShell(const Entity& shell, Workshop& shop) {
    if (!shell.type().ends_with("SHELL") && !shell.is("IFCCONNECTEDFACESET")) shell.refuseAsUnknown();
    const Polyhedron::Mark mark = shop.markOf(shell, {});
    Polyhedron solid;
    for (const Value& face : shell[0]) addFace(solid, face.entity(), mark, shop);
    if (shell.is("IFCCLOSEDSHELL")) solid.faceOutward();
    return solid;
}

}  // namespace

Polyhedron brepSolid(const Entity& brep, Workshop& shop) {
    Polyhedron solid = facesOfShell(brep[0].entity(), shop);
    for (const Value& shell : brep[1]) {
        Polyhedron cavity = facesOfShell(shell.entity(), shop);
        cavity.turnInsideOut();
        solid.append(cavity);
    }
    return solid;
}

Polyhedron surfaceModel(const Entity& model, Workshop& shop) {
    Polyhedron faces;
    for (const Value& shell : model[0]) faces.append(facesOfShell(shell.entity(), shop));
    return faces;
}

Polyhedron looseFaces(const Entity& item, Workshop& shop) {
    if (item.type().ends_with("SHELL") || item.is("IFCCONNECTEDFACESET")) return facesOfShell(item, shop);
    Polyhedron faces;
    addFace(faces, item, {}, shop);
    return faces;
}

Polyhedron boundedPlane(const Entity& plane, Workshop& shop) {
    std::vector<Polyline> loops{traceCurve(plane[1].entity(), shop).points};
    for (const Value& hole : plane[2]) loops.push_back(traceCurve(hole.entity(), shop).points);
    size_t corners = 0;
    for (Polyline& loop : loops) {
        dropRepeats(loop, true);
        corners += loop.size();
    }
    shop.makeFace(corners);
    Polyhedron face;
    face.addFaceWithHoles(loops, {});
    face.move(axesOf(plane[0].entity()[0], shop));
    return face;
}

}  // namespace bspwalk::ifc
