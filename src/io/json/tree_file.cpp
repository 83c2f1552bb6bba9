#include "io/json/tree_file.h"
#include "base/assertion.h"

#include <fmt/format.h>
#include <algorithm>

#include <array>

namespace bspwalk {
namespace {

// Writes as it goes, because a JSON document of millions of nodes would take many times the tree's own memory.
class TreeWriter {
public:
    TreeWriter(const Path& path, std::string_view algorithm) : file_(path) {
        file_.write(
            fmt::format(R"({{"format": "bspwalk-tree", "version": 1, "algorithm": "{}", "nodes": [)", algorithm));
    }

    void beginNode(std::span<const double> plane, uint32_t front, uint32_t back) {
        const auto link = [](uint32_t child) { return child == kNoNode ? "null" : std::to_string(child); };
        endNode();
        text_ += hasNode_ ? ",\n  {\"plane\": " : "\n  {\"plane\": ";
        addNumbers(plane);
        fmt::format_to(std::back_inserter(text_), R"(, "front": {}, "back": {}, "fragments": [)", link(front),
                       link(back));
        hasNode_ = true;
    }

    void addVertex(std::span<const double> coordinates, bool startsFragment) {
        BSPWALK_ASSERT(hasNode_ && (startsFragment || hasFragment_));
        text_ += !startsFragment ? ", " : (hasFragment_ ? R"(]}, {"vertices": [)" : R"({"vertices": [)");
        addNumbers(coordinates);
        hasFragment_ = true;
    }

    void finish() {
        endNode();
        file_.write("\n]}\n");
        file_.commit();
    }

private:
    // Adding zero turns -0 into 0.
    void addNumbers(std::span<const double> numbers) {
        for (const double& number : numbers) {
            fmt::format_to(std::back_inserter(text_), "{}{}", &number == numbers.data() ? "[" : ", ", number + 0.0);
        }
        text_ += ']';
    }

    void endNode() {
        if (hasNode_) file_.write(text_ += hasFragment_ ? "]}]}" : "]}");
        text_.clear();
        hasFragment_ = false;
    }

    OutputFile file_;
    std::string text_;
    bool hasNode_ = false;
    bool hasFragment_ = false;
};

}  // namespace

void writeTree(const Path& path, const Tree& tree) {
    if (std::ranges::any_of(tree.nodes, &Node::isTangle)) {
        throw Failure(nameOf(path) + ": a tree file cannot hold tangles");
    }
    TreeWriter writer(path, tree.algorithm);
    const Frame& frame = tree.scene->frame;
    for (const Node& node : tree.nodes) {
        const Plane plane = frame.toFile(node.plane);
        writer.beginNode(std::array{plane.normal.x, plane.normal.y, plane.normal.z, plane.offset}, node.front,
                         node.back);
        for (const Fragment& fragment : tree.fragmentsOf(node)) {
            // Within the tolerance a corner may stand off its face's plane, which would tilt a thin fragment for a
            // reader.
            const Plane& own = tree.scene->planeOf(fragment.face);
            for (const Vec3& corner : tree.cornersOf(fragment)) {
                const Vec3 point = frame.toFile(corner - own.normal * own.signedDistance(corner));
                writer.addVertex(std::array{point.x, point.y, point.z}, &corner == &tree.corners[fragment.firstCorner]);
            }
        }
    }
    writer.finish();
}

void writeTree(const Path& path, const PlanTree& tree) {
    TreeWriter writer(path, tree.algorithm);
    for (const PlanNode& node : tree.nodes) {
        writer.beginNode(std::array{node.normal.x, node.normal.y, node.offset}, node.front, node.back);
        for (const PlanFragment& fragment : std::span(tree.fragments).subspan(node.firstFragment, node.fragmentCount)) {
            for (const int k : {0, 1}) writer.addVertex(std::array{fragment.ends[k].x, fragment.ends[k].y}, k == 0);
        }
    }
    writer.finish();
}

void writeTree(const Path& path, std::span<const SegmentNode> nodes, size_t dimensions) {
    TreeWriter writer(path, "paterson-yao");
    for (const SegmentNode& node : nodes) {
        BSPWALK_ASSERT(size_t(node.axis) < dimensions);
        std::vector<double> plane(dimensions + 1);
        plane[node.axis] = 1;
        plane[dimensions] = node.coordinate;
        writer.beginNode(plane, node.above, node.below);
        for (const AxisSegment& fragment : node.fragments) {
            std::vector<double> end = fragment.start;
            end[fragment.axis] = fragment.end;
            writer.addVertex(fragment.start, true);
            writer.addVertex(end, false);
        }
    }
    writer.finish();
}

}  // namespace bspwalk
