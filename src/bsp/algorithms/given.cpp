#include "bsp/algorithms/given.h"

#include <fmt/format.h>

#include "base/failure.h"

namespace bspwalk {
namespace {

class GivenSplitter : public Splitter {
public:
    GivenSplitter(std::shared_ptr<const GivenCuts> given, SplitterPointer fallback, uint32_t node)
        : given_(std::move(given)), fallback_(std::move(fallback)), node_(node) {}

    Cut choose(const Cell& cell) const override {
        const GivenCuts::Node& node = given_->nodes[node_];
        if (cell.reasons != nullptr) {
            cell.reasons->note("given_node", "its number in the tree file that was given", node_);
            cell.reasons->say(fmt::format("It is the plane of node {} of {}.", node_, given_->name));
        }
        return {cell.scene.frame.toScene(node.plane),
                CutKind::Given,
                Cut::kNoFace,
                splitterOf(node.front),
                splitterOf(node.back),
                true};
    }

private:
    SplitterPointer splitterOf(uint32_t child) const {
        return child == kNoNode ? fallback_ : std::make_shared<GivenSplitter>(given_, fallback_, child);
    }

    std::shared_ptr<const GivenCuts> given_;
    SplitterPointer fallback_;
    uint32_t node_;
};

size_t countReached(const GivenCuts& given) {
    std::vector<uint32_t> reached{0};
    for (size_t next = 0; next < reached.size(); ++next) {
        for (const uint32_t child : {given.nodes[reached[next]].front, given.nodes[reached[next]].back}) {
            if (child != kNoNode) reached.push_back(child);
        }
    }
    return reached.size();
}

SplitterPointer startGiven(const Scene& /*scene*/, const BuildOptions& options) {
    if (!options.given || options.given->nodes.empty()) throw Failure("no planes were given to cut by");
    return std::make_shared<GivenSplitter>(options.given, makeAutoPartition(options.seed, CutKind::Fallback), 0);
}

}  // namespace

const Algorithm& givenAlgorithm() {
    static constexpr Algorithm kGiven{"given",
                                      "Cuts by the planes of a tree file, and finishes at random where those end.",
                                      "a tree file",
                                      "none",
                                      Seed | GivenPlanes,
                                      startGiven};
    return kGiven;
}

std::string misfitOf(const GivenCuts& given, const Statistics& built) {
    const size_t used = built.nodesByKind[size_t(CutKind::Given)];
    const size_t left = built.nodesByKind[size_t(CutKind::Fallback)];
    if (used == given.nodes.size() && left == 0) return "";
    const size_t unreached = given.nodes.size() - countReached(given);
    return fmt::format(
        "{}: {} of its {} planes were in cells that held anything, and {} of the tree's {} nodes ({:.1f}%) were left "
        "to the fallback{}",
        given.name, used, given.nodes.size(), left, built.nodes, 100 * built.fallbackShare(),
        unreached == 0 ? ""
                       : fmt::format(R"(; no "front" or "back" leads from the root to {} of its nodes)", unreached));
}

}  // namespace bspwalk
