#include "plan/alignment.h"

#include <algorithm>
#include <map>
#include <numbers>

#include "plan/contact.h"

namespace bspwalk {
namespace {

double spanOf(const Ends& ends) { return glm::distance(ends[0], ends[1]); }
double offsetFrom(const Ends& line, const Vec2& point) { return turn(line[0], line[1], point) / spanOf(line); }

bool liesAlong(const Ends& line, const Ends& ends, double reach) {
    return std::abs(offsetFrom(line, ends[0])) <= reach && std::abs(offsetFrom(line, ends[1])) <= reach;
}

Vec2 footOn(const Ends& line, const Vec2& point) {
    const Vec2 along = (line[1] - line[0]) / spanOf(line);
    return point - Vec2(-along.y, along.x) * offsetFrom(line, point);
}

// The two of the four points that are farthest apart along `line`.
Ends lengthened(const Ends& line, const Ends& ends) {
    const std::array points{line[0], line[1], ends[0], ends[1]};
    const auto [first, last] =
        std::ranges::minmax(points, {}, [&](const Vec2& p) { return glm::dot(p - line[0], line[1] - line[0]); });
    return {first, last};
}

// A Track is a wall; or a mover, over keys at which it rests or slides along itself.
struct Track {
    uint32_t segment;
    size_t firstKey;
    size_t endKey;
    Ends extent;
};

// Tracks that overlap along one line.
struct Rail {
    Ends line;
    double error;
    std::vector<uint32_t> tracks;
};

// A point at which ends meet, and the lines that it has been put on so far.
struct WallJoint {
    Vec2 place;
    bool holdsWall = false;
    int lines = 0;
    Ends firstLine{};
};

class Aligner {
public:
    Aligner(Plan& plan, std::span<const double> errors, Progress& progress)
        : plan_(plan), errors_(errors), progress_(progress), tolerance_(contactTolerance(plan.bounds())) {}

    void run() {
        findTracks();
        std::vector<Rail> rails = findRails();
        std::erase_if(rails, [&](Rail& rail) { return !placeJointsOn(rail); });
        placeHinges();
        for (Segment& segment : plan_.segments) {
            for (Key& key : segment.keys) {
                for (Vec2& end : key.ends) end = jointAt(end).place;
            }
        }
        // Where three rails meet, no one point may be on them all.
        for (const Rail& rail : rails) forEachEndOn(rail, [&](Vec2& end) { moveTo(end, footOn(rail.line, end)); });
    }

private:
    WallJoint& jointAt(const Vec2& end) { return joints_.try_emplace({end.x, end.y}, WallJoint{end}).first->second; }

    void moveTo(Vec2& point, const Vec2& place) const {
        if (glm::distance(point, place) > tolerance_ / 8) point = place;
    }

    double reachOf(uint32_t segment, double othersError) const {
        return std::min(errors_[segment] + othersError, 0.02 * spanOf(plan_.segments[segment].keys[0].ends));
    }

    template <typename Visit>
    void forEachEndOn(const Rail& rail, Visit visit) {
        for (const uint32_t index : rail.tracks) {
            const Track& track = tracks_[index];
            for (size_t key = track.firstKey; key < track.endKey; ++key) {
                for (Vec2& end : plan_.segments[track.segment].keys[key].ends) visit(end);
            }
        }
    }

    void findTracks() {
        for (uint32_t segment = 0; segment < plan_.segments.size(); ++segment) {
            const FlightPlan& keys = plan_.segments[segment].keys;
            const double reach = reachOf(segment, errors_[segment]);
            for (size_t key = 0; key < keys.size(); ++key) {
                for (const Vec2& end : keys[key].ends) jointAt(end).holdsWall |= keys.size() == 1;
                if (key > 0) {
                    Track& track = tracks_.back();
                    const Ends longer = lengthened(track.extent, keys[key].ends);
                    if (liesAlong(longer, keys[key].ends, reach) && liesAlong(longer, track.extent, reach) &&
                        liesAlong(longer, keys[track.firstKey].ends, reach)) {
                        track = {segment, track.firstKey, key + 1, longer};
                        continue;
                    }
                }
                tracks_.push_back({segment, key, key + 1, keys[key].ends});
            }
        }
        std::ranges::stable_sort(tracks_, std::greater(), [](const Track& track) { return spanOf(track.extent); });
    }

    // The box's third axis is the segment's direction, so that the many keys of a turning door do not all meet.
    static Box placeAndDirectionOf(const Ends& ends, double error) {
        const Vec2 along = ends[1] - ends[0];
        const double direction = std::fmod(std::atan2(along.y, along.x) + std::numbers::pi, std::numbers::pi);
        Box box = boundsOf(ends).grown(error);
        box.low.z = direction - 4 * error / spanOf(ends);
        box.high.z = direction + 4 * error / spanOf(ends);
        return box;
    }

