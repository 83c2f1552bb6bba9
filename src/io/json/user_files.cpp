#include "io/json/user_files.h"

#include <fmt/core.h>

#include "generate/demo.h"
#include "io/json/demo_viewpoints.h"
#include "io/json/json_file.h"
#include "io/json/merged_lists.h"
#include "io/json/notes_finder.h"
#include "io/json/notes_json.h"
#include "system/encodings.h"
#include "system/folder_lock.h"
#include "system/text.h"
#include "system/user_folders.h"

namespace bspwalk {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSettingsFormat = "bspwalk-settings";
constexpr const char* kViewpointsFormat = "bspwalk-viewpoints";
constexpr int kUserFilesVersion = 1;
constexpr size_t kMaxUserFileBytes = size_t{1} << 28U;

template <typename Value>
Stored<Value> load(const Path& path, const char* format, Value (*read)(const Json&)) {
    std::error_code error;
    if (path.empty() || !fs::exists(path, error)) return {{}, path, ""};
    std::string cause;
    try {
        const Json stored = parseStored(readFile(path, kMaxUserFileBytes), path, format, kUserFilesVersion);
        return {aboutFile(path, [&] { return read(stored); }), path, ""};
    } catch (const NewerFormat& newer) {
        return {{}, "", fmt::format("{}. It is left as it is, and changes will not be kept.", newer.what())};
    } catch (const Failure& failure) {
        cause = failure.what();
    } catch (const Json::exception&) {
        cause = nameOf(path) + ": a value in it is missing or of the wrong kind";
    }
    Path aside = path.string() + ".damaged";
    for (int copy = 2; fs::exists(aside, error); ++copy) aside = fmt::format("{}.damaged-{}", path.string(), copy);
    fs::rename(path, aside, error);
    if (error) return {{}, "", cause};
    return {{}, path, fmt::format("{}. It was set aside as {}.", cause, nameOf(aside.filename()))};
}

// The fields are sorted by name but for `first`, which holds at most one.
void store(const Path& path, const char* format, Json fields, int indent, const Json& first = {}) {
    fields.update({{"format", format}, {"version", kUserFilesVersion}});
    std::string text = toText(fields, indent) + "\n";
    for (const auto& [key, value] : first.items()) text.insert(1, fmt::format("\"{}\":{},\n", key, toText(value)));
    try {
        if (text.size() > kMaxUserFileBytes) {
            throw Failure(fmt::format("it would pass the limit of {} MiB", kMaxUserFileBytes >> 20U));
        }
        checkJsonLimits(text);
    } catch (const Failure& failure) {
        throw Failure(fmt::format("this change is not kept, since {}. Delete a viewpoint that hides many objects.",
                                  failure.what()));
    }
    std::error_code ignored;
    fs::create_directories(path.parent_path(), ignored);
    writeFile(path, text);
}

// Calls visit(key, member, least, most) for each setting that is a number or a switch.
template <typename Visit>
void forEachPlainSetting(const Visit& visit) {
    visit("window_width", &Settings::windowWidth, 320, 8192);
    visit("window_height", &Settings::windowHeight, 240, 8192);
    visit("panels_shown", &Settings::panelsShown, 0, 1);
    visit("panel_open", &Settings::panelOpen, 0, 1);
    visit("panel_width", &Settings::panelWidth, 18, 80);
    visit("selection_share", &Settings::selectionShare, 0.1, 0.9);
    visit("guide_seen", &Settings::guideSeen, 0, 1);
    visit("creases", &Settings::creases, 0, 1);
    visit("minimap_shown", &Settings::minimapShown, 0, 1);
    visit("reloads", &Settings::reloads, 0, 1);
    visit("pace", &Settings::pace, 0.1, 10);
    visit("eye_height", &Settings::eyeHeight, 0.7, 2.2);
    visit("look_sensitivity", &Settings::lookSensitivity, 0.1, 5);
    visit("inverts_look", &Settings::invertsLook, 0, 1);
    visit("field_of_view", &Settings::fieldOfView, 20, 110);
}

Json settingsToJson(const Settings& value) {
    Json fields;
    forEachPlainSetting(
        [&](const char* key, auto member, double /*least*/, double /*most*/) { fields[key] = value.*member; });
    fields["panel_face"] = value.panelMode == PanelMode::Bsp ? "bsp" : "building";
    fields["lengths"] = kShownUnitWords[int(value.shownUnit)];
    Json& recent = fields["recent_files"] = Json::array();
    for (const Path& path : value.recentFiles) recent.push_back(pathToJson(path));
    return withOtherFields(std::move(fields), value.otherFields);
}

Settings readSettings(const Json& stored) {
    Settings settings;
    forEachPlainSetting([&]<typename Value>(const char* key, Value Settings::*member, double least, double most) {
        using Read = std::conditional_t<std::is_same_v<Value, bool>, bool, double>;
        settings.*member = Value(std::clamp(double(stored.value(key, Read(settings.*member))), least, most));
    });
    settings.panelMode = stored.value("panel_face", "") == "bsp" ? PanelMode::Bsp : PanelMode::Building;
    const auto shown = std::ranges::find(kShownUnitWords, stored.value("lengths", ""));
    if (shown != kShownUnitWords.end()) settings.shownUnit = ShownUnit(shown - kShownUnitWords.begin());
    for (const Json& path : stored.value("recent_files", Json::array())) {
        settings.recentFiles.push_back(pathFromJson(path));
    }
    Json known = settingsToJson(settings);
    known["format"] = known["version"] = nullptr;
    settings.otherFields = otherFieldsOf(stored, known);
    return settings;
}

// Whoever has saved viewpoints of their own in the demo keeps just those.
void addSamples(ModelNotes& notes, const ModelKey& model) {
    if (model.path != kDemoName || std::exchange(notes.hasHadSamples, true)) return;
    if (notes.viewpoints.empty()) notes.viewpoints = demoViewpoints();
}

}  // namespace

