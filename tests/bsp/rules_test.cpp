// Every cut of every tree of many small scenes, against the rule that its paper gives for it. Each test also counts the
// rules that it saw applied, so that it cannot pass for want of a case.
#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "bsp/algorithms/rectangles.h"
#include "bsp/statistics.h"
#include "geometry/random.h"
#include "support/box_cell.h"
#include "support/scenes.h"
#include "support/watched_build.h"

namespace bspwalk {
namespace {

using RulesSeen = std::map<std::string, int>;

std::shared_ptr<const Tree> audit(const Mesh& mesh, std::string_view algorithm, const BuildOptions& options,
                                  const CutWatcher& judge) {
    Progress progress;
    const auto untilWrong = [judge](const Cell& cell, const Cut& cut) {
        if (!testing::Test::HasFailure()) judge(cell, cut);
    };
    return watchBuild(sceneOf(mesh), algorithm, options, untilWrong, progress);
}

void expectSeen(RulesSeen& seen, std::initializer_list<const char*> rules) {
    for (const char* rule : rules) EXPECT_GE(seen[rule], 3) << rule;
}

bool holds(const Sheet& sheet, const Cut& cut) { return GridPlane{sheet.normal, sheet.at()} == gridPlaneOf(cut); }

// Whether a sheet is free, in which case the cut must be along such a one.
bool judgeFreeCut(const BoxCell& cell, const Cut& cut, bool onWallToo) {
    std::vector<Sheet> free = cell.sheets;
    std::erase_if(free,
                  [&](const Sheet& sheet) { return !cell.isFree(sheet) && !(onWallToo && cell.isOnWall(sheet)); });
    if (free.empty()) return false;
    EXPECT_EQ(cut.kind, CutKind::Free);
    EXPECT_TRUE(std::ranges::any_of(free, [&](const Sheet& sheet) { return holds(sheet, cut); }));
    return true;
}

// Practical Techniques, section 4.
TEST(Rules, AHeuristicTakesTheMedialOneOfItsBestPlanes) {
    using Merit = std::function<double(const PlaneCounts&, double sheets)>;
    const std::vector<std::pair<const char*, Merit>> merits{
        {"teller", [](const PlaneCounts& c, double) { return c.cover >= 0.25 - 1e-9 ? 1 + c.cover : -c.crossed; }},
        {"airey",
         [](const PlaneCounts& c, double sheets) {
             const double balance = std::min(c.below, c.above) / double(std::max({c.below, c.above, 1}));
             return 0.5 * c.cover + 0.3 * balance + 0.2 * (1 - c.crossed / sheets);
         }},
        {"thibault-naylor-1",
         [](const PlaneCounts& c, double) { return -std::abs(c.above - c.below) - 8 * c.crossed; }},
        {"thibault-naylor-2", [](const PlaneCounts& c, double) { return c.above * c.below - 8 * c.crossed; }},
        {"thibault-naylor-3", [](const PlaneCounts& c, double) { return c.above - 8 * c.crossed; }}};
    for (const auto& named : merits) {
        SCOPED_TRACE(named.first);
        RulesSeen seen;
        const auto judge = [&](const Cell& whole, const Cut& cut) {
            const BoxCell cell(whole);
            if (judgeFreeCut(cell, cut, false)) return void(++seen["free"]);
            const auto meritOf = [&](GridPlane plane) {
                return named.second(cell.count(plane), double(cell.sheets.size()));
            };
            const GridPlane chosen = gridPlaneOf(cut);
            std::set<double> tied;
            for (const Sheet& sheet : cell.sheets) {
                const double lead = meritOf({sheet.normal, sheet.at()}) - meritOf(chosen);
                ASSERT_LT(lead, 1e-9);
                if (lead > -1e-9 && sheet.normal == chosen.axis) tied.insert(sheet.at());
            }
            ASSERT_TRUE(tied.contains(chosen.at));
            EXPECT_EQ(std::distance(tied.begin(), tied.find(chosen.at)), tied.size() / 2);
            ++seen[tied.size() > 1 ? "tie" : "best"];
        };
        for (uint64_t seed = 1; seed <= 16; ++seed) {
            audit(touchingSheets(seed, 50, seed % 2 == 0 ? 24 : 8), named.first, {.tau = 0.25}, judge);
        }
        expectSeen(seen, {"free", "tie", "best"});
    }
}

// Paterson and Yao, section 3, on sheets seen along `longAxis`.
class OpaJudge {
public:
    OpaJudge(int longAxis, RulesSeen& seen) : longAxis_(longAxis), seen_(&seen) {}

