#pragma once

#include <functional>
#include <set>

#include "gl/figure_drawer.h"
#include "ui/pane.h"
#include "workspace/view/layout.h"
#include "workspace/workspace.h"

namespace bspwalk {

// Paints a workspace's views and figures into the window. It holds all of the viewer's OpenGL objects, so a context
// that is lost takes only this with it.
class ViewStage {
public:
    // The stage queues its warnings and screenshots on `workspace`.
    explicit ViewStage(Workspace& workspace) : workspace_(workspace) {}

    const Pane& mainPane() const { return main_; }
    const Pane* secondPane(const Layout& layout) const { return layout.second && second_ ? &*second_ : nullptr; }
    bool settled() const { return main_.settled() && (!second_ || second_->settled()); }

    void paint(const Layout& layout);
    void paintFigure(const Figure& figure);
    // If a picture is wanted and ready, it is taken from the window when Dear ImGui has drawn this much of what lies
    // under its windows. So it has the legends and the labels, and none of the controls.
    void takePictureHere(const Layout& layout);
    // Tries this machine on the model that is shown, and copies the result.
    void copyDiagnosis();

    // Runs `work`, and reports each failure once. A spoiled picture is no reason to lose what is open.
    void guarded(const std::function<void()>& work);

private:
    const WorkspaceState& state() const { return workspace_.state(); }
    void tellOnce(const std::string& message, bool isFailure);
    void paintPane(Pane& pane, const Area& area, const DisplayedTree& tree,
                   const std::shared_ptr<const PlainModel>& zBuffered, Shot shot);
    // Gives `draw` that part of the window, and its size in pixels.
    void drawInWindow(const Area& area, const std::function<void(const glm::ivec2&)>& draw) const;
    void clearInWindow(const Area& area) const;
    // Returns the lower left corner and the size, in the window's pixels.
    std::pair<glm::ivec2, glm::ivec2> pixelsOf(const Area& area) const;
    void takePicture();

    Workspace& workspace_;
    RenderResources resources_{examineDriver()};
    Pane main_{resources_.driver()};
    std::optional<Pane> second_;
    FigureDrawer figureDrawer_;
    std::set<std::string> told_;
    Area pictureArea_;
};

}  // namespace bspwalk
