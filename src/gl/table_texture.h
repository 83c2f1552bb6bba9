#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "gl/state.h"
#include "paint/model/vertex.h"

namespace bspwalk {

// A list of four-byte rows that a shader looks up by number; see rowOf() in surface.vert.
class TableTexture {
public:
    // Uploads the rows unless they are the very ones that it has, and binds them to `unit`.
    // An upload that does not fit adds to `warnings`.
    template <typename Row>
    void bind(int unit, const std::shared_ptr<const std::vector<Row>>& rows, int largestTexture,
              std::vector<std::string>& warnings) {
        static_assert(sizeof(Row) == sizeof(Bytes4));
        if (rows != uploaded_) upload(std::as_bytes(std::span(*rows)), largestTexture, warnings);
        uploaded_ = rows;
        bindTexture(unit, GL_TEXTURE_2D, texture_.name());
    }

private:
    void upload(std::span<const std::byte> bytes, int largestTexture, std::vector<std::string>& warnings) const;

    GlTexture texture_;
    std::shared_ptr<const void> uploaded_;
};

}  // namespace bspwalk
