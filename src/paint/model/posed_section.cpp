#include "paint/model/posed_section.h"

namespace bspwalk {

Section sectionOfWhatStands(const Tree& tree, const Pose* pose, const Cutaway& cutaway, const Plane& cutter) {
    const Scene& scene = *tree.scene;
    std::vector<Slice> slices = slice(scene, cutter);
    std::erase_if(slices, [&](const Slice& piece) {
        return cutaway.hides(scene.surfaceOf(piece.face)) || movedWith(scene, pose, piece.face) != nullptr;
    });
    return sectionThrough(tree, cutter, std::move(slices), scene.bounds);
}

// The plane is taken back to where each rests, and what it cuts there is brought forward again.
Section sectionOfMovers(const Tree& tree, const Pose& pose, const Cutaway& cutaway, const Plane& cutter) {
    const Scene& scene = *tree.scene;
    Section all{cutter.normal};
    for (const Moved& with : pose.moved()) {
        const Vec2 range = with.box.rangeAlong(all.normal) - cutter.offset;
        if (with.isGone() || range.x > 0 || range.y < -4 * scene.tolerance) continue;
        const Movers::One& mover = pose.movers()->all[with.mover];
        const Plane stretched = with.atRest(cutter);
        const double length = glm::length(stretched.normal);
        const Plane plane{stretched.normal / length, stretched.offset / length};
        std::vector<Slice> slices = slice(scene, plane, mover.faces);
        std::erase_if(slices, [&](const Slice& piece) { return cutaway.hides(scene.surfaceOf(piece.face)); });
        Section own = sectionThrough(tree, plane, std::move(slices), mover.box);
        for (Cap& cap : own.caps) {
            for (Vec3& corner : cap.corners) corner = moved(with.toPose, corner);
            all.caps.push_back(std::move(cap));
        }
        for (const auto list : {&Section::lines, &Section::edges}) {
            for (const auto& [from, to, face] : own.*list) {
                (all.*list).push_back({moved(with.toPose, from), moved(with.toPose, to), face});
            }
        }
    }
    return all;
}

}  // namespace bspwalk
