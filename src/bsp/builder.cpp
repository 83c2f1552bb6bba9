#include "bsp/builder.h"

#include <fmt/core.h>

#include <deque>
#include <mutex>
#include <utility>

#include "base/failure.h"
#include "base/parallel.h"
#include "base/stopwatch.h"
#include "bsp/coplanar_order.h"
#include "bsp/partition.h"
#include "bsp/rejoin.h"
#include "geometry/random.h"

namespace bspwalk {
namespace {

struct Workspace;

// A node until the tree is laid out in preorder.
struct Draft {
    Plane plane;
    Draft* front = nullptr;
    Draft* back = nullptr;
    const Workspace* owner;
    uint32_t firstPiece;  // in its owner's `stored`
    uint32_t pieceCount;
    uint32_t facesSplit;
    CutKind kind;
};

struct Work {
    std::vector<Piece> pieces;
    Box box;
    uint64_t seed;
    SplitterPointer splitter;
    Draft** slot;
    size_t idleCuts = 0;  // in a row, that parted nothing
};

struct Counts {
    size_t nodes = 0;
    size_t fragments = 0;
    size_t splits = 0;
    size_t settled = 0;  // pieces that have reached their node
    size_t effort = 0;
};

// What one task at a time writes to without locks.
struct Workspace {
    explicit Workspace(const Scene& scene) : partitioner(scene) {}

    Partitioner partitioner;
    std::deque<Draft> drafts;
    std::deque<Piece> stored;
    std::vector<Piece> coplanar;
    std::vector<std::vector<Piece>> spareLists;
    size_t storedCorners = 0;
    Counts unreported;
};

class Builder {
public:
    Builder(const Scene& scene, const Algorithm& algorithm, const BuildOptions& options, Progress& progress)
        : scene_(scene), algorithm_(algorithm), options_(options), progress_(progress) {}

    void build(Tree& tree) {
        Draft* root = nullptr;
        Work work{{}, scene_.bounds, options_.seed, algorithm_.start(scene_, options_), &root};
        Workspace& first = acquire();
        work.pieces.reserve(scene_.faces.size());
        for (uint32_t face = 0; face < scene_.faces.size(); ++face) {
            work.pieces.push_back(first.partitioner.wholeFace(face));
        }
        release(first);
        spawn(std::move(work));
        tasks_.wait();
        layOut(root, tree);
    }

private:
    Workspace& acquire() {
        const std::scoped_lock lock(mutex_);
        if (idle_.empty()) return workspaces_.emplace_back(scene_);
        Workspace& workspace = *idle_.back();
        idle_.pop_back();
        return workspace;
    }

    void release(Workspace& workspace) {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(&workspace);
    }

    void spawn(Work work) {
        tasks_.add([this, shared = std::make_shared<Work>(std::move(work))] { finishSubtree(std::move(*shared)); });
    }

    void finishSubtree(Work top) {
        constexpr size_t kPiecesWorthATask = 1000;
        constexpr size_t kEffortBetweenReports = 4096;
        Workspace& workspace = acquire();
        std::vector<Work> stack;
        stack.push_back(std::move(top));
        while (!stack.empty()) {
            Work front = std::move(stack.back());
            stack.pop_back();
            workspace.unreported.effort += front.pieces.size();
            Work back = split(front, workspace);
            // The smaller side goes first, so that few cells are waiting at any time.
            if (front.pieces.size() < back.pieces.size()) std::swap(front, back);
            const bool share = back.pieces.size() >= kPiecesWorthATask;
            for (Work* side : {&front, &back}) {
                if (share && side == &front) {
                    spawn(std::move(*side));
                } else if (!side->pieces.empty()) {
                    stack.push_back(std::move(*side));
                } else if (side->pieces.capacity() < kPiecesWorthATask && workspace.spareLists.size() < 256) {
                    workspace.spareLists.push_back(std::move(side->pieces));
                }
            }
            if (workspace.unreported.effort > kEffortBetweenReports || stack.empty()) report(workspace);
        }
        release(workspace);
    }