void Settings::addRecent(const Path& path) {
    constexpr size_t kMaxRecent = 10;
    std::erase(recentFiles, path);
    recentFiles.insert(recentFiles.begin(), path);
    recentFiles.resize(std::min(recentFiles.size(), kMaxRecent));
}

Stored<Settings> loadSettings() {
    return load(inUserFolder(UserFolder::Config, "settings.json"), kSettingsFormat, readSettings);
}

void save(const Stored<Settings>& settings) {
    if (!settings.path.empty()) store(settings.path, kSettingsFormat, settingsToJson(settings.value), 2);
}

Stored<ModelNotes> loadNotes(const ModelKey& model) {
    const FoundNotes found = findNotes(model);
    Stored<ModelNotes> notes = load(found.from, kViewpointsFormat, readNotes);
    addSamples(notes.value, model);
    notes.known = notes.value;
    if (notes.path.empty()) return notes;
    notes.path = found.to;
    if (!found.needsRelabelling || !notes.notice.empty()) return notes;
    try {
        merge(notes, model);
    } catch (const Failure&) {
        return notes;  // they can still be read, and the first change will say why they cannot be written
    }
    return notes;
}

void save(const Stored<ModelNotes>& notes, const ModelKey& model) {
    if (notes.path.empty()) {
        throw Failure("nothing can be kept for this model, so this will last only until it is closed");
    }
    Json fields = notesToJson(notes.value);
    fields["model"] = pathToJson(model.path);
    store(notes.path, kViewpointsFormat, std::move(fields), -1, {{kAboutField, aboutOf(model)}});
}

namespace {

// A file that has gone, or was damaged, has removed nothing on purpose.
template <typename Value>
Stored<Value> reloaded(const Stored<Value>& ours, const char* format, Value (*read)(const Json&)) {
    Stored<Value> theirs = load(ours.path, format, read);
    if (theirs.path.empty()) throw Failure(theirs.notice);
    std::error_code ignored;
    if (!fs::exists(ours.path, ignored)) theirs.value = ours.known;
    return theirs;
}

template <typename Value>
void takeChanges(const Stored<Value>& ours, Value& theirs, auto... members) {
    ((theirs.*members = ours.value.*members != ours.known.*members ? ours.value.*members : theirs.*members), ...);
}

}  // namespace

void merge(Stored<Settings>& settings) {
    if (settings.path.empty()) return;
    const FolderLock lock(settings.path.parent_path());
    Stored<Settings> both = reloaded(settings, kSettingsFormat, readSettings);
    forEachPlainSetting([&](const char* /*key*/, auto member, double /*least*/, double /*most*/) {
        takeChanges(settings, both.value, member);
    });
    takeChanges(settings, both.value, &Settings::panelMode, &Settings::shownUnit);
    // The files that were opened here since are those before the first that has kept its old order.
    const std::vector<Path>& recent = settings.value.recentFiles;
    for (size_t opened = 0; opened <= recent.size(); ++opened) {
        Settings replayed = settings.known;
        for (size_t i = opened; i-- > 0;) replayed.addRecent(recent[i]);
        if (replayed.recentFiles != recent && opened < recent.size()) continue;
        for (size_t i = opened; i-- > 0;) both.value.addRecent(recent[i]);
        if (replayed.recentFiles != recent) {
            both.value.recentFiles = mergedLists(settings.known.recentFiles, recent, both.value.recentFiles);
        }
        break;
    }
    save(both);
    settings.known = settings.value;
}

void merge(Stored<ModelNotes>& notes, const ModelKey& model) {
    if (notes.path.empty()) return save(notes, model);
    const FolderLock lock(notes.path.parent_path());
    notes.path = fileStillFree(notes.path, model);
    Stored<ModelNotes> both = reloaded(notes, kViewpointsFormat, readNotes);
    addSamples(both.value, model);
    takeChanges(notes, both.value, &ModelNotes::up, &ModelNotes::metresToAUnit, &ModelNotes::lastView,
                &ModelNotes::place, &ModelNotes::north, &ModelNotes::zone, &ModelNotes::wasAskedForUnit);
    both.value.viewpoints = mergedLists(notes.known.viewpoints, notes.value.viewpoints, both.value.viewpoints);
    both.value.doors = mergedLists(notes.known.doors, notes.value.doors, both.value.doors);
    both.value.dimensions = mergedLists(notes.known.dimensions, notes.value.dimensions, both.value.dimensions);
    save(both, model);
    notes.known = notes.value = both.value;
}

}  // namespace bspwalk
