// Section 2 of de Berg's Linear Size Binary Space Partitions for Uncluttered Scenes. The objects are the faces.
#include <algorithm>

#include "bsp/algorithms/algorithms.h"
#include "geometry/box_index.h"

namespace bspwalk {
namespace {

struct Setting {
    std::vector<int> axes;  // all three, or the two of a plan
    double tolerance;
    SplitterPointer secondStage;
};

// An octree or kd split, which takes one cut for each axis.
struct Split {
    CutKind kind;
    Vec3 through;
    Vec3 toPoints;  // for a kd split, the sign of the side that holds them
};

class FirstStage : public Splitter {
public:
    // `points` are the bounding-box corners strictly inside `box`. With no split under way, the box is a cube.
    FirstStage(std::shared_ptr<const Setting> setting, const Box& box, std::vector<Vec3> points,
               const std::optional<Split>& split = {}, size_t step = 0)
        : setting_(std::move(setting)), box_(box), points_(std::move(points)), split_(split), step_(step) {}

    Cut choose(const Cell& /*cell*/) const override {
        const Split split = split_ ? *split_ : planSplit();
        const int axis = setting_->axes[step_];
        return {Plane::atCoordinate(axis, split.through[axis]), split.kind, Cut::kNoFace, side(split, 1),
                side(split, -1)};
    }

private:
    Split planSplit() const {
        const Vec3 centre = box_.centre();
        const Box around = boxAround(points_);
        Split shrink{CutKind::Kd, centre, Vec3(0)};
        double reach = 0;
        for (const int axis : setting_->axes) {
            const bool high = around.low[axis] > centre[axis] + setting_->tolerance;
            if (!high && around.high[axis] >= centre[axis] - setting_->tolerance) {
                return {CutKind::Octree, centre, Vec3(0)};
            }
            shrink.toPoints[axis] = high ? 1 : -1;
            reach = std::max(reach, high ? box_.high[axis] - around.low[axis] : around.high[axis] - box_.low[axis]);
        }
        for (const int axis : setting_->axes) {
            shrink.through[axis] = shrink.toPoints[axis] > 0 ? box_.high[axis] - reach : box_.low[axis] + reach;
        }
        return shrink;
    }

    SplitterPointer side(const Split& split, double sign) const {
        const int axis = setting_->axes[step_];
        if (split.kind == CutKind::Kd && split.toPoints[axis] != sign) return setting_->secondStage;
        Box box = box_;
        (sign > 0 ? box.low : box.high)[axis] = split.through[axis];
        std::vector<Vec3> points;
        std::ranges::copy_if(points_, std::back_inserter(points), [&](const Vec3& point) {
            return sign * (point[axis] - split.through[axis]) > setting_->tolerance;
        });
        if (step_ + 1 < setting_->axes.size()) {
            return std::make_shared<FirstStage>(setting_, box, std::move(points), split, step_ + 1);
        }
        return points.empty() ? setting_->secondStage : std::make_shared<FirstStage>(setting_, box, std::move(points));
    }

    std::shared_ptr<const Setting> setting_;
    Box box_;
    std::vector<Vec3> points_;
    std::optional<Split> split_;
    size_t step_;
};

}  // namespace

SplitterPointer startDeBerg(const Scene& scene, const BuildOptions& options) {
    Setting setting{
        {0, 1, 2}, scene.tolerance, makeAutoPartition(options.seed, CutKind::SecondStage, CutKind::SecondStage)};
    if (options.planar) std::erase(setting.axes, int(scene.up));
    double side = 0;
    for (const int axis : setting.axes) side = std::max(side, scene.bounds.size()[axis]);
    const Box cube{scene.bounds.low, scene.bounds.low + side};
    const Box inside = cube.grown(-scene.tolerance);
    std::vector<Vec3> points;
    for (uint32_t face = 0; face < scene.faces.size(); ++face) {
        const Box box = boxAround(scene.cornersOf(face));
        for (int corner = 0; corner < 8; ++corner) {
            Vec3 point = box.corner(corner);
            if (options.planar) point[int(scene.up)] = cube.centre()[int(scene.up)];
            if (inside.contains(point) && (points.empty() || points.back() != point)) points.push_back(point);
        }
    }
    keepDistinct(points);
    if (points.empty()) return setting.secondStage;
    return std::make_shared<FirstStage>(std::make_shared<Setting>(std::move(setting)), cube, std::move(points));
}

}  // namespace bspwalk
