#include "scene/parts.h"

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/disjoint_sets.h"

namespace bspwalk {
namespace {

class PartFinder {
public:
    PartFinder(const Mesh& mesh, const Topology& topology)
        : mesh_(mesh), topology_(topology), parts_(topology.triangles.size()) {}

    std::vector<uint32_t> find() {
        joinItems();
        joinAcrossPlainEdges();
        joinOpenPieces();
        joinWhatWouldCostTooMuch();
        std::vector<uint32_t> numbers(topology_.triangles.size(), Mesh::kNone);
        std::vector<uint32_t> result(numbers.size());
        for (uint32_t triangle = 0, count = 0; triangle < result.size(); ++triangle) {
            uint32_t& number = numbers[parts_.find(triangle)];
            if (number == Mesh::kNone) number = count++;
            result[triangle] = number;
        }
        return result;
    }

private:
    const Mesh::Polygon& polygonAt(uint32_t halfEdge) const {
        return mesh_.polygons[topology_.triangles[halfEdge / 3].polygon];
    }
    bool mayJoin(uint32_t a, uint32_t b) const {
        return polygonAt(a).object == polygonAt(b).object && polygonAt(a).item == 0 && polygonAt(b).item == 0;
    }
    std::pair<uint32_t, uint32_t> endsInFile(uint32_t halfEdge) const {
        const auto position = [&](uint32_t at) {
            return mesh_.corners[topology_.triangles[at / 3].corners[at % 3]].position;
        };
        return std::minmax(position(halfEdge), position(Topology::next(halfEdge)));
    }

    void joinItems() {
        std::map<std::pair<uint32_t, uint32_t>, uint32_t> firsts;
        auto last = firsts.end();
        for (uint32_t triangle = 0; triangle < topology_.triangles.size(); ++triangle) {
            const std::pair key(polygonAt(3 * triangle).object, polygonAt(3 * triangle).item);
            if (key.second == 0) continue;
            if (last == firsts.end() || last->first != key) last = firsts.try_emplace(key, triangle).first;
            parts_.join(triangle, last->second);
        }
    }

    // Where more than two faces meet, only those that share the file's own vertices are known to belong together.
    void joinAcrossPlainEdges() {
        for (uint32_t edge = 0; edge < topology_.starts.size(); ++edge) {
            uint32_t other = topology_.nextAlongside[edge];
            if (topology_.nextAlongside[other] != edge && polygonAt(edge).item == 0) {
                crowded_.push_back(edge);
                other = topology_.findAlongside(
                    edge, [&](uint32_t one) { return endsInFile(one) == endsInFile(edge) && mayJoin(edge, one); });
            }
            if (other != Mesh::kNone && mayJoin(edge, other)) parts_.join(edge / 3, other / 3);
        }
    }

    // A piece that has an edge once, with no face of its own running back along it, is open there.
    void joinOpenPieces() {
        std::vector<bool> isOpen(topology_.starts.size());
        for (const uint32_t edge : crowded_) {
            isOpen[edge] = Mesh::kNone == topology_.findAlongside(edge, [&](uint32_t other) {
                return parts_.find(other / 3) == parts_.find(edge / 3);
            });
        }
        for (const uint32_t edge : crowded_) {
            if (!isOpen[edge]) continue;
            topology_.findAlongside(edge, [&](uint32_t other) {
                if (isOpen[other] && mayJoin(edge, other)) parts_.join(edge / 3, other / 3);
                return false;
            });
        }
    }

    void joinWhatWouldCostTooMuch() {
        constexpr size_t kFreeMerges = 12;  // a leaf in its frame, seen from both sides, counted from both
        constexpr size_t kTrianglesToAMerge = 50;
        std::vector<std::pair<uint32_t, uint32_t>> lostMerges;
        std::vector<size_t> losses(crowded_.empty() ? 0 : mesh_.objects.size());
        for (const uint32_t edge : crowded_) {
            const uint32_t other = topology_.findAlongside(edge, [&](uint32_t one) {
                return topology_.starts[one] != topology_.starts[edge] && mayJoin(edge, one) &&
                       parts_.find(one / 3) != parts_.find(edge / 3) &&
                       polygonAt(one).material == polygonAt(edge).material &&
                       glm::dot(topology_.normals[one / 3], topology_.normals[edge / 3]) > 0.9999;
            });
            if (other == Mesh::kNone) continue;
            lostMerges.emplace_back(edge, other);
            ++losses[polygonAt(edge).object];
        }
        if (lostMerges.empty()) return;
        std::vector<size_t> sizes(losses.size());
        for (const Triangle& triangle : topology_.triangles) ++sizes[mesh_.polygons[triangle.polygon].object];
        for (const auto& [edge, other] : lostMerges) {
            const uint32_t object = polygonAt(edge).object;
            if (losses[object] > kFreeMerges + sizes[object] / kTrianglesToAMerge) parts_.join(edge / 3, other / 3);
        }
    }

    const Mesh& mesh_;
    const Topology& topology_;
    DisjointSets parts_;
    std::vector<uint32_t> crowded_;  // half-edges along which more than two faces meet
};

}  // namespace

std::vector<uint32_t> findParts(const Mesh& mesh, const Topology& topology) {
    return PartFinder(mesh, topology).find();
}

}  // namespace bspwalk
