#include "bsp/algorithms/rectangles.h"

#include <fmt/format.h>
#include <algorithm>

#include "geometry/box_index.h"

namespace bspwalk {
namespace {

double areaOf(const Rectangle& rectangle) {
    const auto [u, v] = rectangle.inPlaneAxes();
    return rectangle.box.size()[u] * rectangle.box.size()[v];
}

Rectangle makeRectangle(const Box& box, uint32_t face, int normal, double fatness) {
    const double width = box.size()[(normal + 1) % 3];
    const double height = box.size()[(normal + 2) % 3];
    return {box, face, normal, std::max(width, height) <= (1 + 1e-9) * fatness * std::min(width, height)};
}

bool cross(const Rectangle& a, const Rectangle& b, double tolerance) {
    const auto passesThrough = [&](const Rectangle& one, const Rectangle& other) {
        return one.box.low[other.normal] + tolerance < other.coordinate() &&
               other.coordinate() < one.box.high[other.normal] - tolerance;
    };
    return a.normal != b.normal && passesThrough(a, b) && passesThrough(b, a) &&
           a.box.clippedTo(b.box).size()[3 - a.normal - b.normal] > tolerance;
}

}  // namespace

// The algorithm counts rectangles and the table of rivals counts pieces, so this accounts for any difference.
static void tellOfOtherCounts(const RectangleCell& view, const RectangleSet& set) {
    const auto slanted =
        size_t(std::ranges::count_if(view.cell.pieces, [&](const Piece& piece) { return set.of(piece.face).empty(); }));
    const size_t broken = view.rectangles.size() + slanted - view.cell.pieces.size();
    Reasons& reasons = *view.reasons;
    if (slanted + broken == 0) return;
    reasons.note("rectangles", "rectangles in the cell", double(view.rectangles.size()));
    if (slanted > 0) {
        reasons.note("slanted", "pieces that are not axis-parallel, which it does not see", double(slanted));
    }
    if (broken > 0) reasons.note("broken", "more rectangles, from breaking those that cross others", double(broken));
    reasons.say(fmt::format("Its own counts are of {} rectangles, and not of the {} pieces.", view.rectangles.size(),
                            view.cell.pieces.size()));
}

RectangleSet::RectangleSet(const Scene& scene, const BuildOptions& buildOptions, bool breakCrossings)
    : options(buildOptions), fallback(makeAutoPartition(buildOptions.seed, CutKind::Fallback)) {
    std::vector<Rectangle> wholes;
    std::vector<Box> boxes;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const int normal = scene.planeOf(face).axis();
        if (normal < 0) continue;
        Box box = boxAround(scene.cornersOf(face));
        box.low[normal] = box.high[normal] = scene.planeOf(face).coordinate();
        wholes.push_back(makeRectangle(box, face, normal, options.fatness));
        if (breakCrossings) boxes.push_back(box);
    }
    // A pile of copies, or a lattice of sheets, would take quadratic time; past this much, the rest stay whole.
    constexpr size_t kMaxParts = 64;
    int64_t effortLeft = breakCrossings ? 1'000'000 + 400 * int64_t(wholes.size()) : 0;
    const BoxIndex index(boxes);
    for (const Rectangle& whole : wholes) {
        starts_.resize(whole.face + 1, rectangles_.size());
        rectangles_.push_back(whole);
        if (effortLeft <= 0) continue;
        index.forEachMeeting(whole.box, [&](uint32_t place, const Box& /*box*/) {
            const Rectangle& other = wholes[place];
            if (--effortLeft <= 0 || !cross(whole, other, scene.tolerance)) return;
            if (std::pair(areaOf(other), other.face) < std::pair(areaOf(whole), whole.face)) return;
            for (size_t i = starts_.back(), end = rectangles_.size(); i < end; ++i, --effortLeft) {
                if (rectangles_.size() - starts_.back() == kMaxParts ||
                    !cross(rectangles_[i], other, scene.tolerance)) {
                    continue;
                }
                Box lesser = rectangles_[i].box;
                Box greater = lesser;
                lesser.high[other.normal] = greater.low[other.normal] = other.coordinate();
                rectangles_[i] = makeRectangle(lesser, whole.face, whole.normal, options.fatness);
                rectangles_.push_back(makeRectangle(greater, whole.face, whole.normal, options.fatness));
            }
        });
    }
    starts_.resize(scene.faces.size() + 1, rectangles_.size());
}

