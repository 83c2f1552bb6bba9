#pragma once

#include <array>
#include <memory>
#include <optional>

#include "gl/program.h"
#include "gl/stream_buffer.h"
#include "paint/frame_planner.h"

namespace bspwalk {

// A CardSorter has the graphics card put clusters in paint order, straight into an index buffer. WebGL cannot write
// indices so, and never asks for it.
class CardSorter {
public:
    // Does the plan's jobs, writing at this offset, in bytes. It changes the bound program and vertex array.
    void sort(const FramePlan& plan, GLuint indices, size_t offset);

private:
    struct Table {
        GlBuffer buffer;
        GlTexture texture;

        void fill(GLenum format, std::span<const std::byte> bytes) const;
    };

    std::optional<Program> program_;
    std::array<Table, 3> tables_;
    StreamBuffer jobs_{GL_ARRAY_BUFFER};
    GlVertexArray array_;
    // These are the sources of what the tables hold now.
    std::weak_ptr<const PaintModel> model_;
    std::shared_ptr<const std::vector<uint8_t>> hidden_;
};

}  // namespace bspwalk
