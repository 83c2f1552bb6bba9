#include "ui/view_stage.h"

#include "gl/state.h"
#include "system/terminal.h"
#include "workspace/plan/posing.h"
#include "workspace/view/shots.h"

namespace bspwalk {

void ViewStage::guarded(const std::function<void()>& work) {
    try {
        work();
    } catch (const std::bad_alloc&) {
        tellOnce("there is not enough memory to paint this", true);
    } catch (const Failure& failure) {
        tellOnce(failure.what(), true);
    }
}

void ViewStage::tellOnce(const std::string& message, bool isFailure) {
    if (message.empty() || !told_.insert(message).second) return;
    printWarning(message);
    workspace_.queue(Notify{message, isFailure});
}

void ViewStage::paintPane(Pane& pane, const Area& area, const DisplayedTree& tree,
                          const std::shared_ptr<const PlainModel>& zBuffered, Shot shot) {
    const glm::ivec2 pixels(shot.viewport.width, shot.viewport.height);
    tellOnce(resources_.driver().warningAbout(shot.viewport), false);
    shot.viewport = resources_.driver().fit(shot.viewport);
    const int left = int(std::round(area.corner.x * state().screen.density));
    const bool needsPicture =
        state().wantsScreenshot || shot.viewport.width != pixels.x || shot.viewport.height != pixels.y;
    bool isInWindow = false;
    guarded([&] {
        isInWindow = pane.update(tree, zBuffered, shot, resources_, needsPicture ? std::nullopt : std::optional(left));
    });
    if (isInWindow) return;
    if (const Target* picture = pane.picture()) {
        picture->copyToWindow(left, pixels);
    } else {
        clearInWindow(area);
    }
}

void ViewStage::drawInWindow(const Area& area, const std::function<void(const glm::ivec2&)>& draw) const {
    const Screen& screen = state().screen;
    const glm::ivec4 box(
        glm::round(glm::dvec4(area.corner.x, screen.size.y - area.corner.y - area.size.y, area.size) * screen.density));
    bindWindow({box[0], box[1]}, {box[2], box[3]});
    const Scissors withinViewport;
    draw(glm::ivec2(box[2], box[3]));
}

void ViewStage::clearInWindow(const Area& area) const {
    drawInWindow(area, [](const glm::ivec2& /*pixels*/) { clearTo(glm::vec3(0.2F)); });
}

void ViewStage::paintFigure(const Figure& figure) {
    drawInWindow(figure.area, [&](const glm::ivec2& pixels) { guarded([&] { figureDrawer_.draw(figure, pixels); }); });
}

void ViewStage::paint(const Layout& layout) {
    if (!layout.second) second_.reset();
    const Document* document = state().shown();
    if (document == nullptr) return clearInWindow(layout.views);
    paintPane(main_, layout.view, state().plan ? shownWallsOf(state(), *state().plan) : document->view.displayed,
              nullptr, shotOf(state(), *document));
    if (const ModelDocument* model = state().shownModel(); layout.second && model != nullptr && model->split) {
        const SplitView& split = *model->split;
        if (split.view || split.zBuffer) {
            paintPane(second_ ? *second_ : second_.emplace(), *layout.second,
                      (split.view ? *split.view : model->view).displayed, split.zBuffer, secondShotOf(state(), *model));
        } else {
            second_.reset();
            clearInWindow(*layout.second);
        }
    }
    for (const std::string& warning : resources_.takeWarnings()) tellOnce(warning, false);
    if (state().wantsScreenshot && (main_.settled() || state().animating)) takeScreenshot();
}

void ViewStage::takeScreenshot() {
    const Target* picture = main_.picture();
    workspace_.queue(picture != nullptr ? Action(SaveScreenshot{picture->readColours()})
                                        : Notify{"There is no picture to save."});
    bindWindow();
}

}  // namespace bspwalk