    void operator()(const BoxCell& cell, const Cut& cut) {
        if (t_ && cell.box.low[t_->bar.normal] != t_->bar.at() && !t_->greenIsHigh) t_.reset();
        if (t_ && cell.box.high[t_->bar.normal] != t_->bar.at() && t_->greenIsHigh) t_.reset();
        if (t_ && !t_->stemIsCut) {
            EXPECT_TRUE(holds(t_->stem, cut));
            t_->stemIsCut = true;
            return;
        }
        if (t_) {
            // Lemma 1 (ii): the part from which the bar grows keeps the bar's line as its green side.
            const bool isAbove = cell.box.low[t_->stem.normal] == t_->stem.at();
            if (isAbove != t_->barIsAnchoredHigh) green_ = {t_->stem.normal, !isAbove};
            afterT_ = isAbove == t_->barIsAnchoredHigh ? "T beside a bar" : "T beside a stem";
            t_.reset();
        }
        std::vector<Sheet> clear = cell.sheets;
        std::erase_if(clear, [&](const Sheet& line) {
            return std::ranges::any_of(cell.sheets, [&](const Sheet& sheet) {
                return cell.innerEnds(sheet, runOf(sheet)).size() < 2 && sheet.isCrossedBy(line.normal, line.at());
            });
        });
        if (clear.empty()) return judgeBar(cell, cut);
        EXPECT_TRUE(std::ranges::any_of(clear, [&](const Sheet& line) { return holds(line, cut); }));
        EXPECT_TRUE(cut.kind == CutKind::OpaLine || cut.kind == CutKind::Free);
        ++(*seen_)["OPA line"];
    }

private:
    struct Decomposition {
        Sheet stem;
        Sheet bar;
        bool greenIsHigh;
        bool barIsAnchoredHigh;
        bool stemIsCut = false;
    };

    int runOf(const Sheet& sheet) const { return 3 - longAxis_ - sheet.normal; }

    void judgeBar(const BoxCell& cell, const Cut& cut) {
        ASSERT_EQ(cut.kind, CutKind::OpaT);
        if (!green_) green_ = {cut.plane.axis(), true};
        const int axis = green_->first;
        const bool high = green_->second;
        const auto fromFarSide = [&](const Vec3& point) {
            return std::abs(point[axis] - (high ? cell.box.low : cell.box.high)[axis]);
        };
        const auto lengthIfAnchored = [&](const Sheet& s) {
            return fromFarSide(high ? s.box.low : s.box.high) == 0 ? s.box.size()[axis] : 0;
        };
        const Sheet& stem = *std::ranges::max_element(cell.sheets, {}, lengthIfAnchored);
        const Sheet& bar = *std::ranges::min_element(cell.sheets, {}, [&](const Sheet& t) {
            const bool isMet = t.isCrossedBy(stem.normal, stem.at()) && cell.innerEnds(t, stem.normal).size() < 2;
            return isMet ? fromFarSide(t.box.low) : kInfinity;
        });
        EXPECT_TRUE(holds(bar, cut));
        t_ = {stem, bar, high, !cell.isInner(stem.normal, bar.box.high[stem.normal])};
        ++(*seen_)[afterT_];
    }

    int longAxis_;
    RulesSeen* seen_;
    std::optional<std::pair<int, bool>> green_;  // the axis, and whether it is the high side; at first, any will do
    std::optional<Decomposition> t_;
    const char* afterT_ = "T";
};

// Practical Techniques, section 4, and Paterson and Yao's sections 4 and 5.
class PatersonYaoJudge {
public:
    explicit PatersonYaoJudge(RulesSeen& seen) : seen_(&seen) {}

