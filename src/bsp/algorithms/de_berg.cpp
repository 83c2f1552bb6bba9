// Section 2 of de Berg's Linear Size Binary Space Partitions for Uncluttered Scenes. The objects are the faces, or
// with BuildOptions::wholeObjects the file's.
#include <fmt/format.h>

#include <algorithm>

#include "bsp/algorithms/algorithms.h"
#include "bsp/algorithms/cube_split.h"
#include "geometry/box_index.h"
#include "scene/objects.h"

namespace bspwalk {
namespace {

struct Setting {
    std::vector<int> axes;  // all three, or the two of a plan
    double tolerance;
    SplitterPointer secondStage;
};

using SplitPointer = std::shared_ptr<const CubeSplit>;

class FirstStage : public Splitter {
public:
    // `points` are the bounding-box corners strictly inside `box`. With no split under way, the box is a cube.
    FirstStage(std::shared_ptr<const Setting> setting, const Box& box, std::vector<Vec3> points,
               SplitPointer split = nullptr, size_t step = 0)
        : setting_(std::move(setting)), box_(box), points_(std::move(points)), split_(std::move(split)), step_(step) {}

    Cut choose(const Cell& cell) const override {
        const SplitPointer split = split_ ? split_ : planSplit();
        if (cell.reasons != nullptr) explain(*split, *cell.reasons);
        return {Plane::atCoordinate(setting_->axes[step_], split->axes[step_].coordinate), split->kind, Cut::kNoFace,
                side(split, true), side(split, false)};
    }

private:
    void explain(const CubeSplit& split, Reasons& reasons) const {
        const int axis = setting_->axes[step_];
        const double at = split.axes[step_].coordinate;
        const auto countOn = [&](double side) {
            return double(std::ranges::count_if(
                points_, [&](const Vec3& point) { return side * (point[axis] - at) > setting_->tolerance; }));
        };
        reasons.enter("first stage");
        reasons.note("corners", "corners of the objects' bounding boxes, inside the cell", double(points_.size()));
        reasons.note("corners_front", "of those, in front of the cut", countOn(1));
        reasons.note("corners_back", "and behind it", countOn(-1));
        reasons.note("side", "of the cube that is being split", box_.size()[axis]);
        reasons.note("cut_of_split", fmt::format("a split of a cube takes {} cuts", setting_->axes.size()),
                     double(step_ + 1));
        reasons.say(
            split.kind == CutKind::Octree
                ? "Halving the cube parts the corners of bounding boxes that are inside it, so this is an octree split."
                : "All the corners of bounding boxes are in one part of the cube, so halving would not part them, and "
                  "a kd split shrinks the cube until it meets one.");
        reasons.say(fmt::format("Its cut across {} leaves {} of this cell's {} in front, and {} behind.", "xyz"[axis],
                                countOn(1), points_.size(), countOn(-1)));
    }

    SplitPointer planSplit() const {
        const auto extentsOf = [&](const Box& box) {
            std::vector<Extent> extents(setting_->axes.size());
            for (size_t i = 0; i < extents.size(); ++i) {
                extents[i] = {box.low[setting_->axes[i]], box.high[setting_->axes[i]]};
            }
            return extents;
        };
        return std::make_shared<CubeSplit>(
            splitCube(extentsOf(box_), extentsOf(boxAround(points_)), setting_->tolerance));
    }

    SplitterPointer side(const SplitPointer& split, bool above) const {
        if (!split->goesOn(step_, above)) return setting_->secondStage;
        const int axis = setting_->axes[step_];
        const double at = split->axes[step_].coordinate;
        Box box = box_;
        (above ? box.low : box.high)[axis] = at;
        std::vector<Vec3> points;
        std::ranges::copy_if(points_, std::back_inserter(points), [&](const Vec3& point) {
            return (above ? point[axis] - at : at - point[axis]) > setting_->tolerance;
        });
        if (step_ + 1 < setting_->axes.size()) {
            return std::make_shared<FirstStage>(setting_, box, std::move(points), split, step_ + 1);
        }
        return points.empty() ? setting_->secondStage : std::make_shared<FirstStage>(setting_, box, std::move(points));
    }

    std::shared_ptr<const Setting> setting_;
    Box box_;
    std::vector<Vec3> points_;
    SplitPointer split_;
    size_t step_;
};

}  // namespace

SplitterPointer startDeBerg(const Scene& scene, const BuildOptions& options) {
    Setting setting{{0, 1, 2}, scene.tolerance, makeAutoPartition(options.seed, CutKind::SecondStage)};
    if (options.planar) std::erase(setting.axes, int(scene.up));
    double side = 0;
    for (const int axis : setting.axes) side = std::max(side, scene.bounds.size()[axis]);
    const Box cube{scene.bounds.low, scene.bounds.low + side};
    const Box inside = cube.grown(-scene.tolerance);
    std::vector<Vec3> points;
    for (const Box& box : options.wholeObjects ? boxesOfObjects(scene) : boxesOfFaces(scene)) {
        for (int corner = 0; corner < 8 && !box.empty(); ++corner) {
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
