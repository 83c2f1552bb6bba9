#include "plan/kinetic_explanation.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "base/failure.h"
#include "plan/event_study.h"

namespace bspwalk {
namespace {

// What a segment has in one cell.
struct SegmentInCell {
    Ends ends;
    uint32_t firstNode;  // the segment's highest node in the cell, which is the cut that it would make
};

std::map<uint32_t, SegmentInCell> stakesBelow(const PlanTree& tree, uint32_t top) {
    std::map<uint32_t, SegmentInCell> stakes;
    std::map<uint32_t, uint32_t> firstThreads;
    for (std::vector<uint32_t> stack{top}; !stack.empty();) {
        const uint32_t at = stack.back();
        const PlanNode& node = tree.nodes[at];
        stack.pop_back();
        for (const uint32_t child : {node.front, node.back}) {
            if (child != kNoNode) stack.push_back(child);
        }
        if (node.kind == CutKind::Thread) {
            uint32_t& first = firstThreads.try_emplace(node.end / 2, at).first->second;
            if (node.end < tree.nodes[first].end) first = at;
            continue;
        }
        const auto& [segment, ends] = tree.fragments[node.firstFragment];
        Ends& whole = stakes.try_emplace(segment, SegmentInCell{ends, at}).first->second.ends;
        const auto [first, last] =
            std::ranges::minmax(std::array{whole[0], whole[1], ends[0], ends[1]}, {},
                                [](const Vec2& point) { return glm::dot(point, Motion::sweepDirection()); });
        whole = {first, last};
    }
    for (const auto& [segment, thread] : firstThreads) stakes.at(segment).firstNode = thread;
    return stakes;
}

}  // namespace

Explanation explainKineticNode(const Plan& plan, double time, const PlanTree& tree, uint32_t node) {
    constexpr size_t kMaxRivals = 100;
    checkNodeExists(node, tree.nodes.size());
    const std::map<uint32_t, SegmentInCell> stakes = stakesBelow(tree, node);
    const std::vector<uint32_t> byPriority = KineticTree::orderOfSegments(tree.segments, tree.seed);
    const double tolerance = kRelativeTolerance * plan.bounds().diagonal();
    const double height = plan.wallHeight();
    Explanation explanation{.node = node, .kind = tree.nodes[node].kind, .pieces = stakes.size()};
    Reasons& reasons = explanation.reasons;
    reasons.beginScoring("its segment's priority", false, {"segment"});
    for (size_t rank = 0; rank < byPriority.size() && explanation.candidates.size() < kMaxRivals; ++rank) {
        const auto stake = stakes.find(byPriority[rank]);
        if (stake == stakes.end()) continue;
        const PlanNode& cut = tree.nodes[stake->second.firstNode];
        Explanation::Candidate candidate{{{Vec3(cut.normal, 0), cut.offset}, double(rank + 1), {double(stake->first)}}};
        candidate.label =
            cut.kind == CutKind::Thread ? "thread " + nameOfEnd(cut.end) : fmt::format("segment {}", stake->first);
        for (const auto& [segment, other] : stakes) {
            const auto [low, high] =
                std::minmax({glm::dot(cut.normal, other.ends[0]), glm::dot(cut.normal, other.ends[1])});
            const Side side = sideOfRange(low - cut.offset, high - cut.offset, tolerance);
            candidate.count(side);
            if (side != Side::Spanning || !explanation.candidates.empty()) continue;
            const std::array wall = wallOn(other.ends, height);
            explanation.splitPieces.emplace_back(wall.begin(), wall.end());
        }
        explanation.candidates.push_back(candidate);
    }
    const Explanation::Candidate& chosen = explanation.candidates.at(0);
    const double priority = chosen.score.value_or(0);
    reasons.note("segment", "the one that makes the cut", chosen.parts[0]);
    reasons.note("priority", fmt::format("its place in the random order of the plan's {}", tree.segments), priority);
    reasons.say(fmt::format("At time {}, of the {} in the trapezoid, {} comes first, with priority {}.", timeText(time),
                            stakes.size() == 1 ? "one segment" : fmt::format("{} segments", stakes.size()),
                            plan.labelOf(size_t(chosen.parts[0])), priority));
    reasons.say(
        explanation.kind == CutKind::Thread
            ? fmt::format("Its end {} is inside, so a thread is drawn through that.", nameOfEnd(tree.nodes[node].end))
            : "Neither of its ends is inside, so the trapezoid is cut along it.");
    return explanation;
}

}  // namespace bspwalk