    void operator()(const Cell& whole, const Cut& cut) {
        const BoxCell cell(whole);
        if (opa_) return (*opa_)(cell, cut);
        if (judgeFreeCut(cell, cut, true)) return;
        const auto [axis, at] = gridPlaneOf(cut);
        Vec3 edges(0);  // along each axis
        Vec3 below(0);
        Vec3 above(0);
        Vec3 facing(0);
        for (const Sheet& sheet : cell.sheets) {
            facing[sheet.normal] += 1;
            for (int across = 0; across < 3; ++across) {
                for (const double end : cell.innerEnds(sheet, across)) {
                    const int run = 3 - sheet.normal - across;
                    edges[run] += 1;
                    below[run] += run == axis || (across == axis ? end : sheet.at()) < at;
                    above[run] += run == axis || (across == axis ? end : sheet.at()) > at;
                }
            }
        }
        const auto measureOf = [](const Vec3& counts) { return counts.x * counts.y * counts.z; };
        for (int longAxis = 0; longAxis < 3 && measureOf(edges) == 0; ++longAxis) {
            if (facing[longAxis] == 0 && edges[longAxis] > 0) return opa_.emplace(longAxis, *seen_)(cell, cut);
        }
        EXPECT_EQ(edges[axis], std::min({edges.x, edges.y, edges.z}));
        EXPECT_EQ(cut.kind, measureOf(edges) > 0 ? CutKind::Measure : CutKind::Separating);
        EXPECT_LE(std::max(measureOf(below), measureOf(above)), measureOf(edges) / 4);
        EXPECT_TRUE(measureOf(edges) > 0 || cell.count({axis, at}).crossed == 0);
        ++(*seen_)[describe(cut.kind).name];
    }

private:
    RulesSeen* seen_;
    std::optional<OpaJudge> opa_;
};

TEST(Rules, PatersonYaoQuartersTheMeasureAndThenSeparatesWithoutASplit) {
    RulesSeen seen;
    for (uint64_t seed = 1; seed <= 20; ++seed) {
        audit(touchingSheets(seed, 80, 40), "paterson-yao", {}, PatersonYaoJudge(seen));
    }
    expectSeen(seen, {"measure cut", "separating cut", "OPA line"});
}

// Segments grow inward from all four walls, each until it touches or nearly touches another, so that few lines are
// clear; and more do the same in what room is left.
Mesh thicket(uint64_t seed) {
    constexpr int kSide = 60;
    Random random(seed);
    Mesh mesh = sheets({});
    std::vector<Box> segments;
    for (int tries = 0; tries < 90; ++tries) {
        const int run = 2 * int(random.below(2));
        const int normal = 2 - run;
        Vec3 start = glm::floor(random.inside({Vec3(1), Vec3(kSide)}));
        const double sign = random.below(2) == 0 ? 1 : -1;
        if (tries < 12) start[run] = sign > 0 ? 0 : kSide;
        double room = sign > 0 ? kSide - start[run] : start[run];
        for (const Box& other : segments) {
            if (other.low[normal] > start[normal] || other.high[normal] < start[normal]) continue;
            const Vec2 ahead = sign * (Vec2(other.low[run], other.high[run]) - start[run]);
            if (std::max(ahead.x, ahead.y) > 0) room = std::min(room, std::min(ahead.x, ahead.y));
        }
        room = std::min(room, std::floor(random.between(0.5, 0.9) * kSide)) - double(random.below(2));
        if (room < 1) continue;
        Box& box = segments.emplace_back(boxBetween(start, start + sign * room * unitVector(run)));
        box.low.y = 0;
        box.high.y = 1;
        mesh.objects.emplace_back();
        addSheet(mesh, box.low, box.high);
    }
    return mesh;
}

// Four arms, each from a wall to the next arm or just short of it, leave no line clear. Some of the five rooms that
// they make have a pinwheel of their own, which may turn either way.
void addPinwheel(Mesh& mesh, const Vec2& from, const Vec2& to, int depth, Random& random) {
    const auto part = [&](double least) {
        return glm::round(from + (to - from) * random.between(least, least + 0.15));
    };
    const Vec2 near = part(0.25);
    const Vec2 far = part(0.6);
    const auto addArm = [&](const Vec2& start, Vec2 end) {
        end -= glm::sign(end - start) * double(random.below(2));
        mesh.objects.emplace_back();
        addSheet(mesh, {start.x, 0, start.y}, {end.x, 1, end.y});
    };
    addArm({from.x, far.y}, far);
    addArm({far.x, to.y}, {far.x, near.y});
    addArm({to.x, near.y}, near);
    addArm({near.x, from.y}, {near.x, far.y});
    for (auto [a, b] : {std::pair(Vec2(from.x, far.y), Vec2(far.x, to.y)),
                        {{far.x, near.y}, to},
                        {{near.x, from.y}, {to.x, near.y}},
                        {from, {near.x, far.y}},
                        {near, far}}) {
        if (random.below(2) == 0) std::swap(a.x, b.x);
        if (depth > 1 && random.below(3) > 0) addPinwheel(mesh, a, b, depth - 1, random);
    }
}

Mesh segmentsInPlan(uint64_t seed) {
    if (seed % 3 == 0) return touchingSheets(seed, 40, 30, Reach::FloorToCeiling);
    if (seed % 3 == 1) return thicket(seed);
    Mesh mesh = sheets({});
    Random random(seed);
    addPinwheel(mesh, Vec2(0), Vec2(1000), 3, random);
    return mesh;
}

TEST(Rules, OpaCutsOnlyGreenSegmentsSoNoneMoreThanTwice) {
    RulesSeen seen;
    for (uint64_t seed = 1; seed <= 240; ++seed) {
        const auto tree = audit(segmentsInPlan(seed), "paterson-yao", {}, PatersonYaoJudge(seen));
        std::vector<int> fragments(tree->scene->faces.size());
        for (const Fragment& fragment : tree->fragments) ASSERT_LE(++fragments[fragment.face], 3) << seed;
    }
    expectSeen(seen, {"OPA line", "T", "T beside a bar", "T beside a stem"});
}

// Section 3 of Practical Techniques for `rounds`, and sections 3 and 4 of the paper on fat rectangles for `fat-bisect`;
// with its section 7.1 for both.
class FatJudge {
public:
    FatJudge(std::string_view algorithm, const BuildOptions& options, RulesSeen& seen)
        : options_(options),
          seen_(&seen),
          byArea_(algorithm == "rounds-teller"),
          stage_(algorithm == "fat-bisect" ? Stage::Bisecting : Stage::NewRound) {}

