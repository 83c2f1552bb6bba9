#include "ui/view_stage.h"

#include <imgui.h>
#include "gl/diagnosis.h"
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
    const glm::ivec2 corner = pixelsOf(area).first;
    const bool needsPicture = shot.viewport.width != pixels.x || shot.viewport.height != pixels.y;
    const ModelDocument* model = state().shownModel();
    pane.setWatched(model != nullptr && (model->split || model->tab == Tab::Paint || model->tab == Tab::Overview));
    bool isInWindow = false;
    guarded([&] {
        isInWindow =
            pane.update(tree, zBuffered, shot, resources_, needsPicture ? std::nullopt : std::optional(corner));
    });
    if (isInWindow) return;
    if (const Target* picture = pane.picture()) {
        picture->copyToWindow(corner, pixels);
    } else {
        clearInWindow(area);
    }
}

std::pair<glm::ivec2, glm::ivec2> ViewStage::pixelsOf(const Area& area) const {
    const Screen& screen = state().screen;
    return {glm::round(Vec2(area.corner.x, screen.size.y - area.corner.y - area.size.y) * screen.density),
            glm::max(glm::round(area.size * screen.density), 1.0)};
}

void ViewStage::drawInWindow(const Area& area, const std::function<void(const glm::ivec2&)>& draw) const {
    const auto [corner, size] = pixelsOf(area);
    bindWindow(corner, size);
    const Scissors withinViewport;
    draw(size);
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
            paintPane(second_ ? *second_ : second_.emplace(resources_.driver()), *layout.second,
                      (split.view ? *split.view : model->view).displayed, split.zBuffer, secondShotOf(state(), *model));
        } else {
            second_.reset();
            clearInWindow(*layout.second);
        }
    }
    for (const std::string& warning : resources_.takeWarnings()) tellOnce(warning, false);
}

void ViewStage::copyDiagnosis() {
    const ModelDocument* model = state().shownModel();
    if (model == nullptr) return;
    guarded([&] {
        const std::string text = textOf(diagnose(model->view.displayed.whole(), resources_.driver()));
        ImGui::SetClipboardText(text.c_str());
        workspace_.queue(Notify{"Copied:\n" + text, false});
    });
}

void ViewStage::takePictureHere(const Layout& layout) {
    if (!state().wantsScreenshot) return;
    pictureArea_ = layout.picture;
    ImGui::GetBackgroundDrawList()->AddCallback(
        [](const ImDrawList* /*list*/, const ImDrawCmd* command) {
            static_cast<ViewStage*>(command->UserCallbackData)->takePicture();
        },
        this);
}

void ViewStage::takePicture() {
    const bool waitsToSettle = state().recording ? state().recording->isSmoothed() : !state().animating;
    if (waitsToSettle && !settled()) return;
    if (main_.hasFailed()) return workspace_.queue(Notify{"There is no picture to save."});
    const auto [corner, size] = pixelsOf(pictureArea_);
    guarded([&, from = corner, extent = size] { workspace_.queue(SaveScreenshot{readPixels(from, extent)}); });
}

}  // namespace bspwalk
