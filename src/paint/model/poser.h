#pragma once

#include "paint/model/posed_model.h"

namespace bspwalk {

// A Poser makes the dynamic nodes for successive poses of one model. It caches each graft's vertices, and remakes only
// those of the grafts that have changed.
class Poser {
public:
    explicit Poser(std::shared_ptr<const PaintModel> still) : still_(std::move(still)), grafter_(still_->tree) {}

    std::shared_ptr<const DynamicNodes> makeDynamicNodes(const std::shared_ptr<const Pose>& pose);

private:
    // A GraftModel is one graft as a paint model of its own, with its nodes, fans and vertices numbered from 0.
    struct GraftModel {
        PaintModel model;
        std::vector<uint32_t> faces;
    };

    void remake(std::span<const GraftPlace> places, const Pose& pose);
    bool needsNewFan(const MoverPiece& piece) const;
    const PaintModel& ownModelOf(uint32_t mover);
    void assemble(DynamicNodes& dynamicNodes) const;
    uint32_t append(const GraftModel& graftModel, uint32_t tangle, DynamicNodes& dynamicNodes) const;

    std::shared_ptr<const PaintModel> still_;
    Grafter grafter_;
    std::map<uint32_t, std::shared_ptr<const PaintModel>> ownModels_;  // of movers at rest
    std::map<GraftPlace, GraftModel> graftModels_;
    std::shared_ptr<const std::vector<uint8_t>> counted_;
    size_t fragmentsLifted_ = 0;
};

}  // namespace bspwalk
