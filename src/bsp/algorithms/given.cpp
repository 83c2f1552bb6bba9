#include "bsp/algorithms/given.h"

#include <fmt/format.h>

#include "base/failure.h"

namespace bspwalk {
namespace {

class GivenSplitter : public Splitter {
public:
    GivenSplitter(std::shared_ptr<const GivenCuts> given, SplitterPointer finish, CutKind kind, uint32_t node)
        : given_(std::move(given)), finish_(std::move(finish)), kind_(kind), node_(node) {}

    Cut choose(const Cell& cell) const override {
        const GivenCuts::Node& node = given_->nodes[node_];
        if (cell.reasons != nullptr && given_->isByHand) {
            cell.reasons->say(fmt::format("It is your cut number {}.", node_ + 1));
        } else if (cell.reasons != nullptr && kind_ == CutKind::Given) {
            cell.reasons->note("given_node", "its number in the tree file that was given", node_);
            cell.reasons->say(fmt::format("It is the plane of node {} of {}.", node_, given_->name));
        }
        return {cell.scene.frame.toScene(node.plane),
                kind_,
                Cut::kNoFace,
                splitterOf(node.front),
                splitterOf(node.back),
                true};
    }

private:
    SplitterPointer splitterOf(uint32_t child) const {
        return child == kNoNode ? finish_ : std::make_shared<GivenSplitter>(given_, finish_, kind_, child);
    }

    std::shared_ptr<const GivenCuts> given_;
    SplitterPointer finish_;
    CutKind kind_;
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

SplitterPointer startGiven(const Scene& scene, const BuildOptions& options) {
    return makeGivenSplitter(scene, options, CutKind::Given);
}

}  // namespace

SplitterPointer makeGivenSplitter(const Scene& scene, const BuildOptions& options, CutKind kind) {
    if (!options.given || (options.given->nodes.empty() && !options.given->isByHand)) {
        throw Failure("no planes were given to cut by");
    }
    SplitterPointer finish = options.finish != nullptr ? options.finish->start(scene, options)
                                                       : makeAutoPartition(options.seed, CutKind::Fallback);
    if (options.given->nodes.empty()) return finish;
    return std::make_shared<GivenSplitter>(options.given, std::move(finish), kind, 0);
}

std::string nameOfTree(const Algorithm& algorithm, const BuildOptions& options) {
    const bool hasName = &algorithm == &givenAlgorithm() && options.given && !options.given->algorithm.empty();
    return hasName ? options.given->algorithm : algorithm.name;
}

GivenCuts cutsOf(const Tree& tree) {
    GivenCuts cuts{.algorithm = tree.algorithm};
    for (const Node& node : tree.nodes) {
        cuts.nodes.push_back({tree.scene->frame.toFile(node.plane), node.front, node.back});
    }
    return cuts;
}

const Algorithm& givenAlgorithm() {
    static constexpr Algorithm kGiven{"given",
                                      "Cuts by the planes that you give it, and leaves the rest to another algorithm.",
                                      "a tree file",
                                      "none",
                                      Seed | GivenPlanes,
                                      startGiven};
    return kGiven;
}

std::string misfitOf(const GivenCuts& given, const Statistics& built, const Algorithm* finish) {
    const size_t used = built.nodesByKind[size_t(CutKind::Given)];
    const size_t left = built.nodes - used;
    if (given.isByHand || (used == given.nodes.size() && left == 0)) return "";
    const size_t unreached = given.nodes.size() - countReached(given);
    return fmt::format(
        "{}: {} of its {} planes were in cells that held anything, and {} of the tree's {} nodes ({:.1f}%) were left "
        "to {}{}",
        given.name, used, given.nodes.size(), left, built.nodes, 100 * double(left) / double(built.nodes),
        finish != nullptr ? finish->name : "the fallback",
        unreached == 0 ? ""
                       : fmt::format(R"(; no "front" or "back" leads from the root to {} of its nodes)", unreached));
}

}  // namespace bspwalk
