#include "bsp/cube_index.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "bsp/size_limit.h"

namespace bspwalk {
namespace {

void checkBox(const AxisBox& box, size_t dimensions, std::string_view name) {
    if (box.size() != dimensions) {
        throw Failure(fmt::format("{} has {} dimensions, and not {}", name, box.size(), dimensions));
    }
    for (const auto& [low, high] : box) {
        // Past this, the square of a length would overflow.
        constexpr double kLargest = 1e150;
        if (!(-kLargest <= low && low <= high && high <= kLargest)) {
            throw Failure(fmt::format("{} runs from {} to {}; its ends must be in order, and within {}", name, low,
                                      high, kLargest));
        }
    }
}

double radiusOf(const AxisBox& box) {
    double square = 0;
    for (const auto& [low, high] : box) square += (high - low) * (high - low);
    return std::sqrt(square) / 2;
}

AxisBox grownBy(AxisBox box, double margin) {
    for (Extent& extent : box) extent = {extent.low - margin, extent.high + margin};
    return box;
}

}  // namespace

// A cell that is yet to be cut or listed.
struct CubeIndex::Region {
    AxisBox box;
    std::vector<double> points;  // the corners strictly inside it, d coordinates each
    std::vector<uint32_t> objects;
    std::shared_ptr<const CubeSplit> split;  // under way; with none, a box that has points is a cube
    size_t step = 0;
    CentroidSearch::Exit place{kNoNode, false};
};

CubeIndex::CubeIndex(std::vector<AxisBox> boxes, Options options, Progress& progress)
    : boxes_(std::move(boxes)), options_(std::move(options)), dimensions_(boxes_.empty() ? 0 : boxes_[0].size()) {
    if (dimensions_ < 1 || dimensions_ > kMaxDimensions) {
        throw Failure(fmt::format("an index needs at least one box, of 1 to {} dimensions", kMaxDimensions));
    }
    double minRadius = kInfinity;
    for (size_t i = 0; i < boxes_.size(); ++i) {
        checkBox(boxes_[i], dimensions_, fmt::format("box {}", i));
        minRadius = std::min(minRadius, radiusOf(boxes_[i]));
    }
    if (options_.forSmallRanges) margin_ = minRadius / 2;
    checkSize(boxes_.size() << dimensions_);
    progress.begin("Indexing the objects");
    partition(progress);
}

void CubeIndex::checkSize(size_t size) const {
    if (size > std::min<size_t>(options_.maxSize, UINT32_MAX)) {
        throw SizeLimitPassed(fmt::format("the index of objects passes the size limit of {}", options_.maxSize));
    }
}

CubeIndex::Region CubeIndex::rootRegion() const {
    Region root{AxisBox(dimensions_, {kInfinity, -kInfinity}), {}, std::vector<uint32_t>(boxes_.size())};
    std::iota(root.objects.begin(), root.objects.end(), 0);
    double side = 0;
    for (size_t axis = 0; axis < dimensions_; ++axis) {
        auto& [low, high] = root.box[axis];
        for (const AxisBox& box : boxes_) {
            low = std::min(low, box[axis].low - margin_);
            high = std::max(high, box[axis].high + margin_);
        }
        side = std::max(side, high - low);
    }
    for (auto& [low, high] : root.box) high = std::max(high, low + side);
    for (const AxisBox& box : boxes_) {
        for (size_t corner = 0; corner < size_t{1} << dimensions_; ++corner) {
            bool inside = true;
            for (size_t axis = 0; axis < dimensions_; ++axis) {
                const double at = (corner >> axis & 1) != 0 ? box[axis].high + margin_ : box[axis].low - margin_;
                inside &= at > root.box[axis].low + options_.tolerance && at < root.box[axis].high - options_.tolerance;
                root.points.push_back(at);
            }
            if (!inside) root.points.resize(root.points.size() - dimensions_);
        }
    }
    return root;
}

CubeIndex::Region CubeIndex::sideOf(const Region& region, const AxisCut& cut, bool above) const {
    Region side{region.box};
    (above ? side.box[cut.axis].low : side.box[cut.axis].high) = cut.coordinate;
    const AxisBox reach = grownBy(side.box, margin_);
    for (const uint32_t object : region.objects) {
        const auto [low, high] = boxes_[object][cut.axis];
        if (above ? high + margin_ < cut.coordinate : low - margin_ > cut.coordinate) continue;
        if (!options_.mayMeet || options_.mayMeet(object, reach)) side.objects.push_back(object);
    }
    if (!region.split->goesOn(cut.axis, above)) return side;
    for (auto point = region.points.begin(); point != region.points.end(); point += ptrdiff_t(dimensions_)) {
        if ((above ? 1 : -1) * (point[cut.axis] - cut.coordinate) > options_.tolerance) {
            side.points.insert(side.points.end(), point, point + ptrdiff_t(dimensions_));
        }
    }
    if (region.step + 1 < dimensions_) {
        side.split = region.split;
        side.step = region.step + 1;
    }
    return side;
}

void CubeIndex::partition(Progress& progress) {
    std::vector<AxisCut> cuts;
    std::vector<Region> waiting;
    waiting.push_back(rootRegion());
    while (!waiting.empty()) {
        Region region = std::move(waiting.back());
        waiting.pop_back();
        const auto [parent, above] = region.place;
        if (parent != kNoNode && (region.objects.empty() || (!region.split && region.points.empty()))) {
            lists_[parent][above] = {uint32_t(entries_.size()), uint32_t(region.objects.size())};
            entries_.insert(entries_.end(), region.objects.begin(), region.objects.end());
            checkSize((boxes_.size() << dimensions_) + cuts.size() + entries_.size());
            progress.throwIfCancelled();
            continue;
        }
        if (!region.split) {
            // The search needs a cut, so a root that has no point in it is halved.
            AxisBox around = region.points.empty() ? region.box : AxisBox(dimensions_, {kInfinity, -kInfinity});
            for (size_t i = 0; i < region.points.size(); ++i) {
                auto& [low, high] = around[i % dimensions_];
                low = std::min(low, region.points[i]);
                high = std::max(high, region.points[i]);
            }
            region.split = std::make_shared<CubeSplit>(splitCube(region.box, around, options_.tolerance));
        }
        if (parent != kNoNode) cuts[parent].children[above] = cuts.size();
        cuts.push_back({int(region.step), region.split->axes[region.step].coordinate});
        lists_.emplace_back();
        for (const bool side : {true, false}) {
            waiting.push_back(sideOf(region, cuts.back(), side));
            waiting.back().place = {uint32_t(cuts.size() - 1), side};
        }
    }
    search_.emplace(std::move(cuts), dimensions_);
}

size_t CubeIndex::longestList() const {
    uint32_t longest = 0;
    for (const auto& [below, above] : lists_) longest = std::max({longest, below.count, above.count});
    return longest;
}

void CubeIndex::addList(CentroidSearch::Exit cell, std::vector<uint32_t>& objects) const {
    const auto [first, count] = lists_[cell.cut][cell.above];
    objects.insert(objects.end(), entries_.begin() + first, entries_.begin() + first + count);
}

std::vector<uint32_t> CubeIndex::thoseMeeting(std::vector<uint32_t> objects, const AxisBox& range,
                                              QueryCost& cost) const {
    std::ranges::sort(objects);
    objects.erase(std::unique(objects.begin(), objects.end()), objects.end());
    cost.fragmentsChecked += objects.size();
    std::erase_if(objects, [&](uint32_t object) {
        for (size_t axis = 0; axis < dimensions_; ++axis) {
            if (boxes_[object][axis].high < range[axis].low || boxes_[object][axis].low > range[axis].high) return true;
        }
        return options_.mayMeet && !options_.mayMeet(object, range);
    });
    return objects;
}

std::vector<uint32_t> CubeIndex::objectsAt(std::span<const double> point, QueryCost& cost) const {
    AxisBox range(point.size());
    for (size_t axis = 0; axis < point.size(); ++axis) range[axis] = {point[axis], point[axis]};
    checkBox(range, dimensions_, "the point");
    std::vector<uint32_t> objects;
    addList(search_->locate(point, cost), objects);
    return thoseMeeting(std::move(objects), range, cost);
}

std::vector<uint32_t> CubeIndex::objectsMeeting(const AxisBox& range, QueryCost& cost) const {
    checkBox(range, dimensions_, "the range");
    std::vector<uint32_t> objects;
    if (margin_ > 0 && std::ranges::all_of(range, [&](const Extent& e) { return e.high - e.low <= 4 * margin_; })) {
        // An object meets a cube just when, grown by that cube, it holds the cube's centre. Two cubes span each side.
        for (size_t corner = 0; corner < size_t{1} << dimensions_; ++corner) {
            std::vector<double> centre(dimensions_);
            for (size_t axis = 0; axis < dimensions_; ++axis) {
                const double quarter = (range[axis].high - range[axis].low) / 4;
                centre[axis] = (corner >> axis & 1) != 0 ? range[axis].high - quarter : range[axis].low + quarter;
            }
            addList(search_->locate(centre, cost), objects);
        }
    } else {
        std::vector<double> low(dimensions_);
        std::vector<double> high(dimensions_);
        std::ranges::transform(range, low.begin(), &Extent::low);
        std::ranges::transform(range, high.begin(), &Extent::high);
        search_->forEachSideMeeting(low, high, cost, [&](CentroidSearch::Exit cell) { addList(cell, objects); });
    }
    return thoseMeeting(std::move(objects), range, cost);
}

}  // namespace bspwalk
