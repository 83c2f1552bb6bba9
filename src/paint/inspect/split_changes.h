#pragma once

#include "paint/model/paint_model.h"
#include "paint/shot.h"

// Two trees of one scene paint the same picture, and differ in where they split its faces.
namespace bspwalk {

// The splits in view that one tree has and the one before it had not, and the reverse.
struct SplitChanges {
    struct Line {
        uint32_t node;  // the one of the new tree that holds the face there
        glm::vec3 from;
        glm::vec3 to;
        bool isNew;
    };
    std::vector<Line> lines;  // by node; in a crowded view, only the longest on screen
};

SplitChanges findSplitChanges(const PaintModel& before, const PaintModel& now, const Shot& shot);

// Returns the model's vertex shading, with the edges of the splits that `other` also makes turned into the model's own.
std::vector<VertexShading> looksOfDifference(const PaintModel& model, const Tree& other);

}  // namespace bspwalk
