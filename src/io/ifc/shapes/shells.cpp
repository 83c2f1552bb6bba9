#include "io/ifc/shapes/shells.h"

#include <algorithm>

#include "io/ifc/shapes/curved_faces.h"
#include "io/ifc/shapes/curves.h"
#include "io/ifc/shapes/placements.h"
#include "io/ifc/shapes/texturing.h"

namespace bspwalk::ifc {
namespace {

Vec3 pointOfVertex(const Value& vertex, const Tessellator& tessellator) {
    return tessellator.point(vertex.entity()[0]);
}

// An edge is always traced its own way, so that the two faces beside it get the same points.
Polyline traceEdge(const Entity& edge, Tessellator& tessellator) {
    const Tessellator::Visit visit(tessellator, edge);
    if (edge.is("IFCORIENTEDEDGE")) {
        Polyline points = traceEdge(edge[2].entity(), tessellator);
        if (edge[3].isFalse()) std::ranges::reverse(points);
        return points;
    }
    if (!edge.is("IFCEDGECURVE") && !edge.is("IFCEDGE")) edge.refuseAsUnknown();
    const Vec3 start = pointOfVertex(edge[0], tessellator);
    const Vec3 end = pointOfVertex(edge[1], tessellator);
    if (edge.is("IFCEDGE")) return {start, end};
    return traceBetween(edge[2].entity(), {start}, {end}, !edge[3].isFalse(), tessellator).points;
}

Polyline traceLoop(const Entity& loop, Tessellator& tessellator) {
    Polyline points;
    if (loop.is("IFCPOLYLOOP")) {
        for (const Value& point : loop[0]) points.push_back(tessellator.point(point));
    } else if (loop.is("IFCEDGELOOP")) {
        for (const Value& edge : loop[0]) {
            const Polyline own = traceEdge(edge.entity(), tessellator);
            tessellator.make(own.size());
            points.insert(points.end(), own.begin(), own.end());
        }
        dropRepeats(points, true);
    } else if (loop.is("IFCVERTEXLOOP")) {
        points.push_back(pointOfVertex(loop[0], tessellator));
    } else {
        loop.refuseAsUnknown();
    }
    return points;
}

bool isFlat(const Entity& surface) {
    return (surface.is("IFCRECTANGULARTRIMMEDSURFACE") ? surface[0].entity() : surface).is("IFCPLANE");
}

void addFace(Polyhedron& solid, const Entity& face, Polyhedron::Mark mark, Tessellator& tessellator) {
    if (!face.is("IFCFACE") && !face.is("IFCADVANCEDFACE") && !face.is("IFCFACESURFACE")) face.refuseAsUnknown();
    mark = tessellator.markOf(face, mark);
    std::vector<Polyline> loops;
    size_t corners = 0;
    for (const Value& member : face[0]) {
        const Entity bound = member.entity();
        loops.push_back(traceLoop(bound[0].entity(), tessellator));
        if (loops.size() == 1) mark = markOfTexturedFace(face, loops[0], mark, tessellator);
        if (bound[1].isFalse()) std::ranges::reverse(loops.back());
        corners += loops.back().size();
        tessellator.make(loops.back().size());
    }
    tessellator.makeFace(corners);
    if (face.is("IFCFACE") || isFlat(face[1].entity())) return solid.addFaceWithHoles(loops, mark);
    for (const bool isInPlace : {false, true}) {
        if (addCurvedFace(solid, *readSurface(face[1].entity(), tessellator, isInPlace), loops, !face[2].isFalse(),
                          mark, tessellator)) {
            return;
        }
    }
    tessellator.flaw = face.label() + " has edges that bound no part of its surface";
}

Polyhedron facesOfShell(const Entity& shell, Tessellator& tessellator) {
    if (!shell.type().ends_with("SHELL") && !shell.is("IFCCONNECTEDFACESET")) shell.refuseAsUnknown();
    const Polyhedron::Mark mark = tessellator.markOf(shell, {});
    Polyhedron solid;
    for (const Value& face : shell[0]) addFace(solid, face.entity(), mark, tessellator);
    if (shell.is("IFCCLOSEDSHELL")) solid.faceOutward();
    return solid;
}

}  // namespace

Polyhedron brepSolid(const Entity& brep, Tessellator& tessellator) {
    Polyhedron solid = facesOfShell(brep[0].entity(), tessellator);
    for (const Value& shell : brep[1]) {
        Polyhedron cavity = facesOfShell(shell.entity(), tessellator);
        cavity.turnInsideOut();
        solid.append(cavity);
    }
    return solid;
}

Polyhedron surfaceModel(const Entity& model, Tessellator& tessellator) {
    Polyhedron faces;
    for (const Value& shell : model[0]) faces.append(facesOfShell(shell.entity(), tessellator));
    return faces;
}

Polyhedron looseFaces(const Entity& item, Tessellator& tessellator) {
    if (item.type().ends_with("SHELL") || item.is("IFCCONNECTEDFACESET")) return facesOfShell(item, tessellator);
    Polyhedron faces;
    addFace(faces, item, {}, tessellator);
    return faces;
}

Polyhedron boundedPlane(const Entity& plane, Tessellator& tessellator) {
    std::vector<Polyline> loops{traceCurve(plane[1].entity(), tessellator).points};
    for (const Value& hole : plane[2]) loops.push_back(traceCurve(hole.entity(), tessellator).points);
    size_t corners = 0;
    for (Polyline& loop : loops) {
        dropRepeats(loop, true);
        corners += loop.size();
    }
    tessellator.makeFace(corners);
    Polyhedron face;
    face.addFaceWithHoles(loops, {});
    face.move(axesOf(plane[0].entity()[0], tessellator));
    return face;
}

}  // namespace bspwalk::ifc
