#include "drawing/drawing.h"

#include "base/failure.h"
#include "drawing/linework.h"
#include "drawing/marks.h"
#include "drawing/paper.h"
#include "drawing/room_labels.h"
#include "drawing/title_block.h"

namespace bspwalk {
namespace {

// What the paper must hold: the building without its grounds.
struct DrawnExtent {
    Box building;  // whole, in scene coordinates
    Box kept;      // what the view leaves of it, turned as the paper is
};

DrawnExtent extentOf(const Scene& scene, const DrawingView& view, const Roles& roles) {
    const Box eaves = scene.building.grown(0.1 * scene.building.diagonal());
    Box shell;
    for (const Surface& surface : scene.surfaces) {
        if (roles.ofObject(surface.object) == Role::Structure && eaves.contains(surface.box)) shell.add(surface.box);
    }
    shell.high[int(scene.up)] = eaves.high[int(scene.up)];
    DrawnExtent own;
    DrawnExtent all;
    std::vector<Vec3> corners;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const Surface& surface = scene.surfaceOf(face);
        if (roles.of(surface) == Role::Hidden || !surface.box.meets(scene.core.grown(scene.tolerance))) continue;
        corners.assign(scene.cornersOf(face).begin(), scene.cornersOf(face).end());
        view.clip(corners);
        const Role role = roles.ofObject(surface.object);
        const Box& home = roles.isOutlier(surface.object) ? shell : eaves;
        const bool isOwn = role != Role::Ground && home.grown(scene.tolerance).contains(surface.box);
        for (DrawnExtent* extent : {&all, &own}) {
            if (extent == &own && !isOwn) continue;
            extent->building.add(surface.box);
            for (const Vec3& corner : corners) extent->kept.add(view.turned(corner));
        }
    }
    if (all.kept.empty()) throw Failure("there is nothing to draw: all of the model is cut away or hidden");
    return own.kept.empty() ? all : own;
}

}  // namespace

DrawingSheet makeDrawing(const Tree& tree, const DrawingRequest& request, Progress& progress) {
    progress.begin("Laying out the sheet");
    const Scene& scene = *tree.scene;
    DrawingView view(scene, request);
    const Roles roles(scene, request, view.level.has_value());
    DrawnExtent extent = extentOf(scene, view, roles);
    const std::vector<DrawingRequest::Measurement> dimensions = dimensionsInView(view, request);
    for (const DrawingRequest::Measurement& dimension : dimensions) {
        extent.kept.add(boxBetween(view.turned(dimension.from), view.turned(dimension.to)));
    }

    // An elevation is taken from just in front of the building, or a far hill would hide it.
    if (!view.cut) view.limits.push_back({view.toward, extent.kept.high.z + 0.5 / request.metresToAUnit});

    const double clearance = dimensions.empty() ? 5 : 18;
    const Vec2 beside(widthOfLevelMarks(scene, view), kTitleBlockHeight);
    const double millimetres = 1000 * request.metresToAUnit;
    const PaperFit fit = fitPaper(Vec2(extent.kept.size()) * millimetres, beside + 2 * (kSheetBorder + clearance),
                                  request.paper, request.scale);
    const Box field = paperBox(Vec2(kSheetBorder), fit.size - kSheetBorder - beside);
    view.magnification = millimetres / fit.scale;
    view.shift = field.centre() - extent.kept.centre() * view.magnification;
    // The grounds are drawn only so far.
    const Vec2 reach = Vec2(extent.kept.size()) * view.magnification / 2.0 + 20.0;
    const Box window = paperBox(Vec2(field.centre()) - reach, Vec2(field.centre()) + reach).clippedTo(field);

    DrawingSheet sheet{request.title, view.caption, fit.name, fit.size, fit.scale};
    const Sight sight = lookAt(tree, view, roles, window, progress);
    sheet.layers = lineworkOf({scene, view, roles, sight, 1 / request.metresToAUnit}, progress);
    addSwings(sheet, view, request);
    addLevelMarks(sheet, scene, view, window);
    addTitleBlock(sheet, view, extent.building);
    addDimensions(sheet, view, request, sight);
    addRoomLabels(sheet, scene, view, progress);
    std::erase_if(sheet.layers, [](const DrawingSheet::Layer& layer) { return layer.paths.empty(); });
    return sheet;
}

}  // namespace bspwalk
