#pragma once

#include "paint/model/posed_model.h"

namespace bspwalk {

// Makes the dynamic nodes of pose after pose of one model. It keeps each graft's vertices, and makes again only those
// of the grafts that have changed.
class Poser {
public:
    explicit Poser(std::shared_ptr<const PaintModel> still) : still_(std::move(still)), grafter_(still_->tree) {}

    std::shared_ptr<const DynamicNodes> grow(const std::shared_ptr<const Pose>& pose);

private:
    // A graft laid out on its own, with all numbered from 0.
    struct Shoot {
        PaintModel model;
        std::vector<uint32_t> faces;
    };

    void remake(std::span<const GraftPlace> places, const Pose& pose);
    bool needsNewFan(const MoverPiece& piece) const;
    const PaintModel& ownModelOf(uint32_t mover);
    void assemble(DynamicNodes& growth) const;
    uint32_t append(const Shoot& shoot, uint32_t tangle, DynamicNodes& growth) const;

    std::shared_ptr<const PaintModel> still_;
    Grafter grafter_;
    std::map<uint32_t, std::shared_ptr<const PaintModel>> ownModels_;  // of movers at rest
    std::map<GraftPlace, Shoot> shoots_;
    std::shared_ptr<const std::vector<uint8_t>> counted_;
    size_t fragmentsLifted_ = 0;
};

}  // namespace bspwalk
