#include "bsp/builder.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <deque>
#include <mutex>
#include <utility>

#include "base/assertion.h"
#include "base/memory.h"
#include "base/parallel.h"
#include "base/stopwatch.h"
#include "bsp/algorithms/given.h"
#include "bsp/build_step.h"
#include "bsp/coplanar_order.h"
#include "bsp/rejoin.h"
#include "bsp/tangle_order.h"
#include "bsp/tangles.h"

namespace bspwalk {
namespace {

struct TaskScratch;

// A node until the tree is laid out in preorder.
struct PendingNode {
    Plane plane;
    PendingNode* front = nullptr;
    PendingNode* back = nullptr;
    const TaskScratch* owner;
    uint32_t firstPiece;  // in its owner's `stored`
    uint32_t pieceCount;
    uint32_t facesSplit;
    CutKind kind;
};

// What is known of a cell, in a build that may leave tangles.
enum class TangleState : uint8_t {
    Plain,       // it is cut to the end
    AtTheTop,    // it is cut until it is small enough to be judged, and then waits for the others
    Unjudged,    // the model needs tangles, and this may be one
    Multiplies,  // it is cut only while that is nearly free
};

struct Work : UncutCell {
    PendingNode** slot;  // where its node is to be linked
    double share = 1;    // of the whole build, judged by its pieces
    TangleState outlook = TangleState::Plain;
};

// At its peak, while it is built or laid out for painting, for each node and each fragment.
constexpr double kBytesToAUnit = 320;

// A cell with fewer pieces is finished sooner than it is handed to another thread.
constexpr size_t kPiecesWorthATask = 1000;

struct Counts {
    size_t nodes = 0;
    size_t fragments = 0;
    size_t splits = 0;
    size_t settled = 0;  // pieces that have reached their node
    size_t effort = 0;   // pieces sorted to the sides of cuts
    double share = 0;    // of the build that is done
};

// A TaskScratch is storage that one task at a time writes to, and so needs no lock.
struct TaskScratch {
    explicit TaskScratch(const Scene& scene) : partitioner(scene) {}

    // Short lists are used again, which saves an allocation for most nodes.
    std::vector<Piece> takeList() {
        if (spareLists.empty()) return {};
        std::vector<Piece> list = std::move(spareLists.back());
        spareLists.pop_back();
        return list;
    }
    void giveBack(std::vector<Piece> emptyList) {
        constexpr size_t kMaxSpareLists = 256;
        if (emptyList.capacity() < kPiecesWorthATask && spareLists.size() < kMaxSpareLists) {
            spareLists.push_back(std::move(emptyList));
        }
    }

    Partitioner partitioner;
    std::deque<PendingNode> drafts;
    std::deque<Piece> stored;
    std::vector<Piece> coplanar;  // in the plane of the latest cut
    std::vector<std::vector<Piece>> spareLists;
    size_t storedCorners = 0;
    Counts unreported;
};

class Builder {
public:
    Builder(const Scene& scene, const Algorithm& algorithm, const BuildOptions& options, Progress& progress)
        : scene_(scene),
          algorithm_(algorithm),
          options_(options),
          progress_(progress),
          maxBytes_(options.memoryShare * double(freeMemory())) {}

    // Builds the tree of `faces`, or of all the scene's faces if that is empty.
    void build(Tree& tree, std::span<const uint32_t> faces = {}) {
        PendingNode* root = nullptr;
        TaskScratch& first = acquire();
        Work work{rootCell(scene_, algorithm_, options_, first.partitioner, faces), &root};
        release(first);
        if (mayLeaveTangles(algorithm_, options_)) work.outlook = TangleState::AtTheTop;
        try {
            spawn(std::move(work));
            tasks_.wait();
            finishWaitingCells();
        } catch (SizeLimitPassed& failure) {
            failure.blame = blame();
            throw;
        }
        layOut(root, tree);
    }

private:
    void finishWaitingCells() {
        std::ranges::sort(waiting_, {}, &Work::seed);
        std::vector<const UncutCell*> cells;
        cells.reserve(waiting_.size());
        for (const Work& cell : waiting_) cells.push_back(&cell);
        const TangleState outlook = needsTangles(scene_, cells, progress_) ? TangleState::Unjudged : TangleState::Plain;
        for (Work& cell : waiting_) {
            cell.outlook = outlook;
            spawn(std::move(cell));
        }
        tasks_.wait();
    }

    std::string blame() const {
        std::vector<size_t> total(scene_.mesh->objects.size());
        for (const TaskScratch& scratch : scratches_) {
            size_t object = 0;
            for (const uint32_t splits : scratch.partitioner.splitsOfObjects()) total[object++] += splits;
        }
        return sentenceOfBlame(scene_.mesh->objects, total);
    }