    void operator()(const Cell& whole, const Cut& cut) {
        const BoxCell cell(whole);
        if (patersonYao_) return (*patersonYao_)(whole, cut);
        if (opa_) return (*opa_)(cell, cut);
        std::erase_if(planned_, [&](const GridPlane& plane) { return !cell.isInner(plane.axis, plane.at); });
        if (!planned_.empty()) {
            EXPECT_EQ(cut.kind, plannedKind_);
            EXPECT_GE(std::ranges::count(planned_, gridPlaneOf(cut)), 1);
            return;
        }
        if (judgeFreeCut(cell, cut, true)) return;
        if (stage_ == Stage::Dividing && weightOf(whole, cell) < limit_) stage_ = Stage::NewRound;
        if (stage_ == Stage::Dividing || stage_ == Stage::LongOnly) return judgeDivision(whole, cell, cut);
        if (stage_ == Stage::Bisecting && judgeBisection(whole, cell, cut)) return;
        if (!patersonYao_) startRound(whole, cell);
        (*this)(whole, cut);
    }

private:
    enum class Stage { Bisecting, NewRound, Dividing, LongOnly };

    bool isFat(const Cell& whole, const Sheet& sheet) const {
        const Vec3 size = boxAround(whole.scene.cornersOf(sheet.face)).size();
        const Vec2 sides(size[(sheet.normal + 1) % 3], size[(sheet.normal + 2) % 3]);
        return std::max(sides.x, sides.y) <= options_.fatness * std::min(sides.x, sides.y);
    }

