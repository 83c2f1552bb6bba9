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
    bool panelsShown = true;  // otherwise the window has only the picture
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
    bool panelOpen = true;
    double panelWidth = 20;        // in heights of the font
    double selectionShare = 0.45;  // of the panel's height
    bool guideSeen = false;
    std::string otherFields;  // what a later release stored, as a JSON object; and so in the types below

    void addRecent(const Path& path);
    bool operator==(const Settings&) const = default;
};

// A LastView records where the user was when a model was closed.
struct LastView {
    Viewpoint viewpoint;
    bool isHome = false;  // the home view is framed afresh, for the window's shape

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
    // The place and north, if they are set, override the file's.
    std::optional<Vec2> place;
    std::optional<double> north;
    std::string zone;
    bool wasAskedForUnit = false;  // the user was asked for the unit, and gave none
    bool hasHadSamples = false;    // the demo's own viewpoints were put in once, and stay away if they are deleted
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

// A ModelKey finds a model's notes. A model with no identity, such as the demo, is found by its path alone.
struct ModelKey {
    Path path;  // absolute, or the name of a generated model
    Identity identity;
};

// Loads the notes of this model or of an earlier revision, wherever that was. The notes of a model that has moved
// follow it, and a copy of a model starts with a copy of its notes.
Stored<ModelNotes> loadNotes(const ModelKey& model);
// Saves a model's notes. Throws Failure rather than write a file too large to be read back.
void save(const Stored<ModelNotes>& notes, const ModelKey& model);

// These save to a file that another window may have changed: under a lock, each writes only this window's changes. The
// notes also take up the other window's changes; the settings do not.
void merge(Stored<Settings>& settings);
void merge(Stored<ModelNotes>& notes, const ModelKey& model);

}  // namespace bspwalk
