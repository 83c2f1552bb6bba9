#include "workspace/view/context_menu.h"

#include "workspace/commands/commands.h"
#include "workspace/model/choosing.h"
#include "workspace/view/layout.h"
#include "workspace/view/selection.h"

namespace bspwalk {
namespace {

using CommandGroups = std::vector<std::vector<Command>>;

CommandGroups offeredAtAim(const WorkspaceState& state, const Document& document) {
    using enum Command;
    if (document.measuring) {
        return {{FinishMeasuring}, {MeasureLength, MeasureChain, MeasureAngle, MeasureArea, MeasureHeight}};
    }
    if (state.plan && !layoutOf(state).viewAt(state.aim())) {
        return {{MakeDoorHere, DeleteSegmentHere}, {NextEvent, ToggleEye}, {Home, SaveTopView}};
    }
    const auto seen = document.view.displayed.faceAlong(rayUnderPointer(state, document));
    if (!seen) return {{Home, ShowAll, ResetPicture}, {KeepViewpoint, Screenshot}};
    const ModelDocument* model = state.shownModel();
    const bool isDoor =
        model != nullptr && model->movingParts.rig->doorAt(document.chosen.face.value_or(seen->face),
                                                           rayUnderPointer(state, document).at(seen->distance));
    CommandGroups groups{
        {FlyToSelection, StandHere}, {HidePicked, ToggleIsolation, ShowAll}, {MeasureFromHere, ClearHeightHere}};
    if (isDoor) groups[0].push_back(WorkDoor);
    if (state.isPresenting) return groups;
    groups.push_back({SectionFromFace, ToggleSectionBox});
    groups.push_back({showsBuilding(state) ? InspectHere : SelectObjectHere, ExplainSelection});
    if (!isDoor || isEnabled(state, UnhangPart)) groups.push_back({HangPart, UnhangPart});
    return groups;
}

}  // namespace

void openContextMenu(WorkspaceState& state, Document& document) {
    state.menuAt = state.pointer;
    if (document.measuring || !layoutOf(state).viewAt(state.pointer)) return;
    if (!showsBuilding(state)) {
        if (document.view.displayed.pick(rayUnderPointer(state, document))) pickAtPointer(state, document);
        return;
    }
    const std::optional<uint32_t> face = faceToChoose(state, state.model.value());
    if (!face) return;
    if (!document.chosen.things.has(document.scene().surfaceOf(*face))) chooseAtPointer(state, state.model.value());
    document.chosen.face = face;
}

CommandGroups contextMenuOf(const WorkspaceState& state) {
    if (state.shown() == nullptr) return {};
    CommandGroups groups = offeredAtAim(state, *state.shown());
    for (std::vector<Command>& group : groups) {
        std::erase_if(group, [&](Command command) { return !isEnabled(state, command); });
    }
    std::erase(groups, std::vector<Command>());
    return groups;
}

}  // namespace bspwalk
