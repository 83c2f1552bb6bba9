#pragma once

#include <optional>
#include <span>

#include <vector>
#include "gl/object.h"
#include "gl/stream_buffer.h"
#include "paint/model/object_table.h"
#include "paint/model/paint_model.h"

namespace bspwalk {

// Static vertices for surface.vert. Those that change are written to a staging buffer and copied by the card in its own
// time, since a write into a buffer that it is reading can make the driver wait.
class VertexBuffers {
public:
    // Uploads these vertices, and reserves room for `tailRoom` more after them.
    VertexBuffers(std::span<const VertexPlace> places, std::span<const VertexShading> looks,
                  std::span<const glm::vec3> texturePlaces, size_t tailRoom = 0);

    size_t tailRoom() const { return tailRoom_; }

    // Makes these the vertices that are drawn, with the colours of this shading.
    void bind(Shading shading, const std::optional<glm::vec4>& oneColour = {}) const;
    void setPlaces(std::span<const VertexPlace> places) const;
    void setShadings(std::span<const VertexShading> looks) const;
    // Rewrites runs of vertices, given as firsts and counts, from the whole arrays.
    void rewrite(std::span<const std::pair<uint32_t, uint32_t>> runs, std::span<const VertexPlace> places,
                 std::span<const VertexShading> looks);
    void setEmissions(std::span<const VertexEmission> emissions) const;  // does nothing if there are none
    void setOwners(std::span<const VertexOwner> owners) const;
    // Uploads `tail` into the reserved room, which setPlaces() and setShadings() empty. Owners need setOwners() first.
    void setTail(const PaintModel& tail, std::span<const VertexOwner> owners);

private:
    template <typename Item>
    void fill(const GlBuffer& buffer, std::span<const Item> items) const;
    template <typename Item>
    void stage(const GlBuffer& buffer, size_t first, std::span<const Item> items);
    void copyStaged();

    struct Copy {
        GLuint buffer;
        size_t offset;
        size_t bytes;
    };

    size_t count_;
    size_t tailRoom_;
    GlVertexArray array_;
    GlBuffer places_;
    GlBuffer looks_;
    GlBuffer texturePlaces_;
    GlBuffer emissions_;
    GlBuffer owners_;
    StreamBuffer staging_{GL_COPY_READ_BUFFER};
    std::vector<std::byte> staged_;
    std::vector<Copy> copies_;
};

}  // namespace bspwalk
