#pragma once

#include <glad/gl.h>

#include <utility>

namespace bspwalk {

// Owns the name of an OpenGL object, which is made and deleted by a pair of glad's function pointers.
template <auto* Generate, auto* Delete>
class GlObject {
public:
    GlObject() { (*Generate)(1, &name_); }
    ~GlObject() { (*Delete)(1, &name_); }
    GlObject(GlObject&& other) noexcept : name_(std::exchange(other.name_, 0)) {}
    GlObject& operator=(GlObject&& other) noexcept {
        std::swap(name_, other.name_);
        return *this;
    }

    GLuint name() const { return name_; }

private:
    GLuint name_ = 0;
};

using GlBuffer = GlObject<&glGenBuffers, &glDeleteBuffers>;
using GlFramebuffer = GlObject<&glGenFramebuffers, &glDeleteFramebuffers>;
using GlQuery = GlObject<&glGenQueries, &glDeleteQueries>;
using GlRenderbuffer = GlObject<&glGenRenderbuffers, &glDeleteRenderbuffers>;
using GlTexture = GlObject<&glGenTextures, &glDeleteTextures>;
using GlVertexArray = GlObject<&glGenVertexArrays, &glDeleteVertexArrays>;

}  // namespace bspwalk
