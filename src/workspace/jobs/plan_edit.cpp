#include "workspace/jobs/plan_edit.h"

#include "base/assertion.h"

namespace bspwalk {

void applyEdit(PlanEditor& editor, const PlanEdit& edit) {
    using Kind = PlanEdit::Kind;
    switch (edit.kind) {
        case Kind::AddWall: return editor.addWall(edit.ends);
        case Kind::BeginDrag:
            BSPWALK_ASSERT(edit.segment < editor.plan().segments.size());
            return editor.beginDrag(edit.segment);
        case Kind::Steer: return editor.steer(edit.ends, edit.seconds);
        case Kind::Undo: return editor.undo();
        case Kind::Redo: return editor.redo();
        case Kind::Reseed: return editor.reseed(edit.seed);
        case Kind::Remove:
        case Kind::MakeDoor: break;
    }
    const std::optional<size_t> segment = segmentNear(editor.plan(), editor.tree().time(), edit.ends[0], edit.reach);
    if (segment && edit.kind == Kind::Remove) editor.remove(*segment);
    if (segment && edit.kind == Kind::MakeDoor) editor.makeDoor(*segment, edit.ends[0]);
}

std::optional<size_t> segmentNear(const Plan& plan, double time, const Vec2& point, double reach) {
    std::optional<size_t> nearest;
    for (size_t i = 0; i < plan.segments.size(); ++i) {
        const Segment& segment = plan.segments[i];
        const double distance = distanceToSegment(point, endsAt(segment.keys, time)) * (segment.moves() ? 0.7 : 1);
        if (distance >= reach) continue;
        nearest = i;
        reach = distance;
    }
    return nearest;
}

}  // namespace bspwalk
