#pragma once

#include <span>
#include <vector>

#include <cstring>
#include <optional>
#include "geometry/lanes.h"
#include "paint/clusters/sort_tables.h"
#include "paint/light/sunlit_fans.h"
#include "paint/model/posed_model.h"
#include "paint/visibility/paint_list.h"

namespace bspwalk {

// If both members are set, each run says whether it needs shadow lookups.
struct SunInView {
    const SunlitFans* fans = nullptr;
    const Projection* eye = nullptr;
};

struct IndexRange {
    uint32_t first;
    uint32_t count;
};

// Batches turns draw items into triangle indices, in a few runs that each take one draw call.
class Batches {
public:
    // These bits are the shader features that a run may need. Each is slow in software, and harmless if unneeded.
    enum Need : uint8_t { Blending = 1, Textures = 2, Sun = 4, SunThroughGlass = 8, Emission = 16 };

    struct Run {
        uint32_t firstRange = 0;
        uint32_t rangeCount = 0;
        uint8_t needs = 0;
        bool isTangled = false;  // it needs the depth test; and if it is blended it is glass, which writes no depth
        bool cullsBacks = false;
        PixelRange shown = kAllPixels;  // outside this, the run would be painted over

        bool isBlended() const { return (needs & Blending) != 0; }
    };

    // A RingPlace says where a frame's indices go in a ClusterSorter's buffer. Its ranges are then of that buffer.
    struct RingPlace {
        uint64_t capacity;  // in indices; when it changes, the buffer keeps nothing
        uint32_t firstIndex;
        uint32_t firstIndexOfJobs;
        uint64_t frame;
    };

    static uint8_t needsOf(const Fan& fan, Shading shading);

    // See Viewport.
    void clear(bool firstVertexProvokes);

    // Appends the draw items, starting a new run. A draw call is dear on any renderer, so draw items get a run of their
    // own only where that spares many pixels: because they need less than their neighbours, or are mostly hidden.
    void add(const PosedModel& model, std::span<const DrawItem> items, Shading shading, const SunInView& sun = {});

    // Writes a fan's indices, two triangles at a time, but puts them in no run. Returns their number.
    uint32_t addTriangles(const Fan& fan) {
        const uint32_t count = 3 * (fan.vertexCount - 2U);
        if (indices_.size() < size_t{used_} + count + kLanes) indices_.resize(2 * (size_t{used_} + count + kLanes));
        Bits pair = firstPair_ + fan.firstVertex;
        uint32_t* const end = &indices_[used_ + count];
        for (uint32_t* index = &indices_[used_]; index < end; index += 6, pair += stepToNextPair_) {
            std::memcpy(index, &pair, sizeof pair);
        }
        used_ += count;
        return count;
    }

    // Appends a range, to the last run if that is drawn in the same manner. Of its needs only blending counts, and it
    // is given all the others.
    void addRange(const IndexRange& range, const Run& manner);
    void addJob(const SortJob& job) { jobs_.push_back(job); }
    void closeRun() { isOpen_ = false; }
    void placeInRing(const RingPlace& place) { ringPlace_ = place; }

    std::span<const uint32_t> indices() const { return {indices_.data(), used_}; }
    const std::optional<RingPlace>& ringPlace() const { return ringPlace_; }
    std::span<const SortJob> jobs() const { return jobs_; }
    size_t indicesOfJobs() const { return jobs_.size() * 3 * SortJob::kSize; }
    std::span<const Run> runs() const { return runs_; }
    std::span<const IndexRange> ranges() const { return ranges_; }

private:
    void addToRun(const Fan& fan, uint8_t needs, uint32_t pixels, const PixelRange& shown);

    Bits firstPair_{};
    Bits stepToNextPair_{};
    std::optional<RingPlace> ringPlace_;
    std::vector<SortJob> jobs_;
    std::vector<IndexRange> ranges_;
    std::vector<uint32_t> indices_;
    uint32_t used_ = 0;
    std::vector<Run> runs_;
    uint32_t pixelsWorthARun_ = 0;  // in the draw items' boxes, which they about half fill
    // These describe the last run.
    bool isOpen_ = false;
    uint64_t pixelsInRun_ = 0;
    uint64_t pixelsOverserved_ = 0;  // since the last draw item that had all of its needs
};

}  // namespace bspwalk
