#pragma once

#include <map>
#include <memory>
#include <optional>

#include "gl/driver.h"
#include "gl/frame_light.h"
#include "gl/table_texture.h"
#include "gl/texture_array.h"
#include "paint/model/object_table.h"

namespace bspwalk {

// What is written for a plan in sunlight shading: that itself; the distance of the nearest opaque face; or what the
// glass before that leaves of white light, with or without its colour.
enum class Output { Picture, Distances, Filters, GreyFilters };

// How surfaces are to be drawn, besides what the scene and the projection say.
struct SurfaceStyle {
    Shading shading = Shading::Lit;
    bool creases = false;
    bool outlines = false;
    bool dilation = false;
    // With either of these, unless it is empty, the vertices must have owners.
    std::shared_ptr<const std::vector<Bytes4>> tints;
    std::shared_ptr<const ObjectTable> objects;
    bool isTangled = false;  // it writes depths, and its cut-outs are not blended
    bool mayBeTextured = true;
    bool mayGlow = true;
    const FrameLight* light = nullptr;
    bool mayBeSunlit = true;
    bool mayBeBehindGlass = true;  // as the sun sees it
    Output output = Output::Picture;
    glm::vec2 slack{0};  // the least and the most that is added to distances
    float daylight = 1;  // see Shot

    bool isFilter() const { return output == Output::Filters || output == Output::GreyFilters; }
    bool hasTints() const { return tints && !tints->empty(); }
    bool hasObjects() const { return objects && !objects->empty(); }
};

// The shaders and textures of one OpenGL context, which all that draws in it shares.
class RenderResources {
public:
    explicit RenderResources(Driver driver) : driver_(std::move(driver)) {}

    const Driver& driver() const { return driver_; }
    // What the driver's limits have cost since the last call.
    std::vector<std::string> takeWarnings() { return std::exchange(warnings_, {}); }

    // Each readies its shaders for drawing.
    const Program& useSurfaces(const Scene& scene, const SurfaceStyle& style, const Projection& projection,
                               const Vec3& up);
    const Program& useOverlays(const SurfaceStyle& style, const Projection& projection);

    // Compiled when first asked for.
    const Program& use(std::string_view vertexFile, std::string_view fragmentFile,
                       std::initializer_list<std::string_view> flags = {});
    // With a program that makes its own corners.
    void drawStrip(int corners, std::span<const PixelRange> parts) const;

private:
    const TextureArray& texturesOf(const std::shared_ptr<const Mesh>& mesh);

    Driver driver_;
    std::map<std::string, Program> programs_;
    std::optional<TextureArray> textures_;
    std::weak_ptr<const Mesh> texturedMesh_;
    bool allRepeat_ = true;
    TableTexture bucketPlaces_;
    TableTexture tints_;
    TableTexture objects_;
    std::vector<std::string> warnings_;
    GlVertexArray noVertices_;
};

}  // namespace bspwalk