    TaskScratch& acquire() {
        const std::scoped_lock lock(mutex_);
        if (idle_.empty()) return scratches_.emplace_back(scene_);
        TaskScratch& scratch = *idle_.back();
        idle_.pop_back();
        return scratch;
    }

    void release(TaskScratch& scratch) {
        const std::scoped_lock lock(mutex_);
        idle_.push_back(&scratch);
    }

    void spawn(Work work) {
        tasks_.add([this, shared = std::make_shared<Work>(std::move(work))] { finishSubtree(std::move(*shared)); });
    }

    void finishSubtree(Work top) {
        constexpr size_t kEffortBetweenReports = 4096;
        constexpr double kTopShare = 0.25;  // of the time, above the cells that are judged
        TaskScratch& scratch = acquire();
        std::vector<Work> stack;
        const auto keep = [&](Work& side) {
            if (side.pieces.empty()) return scratch.giveBack(std::move(side.pieces));
            if (side.outlook != TangleState::AtTheTop || !isReadyToJudge(side)) return stack.push_back(std::move(side));
            scratch.unreported.share += kTopShare * side.share;
            side.share *= 1 - kTopShare;
            side.pieces.shrink_to_fit();  // it may have the room of a far larger cell
            const std::scoped_lock lock(mutex_);
            waiting_.push_back(std::move(side));
        };
        keep(top);
        while (!stack.empty()) {
            auto [front, back] = cutInTwo(std::move(stack.back()), scratch);
            stack.pop_back();
            const bool frontIsSmaller = front.pieces.size() < back.pieces.size();
            Work& smaller = frontIsSmaller ? front : back;
            Work& larger = frontIsSmaller ? back : front;
            if (smaller.pieces.size() >= kPiecesWorthATask) {
                spawn(std::move(larger));
            } else {
                keep(larger);
            }
            // The smaller side is cut next, so that few cells are waiting at any time.
            keep(smaller);
            if (scratch.unreported.effort > kEffortBetweenReports) report(scratch);
        }
        report(scratch);
        release(scratch);
    }

    std::array<Work, 2> cutInTwo(Work cell, TaskScratch& scratch) {
        PendingNode** const slot = cell.slot;
        const double share = cell.share;
        scratch.unreported.effort += cell.pieces.size();
        if (cell.outlook == TangleState::Unjudged) {
            cell.outlook = multiplies(scene_, cell, progress_) ? TangleState::Multiplies : TangleState::Plain;
        }
        Cut cut = chooseCut(scene_, cell);
        const TangleState outlook = cell.outlook;
        if (outlook == TangleState::Multiplies && !isWorthMaking(scene_, cell, cut)) {
            scratch.unreported.share += share;
            *slot = &addTangle(std::move(cell.pieces), scratch);
            return {};
        }
        const size_t count = cell.pieces.size();
        CutCell made =
            makeCut(std::move(cell), std::move(cut), scratch.partitioner, scratch.coplanar, scratch.takeList());
        const double shareOfAPiece = share / double(count + made.splits);
        scratch.unreported.share += shareOfAPiece * double(scratch.coplanar.size());
        // A side that has shed most of the cell may have shed what multiplies.
        const auto halfOf = [&](UncutCell& side, PendingNode** sideSlot) {
            const size_t pieces = side.pieces.size();
            const bool isNew = outlook == TangleState::Multiplies && 10 * pieces <= 9 * count;
            return Work{std::move(side), sideSlot, shareOfAPiece * double(pieces),
                        isNew ? TangleState::Unjudged : outlook};
        };
        if (!made.makesNode) return {halfOf(made.front, slot), halfOf(made.back, slot)};
        orderCoplanar(scene_, made.cut.plane, scratch.coplanar);
        PendingNode& node = addNode(made.cut, made.splits, scratch);
        *slot = &node;
        return {halfOf(made.front, &node.front), halfOf(made.back, &node.back)};
    }

    PendingNode& addTangle(std::vector<Piece> pieces, TaskScratch& scratch) const {
        Box box;
        for (const Piece& piece : pieces) box.add(Box{piece.low, piece.high});
        orderTangle(scene_, pieces);
        scratch.coplanar = std::move(pieces);
        return addNode({Plane::atCoordinate(0, box.low.x - 2 * scene_.tolerance), CutKind::Tangle}, 0, scratch);
    }

    // The node stores the workspace's coplanar pieces.
    PendingNode& addNode(const Cut& cut, uint32_t splits, TaskScratch& scratch) const {
        std::vector<Piece>& pieces = scratch.coplanar;
        scratch.unreported.settled += pieces.size();
        if (!scene_.onlyOrthogonal && cut.kind != CutKind::Tangle) rejoin(scene_, scratch.partitioner, pieces);
        scratch.unreported.nodes += 1;
        scratch.unreported.splits += splits;
        scratch.unreported.fragments += pieces.size();
        const auto firstPiece = uint32_t(scratch.stored.size());
        for (const Piece& piece : pieces) {
            scratch.stored.push_back(piece);
            scratch.storedCorners += piece.cornerCount;
        }
        return scratch.drafts.emplace_back(PendingNode{.plane = cut.plane,
                                                       .owner = &scratch,
                                                       .firstPiece = firstPiece,
                                                       .pieceCount = uint32_t(pieces.size()),
                                                       .facesSplit = splits,
                                                       .kind = cut.kind});
    }

