#pragma once

#include "bsp/ray_query.h"
#include "bsp/tree_index.h"
#include "paint/model/paint_model.h"
#include "paint/shot.h"

namespace bspwalk {

// A tree with its cells pulled apart. Each cell of the chosen level moves outward by a share of its own centre, and
// each plane above by the same share of its offset; so every plane still parts its two sides, and the order holds.
class ExplodedTree {
public:
    ExplodedTree(const PaintModel& whole, const TreeIndex& index, const Explosion& explosion);

    const std::shared_ptr<const PaintModel>& model() const { return model_; }
    // Returns how far the explosion has moved something that belongs to this node and is centred at `centre`.
    Vec3 shiftOf(uint32_t node, const Vec3& centre) const;
    std::optional<Hit> shoot(const Ray& ray, const HitFilter& counts) const;

private:
    // A run of nodes whose fragments move together.
    struct Part {
        uint32_t firstNode;
        uint32_t endNode;
        bool isCell;  // false for a lone node above the cells
        Vec3 shift;
    };

    Vec3 middle_;
    double spread_;
    std::vector<Part> parts_;
    std::shared_ptr<const PaintModel> model_;
};

}  // namespace bspwalk
