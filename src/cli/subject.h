#pragma once

#include "cli/input.h"
#include "figure/figure.h"
#include "paint/model/paint_model.h"
#include "paint/shot.h"
#include "view/placed_view.h"

namespace bspwalk {

inline Viewport viewportOf(const PictureOptions& picture) {
    return picture.size ? Viewport{picture.size->x, picture.size->y} : Viewport();
}

// What 'render', 'record' and 'bench' take pictures of: a model's tree, or a plan at one moment, ready to paint.
class Subject {
public:
    // Loads the input. `beside` names the algorithm of a second tree.
    Subject(Input& input, const RecipeOptions& recipe, const ViewRequest& request,
            const std::optional<std::string>& beside = {});

    // The view that was asked for, with all that its viewpoint adds.
    const View& view() const { return view_; }
    const Plan* plan() const { return plan_ ? &*plan_ : nullptr; }
    const std::shared_ptr<const PaintModel>& model() const { return model_; }
    const Tree& tree() const { return *model_->tree; }
    const Scene& scene() const { return *tree().scene; }
    // The same input with the second tree, or null.
    const Subject* second() const { return second_.get(); }
    ViewContext context(double aspect) const;

    // Builds a plan's trees again, for another time.
    void moveTo(double time);
    void setPose(const std::shared_ptr<const Pose>& pose);

    // Throws UsageError if the options make no picture.
    Shot shotOf(const View& view, const PictureOptions& picture) const;
    // Gives the whole picture if it is a flat one, as with --top or --diagram.
    std::optional<Figure> figureOf(const View& view, const PictureOptions& picture) const;

private:
    Camera cameraOf(const View& view, const PlacedView& placed, const PictureOptions& picture) const;
    std::shared_ptr<const Explanation> explain(Inspection& inspection) const;
    void drawFromAbove(Figure& figure, const Area& area, const View& view, const PictureOptions& picture) const;

    const Input* input_;
    Recipe recipe_;
    View view_;
    std::optional<Plan> plan_;
    double time_ = 0;
    PlanTree planTree_;
    std::shared_ptr<const PaintModel> model_;
    std::shared_ptr<const Pose> pose_;
    mutable std::shared_ptr<const Catalogue> catalogue_;
    std::shared_ptr<Subject> second_;
    std::shared_ptr<const PaintModel> beside_;  // the other half's, for a model
};

// The options for one half of a picture with two trees. What goes by node numbers is for the left half alone.
PictureOptions halfOf(PictureOptions picture, bool isRight);

}  // namespace bspwalk
