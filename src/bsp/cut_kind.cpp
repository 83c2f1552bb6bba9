#include "bsp/cut_kind.h"

namespace bspwalk {

CutKindText describe(CutKind kind) {
    switch (kind) {
        case CutKind::Free: return {"free cut", "A face reaches right across the cell, so its plane costs nothing."};
        case CutKind::Face: return {"face plane", "Of the planes tried, this face's scored best."};
        case CutKind::Axis:
            return {"axis plane", "This plane along the building's axes scored better than any face's."};
        case CutKind::Edge: return {"edge plane", "This plane through an edge scored better than any face's."};
        case CutKind::Random: return {"random face", "This face came first in the random order."};
        case CutKind::Count: break;
    }
    return {"", ""};
}

}  // namespace bspwalk
