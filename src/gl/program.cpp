#include "gl/program.h"

#include <fmt/core.h>

#include <string>

#include "base/assertion.h"
#include "base/failure.h"
#include "paint/light/shadow_planner.h"
#include "paint/model/vertex.h"

namespace bspwalk {
namespace {

// The shaders keep to what the two languages share, so that one set serves the desktop and the browser.
std::string preamble() {
    const std::string_view version = reinterpret_cast<const char*>(glGetString(GL_VERSION));
    if (!version.starts_with("OpenGL ES")) return "#version 330 core\n";
    std::string text = "#version 300 es\n";
    for (const char* type : {"float", "int", "sampler2D", "usampler2D", "sampler2DArray"}) {
        text += fmt::format("precision highp {};\n", type);
    }
    return text;
}

// The layouts that the shaders share with us.
std::string sharedNumbers() {
    return fmt::format(
        "#define TEXTURE_NUMBERS {}\n#define STACKINGS {}\n#define SHADOW_MAPS {}\n#define GROUND_CORNERS {}\n"
        "#define CUT_EDGE {}\n#define SMOOTH_EDGE {}\n#define CREASE_EDGE {}\n",
        kTextureNumbers, VertexShading::kStackings, ShadowMapLayout::kMaps, Ground::kMaxCorners, int(EdgeKind::Cut),
        int(EdgeKind::Smooth), int(EdgeKind::Crease));
}

// GLSL has no #include of its own.
std::string sourceOf(std::string_view file) {
    constexpr std::string_view kInclude = "#include \"";
    std::string text(shaderFile(file));
    BSPWALK_ASSERT(!text.empty());
    for (size_t at = 0; (at = text.find(kInclude, at)) != std::string::npos;) {
        const size_t name = at + kInclude.size();
        const size_t end = text.find('"', name);
        text.replace(at, end + 1 - at, sourceOf(text.substr(name, end - name)));
    }
    return text;
}

void attach(GLuint program, GLenum stage, const std::string& source, std::string& log) {
    const GLuint shader = glCreateShader(stage);
    const char* text = source.c_str();
    glShaderSource(shader, 1, &text, nullptr);
    glCompileShader(shader);
    std::array<char, 2048> message{};
    glGetShaderInfoLog(shader, message.size(), nullptr, message.data());
    log += message.data();
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

}  // namespace

Program::Program(std::string_view vertexFile, std::string_view fragmentFile,
                 std::initializer_list<std::string_view> flags, const char* captured)
    : name_(glCreateProgram()) {
    std::string head = preamble() + sharedNumbers();
    for (const std::string_view flag : flags) head += flag.empty() ? "" : fmt::format("#define {}\n", flag);
    std::string log;
    attach(name_, GL_VERTEX_SHADER, head + sourceOf(vertexFile), log);
    attach(name_, GL_FRAGMENT_SHADER, head + sourceOf(fragmentFile), log);
    if (captured != nullptr) glTransformFeedbackVaryings(name_, 1, &captured, GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(name_);
    GLint linked = GL_FALSE;
    glGetProgramiv(name_, GL_LINK_STATUS, &linked);
    if (linked == GL_TRUE) {
        listUniforms();
        return;
    }
    std::array<char, 2048> message{};
    glGetProgramInfoLog(name_, message.size(), nullptr, message.data());
    glDeleteProgram(name_);
    throw Failure(
        fmt::format("the graphics driver refused {} with {}: {}{}", vertexFile, fragmentFile, log, message.data()));
}

// One that is deleted while in use lingers until the next is used, and Dear ImGui would then try to restore it.
Program::~Program() {
    glUseProgram(0);
    glDeleteProgram(name_);
}

// An array is listed by its first element.
void Program::listUniforms() {
    GLint count = 0;
    glGetProgramiv(name_, GL_ACTIVE_UNIFORMS, &count);
    for (GLint i = 0; i < count; ++i) {
        std::array<char, 128> name{};
        GLint size = 0;
        GLenum type = 0;
        glGetActiveUniform(name_, i, name.size(), nullptr, &size, &type, name.data());
        const std::string_view whole = name.data();
        uniforms_.emplace_back(whole.substr(0, whole.find('[')), glGetUniformLocation(name_, name.data()));
    }
}

GLint Program::find(std::string_view uniform) const {
    for (const auto& [name, location] : uniforms_) {
        if (name == uniform) return location;
    }
    return -1;
}

void Program::setView(const Projection& projection) const {
    set("eye", projection.eye);
    set("eyeRemainder", projection.eyeRemainder);
    set("across", projection.across * (2.0F / float(projection.width)));
    set("upward", projection.upward * (2.0F / float(projection.height)));
    set("ahead", projection.ahead);
    set("divisor", projection.divisor);
    set("jitter", glm::vec4(2.0F * projection.jitter / glm::vec2(projection.width, projection.height), 0, 0));
    set("depthRow", projection.depthRow);
    set("clips", projection.clips);
    set("dilationPerStep", projection.dilation / VertexPlace::kMitreSteps);
    set("mitreZero", VertexPlace::kMitreZero);
}

}  // namespace bspwalk
