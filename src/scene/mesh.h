#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "geometry/vector.h"
#include "scene/animation.h"
#include "scene/facts.h"
#include "scene/image.h"

namespace bspwalk {

enum class UpAxis { Y = 1, Z = 2 };

// A texture's wrap mode says what it shows beyond its edges.
enum class Wrap : uint8_t { Repeat, Clamp, Mirror };

struct Material {
    std::string name;
    glm::vec3 colour{0.8F};  // as stored, like every colour here: nothing is converted to linear light
    double opacity = 1;
    int texture = -1;           // in Mesh::textures
    bool cutOut = false;        // the texture's alpha lets something through
    glm::vec3 textureTint{1};   // multiplies the texture, in place of `colour`
    glm::vec2 textureScale{1};  // applied to texture coordinates before the offset
    glm::vec2 textureOffset{0};
    std::array<Wrap, 2> wraps{};  // along u and v
    glm::vec3 emission{0};        // is added in lit shading, times its texture if it has one
    int emissionTexture = -1;
    std::array<Wrap, 2> emissionWraps{};
    bool isOneSided = false;  // its back is not to be seen
    bool isUnlit = false;     // the file says that its colours have their light in them

    bool translucent() const { return opacity < 1; }
    bool isEmissive() const { return emission != glm::vec3(0); }
    bool hasTexture() const { return texture >= 0 || emissionTexture >= 0; }
};

// A file that was read along with a model.
struct SideFile {
    std::string path;  // absolute, with links followed
    bool holdsShapes = false;
};

// A model as its file gives it, in the file's own coordinates.
struct Mesh {
    static constexpr uint32_t kNone = UINT32_MAX;

    struct Corner {
        uint32_t position;
        uint32_t uv = kNone;
        uint32_t normal = kNone;
    };
    struct Polygon {
        uint32_t firstCorner;
        uint32_t cornerCount;
        uint32_t material = 0;
        uint32_t object = 0;
        uint32_t smoothingGroup = 0;  // 0 for none
        uint32_t item = 0;            // numbers a part of the object, where the format has parts; otherwise 0
    };

    std::vector<Vec3> positions;
    std::vector<glm::vec3> colours;  // one for each position, or none; red is negative where a position has none
    std::vector<glm::vec2> uvs;      // v runs up the image
    std::vector<glm::vec3> normals;  // of unit length, or zero where the file's was unusable
    std::vector<Corner> corners;
    std::vector<Polygon> polygons;
    std::vector<Material> materials{Material{}};  // the first serves faces that name none
    std::vector<std::string> objects{""};
    std::vector<Image> textures;
    int imageFiles = 0;                   // loaded to make the textures
    std::optional<UpAxis> up;             // where the format says
    std::optional<double> metresToAUnit;  // where the format says
    std::vector<std::string> warnings;
    Facts facts;
    std::vector<glm::vec2> emissionUvs;  // one for each of `uvs`, or none
    double readerScale = 1;  // by which the file's own numbers were multiplied, as an IFC's are to make metres
    // This is the file's name, for warnings, if `up` and `metresToAUnit` are of a kind that exporters get wrong.
    std::optional<std::string> untrustedFile;
    Animation animation;
    std::vector<SideFile> sideFiles;

    std::span<const Corner> cornersOf(const Polygon& polygon) const {
        return {&corners[polygon.firstCorner], polygon.cornerCount};
    }
    // Adds a face of the newest object, with positions of its own.
    void addPolygon(std::span<const Vec3> outline, uint32_t material = 0);
    uint32_t addMaterial(std::string name, const glm::vec3& colour, double opacity = 1);
};

struct Triangle {
    std::array<uint32_t, 3> corners;  // in Mesh::corners
    uint32_t polygon;
};

// Returns the triangles of every polygon, in file order.
std::vector<Triangle> triangulate(const Mesh& mesh);
std::array<Vec3, 3> pointsOf(const Mesh& mesh, const Triangle& triangle);

}  // namespace bspwalk