    std::vector<Vec3> fatCorners(const Cell& whole, const BoxCell& cell) const {
        std::vector<Vec3> corners;
        for (const Sheet& sheet : cell.sheets) {
            for (const Vec3& corner : cell.innerCorners(sheet)) {
                if (isFat(whole, sheet)) corners.push_back(corner);
            }
        }
        return corners;
    }

    // Those that were long when the round began.
    std::vector<Sheet> longsIn(const BoxCell& cell) const {
        std::vector<Sheet> longs = cell.sheets;
        std::erase_if(longs, [&](const Sheet& sheet) { return !longFaces_.contains(sheet.face); });
        return longs;
    }

    std::set<int> classesIn(const BoxCell& cell) const {
        std::set<int> classes;
        for (const Sheet& sheet : longsIn(cell)) classes.insert(cell.classOf(sheet));
        return classes;
    }

    double weightOf(const Cell& whole, const BoxCell& cell) const {
        return double(longsIn(cell).size()) + a_ * double(fatCorners(whole, cell).size());
    }

    // Returns m, and hands over if that is at least f + k.
    size_t takeStock(const Cell& whole, const BoxCell& cell) {
        size_t thin = 0;
        longFaces_.clear();
        for (const Sheet& sheet : cell.sheets) {
            thin += !isFat(whole, sheet);
            if (isFat(whole, sheet) && cell.innerCorners(sheet).empty()) longFaces_.insert(sheet.face);
        }
        if (thin >= longFaces_.size() + fatCorners(whole, cell).size()) {
            patersonYao_.emplace(*seen_);
            ++(*seen_)["thin ones dominate"];
        }
        return thin;
    }

    bool judgeBisection(const Cell& whole, const BoxCell& cell, const Cut& cut) {
        const int axis = bisections_ % 3;
        std::vector<double> corners;
        for (const Sheet& sheet : cell.sheets) {
            for (const Vec3& corner : cell.innerCorners(sheet)) corners.push_back(corner[axis]);
        }
        if (axis == 0) takeStock(whole, cell);
        if (corners.empty() || patersonYao_) return false;
        const double at = cut.plane.coordinate();
        EXPECT_EQ(cut.kind, CutKind::Bisecting);
        EXPECT_EQ(cut.plane.axis(), axis);
        EXPECT_LE(2 * std::ranges::count_if(corners, [&](double corner) { return corner < at; }), std::ssize(corners));
        EXPECT_LE(2 * std::ranges::count_if(corners, [&](double corner) { return corner > at; }), std::ssize(corners));
        ++bisections_;
        ++(*seen_)["bisection"];
        return true;
    }

    void startRound(const Cell& whole, const BoxCell& cell) {
        const size_t thin = takeStock(whole, cell);
        if (patersonYao_) return;
        const auto f = double(longFaces_.size());
        const auto k = double(fatCorners(whole, cell).size());
        a_ = options_.roundsA >= 1 ? options_.roundsA
                                   : (k == 0 && thin == 0 ? f : std::exp2(std::sqrt(std::log2(f + k))));
        limit_ = (f + a_ * k) / a_;
        stage_ = stage_ == Stage::Bisecting && thin == 0 ? Stage::LongOnly : Stage::Dividing;
        const int longest = greatestAxis(cell.box.size());
        std::vector<Sheet> along = longsIn(cell);
        std::erase_if(along, [&](const Sheet& sheet) { return cell.classOf(sheet) != longest; });
        for (const Sheet& sheet : along) {
            const int axis = 3 - longest - sheet.normal;
            for (const double end : cell.innerEnds(sheet, axis)) {
                const auto hides = [&](const Sheet& other) { return other.isCrossedBy(axis, end); };
                if (std::ranges::none_of(along, hides)) planned_.push_back({axis, end});
            }
        }
        plannedKind_ = CutKind::Alpha;
        if (!planned_.empty()) ++(*seen_)[longest == 0 ? "α-cuts along x" : "α-cuts along y or z"];
    }

