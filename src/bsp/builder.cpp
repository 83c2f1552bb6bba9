#include "bsp/builder.h"

#include <fmt/core.h>

#include <deque>
#include <mutex>
#include <utility>

#include "base/failure.h"
#include "base/parallel.h"
#include "base/stopwatch.h"
#include "bsp/build_step.h"
#include "bsp/coplanar_order.h"
#include "bsp/rejoin.h"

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

struct Work : UncutCell {
    Draft** slot;  // where its node is to be linked
};

struct Halves {
    Work front;
    Work back;
};

// A cell with fewer pieces is finished sooner than it is handed to another thread.
constexpr size_t kPiecesWorthATask = 1000;

struct Counts {
    size_t nodes = 0;
    size_t fragments = 0;
    size_t splits = 0;
    size_t settled = 0;  // pieces that have reached their node
    size_t effort = 0;   // pieces sorted to the sides of cuts
};

// What one task at a time writes to without locks.
struct Workspace {
    explicit Workspace(const Scene& scene) : partitioner(scene) {}

    // Short lists are used again, which saves an allocation for most nodes.
    std::vector<Piece> takeList() {
        if (spareLists.empty()) return {};
        std::vector<Piece> list = std::move(spareLists.back());
        spareLists.pop_back();
        return list;
    }
    void giveBack(std::vector<Piece> emptyList) {
        constexpr size_t kMostSpareLists = 256;
        if (emptyList.capacity() < kPiecesWorthATask && spareLists.size() < kMostSpareLists) {
            spareLists.push_back(std::move(emptyList));
        }
    }

    Partitioner partitioner;
    std::deque<Draft> drafts;
    std::deque<Piece> stored;
    std::vector<Piece> coplanar;  // in the plane of the latest cut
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
        Workspace& first = acquire();
        Work work{rootCell(scene_, algorithm_, options_, first.partitioner), &root};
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
        constexpr size_t kEffortBetweenReports = 4096;
        Workspace& workspace = acquire();
        std::vector<Work> stack;
        const auto keep = [&](Work& side) {
            if (side.pieces.empty()) return workspace.giveBack(std::move(side.pieces));
            stack.push_back(std::move(side));
        };
        keep(top);
        while (!stack.empty()) {
            Halves halves = cutInTwo(std::move(stack.back()), workspace);
            stack.pop_back();
            const bool frontIsSmaller = halves.front.pieces.size() < halves.back.pieces.size();
            Work& smaller = frontIsSmaller ? halves.front : halves.back;
            Work& larger = frontIsSmaller ? halves.back : halves.front;
            if (smaller.pieces.size() >= kPiecesWorthATask) {
                spawn(std::move(larger));
            } else {
                keep(larger);
            }
            // The smaller side is cut next, so that few cells are waiting at any time.
            keep(smaller);
            if (workspace.unreported.effort > kEffortBetweenReports || stack.empty()) report(workspace);
        }
        release(workspace);
    }

    Halves cutInTwo(Work cell, Workspace& workspace) {
        Draft** const slot = cell.slot;
        Cut cut = chooseCut(scene_, cell);
        workspace.unreported.effort += cell.pieces.size();
        CutCell made =
            makeCut(std::move(cell), std::move(cut), workspace.partitioner, workspace.coplanar, workspace.takeList());
        if (!made.makesNode) return {{std::move(made.front), slot}, {std::move(made.back), slot}};
        Draft& node = addNode(made.cut, made.splits, workspace);
        *slot = &node;
        return {{std::move(made.front), &node.front}, {std::move(made.back), &node.back}};
    }

    // The node stores the workspace's coplanar pieces.
    Draft& addNode(const Cut& cut, uint32_t splits, Workspace& workspace) const {
        std::vector<Piece>& pieces = workspace.coplanar;
        workspace.unreported.settled += pieces.size();
        orderCoplanar(scene_, cut.plane, pieces);
        if (!scene_.onlyOrthogonal) rejoin(scene_, workspace.partitioner, pieces);
        workspace.unreported.nodes += 1;
        workspace.unreported.splits += splits;
        workspace.unreported.fragments += pieces.size();
        const auto firstPiece = uint32_t(workspace.stored.size());
        for (const Piece& piece : pieces) {
            workspace.stored.push_back(piece);
            workspace.storedCorners += piece.cornerCount;
        }
        return workspace.drafts.emplace_back(Draft{.plane = cut.plane,
                                                   .owner = &workspace,
                                                   .firstPiece = firstPiece,
                                                   .pieceCount = uint32_t(pieces.size()),
                                                   .facesSplit = splits,
                                                   .kind = cut.kind});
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

SizeLimitPassed pastSizeLimit(std::string_view algorithm, size_t maxSize) {
    return SizeLimitPassed(fmt::format("{} gave up: its tree passes the size limit of {}", algorithm, maxSize));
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
