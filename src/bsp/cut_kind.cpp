#include "bsp/cut_kind.h"

namespace bspwalk {

CutKindText describe(CutKind kind) {
    using enum CutKind;
    switch (kind) {
        case Free: return {"free cut", "A face reaches right across the cell, so its plane costs nothing."};
        case Face: return {"face plane", "Of the planes tried, this face's scored best."};
        case Axis: return {"axis plane", "This plane along the building's axes scored better than any face's."};
        case Edge: return {"edge plane", "This plane through an edge scored better than any face's."};
        case Random: return {"random face", "This face came first in the random order."};
        case BestScore: return {"best score", "Of all the rectangles' planes, this one scored best."};
        case BestCovered: return {"best covered", "Rectangles cover more of this plane than of any other tried."};
        case FewestSplits: return {"fewest splits", "No plane was well covered, and this one splits the fewest."};
        case Alpha: return {"α-cut", "It helps leave at most two classes of long rectangle in each box."};
        case BetweenClasses: return {"class cut", "It parts two classes of long rectangle, and crosses neither."};
        case Dividing: return {"dividing cut", "It leaves at most two thirds of the weighted corners on each side."};
        case Bisecting: return {"bisecting cut", "It halves the rectangles' corners inside the cell."};
        case Measure:
            return {"measure cut", "It leaves each side at most a quarter of the product of the edge counts."};
        case Separating:
            return {"separating cut", "No edge runs along its normal, so it parts the rest without cutting any."};
        case OpaLine: return {"OPA line", "In plan, this segment's line cuts no anchored segment."};
        case OpaT:
            return {"OPA T-cut",
                    "In plan, every line cuts an anchored segment; this is half of a T that cuts only green ones."};
        case Octree: return {"octree split", "Halving the cube parts the box corners in it."};
        case Kd: return {"kd split", "Halving would not part the box corners, so the cube shrinks to fit them."};
        case SecondStage:
            return {"second stage", "No box corner is left in the cell, so its few faces are taken in turn."};
        case EdgeLine: return {"edge line", "This vertical plane holds the edge that came first in the random order."};
        case Anchored: return {"anchored edge", "In plan, this edge crosses the cell and meets no other."};
        case Sweep: return {"vertex cut", "In plan, it halves the ends and crossings of the cell's edges."};
        case Thread: return {"thread", "It runs through an end of a segment, out to segments of higher priority."};
        case Segment: return {"segment", "It runs along a segment that crosses the whole trapezoid."};
        case Fallback: return {"fallback", "The paper's rules do not cover what is in this cell."};
        case Given: return {"given", "A tree file has this plane here, or it was chosen by hand."};
        case Optimal: return {"optimal cut", "A search of all trees found none with fewer fragments than this one's."};
        case Tangle:
            return {"tangle", "Cuts would only multiply these faces, so they stay whole and a depth test orders them."};
        case Count: break;
    }
    return {"", ""};
}

std::span<const CutStage> cutStages() {
    using enum CutKind;
    static constexpr CutStage kStages[] = {
        {"separating stage", bitOf(Alpha)},
        {"dividing stage", bitOf(Dividing) | bitOf(BetweenClasses) | bitOf(BestCovered)},
        {"stage 2", bitOf(Separating) | bitOf(OpaLine) | bitOf(OpaT)},
        {"planar OPA", bitOf(OpaLine) | bitOf(OpaT)},
        {"first stage", bitOf(Octree) | bitOf(Kd)}};
    return kStages;
}

CutKinds cutKindsNamed(std::string_view name) {
    for (int kind = 0; kind < int(CutKind::Count); ++kind) {
        if (describe(CutKind(kind)).name == name) return bitOf(CutKind(kind));
    }
    for (const CutStage& stage : cutStages()) {
        if (stage.name == name) return stage.kinds;
    }
    return 0;
}

}  // namespace bspwalk
