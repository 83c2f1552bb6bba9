#pragma once

#include <string>
#include <vector>

#include "building/dimension.h"
#include "building/lengths.h"
#include "building/sun.h"
#include "geometry/plane.h"
#include "scene/identity.h"
#include "scene/thing_keys.h"
#include "system/files.h"
#include "view/view.h"

// What is kept for the user in the XDG folders. Each file is versioned JSON, and is written whole or not at all.
namespace bspwalk {

enum class PanelMode { Building, Bsp };

struct Settings {
    int windowWidth = 1280;
    int windowHeight = 720;
    bool panelsShown = true;
    bool creases = true;
    bool minimapShown = true;
    bool reloads = true;
    double pace = 1;
    double eyeHeight = 1.6;         // in metres
    std::vector<Path> recentFiles;  // the latest first
    double lookSensitivity = 1;
    bool invertsLook = false;
    double fieldOfView = 60;
    PanelMode panelMode = PanelMode::Building;
    ShownUnit shownUnit = ShownUnit::AsTheFile;
    std::string otherFields;  // what a later release stored, as a JSON object; and so in the types below

    void addRecent(const Path& path);
    bool operator==(const Settings&) const = default;
};

// How a model was left.
struct LastView {
    Viewpoint viewpoint;
    bool isHome = false;  // so it is framed afresh, for the window's shape
    bool isWalking = false;

    bool operator==(const LastView&) const = default;
};

// A part that the user has made a door; see MadeDoor.
struct KeptDoor {
    ThingKey part;
    int hanging = 0;
    std::string otherFields;

    bool operator==(const KeptDoor&) const = default;
};

// What the user has added to one model, or corrected in our guesses.
struct ModelNotes {
    std::vector<Viewpoint> viewpoints;
    std::optional<UpAxis> up;
    std::optional<double> metresToAUnit;
    std::vector<KeptDoor> doors;
    std::vector<Dimension> dimensions;
    std::optional<LastView> lastView;
    // In place of the file's.
    std::optional<Vec2> place;
    std::optional<double> north;
    std::string zone;
    bool wasAskedForUnit = false;  // and did not say
    std::string otherFields;

    bool operator==(const ModelNotes&) const = default;
};

// The settings, or one model's notes, with the file that they live in.
//
// Loading never fails. A damaged file is set aside under another name, one from a newer bspwalk is left alone and never
// overwritten, and `notice` says so. save() throws Failure.
template <typename Value>
struct Stored {
    Value value;
    Path path;  // empty if it cannot be saved
    std::string notice;
    Value known = value;  // what the file held when it was last read or merged
};

Stored<Settings> loadSettings();
void save(const Stored<Settings>& settings);

// What a model's notes are found by. One with no identity, such as the demo, goes by its path alone.
struct ModelKey {
    Path path;  // absolute, or the name of a generated model
    Identity identity;
};

// Those of this model or of an earlier revision, wherever it was then. The notes of a model that has moved go with it,
// and a copy starts with a copy of them.
Stored<ModelNotes> loadNotes(const ModelKey& model);
// It throws Failure rather than write more than can be read back.
void save(const Stored<ModelNotes>& notes, const ModelKey& model);

// For a file that another window may have changed meanwhile: under a lock, each saves only what has changed here.
// Notes take up what the other has changed, too; settings stay this window's own.
void merge(Stored<Settings>& settings);
void merge(Stored<ModelNotes>& notes, const ModelKey& model);

}  // namespace bspwalk