RectangleCell::RectangleCell(const Cell& whole, const RectangleSet& set)
    : cell(whole), box(whole.box), tolerance(whole.scene.tolerance), reasons(whole.reasons) {
    rectangles.reserve(cell.pieces.size());
    originals.reserve(cell.pieces.size());
    for (const Piece& piece : cell.pieces) {
        const std::span<const Rectangle> parts = set.of(piece.face);
        const size_t before = rectangles.size();
        for (const Rectangle& part : parts) {
            const auto [u, v] = part.inPlaneAxes();
            const Vec3 overlap = part.box.clippedTo({piece.low, piece.high}).size();
            const bool lastChance = &part == &parts.back() && rectangles.size() == before;
            if (std::min(overlap[u], overlap[v]) <= tolerance && !lastChance) continue;
            Rectangle& clipped = rectangles.emplace_back(part);
            for (const int axis : {u, v}) {
                clipped.box.low[axis] = std::min(std::max(part.box.low[axis], box.low[axis]), box.high[axis]);
                clipped.box.high[axis] = std::max(std::min(part.box.high[axis], box.high[axis]), box.low[axis]);
            }
            originals.push_back(&part);
        }
    }
}

bool RectangleCell::isLongIn(const Box& other, const Rectangle& rectangle) const {
    return std::ranges::any_of(rectangle.inPlaneAxes(), [&](int axis) {
        return !isInnerTo(other, axis, rectangle.box.low[axis]) && !isInnerTo(other, axis, rectangle.box.high[axis]);
    });
}

int RectangleCell::classOf(const Rectangle& rectangle) const {
    const auto [u, v] = rectangle.inPlaneAxes();
    return innerEnds(rectangle, u) == 0 ? u : v;
}

void RectangleCell::addInnerCorners(const Rectangle& rectangle, std::vector<Vec3>& corners) const {
    const auto [u, v] = rectangle.inPlaneAxes();
    for (const int index : {0, 1 << u, 1 << v, 1 << u | 1 << v}) {
        const Vec3 corner = rectangle.box.corner(index);
        if (isInner(u, corner[u]) && isInner(v, corner[v])) corners.push_back(corner);
    }
}

std::optional<Cut> RectangleCell::freeCut(bool onBoundaryToo) const {
    std::vector<const Rectangle*> free;
    for (const Rectangle& rectangle : rectangles) {
        const auto [u, v] = rectangle.inPlaneAxes();
        const bool isFree = innerEnds(rectangle, u) + innerEnds(rectangle, v) == 0 ||
                            (onBoundaryToo && !isInner(rectangle.normal, rectangle.coordinate()));
        if (isFree) free.push_back(&rectangle);
    }
    if (free.empty()) return freePieceCut(cell);
    tellOfFree(free, "Of those that are parallel to the earliest in the file, the middle one goes first.");
    std::erase_if(free, [normal = free[0]->normal](const Rectangle* r) { return r->normal != normal; });
    const auto middle = free.begin() + std::ssize(free) / 2;
    std::ranges::nth_element(free, middle, {}, [](const Rectangle* r) { return std::pair(r->coordinate(), r); });
    return cutAlong(**middle, CutKind::Free);
}

void RectangleCell::tellOfFree(std::span<const Rectangle* const> free, const char* rule) const {
    if (reasons == nullptr) return;
    std::vector<uint32_t> faces;
    for (const Rectangle* rectangle : free) faces.push_back(rectangle->face);
    tellOfFreeCut(cell, faces, rule);
}

const AxisProfile& RectangleCell::profile(int axis) const {
    if (profiles_[axis]) return *profiles_[axis];
    AxisProfile& profile = profiles_[axis].emplace(tolerance);
    for (const Rectangle& rectangle : rectangles) {
        if (rectangle.normal == axis) {
            profile.addFlat(rectangle.coordinate(), areaOf(rectangle));
        } else {
            profile.addInterval(rectangle.box.low[axis], rectangle.box.high[axis]);
        }
    }
    profile.sort();
    return profile;
}

double RectangleCell::occlusion(int axis, const AxisProfile::Score& score) const {
    const double section = box.size()[(axis + 1) % 3] * box.size()[(axis + 2) % 3];
    return score.held == 0 ? 0 : (score.heldArea < section ? score.heldArea / section : 1);
}

Cut RectangleSplitter::choose(const Cell& cell) const {
    const RectangleCell view(cell, *set_);
    if (view.rectangles.empty()) return carriedOnBy(set_->fallback, set_->fallback->choose(cell));
    Cut cut = chooseAmong(view);
    if (cell.reasons != nullptr) tellOfOtherCounts(view, *set_);
    return cut;
}

}  // namespace bspwalk