    // Cuts the cell. `work` becomes its front side, and the back is returned.
    Work split(Work& work, Workspace& workspace) {
        Cut cut = work.splitter->choose({scene_, work.pieces, work.box, work.seed});
        // Rounding on a far stray can make an algorithm ask for the same useless cut for ever.
        if (work.idleCuts > 4096 + 64 * work.pieces.size()) {
            cut = Cut::along(scene_, work.pieces[0].face, CutKind::Fallback);
        }
        Work back{{}, work.box, mixBits(work.seed, 0), std::move(cut.back), work.slot};
        if (!workspace.spareLists.empty()) {
            back.pieces = std::move(workspace.spareLists.back());
            workspace.spareLists.pop_back();
        }
        workspace.coplanar.clear();
        const uint32_t splits = workspace.partitioner.partition(cut, work.pieces, back.pieces, workspace.coplanar);
        if (!back.splitter && !back.pieces.empty()) back.splitter = work.splitter;
        if (cut.front) work.splitter = std::move(cut.front);
        work.seed = mixBits(work.seed, 1);
        if (const int axis = cut.plane.axis(); axis >= 0) {
            const bool rising = cut.plane.normal[axis] > 0;
            (rising ? work : back).box.low[axis] = std::max(work.box.low[axis], cut.plane.coordinate());
            (rising ? back : work).box.high[axis] = std::min(work.box.high[axis], cut.plane.coordinate());
        }
        const bool idle = workspace.coplanar.empty() && (work.pieces.empty() || back.pieces.empty());
        work.idleCuts = back.idleCuts = idle ? work.idleCuts + 1 : 0;
        if (idle) return back;

        orderCoplanar(scene_, cut.plane, workspace.coplanar);
        workspace.unreported.settled += workspace.coplanar.size();
        if (!scene_.onlyOrthogonal) rejoin(scene_, workspace.partitioner, workspace.coplanar);
        Draft& draft = workspace.drafts.emplace_back(Draft{.plane = cut.plane,
                                                           .owner = &workspace,
                                                           .firstPiece = uint32_t(workspace.stored.size()),
                                                           .pieceCount = uint32_t(workspace.coplanar.size()),
                                                           .facesSplit = splits,
                                                           .kind = cut.kind});
        for (const Piece& piece : workspace.coplanar) {
            workspace.stored.push_back(piece);
            workspace.storedCorners += piece.cornerCount;
        }
        *work.slot = &draft;
        work.slot = &draft.front;
        back.slot = &draft.back;
        workspace.unreported.nodes += 1;
        workspace.unreported.splits += splits;
        workspace.unreported.fragments += draft.pieceCount;
        return back;
    }

    void report(Workspace& workspace) {
        const Counts news = std::exchange(workspace.unreported, {});
        const std::scoped_lock lock(mutex_);
        total_.nodes += news.nodes;
        total_.fragments += news.fragments;
        total_.splits += news.splits;
        total_.settled += news.settled;
        // Nearly every waiting piece will be a fragment, so a hopeless build stops long before it fills memory. The
        // allowance is for those that rejoining may yet save.
        const size_t pieces = scene_.faces.size() + total_.splits;
        const size_t waiting = pieces - std::min(pieces, total_.settled);
        const size_t surelyToCome = waiting - std::min(waiting, 2 * scene_.faces.size());
        if (total_.nodes + total_.fragments + surelyToCome > options_.maxSize) {
            throw pastSizeLimit(algorithm_.name, options_.maxSize);
        }
        progress_.report(1 - double(waiting) / double(pieces));
    }

    void layOut(const Draft* root, Tree& tree) const {
        size_t corners = 0;
        for (const Workspace& workspace : workspaces_) corners += workspace.storedCorners;
        tree.nodes.reserve(total_.nodes);
        tree.fragments.reserve(total_.fragments);
        tree.corners.reserve(corners);
        uint32_t unused = 0;
        std::vector<std::pair<const Draft*, uint32_t*>> stack{{root, &unused}};
        while (!stack.empty()) {
            const auto [draft, link] = stack.back();
            stack.pop_back();
            *link = tree.nodes.size();
            Node& node = tree.nodes.emplace_back(Node{.plane = draft->plane,
                                                      .firstFragment = uint32_t(tree.fragments.size()),
                                                      .fragmentCount = draft->pieceCount,
                                                      .facesSplit = draft->facesSplit,
                                                      .kind = draft->kind});
            for (uint32_t i = 0; i < draft->pieceCount; ++i) {
                const Piece& piece = draft->owner->stored[draft->firstPiece + i];
                tree.fragments.push_back(
                    {piece.face, uint32_t(tree.corners.size()), piece.cornerCount, piece.rejoined});
                for (const LabelledCorner& corner : piece.corners()) tree.corners.push_back(corner.point);
            }
            if (draft->back != nullptr) stack.emplace_back(draft->back, &node.back);
            if (draft->front != nullptr) stack.emplace_back(draft->front, &node.front);
        }
    }

    const Scene& scene_;
    const Algorithm& algorithm_;
    const BuildOptions& options_;
    Progress& progress_;
    std::mutex mutex_;
    std::deque<Workspace> workspaces_;
    std::vector<Workspace*> idle_;
    Counts total_;
    TaskGroup tasks_;
};

}  // namespace

Failure pastSizeLimit(std::string_view algorithm, size_t maxSize) {
    return Failure(fmt::format("{} gave up: its tree passes the size of {} set by --max-size", algorithm, maxSize));
}

std::shared_ptr<const Tree> buildTree(const std::shared_ptr<const Scene>& scene, const Algorithm& algorithm,
                                      const BuildOptions& options, Progress& progress) {
    progress.begin("Building the tree");
    const Stopwatch stopwatch;
    auto tree = std::make_shared<Tree>(Tree{.scene = scene, .algorithm = algorithm.name, .seed = options.seed});
    Builder(*scene, algorithm, options, progress).build(*tree);
    tree->seconds = stopwatch.seconds();
    return tree;
}

}  // namespace bspwalk