    // The longest track that is left takes in all that lie along it, and then all that lie along those.
    std::vector<Rail> findRails() {
        std::vector<Box> boxes;
        boxes.reserve(tracks_.size());
        for (const Track& track : tracks_) boxes.push_back(placeAndDirectionOf(track.extent, errors_[track.segment]));
        const BoxIndex index(boxes);
        std::vector<bool> taken(tracks_.size());
        std::vector<Rail> rails;
        for (uint32_t first = 0; first < tracks_.size(); ++first) {
            if (taken[first]) continue;
            progress_.throwIfCancelled();
            taken[first] = true;
            Rail rail{tracks_[first].extent, errors_[tracks_[first].segment], {first}};
            for (std::vector<uint32_t> fresh{first}; !fresh.empty();) {
                const Box around = placeAndDirectionOf(tracks_[fresh.back()].extent, rail.error);
                fresh.pop_back();
                for (const double halfTurns : {-1.0, 0.0, 1.0}) {
                    const Vec3 shift(0, 0, halfTurns * std::numbers::pi);
                    index.forEachMeeting({around.low + shift, around.high + shift},
                                         [&](uint32_t other, const Box& /*box*/) {
                                             const Ends before = rail.line;
                                             if (taken[other] || !takeIn(rail, other)) return;
                                             taken[other] = true;
                                             if (rail.line != before) fresh.push_back(other);
                                         });
                }
            }
            const auto isAnothers = [&](uint32_t track) { return tracks_[track].segment != tracks_[first].segment; };
            if (std::ranges::any_of(rail.tracks, isAnothers)) rails.push_back(std::move(rail));
        }
        return rails;
    }

    bool takeIn(Rail& rail, uint32_t index) const {
        const Track& track = tracks_[index];
        const double reach = reachOf(track.segment, rail.error);
        const Vec2 beside = stretchBeside(rail.line, track.extent);
        const Ends longer = lengthened(rail.line, track.extent);
        if ((beside.y - beside.x) * spanOf(rail.line) <= 2 * reach || !liesAlong(longer, track.extent, reach) ||
            !liesAlong(longer, rail.line, rail.error + errors_[track.segment])) {
            return false;
        }
        rail.line = longer;
        rail.error = std::max(rail.error, errors_[track.segment]);
        rail.tracks.push_back(index);
        return true;
    }

    // A joint on one earlier rail can still slide along that. One on two cannot, so this rail is led through it.
    // Returns false if the rail is not straight after all.
    bool placeJointsOn(Rail& rail) {
        const double slack = 6 * rail.error;
        std::vector<WallJoint*> joints;
        std::vector<Vec2> pins;
        forEachEndOn(rail, [&](const Vec2& end) {
            const WallJoint* joint = joints.emplace_back(&jointAt(end));
            if (joint->lines > 1) pins.push_back(joint->place);
        });
        const auto serves = [&](const Ends& line) {
            return line[0] != line[1] && std::ranges::all_of(joints, [&](const WallJoint* joint) {
                       return std::abs(offsetFrom(line, joint->place)) <= slack;
                   });
        };
        if (!pins.empty()) {
            const auto fromPin = [&](const Vec2& point) { return glm::distance(point, pins[0]); };
            const Ends throughTwo{pins[0], std::ranges::max(pins, {}, fromPin)};
            const Ends throughOne{pins[0], std::ranges::max(rail.line, {}, fromPin)};
            rail.line = serves(throughTwo) ? throughTwo : throughOne;
        }
        if (!serves(rail.line)) return false;
        std::ranges::sort(joints);
        joints.erase(std::unique(joints.begin(), joints.end()), joints.end());
        for (WallJoint* joint : joints) {
            if (joint->lines == 0) {
                moveTo(joint->place, footOn(rail.line, joint->place));
                joint->firstLine = rail.line;
            } else if (joint->lines == 1) {
                const Vec2 along = glm::normalize(joint->firstLine[1] - joint->firstLine[0]);
                const double sine = turn(Vec2(0), glm::normalize(rail.line[1] - rail.line[0]), along);
                const double offset = offsetFrom(rail.line, joint->place);
                if (std::abs(offset) < slack * std::abs(sine)) {
                    moveTo(joint->place, joint->place - along * (offset / sine));
                }
            }
            ++joint->lines;
        }
        return true;
    }

    // One that is a little behind its wall would cross it more and more as the door came to lie along it.
    void placeHinges() {
        const double widest = 2 * std::ranges::max(errors_);
        std::vector<Box> boxes;
        for (const Segment& wall : plan_.segments) boxes.push_back(boundsOf(wall.keys[0].ends).grown(widest));
        const BoxIndex index(boxes);
        for (uint32_t mover = 0; mover < plan_.segments.size(); ++mover) {
            progress_.throwIfCancelled();
            for (const Key& key : plan_.segments[mover].keys) {
                for (const Vec2& end : key.ends) {
                    WallJoint& joint = jointAt(end);
                    if (joint.holdsWall || joint.lines > 0) continue;
                    index.forEachMeeting(boundsOf({end, end}), [&](uint32_t wall, const Box& /*box*/) {
                        const FlightPlan& keys = plan_.segments[wall].keys;
                        const Ends line{jointAt(keys[0].ends[0]).place, jointAt(keys[0].ends[1]).place};
                        if (keys.size() > 1 || distanceToSegment(end, line) > reachOf(mover, 2 * errors_[wall])) return;
                        if (joint.lines++ == 0) moveTo(joint.place, footOn(line, end));
                    });
                }
            }
        }
    }

    Plan& plan_;
    std::span<const double> errors_;
    Progress& progress_;
    double tolerance_;
    std::vector<Track> tracks_;                              // longest first
    std::map<std::pair<double, double>, WallJoint> joints_;  // by where they first were
};

}  // namespace

void alignSegments(Plan& plan, std::span<const double> errors, Progress& progress) {
    Aligner(plan, errors, progress).run();
}

}  // namespace bspwalk
