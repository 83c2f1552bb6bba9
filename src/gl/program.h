#pragma once

#include <glad/gl.h>

#include <initializer_list>
#include <span>
#include <string_view>

#include "paint/visibility/projection.h"

namespace bspwalk {

// Returns the source of a file in the shaders folder, which is embedded at build time.
std::string_view shaderFile(std::string_view name);

// A linked pair of shaders. Both are given each non-empty word of `flags` as a macro.
class Program {
public:
    Program(std::string_view vertexFile, std::string_view fragmentFile,
            std::initializer_list<std::string_view> flags = {});
    ~Program();
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const { glUseProgram(name_); }

    // These set uniforms of the program in use, and pass over any that it lacks.
    void set(const char* uniform, int value) const { glUniform1i(find(uniform), value); }
    void set(const char* uniform, float value) const { glUniform1f(find(uniform), value); }
    void set(const char* uniform, const glm::vec2& v) const { glUniform2f(find(uniform), v.x, v.y); }
    void set(const char* uniform, const glm::vec3& v) const { glUniform3f(find(uniform), v.x, v.y, v.z); }
    void set(const char* uniform, const glm::vec4& v) const { glUniform4f(find(uniform), v.x, v.y, v.z, v.w); }
    void setAll(const char* uniform, std::span<const glm::vec3> all) const {
        glUniform3fv(find(uniform), GLsizei(all.size()), &all[0].x);
    }
    void setAll(const char* uniform, std::span<const glm::vec4> all) const {
        glUniform4fv(find(uniform), GLsizei(all.size()), &all[0].x);
    }
    void setColumns(const char* uniform, const std::array<glm::vec3, 3>& columns) const {
        glUniformMatrix3fv(find(uniform), 1, GL_FALSE, &columns[0].x);
    }
    void setView(const Projection& projection) const;

private:
    GLint find(const char* uniform) const { return glGetUniformLocation(name_, uniform); }

    GLuint name_;
};

}  // namespace bspwalk
