#include "scene/attributes.h"
#include "base/assertion.h"

#include <algorithm>
#include <cmath>

namespace bspwalk {
namespace {

template <typename Vector>
float greatestDifference(const Vector& a, const Vector& b) {
    float greatest = 0;
    for (int i = 0; i < Vector::length(); ++i) greatest = std::max(greatest, std::abs(a[i] - b[i]));
    return greatest;
}

}  // namespace

AttributeSource::AttributeSource(const Mesh& mesh, const Frame& frame)
    : mesh_(mesh), frame_(frame), varies_(!mesh.normals.empty() || !mesh.colours.empty() || !mesh.textures.empty()) {}

Attributes AttributeSource::at(const Triangle& triangle, int corner, const Vec3& faceNormal) const {
    BSPWALK_ASSERT(mesh_.colours.empty() || mesh_.colours.size() == mesh_.positions.size());
    const Mesh::Corner& indices = mesh_.corners[triangle.corners[corner]];
    const Material& material = mesh_.materials[mesh_.polygons[triangle.polygon].material];
    const bool textured = material.texture >= 0;
    Attributes result{faceNormal, {}, textured ? material.textureTint : material.colour};
    if (indices.normal != Mesh::kNone) {
        const Vec3 normal = frame_.directionToScene(mesh_.normals[indices.normal]);
        // A normal that lies almost in the face, or is zero, is a fault in the file.
        const double agreement = glm::dot(normal, faceNormal);
        if (std::abs(agreement) > 0.2) result.normal = agreement > 0 ? normal : -normal;
    }
    if (textured && indices.uv != Mesh::kNone) {
        result.uv = mesh_.uvs[indices.uv] * material.textureScale + material.textureOffset;
    }
    if (material.emissionTexture >= 0 && indices.uv < mesh_.emissionUvs.size()) {
        result.emissionUv = mesh_.emissionUvs[indices.uv];
    }
    if (!mesh_.colours.empty() && mesh_.colours[indices.position].r >= 0) {
        const glm::vec3 base = &material == mesh_.materials.data() ? glm::vec3(1) : result.colour;
        result.colour = base * mesh_.colours[indices.position];
    }
    return result;
}

std::array<Attributes, 3> AttributeSource::of(const Topology& topology, uint32_t triangle) const {
    const auto corner = [&](int k) { return at(topology.triangles[triangle], k, topology.normals[triangle]); };
    return {corner(0), corner(1), corner(2)};
}

Attributes interpolate(std::span<const Vec3> corners, std::span<const Attributes> values, const Vec3& point) {
    BSPWALK_ASSERT(!values.empty() && values.size() == corners.size());
    Attributes result = values[0];
    double deepest = -kInfinity;
    const Vec3 spoke = point - corners[0];
    for (size_t i = 2; i < corners.size() && deepest < -1e-9; ++i) {
        const Vec3 first = corners[i - 1] - corners[0];
        const Vec3 second = corners[i] - corners[0];
        const Vec3 normal = glm::cross(first, second);
        const double scale = glm::dot(normal, normal);
        const double s = glm::dot(glm::cross(spoke, second), normal) / scale;
        const double t = glm::dot(glm::cross(first, spoke), normal) / scale;
        const double depth = std::min({s, t, 1 - s - t});
        if (!(scale > 0 && depth > deepest)) continue;
        deepest = depth;
        const auto blend = [&](auto member) {
            const auto& base = values[0].*member;
            return base + (values[i - 1].*member - base) * float(s) + (values[i].*member - base) * float(t);
        };
        result = {blend(&Attributes::normal), blend(&Attributes::uv), blend(&Attributes::colour),
                  blend(&Attributes::emissionUv)};
    }
    return result;
}

// The limits are a texel of a 512-pixel image, two steps of eight-bit colour, and a turn that only moves shading.
bool alike(const Attributes& a, const Attributes& b) {
    return greatestDifference(a.uv, b.uv) <= 1.0F / 512 &&
           greatestDifference(a.emissionUv, b.emissionUv) <= 1.0F / 512 &&
           greatestDifference(a.colour, b.colour) <= 2.0F / 255 && greatestDifference(a.normal, b.normal) <= 0.3F;
}

void addSmoothNormals(Mesh& mesh, const Topology& topology) {
    BSPWALK_ASSERT(topology.normals.size() == topology.triangles.size());
    // Exporters often put a whole building in one group, so a fold of more than 45 degrees stays sharp.
    constexpr double kMinCosine = 0.7;
    constexpr size_t kMaxNeighbours = 64;
    struct Use {
        uint64_t pointAndGroup;
        uint32_t halfEdge;
    };
    std::vector<Use> uses;
    for (uint32_t halfEdge = 0; halfEdge < topology.starts.size(); ++halfEdge) {
        const Triangle& triangle = topology.triangles[halfEdge / 3];
        const uint32_t group = mesh.polygons[triangle.polygon].smoothingGroup;
        if (group != 0 && mesh.corners[triangle.corners[halfEdge % 3]].normal == Mesh::kNone) {
            uses.push_back({uint64_t{topology.starts[halfEdge]} << 32U | group, halfEdge});
        }
    }
    std::ranges::stable_sort(uses, {}, &Use::pointAndGroup);
    std::vector<Vec3> around;  // area vectors in file coordinates
    for (size_t first = 0, last = 0; first < uses.size(); first = last) {
        around.clear();
        for (; last < uses.size() && uses[last].pointAndGroup == uses[first].pointAndGroup; ++last) {
            const auto [a, b, c] = pointsOf(mesh, topology.triangles[uses[last].halfEdge / 3]);
            around.push_back(glm::cross(b - a, c - a));
        }
        for (size_t i = 0; i < around.size(); ++i) {
            Vec3 sum = around[i];
            for (size_t j = 0; j < around.size(); j += around.size() / kMaxNeighbours + 1) {
                const double agreement = glm::dot(topology.normals[uses[first + i].halfEdge / 3],
                                                  topology.normals[uses[first + j].halfEdge / 3]);
                if (j != i && agreement > kMinCosine) sum += around[j];
            }
            const uint32_t halfEdge = uses[first + i].halfEdge;
            mesh.corners[topology.triangles[halfEdge / 3].corners[halfEdge % 3]].normal = mesh.normals.size();
            mesh.normals.emplace_back(glm::length(sum) > 0 ? glm::normalize(sum) : sum);
        }
    }
}

}  // namespace bspwalk