    // What lies on each side of a plane and in it. With two classes a long sheet weighs 1; with one, each of its ends
    // does.
    Vec3 weigh(const Cell& whole, const BoxCell& cell, GridPlane plane, bool byEnds) const {
        Vec3 weights(0);
        const auto add = [&](double at, double weight) {
            weights[at < plane.at ? 0 : (at > plane.at ? 1 : 2)] += weight;
        };
        for (const Vec3& corner : fatCorners(whole, cell)) add(corner[plane.axis], a_);
        for (const Sheet& sheet : longsIn(cell)) {
            const int run = 3 - sheet.normal - cell.classOf(sheet);
            if (!byEnds) add(sheet.box.centre()[plane.axis], 1);
            for (const double end : byEnds ? cell.innerEnds(sheet, run) : std::vector<double>()) {
                add(run == plane.axis ? end : sheet.at(), 1);
            }
        }
        return weights;
    }

    void judgeDivision(const Cell& whole, const BoxCell& cell, const Cut& cut) {
        const std::set<int> classes = classesIn(cell);
        ASSERT_LT(classes.size(), 3);
        if (stage_ == Stage::LongOnly && classes.size() == 1) return opa_.emplace(*classes.begin(), *seen_)(cell, cut);
        const std::vector<Sheet> longs = longsIn(cell);
        std::vector<GridPlane> allowed = cell.innerPlanes();
        std::erase_if(allowed, [&](const GridPlane& plane) {
            const auto isCrossed = [&](const Sheet& sheet) { return sheet.isCrossedBy(plane.axis, plane.at); };
            return classes.contains(plane.axis) || (classes.size() == 2 && std::ranges::any_of(longs, isCrossed));
        });
        ASSERT_EQ(std::ranges::count(allowed, gridPlaneOf(cut)), 1);
        std::erase_if(allowed, [&](const GridPlane& plane) {
            const Vec3 weights = weigh(whole, cell, plane, classes.size() < 2);
            return 3 * std::max(weights.x, weights.y) > (2 + 1e-9) * (weights.x + weights.y + weights.z);
        });
        if (allowed.empty() && classes.size() == 2) return judgeHeavyRun(whole, cell, cut);
        const auto rankOf = [&](GridPlane plane) {
            const PlaneCounts counts = cell.count(plane);
            return byArea_ && counts.cover >= options_.tau ? -counts.cover : counts.crossed;
        };
        ASSERT_EQ(std::ranges::count(allowed, gridPlaneOf(cut)), 1);
        for (const GridPlane& plane : allowed) EXPECT_LE(rankOf(gridPlaneOf(cut)), rankOf(plane) + 1e-9);
        ++(*seen_)[describe(cut.kind).name];
    }

    // Step 2 (ii). The cut is at an end of a run of one class that has a third of the weight, and the next at its
    // other.
    void judgeHeavyRun(const Cell& whole, const BoxCell& cell, const Cut& cut) {
        const int axis = cut.plane.axis();
        const std::vector<Sheet> longs = longsIn(cell);
        for (const Sheet& first : longs) {
            Box run = first.box;
            for (size_t pass = 0; pass < longs.size(); ++pass) {
                for (const Sheet& sheet : longs) {
                    if (sheet.box.low[axis] < run.high[axis] && run.low[axis] < sheet.box.high[axis]) {
                        run.add(sheet.box);
                    }
                }
            }
            const double within = weightOf(whole, cell) - weigh(whole, cell, {axis, run.low[axis]}, false).x -
                                  weigh(whole, cell, {axis, run.high[axis]}, false).y;
            const auto [low, high] = std::pair(GridPlane{axis, run.low[axis]}, GridPlane{axis, run.high[axis]});
            const auto isBeyond = [&](GridPlane plane, int side) {
                return 3 * weigh(whole, cell, plane, false)[side] > 2 * weightOf(whole, cell);
            };
            if ((gridPlaneOf(cut) != low && gridPlaneOf(cut) != high) || isBeyond(low, 0) || isBeyond(high, 1)) {
                continue;
            }
            EXPECT_GE(3 * within, weightOf(whole, cell));
            planned_ = {low, high};
            plannedKind_ = CutKind::BetweenClasses;
            ++(*seen_)["heavy run"];
            return;
        }
        ADD_FAILURE() << "the cut is at no end of a heavy run";
    }

