#include "gl/card_sorter.h"

#include "gl/attributes.h"
#include "gl/context.h"
#include "gl/state.h"

namespace bspwalk {

void CardSorter::Table::fill(GLenum format, std::span<const std::byte> bytes) const {
    glBindBuffer(GL_TEXTURE_BUFFER, buffer.name());
    allocateBuffer(GL_TEXTURE_BUFFER, bytes.size(), bytes.data(), GL_STATIC_DRAW);
    glBindTexture(GL_TEXTURE_BUFFER, texture.name());
    glTexBuffer(GL_TEXTURE_BUFFER, format, buffer.name());
}

void CardSorter::sort(const FramePlan& plan, GLuint indices, size_t offset) {
    if (!program_) {
        program_.emplace("sort.vert", "rectangle.frag", std::initializer_list<std::string_view>{}, "indices");
    }
    if (model_.lock() != plan.model) {
        const SortTables tables(*plan.model);
        tables_[0].fill(GL_RGBA32UI, std::as_bytes(std::span(tables.nodes)));
        tables_[1].fill(GL_RG32UI, std::as_bytes(std::span(tables.triangles)));
        checkOpenGl("taking in the tree");
        model_ = plan.model;
    }
    if (std::exchange(hidden_, plan.hidden) != plan.hidden && !hidden_->empty()) {
        tables_[2].fill(GL_R8UI, std::as_bytes(std::span(*hidden_)));
    }

    program_->use();
    for (int unit = 0; const char* name : {"nodes", "triangles", "hiddenFragments"}) {
        bindTexture(unit, GL_TEXTURE_BUFFER, tables_[unit].texture.name());
        program_->set(name, unit++);
    }
    program_->set("hidesAny", int{!hidden_->empty()});
    program_->set("leavesOutBacks", int{plan.shot.leavesOutBacks(plan.whole->scene())});
    program_->set("viewpoint", glm::vec4(plan.projection.viewpoint, 1 - plan.projection.divisor.w));

    const std::span<const SortJob> jobs = plan.batches.jobs();
    glBindVertexArray(array_.name());
    const size_t firstJob = jobs_.write(std::as_bytes(jobs));
    glEnableVertexAttribArray(0);
    glVertexAttribIPointer(0, 4, GL_UNSIGNED_INT, sizeof(SortJob), bufferOffset(firstJob));
    glVertexAttribDivisor(0, 1);

    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, indices, GLintptr(offset),
                      GLsizeiptr(plan.batches.indicesOfJobs() * sizeof(uint32_t)));
    glEnable(GL_RASTERIZER_DISCARD);
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstanced(GL_POINTS, 0, SortJob::kSize, GLsizei(jobs.size()));
    glEndTransformFeedback();
    glDisable(GL_RASTERIZER_DISCARD);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, 0);
}

}  // namespace bspwalk