    void report(TaskScratch& scratch) {
        const Counts news = std::exchange(scratch.unreported, {});
        const std::scoped_lock lock(mutex_);
        total_.nodes += news.nodes;
        total_.fragments += news.fragments;
        total_.splits += news.splits;
        total_.settled += news.settled;
        total_.share += news.share;
        // Nearly every waiting piece will be a fragment, so a hopeless build stops long before it fills memory. The
        // allowance is for those that rejoining may yet save.
        const size_t pieces = scene_.faces.size() + total_.splits;
        const size_t waiting = pieces - std::min(pieces, total_.settled);
        const size_t surelyToCome = waiting - std::min(waiting, 2 * scene_.faces.size());
        const size_t size = total_.nodes + total_.fragments + surelyToCome;
        if (size > options_.maxSize) throw pastSizeLimit(algorithm_.name, options_.maxSize);
        if (kBytesToAUnit * double(size) > maxBytes_) {
            SizeLimitPassed failure(
                fmt::format("{} gave up: its tree needs more than the {} of memory that is free for it",
                            algorithm_.name, describeBytes(size_t(maxBytes_))));
            failure.isForMemory = true;
            throw SizeLimitPassed(failure);
        }
        progress_.report(std::min(total_.share, 1.0));
    }

    void layOut(const PendingNode* root, Tree& tree) const {
        size_t corners = 0;
        for (const TaskScratch& scratch : scratches_) corners += scratch.storedCorners;
        tree.nodes.reserve(total_.nodes);
        tree.fragments.reserve(total_.fragments);
        tree.corners.reserve(corners);
        uint32_t unused = 0;
        std::vector<std::pair<const PendingNode*, uint32_t*>> stack{{root, &unused}};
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
    double maxBytes_;
    std::mutex mutex_;
    std::vector<Work> waiting_;  // to be judged
    std::deque<TaskScratch> scratches_;
    std::vector<TaskScratch*> idle_;
    Counts total_;
    TaskGroup tasks_;
};

void indexCrowds(Tree& tree) {
    for (uint32_t node = 0; node < tree.nodes.size(); ++node) {
        if (tree.nodes[node].fragmentCount >= Tree::kCrowd) tree.crowds.emplace_back(node, BoxIndex());
    }
    const auto boxOf = [&](const Fragment& fragment) { return boxAround(tree.cornersOf(fragment)); };
    forEachRun(tree.crowds.size(), 16, [&](size_t begin, size_t end) {
        for (auto& [node, index] : std::span(tree.crowds).subspan(begin, end - begin)) {
            index = BoxIndex(tree.fragmentsOf(tree.nodes[node]), boxOf);
        }
    });
}

}  // namespace

SizeLimitPassed pastSizeLimit(std::string_view algorithm, size_t maxSize) {
    return SizeLimitPassed(fmt::format("{} gave up: its tree passes the size limit of {}", algorithm, maxSize));
}

std::shared_ptr<const Tree> buildTree(const std::shared_ptr<const Scene>& scene, const Algorithm& algorithm,
                                      const BuildOptions& options, Progress& progress) {
    progress.begin("Building the tree");
    const Stopwatch stopwatch;
    auto tree = std::make_shared<Tree>(Tree{.scene = scene, .algorithm = algorithm.name, .seed = options.seed});
    if ((algorithm.buildOptions & GivenPlanes) != 0 && options.given && options.given->isByHand) {
        tree->algorithm = options.given->algorithm;
    }
    const BuildOptions prepared = algorithm.prepare != nullptr ? algorithm.prepare(scene, options, progress) : options;
    Builder(*scene, algorithm, prepared, progress).build(*tree);
    tree->seconds = stopwatch.seconds();
    indexCrowds(*tree);
    return tree;
}

std::shared_ptr<const Tree> buildTreeOfFaces(const std::shared_ptr<const Scene>& scene, std::span<const uint32_t> faces,
                                             bool allowsTangles) {
    BSPWALK_ASSERT(!faces.empty());
    const Algorithm& algorithm = algorithms().front();
    const BuildOptions options{.allowsTangles = allowsTangles};
    Progress unwatched;
    auto tree = std::make_shared<Tree>(Tree{.scene = scene, .algorithm = algorithm.name});
    Builder(*scene, algorithm, options, unwatched).build(*tree, faces);
    return tree;
}

}  // namespace bspwalk
