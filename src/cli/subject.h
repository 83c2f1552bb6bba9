#pragma once

#include "building/rig.h"
#include "cli/named_view.h"
#include "cli/options.h"
#include "figure/figure.h"

// What 'render' and 'record' take pictures of.
namespace bspwalk {

// A model's tree, or a plan at one moment, ready to paint.
struct Subject {
    std::optional<Plan> plan;
    PlanTree planTree;
    std::shared_ptr<const PaintModel> model;
    std::optional<Rig> rig;  // of a model that is recorded as it moves
    std::shared_ptr<const Pose> pose;
    NamedView named;

    const Tree& tree() const { return *model->tree; }
};

Subject loadSubject(const Options& options);
// Builds a plan's tree again, for these options' time or algorithm; or poses a model anew.
void poseSubject(Subject& subject, const Options& options);

// With the explanation that --explain asks for.
Shot shotOf(const Subject& subject, const Options& options);

// The whole picture, if it is a flat one: --top or --diagram.
std::optional<Figure> figureOf(const Subject& subject, const Options& options);

}  // namespace bspwalk
