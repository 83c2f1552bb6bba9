#pragma once

#include <optional>
#include "bsp/cut_kind.h"

namespace bspwalk {

enum class Shading { Lit, Flat, Depth, Sunlight };

// Says whether a shading's pictures are of numbers, and not of colours.
inline bool isMeasurement(Shading shading) { return shading == Shading::Depth || shading == Shading::Sunlight; }

enum class CutColouring { Depth, FacesSplit, Kind };
enum class FragmentColouring { Material, Fragment, Depth, Splits, PaintOrder };
enum class Background { Sky, White, None };

struct Levels {
    int first = 0;
    int last = 3;

    bool operator==(const Levels&) const = default;
};

struct CutDisplay {
    bool shown = false;
    std::optional<Levels> levels;  // without them, the cuts are those that matter in the view
    bool xRay = false;             // over everything, and not in their places among the walls
    std::optional<CutColouring> colouring;
    CutKinds kinds = kAllCutKinds;

    // A room's cuts are from a few levels anywhere in the tree, so their kind tells more than their depth.
    CutColouring colouredBy() const { return colouring.value_or(levels ? CutColouring::Depth : CutColouring::Kind); }
    bool takesIn(int level, CutKind kind) const {
        return (!levels || (level >= levels->first && level <= levels->last)) && (kinds & bitOf(kind)) != 0;
    }
    bool operator==(const CutDisplay&) const = default;
};

// An exploded view pulls apart the cells of one level.
struct Explosion {
    double spread = 0;  // as a share of each cell's distance from the middle
    int level = 4;

    bool operator==(const Explosion&) const = default;
};

// The part of a view that says how things are drawn. It names no place, node or object, so it lasts from one model to
// the next, and reaches the painter as it is.
struct Style {
    Shading shading = Shading::Lit;
    CutDisplay cuts;
    bool outlines = false;
    FragmentColouring colouring = FragmentColouring::Material;
    Explosion explosion;
    bool overdraw = false;
    Background background = Background::Sky;
    bool showsBothSides = false;  // even of faces that the file makes one-sided
    bool shadows = true;
    bool showsCell = false;        // the leaf that the eye is in
    bool showsCulled = false;      // as a ghost
    bool showsDifference = false;  // beside another tree, only the splits that it lacks are outlined

    bool operator==(const Style&) const = default;
};

}  // namespace bspwalk
