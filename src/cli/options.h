#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "analysis/sweep.h"
#include "bsp/algorithms/algorithms.h"
#include "building/sun.h"
#include "figure/top_view.h"
#include "io/json/user_files.h"
#include "paint/model/vertex.h"
#include "paint/shot.h"
#include "paint/visibility/projection.h"
#include "view/camera.h"

namespace bspwalk {

// Flags that are each well formed but make no sense together. The exit status is 2.
class UsageError : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The command line. Each command reads the members whose flags it accepts.
struct Options {
    std::string input;
    // What is kept for the input, which loadInput() finds. Copies share it.
    std::shared_ptr<ModelNotes> notes = std::make_shared<ModelNotes>();
    bool takesKeptVertical = false;  // unless --up is given
    std::string output;
    bool json = false;
    int threads = 0;

    std::string algorithm;  // empty for the default
    std::string treePath;   // whose planes are in `build` by the time that a command runs
    BuildOptions build;
    SceneOptions scene;
    std::optional<double> metresToAUnit;  // of the file's own numbers

    std::optional<Vec3> eye;  // in the file's coordinates
    std::optional<Vec3> target;
    std::optional<double> fieldOfView;
    Viewport viewport;
    bool sizeIsGiven = false;
    bool keepOpen = false;

    bool noCreases = false;
    bool showsBothSides = false;
    Shading shading = Shading::Lit;
    int samples = 1;
    bool orthographic = false;
    std::optional<Plane> section;  // in the file's coordinates
    Inspection inspection;
    std::optional<int> levels;
    bool explains = false;
    bool legend = false;
    bool diagram = false;
    enum class Background { Usual, White, None } background = Background::Usual;
    enum class Recorded { Build, Paint, Tour, Time, Doors } recorded = Recorded::Build;

    uint32_t node = 0;
    bool blames = false;
    bool listsElements = false;
    bool exportsFragments = false;
    bool exportsCells = false;
    bool overwrites = false;
    bool withProperties = false;
    bool withHidden = false;
    Sweep sweep;
    std::string plotOutput;

    struct Top {
        bool isWanted = false;
        TopOptions drawing;
        std::optional<size_t> event;
        std::string beside;  // an algorithm
    } top;

    std::optional<int> frames;
    size_t framesToTime = 0;  // in the window
    bool orbit = false;
    bool noMask = false;
    size_t movingDoors = 0;
    double doors = 0;                     // how far all are open
    bool opensNearDoors = false;          // those that the eye is close to, for a tour
    std::vector<std::string> algorithms;  // to compare; empty for all
    bool csv = false;
    double time = 0;  // at which a plan is taken, or from which it is played
    bool timeIsGiven = false;
    std::optional<double> until;
    std::string planOutput;
    double height = 0;
    std::optional<size_t> movers;
    size_t count = 0;  // 0 for the generator's usual

    std::optional<std::string> storey;  // its name or its number
    std::optional<std::string> room;
    std::optional<std::string> viewpoint;
    std::string when;  // as it was typed; it is in `sun` by the time that a command runs
    Sun sun;
    bool noShadows = false;
    struct Drawing {
        std::optional<std::string> elevation;  // north, east, south or west
        std::optional<double> scale;           // 1 to this
        std::optional<std::string> paper;
        std::optional<std::string> title;
        ShownUnit lengths = ShownUnit::AsTheFile;
    } drawing;

    struct Query {
        using Pair = std::optional<std::pair<Vec3, Vec3>>;
        std::optional<Vec3> point;
        Pair ray;
        Pair line;
        Pair box;
        bool solid = false;
        bool guards = false;
        std::optional<std::string> object;
        std::optional<Vec3> objectsAt;
        Pair objectsIn;
    } query;
};

struct Invocation {
    void (*command)(const Options&) = nullptr;  // null if there is nothing to run: help was shown, or usage was wrong
    Options options;
    int status = 0;
};

Invocation parseArguments(int count, const char* const* words);

// Each throws Failure or UsageError.
void runView(const Options& options);
void runRender(const Options& options);
void runInfo(const Options& options);
void runBuild(const Options& options);
void runAlgorithms(const Options& options);
void runCompare(const Options& options);
void runQuery(const Options& options);
void runGenerate(const Options& options);
void runSlice(const Options& options);
void runKinetic(const Options& options);
void runBench(const Options& options);
void runExplain(const Options& options);
void runExport(const Options& options);
void runRecord(const Options& options);
void runDraw(const Options& options);
void runSun(const Options& options);

}  // namespace bspwalk