    BuildOptions options_;
    RulesSeen* seen_;
    bool byArea_;
    Stage stage_;
    int bisections_ = 0;
    std::set<uint32_t> longFaces_;
    double a_ = 0;
    double limit_ = 0;
    std::vector<GridPlane> planned_;
    CutKind plannedKind_ = CutKind::Alpha;
    std::optional<OpaJudge> opa_;
    std::optional<PatersonYaoJudge> patersonYao_;
};

RulesSeen auditFatAlgorithm(std::string_view algorithm) {
    RulesSeen seen;
    for (uint64_t seed = 1; seed <= 60; ++seed) {
        const BuildOptions options{
            .tau = 0.25, .fatness = seed % 5 == 0 ? (seed <= 12 ? 2.0 : 8.0) : 80, .roundsA = seed % 4 == 0 ? 2.0 : 0};
        audit(seed <= 12 ? touchingSheets(seed, 60, 40) : touchingSheets(seed, 25, 40, Reach::WallToWall), algorithm,
              options, FatJudge(algorithm, options, seen));
    }
    expectSeen(seen, {"α-cuts along x", "α-cuts along y or z", "class cut", "heavy run", "thin ones dominate"});
    return seen;
}

TEST(Rules, ARoundSeparatesTheClassesAndThenDividesUntilItsWeightHasShrunk) {
    EXPECT_GT(auditFatAlgorithm("rounds")["dividing cut"], 100);
    EXPECT_GT(auditFatAlgorithm("rounds-teller")["best covered"], 100);
}

TEST(Rules, FatBisectHalvesTheCornersAndThenPartsTheClassesForOpa) {
    RulesSeen seen = auditFatAlgorithm("fat-bisect");
    expectSeen(seen, {"bisection", "OPA line"});
}

// The paper on fat rectangles, section 7.3.
TEST(Rules, OfTwoRectanglesThatCrossTheSmallerIsBrokenSoThatTheLemmasHold) {
    const auto pair = sceneOf(sheets({{{0, 0, 0}, {9, 0, 9}}, {{2, -1, 3}, {5, 2, 3}}}));
    const RectangleSet set(*pair, {}, true);
    EXPECT_EQ(set.of(0).size(), 1);
    ASSERT_EQ(set.of(1).size(), 2);
    EXPECT_EQ(set.of(1)[0].box.size() + set.of(1)[1].box.size(), Vec3(6, 3, 0));
    for (uint64_t seed = 1; seed <= 6; ++seed) {
        Mesh mesh = touchingSheets(seed, 20, 40);
        const Mesh other = touchingSheets(seed + 100, 20, 40);
        for (size_t first = 0; first < other.positions.size(); first += 4) {
            addSheet(mesh, other.positions[first] + 0.5, other.positions[first + 2] + 0.5);
        }
        for (const char* name : {"rounds", "rounds-teller", "fat-bisect"}) {
            EXPECT_EQ(measure(*treeOf(sceneOf(mesh), name, {.fatness = 1e6})).fallbackShare(), 0) << name << seed;
        }
    }
}

// De Berg, section 2.1. With a cube for the root, the cells that the builder shows are the algorithm's own.
TEST(Rules, DeBergSplitsCubesUntilNoCornerIsInsideOne) {
    RulesSeen seen;
    const auto judge = [&seen, step = 0, first = CutKind::Octree, cube = Box(), around = Box(), kept = Vec3(),
                        done = false](const Cell& cell, const Cut& cut) mutable {
        const Box inside = cell.box.grown(-cell.scene.tolerance);
        Box corners;
        for (uint32_t face = 0; face < cell.scene.faces.size(); ++face) {
            for (const Vec3& corner : cell.scene.cornersOf(face)) {
                if (!inside.empty() && inside.contains(corner)) corners.add(corner);
            }
        }
        done |= step == 0 ? corners.empty() : first == CutKind::Kd && !cell.box.contains(kept);
        ASSERT_EQ(cut.kind == CutKind::SecondStage, done);
        if (done) return;
        if (step == 0) {
            cube = cell.box;
            around = corners;
            ASSERT_EQ(cube.size(), Vec3(cube.size().x));
            const Vec3 gaps = glm::max(around.low - cube.centre(), cube.centre() - around.high);
            first = std::min({gaps.x, gaps.y, gaps.z}) > 0 ? CutKind::Kd : CutKind::Octree;
            for (int axis = 0; axis < 3; ++axis) {
                kept[axis] = (around.low[axis] > cube.centre()[axis] ? cube.high : cube.low)[axis];
            }
            ++seen[describe(first).name];
        }
        const Vec3 reach = glm::min(around.high - cube.low, cube.high - around.low);
        const double side = first == CutKind::Kd ? reach[greatestAxis(reach)] : cube.size().x / 2;
        EXPECT_EQ(cut.kind, first);
        EXPECT_EQ(gridPlaneOf(cut), (GridPlane{step, kept[step] + (kept[step] == cube.low[step] ? side : -side)}));
        step = (step + 1) % 3;
    };
    for (uint64_t seed = 1; seed <= 4; ++seed) {
        Mesh mesh = touchingSheets(seed, 15, 64);
        addSheet(mesh, {-1, -1, -1}, {65, -1, 65});
        addSheet(mesh, {-1, 65, -1}, {65, 65, 65});
        audit(mesh, "de-berg", {}, judge);
    }
    expectSeen(seen, {"octree split", "kd split"});
}

// The bounds of both rest on there being one random order for the whole tree, and not one for each cell.
TEST(Rules, TheRandomAlgorithmsKeepToOneOrder) {
    using Item = std::pair<uint32_t, uint32_t>;  // a face, and for `cylindrical` its edge
    Mesh mesh = sheets({{{-9, -9, -9}, {9, -9, 9}}});
    Random random(1);
    const auto anywhere = [&] { return random.inside({Vec3(-5), Vec3(5)}); };
    for (int i = 0; i < 14; ++i) mesh.addPolygon(std::array{anywhere(), anywhere(), anywhere()});
    for (const bool byEdges : {false, true}) {
        std::set<std::pair<Item, Item>> before;
        int repeats = 0;
        audit(mesh, byEdges ? "cylindrical" : "random", {}, [&](const Cell& cell, const Cut& cut) {
            ASSERT_EQ(cut.kind == CutKind::Free, std::ranges::any_of(cell.pieces, &Piece::isFree));
            std::vector<Item> items;
            std::vector<Item> chosen;
            for (const Piece& piece : cut.kind == CutKind::Free ? std::span<const Piece>() : cell.pieces) {
                for (size_t i = 0; i < piece.cornerCount; ++i) {
                    const auto [from, edge] = piece.corners()[i];
                    if ((edge & Piece::kOnBoundary) != 0) continue;
                    const Vec3& to = piece.corners()[(i + 1) % piece.cornerCount].point;
                    items.emplace_back(piece.face, byEdges ? edge : 0);
                    const double off =
                        std::abs(cut.plane.signedDistance(from)) + std::abs(cut.plane.signedDistance(to));
                    if (off < 1e-9) chosen.push_back(items.back());
                }
            }
            ASSERT_EQ(chosen.empty(), items.empty());
            for (const Item& other : items) {
                if (other == chosen[0]) continue;
                ASSERT_FALSE(before.contains({other, chosen[0]}));
                repeats += !before.emplace(chosen[0], other).second;
            }
        });
        EXPECT_GT(repeats, 50);
    }
}

}  // namespace
}  // namespace bspwalk
