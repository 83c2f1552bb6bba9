#include "support/watched_build.h"

#include "base/parallel.h"

namespace bspwalk {
namespace {

class WatchedSplitter : public Splitter {
public:
    WatchedSplitter(SplitterPointer inner, CutWatcher watcher)
        : inner_(std::move(inner)), watcher_(std::move(watcher)) {}

    Cut choose(const Cell& cell) const override {
        Cut cut = carriedOnBy(inner_, inner_->choose(cell));
        const CutWatcher watcher = watcher_;
        watcher(cell, cut);
        for (SplitterPointer* side : {&cut.front, &cut.back}) *side = std::make_shared<WatchedSplitter>(*side, watcher);
        return cut;
    }

private:
    SplitterPointer inner_;
    CutWatcher watcher_;
};

}  // namespace

std::shared_ptr<const Tree> watchBuild(const std::shared_ptr<const Scene>& scene, std::string_view algorithm,
                                       const BuildOptions& options, const CutWatcher& watcher, Progress& progress) {
    // An algorithm starts from a plain function, which can capture nothing.
    static SplitterPointer root;
    Algorithm watched = findAlgorithm(algorithm);
    root = std::make_shared<WatchedSplitter>(watched.start(*scene, options), watcher);
    watched.start = [](const Scene& /*scene*/, const BuildOptions& /*options*/) { return std::move(root); };
    const ThreadLimit limit(1);
    return buildTree(scene, watched, options, progress);
}

}  // namespace bspwalk
