#include "gl/vertex_buffers.h"

#include <cstddef>

#include "base/assertion.h"
#include "gl/attributes.h"
#include "gl/context.h"

namespace bspwalk {
namespace {

enum Location : GLuint { Position, Mitre, Colour, Normal, Outline, TexturePlace, Owner, GlowPlace, GlowColour };

}  // namespace

template <typename Item>
void VertexBuffers::fill(const GlBuffer& buffer, std::span<const Item> items) const {
    if (tailRoom_ == 0) return fillArrayBuffer(buffer, items);
    glBindBuffer(GL_ARRAY_BUFFER, buffer.name());
    allocateBuffer(GL_ARRAY_BUFFER, (items.size() + tailRoom_) * sizeof(Item), nullptr, GL_STATIC_DRAW);
    writeBuffer(GL_ARRAY_BUFFER, 0, std::as_bytes(items));
}

template <typename Item>
void VertexBuffers::stage(const GlBuffer& buffer, size_t first, std::span<const Item> items) {
    if (items.empty()) return;
    const std::span<const std::byte> bytes = std::as_bytes(items);
    staged_.insert(staged_.end(), bytes.begin(), bytes.end());
    copies_.push_back({buffer.name(), first * sizeof(Item), bytes.size()});
}

void VertexBuffers::copyStaged() {
    if (copies_.empty()) return;
    size_t from = staging_.write(staged_);
    for (GLuint bound = 0; const Copy& copy : copies_) {
        if (std::exchange(bound, copy.buffer) != copy.buffer) glBindBuffer(GL_ARRAY_BUFFER, copy.buffer);
        glCopyBufferSubData(GL_COPY_READ_BUFFER, GL_ARRAY_BUFFER, GLintptr(from), GLintptr(copy.offset),
                            GLsizeiptr(copy.bytes));
        from += copy.bytes;
    }
    staged_.clear();
    copies_.clear();
}

VertexBuffers::VertexBuffers(std::span<const VertexPlace> places, std::span<const VertexShading> looks,
                             std::span<const glm::vec3> texturePlaces, size_t tailRoom)
    : count_(places.size()), tailRoom_(tailRoom) {
    glBindVertexArray(array_.name());
    fill(places_, places);
    feedAttribute<VertexPlace>(Position, 3, GL_FLOAT, false, offsetof(VertexPlace, position));
    feedAttribute<VertexPlace>(Mitre, 4, GL_UNSIGNED_INT_2_10_10_10_REV, false, offsetof(VertexPlace, mitre));
    fill(looks_, looks);
    feedAttribute<VertexShading>(Normal, 4, GL_BYTE, true, offsetof(VertexShading, normal));
    feedAttribute<VertexShading>(Outline, 4, GL_UNSIGNED_BYTE, false, offsetof(VertexShading, outline));
    if (!texturePlaces.empty()) {
        fill(texturePlaces_, texturePlaces);
        feedAttribute<glm::vec3>(TexturePlace, 3, GL_FLOAT, false, 0);
    }
    checkOpenGl("taking in the model");
}

void VertexBuffers::bind(Shading shading, const std::optional<glm::vec4>& oneColour) const {
    glBindVertexArray(array_.name());
    if (oneColour) {
        glDisableVertexAttribArray(Colour);
        return glVertexAttrib4f(Colour, oneColour->r, oneColour->g, oneColour->b, oneColour->a);
    }
    glBindBuffer(GL_ARRAY_BUFFER, looks_.name());
    feedAttribute<VertexShading>(
        Colour, 4, GL_UNSIGNED_BYTE, true,
        shading == Shading::Flat ? offsetof(VertexShading, flatColour) : offsetof(VertexShading, litColour));
}

void VertexBuffers::setPlaces(std::span<const VertexPlace> places) const { fill(places_, places); }

void VertexBuffers::setShadings(std::span<const VertexShading> looks) const { fill(looks_, looks); }

void VertexBuffers::rewrite(std::span<const std::pair<uint32_t, uint32_t>> runs, std::span<const VertexPlace> places,
                            std::span<const VertexShading> looks) {
    for (const auto& [first, count] : runs) stage(places_, first, places.subspan(first, count));
    for (const auto& [first, count] : runs) stage(looks_, first, looks.subspan(first, count));
    copyStaged();
}

void VertexBuffers::setTail(const PaintModel& tail, std::span<const VertexOwner> owners) {
    BSPWALK_ASSERT(tail.places.size() <= tailRoom_);
    stage(places_, count_, std::span(tail.places));
    stage(looks_, count_, std::span(tail.looks));
    stage(texturePlaces_, count_, std::span(tail.texturePlaces));
    stage(emissions_, count_, std::span(tail.emissions));
    stage(owners_, count_, owners);
    copyStaged();
}

void VertexBuffers::setEmissions(std::span<const VertexEmission> emissions) const {
    if (emissions.empty()) return;
    glBindVertexArray(array_.name());
    fill(emissions_, emissions);
    feedAttribute<VertexEmission>(GlowPlace, 3, GL_FLOAT, false, offsetof(VertexEmission, texturePlace));
    feedAttribute<VertexEmission>(GlowColour, 4, GL_UNSIGNED_BYTE, true, offsetof(VertexEmission, colour));
}

void VertexBuffers::setOwners(std::span<const VertexOwner> owners) const {
    glBindVertexArray(array_.name());
    fill(owners_, owners);
    glEnableVertexAttribArray(Owner);
    glVertexAttribIPointer(Owner, 2, GL_UNSIGNED_INT, sizeof(VertexOwner), nullptr);
}

}  // namespace bspwalk
