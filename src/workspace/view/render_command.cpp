#include "workspace/view/render_command.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "building/north.h"
#include "system/iso_time.h"
#include "system/text.h"
#include "workspace/view/flag_words.h"
#include "workspace/view/shots.h"

namespace bspwalk {
namespace {

std::string recipeFlags(const Recipe& recipe) {
    const BuildOptions usual;
    const BuildOptions& given = recipe.options;
    std::string flags = recipe.algorithm == &givenAlgorithm() ? " --tree " + quoteForShell(given.given->path)
                                                              : fmt::format(" --algorithm {}", recipe.algorithm->name);
    const auto add = [&](const char* flag, auto BuildOptions::*member) {
        if (given.*member != usual.*member) flags += fmt::format(" {} {}", flag, given.*member);
    };
    add("--seed", &BuildOptions::seed);
    add("--max-size", &BuildOptions::maxSize);
    add("--tau", &BuildOptions::tau);
    add("--weight", &BuildOptions::weight);
    add("--fatness", &BuildOptions::fatness);
    if (given.roundsA >= 1) add("--rounds-a", &BuildOptions::roundsA);
    if (given.wholeLines) flags += " --whole-lines";
    if (given.handOver) flags += " --hand-over";
    if (given.wholeObjects) flags += " --whole-objects";
    return flags;
}

std::string inspectionFlags(const Inspection& inspection, const TreeIndex& index) {
    std::vector<std::string_view> shown;
    if (inspection.cuts.shown) shown.emplace_back(inspection.cuts.xRay ? "x-ray" : "cuts");
    if (inspection.outlines) shown.emplace_back("fragments");
    if (inspection.overdraw) shown.emplace_back("overdraw");
    std::string flags = shown.empty() ? "" : fmt::format(" --show {}", fmt::join(shown, ","));
    if (inspection.cuts.shown) {
        flags += fmt::format(" --from-level {} --levels {} --colour-cuts {}", inspection.cuts.firstLevel,
                             inspection.cuts.lastLevel + 1, kCutColouringWords[int(inspection.cuts.colouring)]);
    }
    if (inspection.cuts.shown && inspection.cuts.kinds != kAllCutKinds) {
        std::vector<std::string_view> kinds;
        for (int kind = 0; kind < int(CutKind::Count); ++kind) {
            if ((inspection.cuts.kinds & bitOf(CutKind(kind))) != 0) kinds.emplace_back(describe(CutKind(kind)).name);
        }
        flags += " --only-cuts " + quoteForShell(fmt::format("{}", fmt::join(kinds, ",")));
    }
    if (inspection.explanation) flags += " --explain --legend";
    if (inspection.colouring != FragmentColouring::Material) {
        flags += fmt::format(" --colour-fragments {}", kFragmentColouringWords[int(inspection.colouring)]);
    }
    if (inspection.explosion.spread > 0) {
        flags += fmt::format(" --explode {:.3f} --explode-level {}", inspection.explosion.spread,
                             inspection.explosion.level);
    }
    if (inspection.selection.node != kNoNode && inspection.selection.fragment == kNoNode) {
        flags += fmt::format(" --select {}", index.numberOf(inspection.selection.node));
    }
    if (inspection.cutsMade) flags += fmt::format(" --replay {}", *inspection.cutsMade);
    if (inspection.itemsPainted) flags += fmt::format(" --stop-after {}", *inspection.itemsPainted);
    return flags;
}

std::string sunFlags(const Sun& sun, const Scene& scene) {
    if (sun.direction) return fmt::format(" --sun {},{},{}", sun.direction->x, sun.direction->y, sun.direction->z);
    if (!sun.when || !sun.placeIn(scene)) return "";
    std::string flags = " --when " + isoTextOf(*sun.when);
    if (sun.place) flags += fmt::format(" --place {},{}", sun.place->x, sun.place->y);
    return sun.north || !isNorthKnown(scene, sun.north) ? flags + fmt::format(" --north {}", sun.north.value_or(0))
                                                        : flags;
}

std::string renderCommand(const WorkspaceState& state, const Document& document) {
    const Shot shot = shotOf(state, document);
    const Frame& frame = document.scene().frame;
    const auto numbers = [](const Vec3& v) {
        return fmt::format("{:.12g},{:.12g},{:.12g}", v.x + 0.0, v.y + 0.0, v.z + 0.0);
    };
    std::string command =
        fmt::format("bspwalk render {}{} --up {} --eye {} --target {} --fov {:g} --size {}x{}",
                    quoteForShell(state.host == Host::Browser ? document.name : document.path.string()),
                    recipeFlags(document.view.built.recipe), "xyz"[int(document.scene().up)],
                    numbers(frame.toFile(shot.camera.eye)), numbers(frame.toFile(shot.camera.target)),
                    shot.camera.fieldOfView, shot.viewport.width, shot.viewport.height);
    if (state.plan) command += fmt::format(" --time {}", state.plan->pose.moment.time);
    if (const ModelDocument* model = state.shownModel()) {
        const MovingParts& movingParts = model->movingParts;
        if (!model->view.built.recipe.options.allowsTangles) command += " --no-tangles";
        if (model->hiding.storey) {
            command +=
                fmt::format(" --storey {}", quoteForShell(model->catalogue->nameToAskFor(*model->hiding.storey)));
        }
        for (const NamedUnit& unit : kNamedUnits) {
            if (model->notes.value.metresToAUnit == unit.metres / model->scene().mesh->readerScale) {
                command += fmt::format(" --units {}", unit.symbol);
            }
        }
        if (movingParts.time) command += fmt::format(" --time {}", *movingParts.time);
        if (movingParts.allDoors > 0) command += fmt::format(" --doors {:g}", movingParts.allDoors);
    }
    if (document.scene().onlyOrthogonal) command += " --only-orthogonal";
    if (shot.camera.orthographic) command += " --orthographic";
    if (shot.cutaway.section) {
        const Plane plane = frame.toFile(*shot.cutaway.section);
        command += fmt::format(" --section {},{},{},{}", plane.normal.x + 0.0, plane.normal.y + 0.0,
                               plane.normal.z + 0.0, plane.offset);
    }
    if (!shot.sun && !document.scene().isRaisedPlan) command += " --no-shadows";
    if (shot.sun) command += sunFlags(document.sun, document.scene());
    if (shot.background) command += " --background white";
    if (!shot.creases) command += " --no-creases";
    if (shot.showsBothSides) command += " --sides both";
    return command + inspectionFlags(shot.inspection, document.index()) +
           (shot.shading == Shading::Flat ? " --shading flat" : " --samples 8") + " -o view.png";
}

}  // namespace

void copyRenderCommand(WorkspaceState& state, const Document& document) {
    if (document.path.empty()) {
        return state.notices.tell("This is in no file for a command to name. Save it, or see 'bspwalk generate'.");
    }
    const std::string command = renderCommand(state, document);
    state.forClipboard = command;
    const ModelDocument* model = state.shownModel();
    const bool partial = (model != nullptr && model->hiding != Hiding{.storey = model->hiding.storey}) ||
                         document.view.selection.isolated || document.frozenEye;
    state.notices.tell(fmt::format("Copied{}: {}", partial ? ", though it will draw what is hidden here too" : "",
                                   printable(command, 600)));
}

}  // namespace bspwalk
