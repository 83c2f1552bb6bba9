#pragma once

#include <glad/gl.h>

#include <initializer_list>
#include <span>
#include <string_view>

#include <string>
#include <vector>
#include "paint/visibility/projection.h"

namespace bspwalk {

// Returns the source of a file in the shaders folder, which is embedded at build time.
std::string_view shaderFile(std::string_view name);

// A linked pair of shaders. Both are given each non-empty word of `flags` as a macro. `captured` names an output for
// transform feedback.
class Program {
public:
    Program(std::string_view vertexFile, std::string_view fragmentFile,
            std::initializer_list<std::string_view> flags = {}, const char* captured = nullptr);
    ~Program();
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;

    void use() const { glUseProgram(name_); }

    // These set uniforms of the program in use, and pass over any that it lacks.
    template <typename Value>
    void set(std::string_view uniform, const Value& value) const {
        if (const GLint location = find(uniform); location >= 0) send(location, value);
    }
    void setView(const Projection& projection) const;

private:
    void listUniforms();
    GLint find(std::string_view uniform) const;

    static void send(GLint at, int value) { glUniform1i(at, value); }
    static void send(GLint at, float value) { glUniform1f(at, value); }
    static void send(GLint at, const glm::vec2& v) { glUniform2f(at, v.x, v.y); }
    static void send(GLint at, const glm::vec3& v) { glUniform3f(at, v.x, v.y, v.z); }
    static void send(GLint at, const glm::vec4& v) { glUniform4f(at, v.x, v.y, v.z, v.w); }
    static void send(GLint at, const glm::mat3& m) { glUniformMatrix3fv(at, 1, GL_FALSE, &m[0].x); }
    static void send(GLint at, std::span<const glm::vec3> all) { glUniform3fv(at, GLsizei(all.size()), &all[0].x); }
    static void send(GLint at, std::span<const glm::vec4> all) { glUniform4fv(at, GLsizei(all.size()), &all[0].x); }

    GLuint name_;
    std::vector<std::pair<std::string, GLint>> uniforms_;  // with their locations
};

}  // namespace bspwalk
