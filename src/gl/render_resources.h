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

// Output picks what a plan in sunlight shading writes: the picture; the depth of the nearest opaque face; or the
// transmittance of the glass in front of that face, in colour or in grey.
enum class Output { Picture, Distances, Filters, GreyFilters };

// How surfaces are to be drawn, besides what the scene and the projection say.
struct SurfaceStyle {
    Shading shading = Shading::Lit;
    bool creases = false;
    bool outlines = false;
    bool dilation = false;
    // If either of these tables has rows, the vertices must have owners.
    std::shared_ptr<const std::vector<Bytes4>> tints;
    std::shared_ptr<const ObjectTable> objects;
    bool isTangled = false;  // it writes depths, and its cut-outs are not blended
    bool mayBeTextured = true;
    bool mayGlow = true;
    const FrameLight* light = nullptr;
    bool mayBeSunlit = true;
    bool mayBeBehindGlass = true;  // as the sun sees it
    Output output = Output::Picture;
    glm::vec2 depthBias{0};  // the depth bias: its constant part, and the limit of its slope-scaled part
    float daylight = 1;      // see Shot

    bool isFilter() const { return output == Output::Filters || output == Output::GreyFilters; }
    bool hasTints() const { return tints && !tints->empty(); }
    bool hasObjects() const { return objects && !objects->empty(); }
};

// The shaders and textures of one OpenGL context, which all that draws in it shares.
class RenderResources {
public:
    explicit RenderResources(Driver driver) : driver_(std::move(driver)) {}

    const Driver& driver() const { return driver_; }
    // Returns warnings of what the driver's limits have cost since the last call.
    std::vector<std::string> takeWarnings() { return std::exchange(warnings_, {}); }

    // These make the right shader program current, and set its uniforms.
    const Program& useSurfaces(const Scene& scene, const SurfaceStyle& style, const Projection& projection,
                               const Vec3& up);
    const Program& useOverlays(const SurfaceStyle& style, const Projection& projection);

    const Program& useStrokes(const Projection& projection);
    // Makes this program current, compiling it when it is first asked for.
    const Program& use(std::string_view vertexFile, std::string_view fragmentFile,
                       std::initializer_list<std::string_view> flags = {});
    // Draws a triangle strip with no vertex buffer in each of `parts`. The current program must compute the vertices.
    void drawStrip(int corners, std::span<const PixelRange> parts) const;

private:
    const TextureArray& texturesOf(const std::shared_ptr<const Mesh>& mesh);

    Driver driver_;
    std::map<std::string, Program> programs_;
    std::string key_;  // kept for its storage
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
