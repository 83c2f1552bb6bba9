#include "cli/shot_options.h"

#include <fmt/core.h>

#include "figure/figure.h"
#include "paint/inspect/overlay_maker.h"

namespace bspwalk {

Inspection chooseInspection(const Options& options) {
    Inspection inspection = options.inspection;
    // Whoever asks for the worst cuts, or for one kind, wants them from any level.
    const bool seeks = inspection.cuts.colouring == CutColouring::FacesSplit || inspection.cuts.kinds != kAllCutKinds;
    const int levels = options.levels.value_or(seeks ? 1'000'000 : 4);
    inspection.cuts.shown &= levels > 0;
    inspection.cuts.lastLevel = std::max(levels - 1, 0);
    return inspection;
}

Shot chooseShot(const Tree& tree, const Options& options, const NamedView& named) {
    const Scene& scene = *tree.scene;
    const double fieldOfView = options.fieldOfView.value_or(named.camera.value_or(Camera()).fieldOfView);
    const std::optional<Camera> camera = cameraAt(scene, named.camera, options.eye, options.target, fieldOfView,
                                                  options.viewport.aspect(), options.orthographic);
    if (!camera) throw UsageError("--eye and --target are the same point");
    Shot shot{.camera = *camera,
              .viewport = options.viewport,
              .shading = options.shading,
              .creases = !options.noCreases,
              .cutaway = named.cutaway,
              .inspection = chooseInspection(options),
              .showsBothSides = options.showsBothSides};
    if (!options.eye && !options.target && !named.camera) {
        shot.camera = withRoomToInspect(scene, *camera, shot.inspection.cuts.shown || shot.inspection.cutsMade,
                                        shot.inspection.explosion.spread, options.viewport.aspect());
    }
    if (options.background != Options::Background::Usual) shot.background = kPaperColour;
    const Sun sun = named.sun.with(options.sun);
    if (const char* lack = options.sun.when ? lackOfSite(scene, sun) : nullptr) throw UsageError(lack);
    if (options.sun.place && !sun.when) throw UsageError("--place needs --when");
    if (shot.shading == Shading::Sunlight && options.noShadows) {
        throw UsageError("--shading sunlight is all shadows, so it takes no --no-shadows");
    }
    const bool isAskedFor = sun != Sun() || shot.shading == Shading::Sunlight;
    if (!options.noShadows && (isAskedFor || !scene.isRaisedPlan)) shot.sun = towardSun(scene, sun);
    shot.sunHeight = heightOfSun(scene, sun);
    if (options.section) shot.cutaway.section = scene.frame.toScene(*options.section);
    if (uint32_t& node = shot.inspection.selection.node; node != kNoNode) {
        const size_t nodes = tree.nodes.size() - uint32_t{scene.isRaisedPlan};
        if (node >= nodes) throw UsageError(fmt::format("--select {}: the tree has only {} nodes", node, nodes));
        node += uint32_t{scene.isRaisedPlan};
    }
    if (!isMeasurement(shot.shading)) return shot;
    const std::string what = shot.shading == Shading::Depth ? "--shading depth gives distances"
                                                            : "--shading sunlight gives shares of the sun";
    if (shot.inspection.cuts.shown || shot.inspection.overdraw || shot.inspection.cutsMade ||
        shot.inspection.selection.node != kNoNode || (shot.shading == Shading::Sunlight && shot.isOfTheTree())) {
        throw UsageError(what + ", and cannot show the inspector's overlays");
    }
    if (shot.background || options.legend) throw UsageError(what + ", and has no background or legend");
    return shot;
}

}  // namespace bspwalk
