// A program as one would have written it for release 0.1.0, with every header of its libraries under the name that it
// had. It must go on building and exiting with 0, so change nothing here to suit the code.
#include <cstdio>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/axis_profile.h"
#include "bsp/algorithms/long_rectangles.h"
#include "bsp/algorithms/measure_cut.h"
#include "bsp/algorithms/plan_view.h"
#include "bsp/algorithms/rectangles.h"
#include "bsp/algorithms/sample.h"
#include "bsp/builder.h"
#include "bsp/cells.h"
#include "bsp/coplanar_order.h"
#include "bsp/cut_kind.h"
#include "bsp/locator.h"
#include "bsp/partition.h"
#include "bsp/query_costs.h"
#include "bsp/ray_query.h"
#include "bsp/rejoin.h"
#include "bsp/section.h"
#include "bsp/segment_partition.h"
#include "bsp/solid.h"
#include "bsp/splitter.h"
#include "bsp/statistics.h"
#include "bsp/tree.h"
#include "bsp/tree_index.h"
#include "bsp/walker.h"
#include "geometry/box.h"
#include "geometry/box_index.h"
#include "geometry/disjoint_sets.h"
#include "geometry/gap.h"
#include "geometry/lanes.h"
#include "geometry/plane.h"
#include "geometry/polygon.h"
#include "geometry/polytope.h"
#include "geometry/random.h"
#include "geometry/split.h"
#include "geometry/strays.h"
#include "geometry/trapezoids.h"
#include "geometry/triangulate.h"
#include "geometry/vector.h"
#include "io/draco_counts.h"
#include "io/encodings.h"
#include "io/file_limits.h"
#include "io/files.h"
#include "io/gltf_reader.h"
#include "io/ifc_converter.h"
#include "io/ifc_names.h"
#include "io/ifc_reader.h"
#include "io/images.h"
#include "io/model_file.h"
#include "io/mtl_reader.h"
#include "io/obj_materials.h"
#include "io/obj_reader.h"
#include "io/obj_writer.h"
#include "io/plan_file.h"
#include "io/process.h"
#include "io/side_files.h"
#include "io/statements.h"
#include "io/svg_writer.h"
#include "io/temporary_folder.h"
#include "io/text.h"
#include "io/tree_file.h"
#include "io/user_files.h"
#include "io/user_folders.h"
#include "io/warnings.h"
#include "plan/collision.h"
#include "plan/contact.h"
#include "plan/doors.h"
#include "plan/editor.h"
#include "plan/kinetic_tree.h"
#include "plan/motion.h"
#include "plan/movers.h"
#include "plan/plan.h"
#include "plan/plan_algorithms.h"
#include "plan/plan_generators.h"
#include "plan/plan_tree.h"
#include "plan/raise.h"
#include "plan/settle.h"
#include "plan/slicer.h"
#include "scene/attributes.h"
#include "scene/demo.h"
#include "scene/failure.h"
#include "scene/frame.h"
#include "scene/generators.h"
#include "scene/image.h"
#include "scene/merge.h"
#include "scene/mesh.h"
#include "scene/outlines.h"
#include "scene/parallel.h"
#include "scene/progress.h"
#include "scene/scene.h"
#include "scene/shapes.h"
#include "scene/shells.h"
#include "scene/slice.h"
#include "scene/stopwatch.h"
#include "scene/storeys.h"
#include "scene/surfaces.h"
#include "scene/survey.h"
#include "scene/topology.h"
#include "scene/units.h"
#include "scene/up_axis.h"

int main() {
    using namespace bspwalk;
    int faults = 0;
    const auto expect = [&](bool holds, const char* what) { faults += holds ? 0 : std::puts(what) >= 0; };
    Progress progress;

    Mesh mesh;
    addBox(mesh, {{0, 0, 0}, {1, 2, 3}});
    const TemporaryFolder folder;
    writeObj(folder.path() / "block.obj", mesh);
    const auto scene = loadScene(folder.path() / "block.obj", SceneOptions{UpAxis::Y, false}, progress);
    // Aggregates are filled by position, so a member that is added anywhere but at the end is noticed.
    const BuildOptions options{7, 1000, 0.25, 4, 10, 2, true, false};
    expect(options.seed == 7 && options.roundsA == 2 && options.wholeLines, "BuildOptions keeps its order");
    for (const Algorithm& algorithm : algorithms()) {
        const auto tree = buildTree(scene, algorithm, options, progress);
        QueryCost cost;
        const Vec3 middle = scene->frame.toScene({0.5, 1, 1.5});
        const std::optional<Hit> hit = shootRay(*tree, {middle, {0, 0, 1}}, cost);
        expect(hit && std::abs(hit->distance - 1.5) < 1e-9, "a ray meets the block's end");
        expect(countCellsOnLine(*tree, {middle, {0, 0, 1}}, cost) >= 3, "a line passes into the block and out");
        const Leaf leaf = Locator(*tree).locate(middle, cost);
        expect(tree->nodes[leaf.parent].child(leaf.side) == kNoNode, "a point is in a leaf");
        expect(std::abs(Solid(*tree).describe(progress).volume - 6) < 1e-9, "the block has its volume");
        expect(measure(*tree).size() == tree->nodes.size() + tree->fragments.size(), "size is nodes plus fragments");
    }
    try {
        buildTree(scene, findAlgorithm("random"), {.maxSize = 2}, progress);
        expect(false, "the size limit holds");
    } catch (const Failure& failure) {
        expect(failure.what() == std::string(pastSizeLimit("random", 2).what()), "the size limit is a Failure");
    }

    Plan plan;
    plan.addWall({0, 0}, {4, 0});
    plan.addWall({1, 1}, {2, 2}).keys.push_back({5, {Vec2(7, 1), Vec2(8, 2)}});
    writePlan(folder.path() / "plan.json", plan);
    const Plan loaded = loadPlan(folder.path() / "plan.json", progress).plan;
    KineticTree kinetic(loaded, 1, 0);
    kinetic.advanceTo(4);
    expect(kinetic.structure() == KineticTree(loaded, 1, 4).structure(), "a kinetic tree is the one built afresh");

    const std::vector<AxisSegment> segments{{{0, 0, 0}, 0, 1}};
    expect(partitionSegments(segments).at(0).fragments.size() == 1, "one segment is one fragment");
    return faults;
}
