#include "paint/model/poser.h"

#include <algorithm>
#include <utility>

#include "paint/model/fans.h"

namespace bspwalk {
namespace {

// Takes fans from where a mover rests to where it is.
class FanMover {
public:
    explicit FanMover(const Moved& with)
        : with_(with),
          forNormals_(glm::transpose(glm::dmat3(with.toRest)) * (mirrors(with.toPose) ? -1.0 : 1.0)),
          isFaded_(with.presence < 1) {}

    const Moved& with() const { return with_; }

    void append(PaintModel& to, const PaintModel& from, Fan fan) const {
        const size_t first = to.places.size();
        appendVertices(to, from, std::exchange(fan.firstVertex, first), fan.vertexCount);
        if (isFaded_) fan.coverage = Coverage::Glass;
        to.fans.push_back(fan);
        std::array<int8_t, 4> plain{};
        std::array<int8_t, 4> turnedNormal{};
        for (size_t i = first; i < to.places.size(); ++i) {
            VertexPlace& place = to.places[i];
            place = {moved(with_.toPose, place.position),
                     VertexPlace::packMitre(isFaded_ ? Vec3(0) : turned(with_.toPose, place.unpackMitre()))};
            VertexShading& look = to.looks[i];
            if (look.normal != plain) {
                plain = look.normal;
                const Vec3 normal = forNormals_ * Vec3(plain[0], plain[1], plain[2]);
                const glm::ivec3 bytes(normal * (127 / std::max(glm::length(normal), 1e-300)));
                turnedNormal = {int8_t(bytes.x), int8_t(bytes.y), int8_t(bytes.z), plain[3]};
            }
            look.normal = turnedNormal;
            if (isFaded_) look.fade(with_.presence);
        }
    }

private:
    const Moved& with_;
    glm::dmat3 forNormals_;  // a mirror turns the winding over, by which the shader tells the sides
    bool isFaded_;
};

}  // namespace

std::shared_ptr<const DynamicNodes> Poser::makeDynamicNodes(const std::shared_ptr<const Pose>& pose) {
    const std::vector<GraftPlace> changed = grafter_.update(pose);
    remake(changed, *pose);
    if (std::exchange(counted_, grafter_.lifted()) != grafter_.lifted()) {
        fragmentsLifted_ = std::ranges::count(*counted_, 1);
    }
    auto dynamicNodes = std::make_shared<DynamicNodes>(DynamicNodes{.pose = pose, .lifted = grafter_.lifted()});
    assemble(*dynamicNodes);
    GraftCounts& counts = dynamicNodes->counts;
    counts.moversMoved = pose->moved().size();
    counts.fragmentsLifted = fragmentsLifted_;
    counts.grafts = graftModels_.size();
    counts.moversPushed = grafter_.moversPushed();
    for (const auto& [place, graftModel] : graftModels_) {
        const size_t nodes = graftModel.model.nodes.size();
        dynamicNodes->sizes.emplace_back(place, nodes);
        counts.pieces += graftModel.faces.size();
        counts.nodesGrafted += nodes;
        if (!std::ranges::binary_search(changed, place)) continue;
        ++counts.graftsRemade;
        counts.nodesRemade += nodes;
    }
    return dynamicNodes;
}

// Glass takes its neighbours' corners into its edges, and those are new.
bool Poser::needsNewFan(const MoverPiece& piece) const {
    const Tree& own = *grafter_.treeOf(piece.mover);
    return !piece.corners.empty() || own.scene->materialOf(own.fragments[piece.fragment].face).translucent();
}

const PaintModel& Poser::ownModelOf(uint32_t mover) {
    std::shared_ptr<const PaintModel>& model = ownModels_[mover];
    Progress unwatched;
    if (!model || model->tree != grafter_.treeOf(mover)) {
        model = makePaintModelOfPart(grafter_.treeOf(mover), unwatched);
    }
    return *model;
}

void Poser::remake(std::span<const GraftPlace> places, const Pose& pose) {
    std::vector<std::pair<GraftPlace, const Graft*>> grafts;
    for (const GraftPlace& place : places) {
        graftModels_.erase(place);
        const auto graft = grafter_.grafts().find(place);
        if (graft != grafter_.grafts().end()) grafts.emplace_back(place, &graft->second);
    }
    const auto piecesOf = [](const Graft& graft, const Node& node) {
        return std::span(graft.pieces).subspan(node.firstFragment, node.fragmentCount);
    };
    Tree cut{.scene = still_->tree->scene};
    for (const auto& [place, graft] : grafts) {
        for (const Node& node : graft->nodes) {
            for (const MoverPiece& piece : piecesOf(*graft, node)) {
                if (!needsNewFan(piece)) continue;
                const Tree& own = *grafter_.treeOf(piece.mover);
                const Fragment& whole = own.fragments[piece.fragment];
                const std::span<const Vec3> corners = piece.corners.empty() ? own.cornersOf(whole) : piece.corners;
                cut.fragments.push_back(
                    {whole.face, uint32_t(cut.corners.size()), uint16_t(corners.size()), whole.rejoined});
                cut.corners.insert(cut.corners.end(), corners.begin(), corners.end());
            }
        }
    }
    PaintModel fresh;
    Progress unwatched;
    addFans(cut, fresh, unwatched);

    auto nextFresh = fresh.fans.begin();
    std::optional<FanMover> mover;
    const PaintModel* own = nullptr;
    for (const auto& [place, graft] : grafts) {
        auto& [model, faces] = graftModels_[place];
        for (const Node& node : graft->nodes) {
            WalkNode& walk = model.nodes.emplace_back(walkNodeOf(node));
            walk.firstFragment = model.fans.size();
            model.fronts.push_back(node.front);
            for (const MoverPiece& piece : piecesOf(*graft, node)) {
                if (!mover || mover->with().mover != piece.mover) {
                    mover.emplace(*pose.ofMover(piece.mover));
                    own = &ownModelOf(piece.mover);
                }
                needsNewFan(piece) ? mover->append(model, fresh, *nextFresh++)
                                   : mover->append(model, *own, own->fans[piece.fragment]);
                model.fans.back().isTangled = node.isTangle();
                faces.push_back(own->tree->fragments[piece.fragment].face);
                if (node.isTangle()) continue;
                const Vec3 normalAtRest = mover->with().atRest(node.plane).normal;
                walk.facingBack += glm::dot(normalAtRest, own->scene().planeOf(faces.back()).normal) < 0;
            }
        }
        for (uint32_t index = model.nodes.size(); index-- > 0;) {
            countChildren(model, index, model.fronts[index]);
            fitBox(model, index);
        }
    }
}

// Appends a graft and returns its root. In one of the tree's tangles, the tangle's fans go first, to make one run.
uint32_t Poser::append(const GraftModel& graftModel, uint32_t tangle, DynamicNodes& dynamicNodes) const {
    const PaintModel& still = *still_;
    PaintModel& tail = dynamicNodes.tail;
    const auto root = uint32_t(still.nodes.size() + tail.nodes.size());
    const auto firstFragment = uint32_t(still.fans.size() + tail.fans.size());
    for (uint32_t i = 0; tangle != kNoNode && i < still.nodes[tangle].ownFragments; ++i) {
        const uint32_t fragment = still.nodes[tangle].firstFragment + i;
        if ((*dynamicNodes.lifted)[fragment] != 0) continue;
        tail.fans.push_back(still.fans[fragment]);
        dynamicNodes.faces.push_back(still.tree->fragments[fragment].face);
    }
    const uint32_t joined = still.fans.size() + tail.fans.size() - firstFragment;
    for (Fan fan : graftModel.model.fans) {
        fan.firstVertex += still.places.size() + tail.places.size();
        tail.fans.push_back(fan);
    }
    appendVertices(tail, graftModel.model, 0, graftModel.model.places.size());
    dynamicNodes.faces.insert(dynamicNodes.faces.end(), graftModel.faces.begin(), graftModel.faces.end());
    for (size_t i = 0; i < graftModel.model.nodes.size(); ++i) {
        WalkNode& node = tail.nodes.emplace_back(graftModel.model.nodes[i]);
        node.back += root;
        node.firstFragment += firstFragment;
        node.ownFragments += joined;
        tail.fronts.push_back(graftModel.model.fronts[i] + root);
        dynamicNodes.origins.push_back(tangle);
        if (node.facingBack != WalkNode::kTangle) continue;
        tail.hasTangles = true;
        dynamicNodes.tangles.emplace_back(node.firstFragment, node.firstFragment + node.ownFragments);
        if (tangle == kNoNode) continue;
        node.low = glm::min(node.low, still.nodes[tangle].low);
        node.high = glm::max(node.high, still.nodes[tangle].high);
    }
    return root;
}

// The tree is in preorder, so the grafts below each of its nodes are one run of those that are listed.
void Poser::assemble(DynamicNodes& dynamicNodes) const {
    using Listed = std::span<const std::pair<const GraftPlace, GraftModel>* const>;
    const Tree& tree = *still_->tree;
    PaintModel& tail = dynamicNodes.tail;
    std::vector<const std::pair<const GraftPlace, GraftModel>*> all;
    all.reserve(graftModels_.size());
    for (const auto& entry : graftModels_) all.push_back(&entry);
    const auto stillNodes = uint32_t(still_->nodes.size());

    struct Link {
        uint32_t parent;  // in the tail
        Side side;
        uint32_t child;  // in the tree
        Listed below;
    };
    std::vector<uint32_t> copies;
    for (std::vector<Link> stack{{kNoNode, Side::Front, 0, all}}; !stack.empty();) {
        const auto [parent, side, child, below] = stack.back();
        stack.pop_back();
        const uint32_t origin = grafter_.standing(child);
        uint32_t linked = origin;
        if (!below.empty() && (origin == kNoNode || tree.nodes[origin].isTangle())) {
            linked = append(below[0]->second, origin, dynamicNodes);
        } else if (!below.empty()) {
            const auto copy = copies.emplace_back(tail.nodes.size());
            linked = stillNodes + copy;
            tail.nodes.push_back(still_->nodes[origin]);
            tail.fronts.push_back(kNoNode);
            dynamicNodes.origins.push_back(origin);
            const Node& node = tree.nodes[origin];
            const auto before = [run = below](const GraftPlace& place) {
                return size_t(std::ranges::lower_bound(run, place, {}, [](const auto* one) { return one->first; }) -
                              run.begin());
            };
            const size_t ownBack = before({origin, Side::Back});
            const size_t inFront = before({origin + 1, Side::Front});
            const size_t behind = node.back == kNoNode ? below.size() : before({node.back, Side::Front});
            stack.push_back({copy, Side::Front, node.front,
                             ownBack > 0 ? below.first(1) : below.subspan(inFront, behind - inFront)});
            stack.push_back(
                {copy, Side::Back, node.back, inFront > ownBack ? below.subspan(ownBack, 1) : below.subspan(behind)});
        }
        (parent == kNoNode ? dynamicNodes.root
                           : (side == Side::Front ? tail.fronts[parent] : tail.nodes[parent].back)) = linked;
    }
    if (dynamicNodes.root == kNoNode) dynamicNodes.root = 0;  // all is gone, and all its fragments are lifted
    const PosedModel posed(*still_, &dynamicNodes);
    for (auto copy = copies.rbegin(); copy != copies.rend(); ++copy) {
        WalkNode& node = tail.nodes[*copy];
        const auto takeIn = [&](uint32_t child) -> uint32_t {
            if (child == kNoNode) return 0;
            node.low = glm::min(node.low, posed.node(child).low);
            node.high = glm::max(node.high, posed.node(child).high);
            return posed.node(child).fragments();
        };
        node.frontFragments = takeIn(tail.fronts[*copy]);
        node.backFragments = takeIn(node.back);
    }
    dynamicNodes.counts.nodesCopied = copies.size();
}

}  // namespace bspwalk
