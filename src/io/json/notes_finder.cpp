#include "io/json/notes_finder.h"

#include <fmt/format.h>

#include <fstream>

#include "system/user_folders.h"

namespace bspwalk {
namespace {

Path notesFileNamed(const std::string& words) {
    return inUserFolder(UserFolder::Data, "viewpoints/" + fingerprint(words) + ".json");
}

// Returns the model that a notes file is about, or nothing if it is missing, damaged or of an earlier release.
std::optional<ModelKey> modelOfNotes(const Path& file) {
    const std::string start = fmt::format(R"({{"{}":)", kAboutField);
    std::ifstream stream(file, std::ios::binary);
    std::string read(start.size(), '\0');
    if (!stream.read(read.data(), std::ssize(read)) || read != start) return std::nullopt;
    try {
        Json about;
        stream >> about;
        return ModelKey{pathFromJson(about.at("path")),
                        {about.at("project"), std::stoull(about.at("content").get<std::string>(), nullptr, 16),
                         about.at("corners"), about.at("keys")}};
    } catch (const std::exception&) {
        return std::nullopt;
    }
}

// Notes that have the model's path come before any others.
double claimOf(const ModelKey& noted, const ModelKey& model) {
    const bool isInItsPlace = noted.path == model.path;
    if (noted.identity.empty() || model.identity.empty()) return isInItsPlace ? 1 : 0;
    const double likeness = likenessOf(noted.identity, model.identity, isInItsPlace);
    return likeness > 0 && isInItsPlace ? 1 + likeness : likeness;
}

// Earlier releases look under the path alone, so that name is used if it can be.
Path newFileFor(const ModelKey& model) {
    std::error_code ignored;
    Path file = notesFileNamed(model.path);
    for (int number = 2; std::filesystem::exists(file, ignored); ++number) {
        file = notesFileNamed(fmt::format("{}\n{}", model.path.native(), number));
    }
    return file;
}

}  // namespace

Json aboutOf(const ModelKey& model) {
    const Identity& identity = model.identity;
    return {{"path", pathToJson(model.path)},
            {"project", identity.project},
            {"content", fmt::format("{:016x}", identity.content)},
            {"corners", identity.corners},
            {"keys", identity.keys}};
}

FoundNotes findNotes(const ModelKey& model) {
    const Path byPath = notesFileNamed(model.path);
    if (byPath.empty()) return {};
    std::error_code ignored;
    const std::optional<ModelKey> usual = modelOfNotes(byPath);
    if (!usual && std::filesystem::exists(byPath, ignored)) return {byPath, byPath, !model.identity.empty()};
    if (usual && usual->path == model.path && usual->identity == model.identity) return {byPath, byPath};
    Path best;
    ModelKey noted;
    std::pair<double, std::filesystem::file_time_type> strongest;  // of equal claims, the latest wins
    for (std::filesystem::directory_iterator at(byPath.parent_path(), ignored), end; at != end; at.increment(ignored)) {
        std::optional<ModelKey> other = at->path().extension() == ".json" ? modelOfNotes(at->path()) : std::nullopt;
        const std::pair claim(other ? claimOf(*other, model) : 0, at->last_write_time(ignored));
        if (!other || claim.first == 0 || (!best.empty() && claim <= strongest)) continue;
        best = at->path();
        noted = std::move(*other);
        strongest = claim;
    }
    if (best.empty()) return {newFileFor(model), newFileFor(model)};
    // A browser has no file but the open one, so there a revision under another name must not pass for a move.
    const bool hasMoved =
        !std::filesystem::exists(noted.path, ignored) &&
        (noted.identity.content == model.identity.content || noted.path.filename() == model.path.filename());
    if (noted.path != model.path && !hasMoved) return {best, newFileFor(model)};
    return {best, best, !model.identity.empty() && (noted.path != model.path || noted.identity != model.identity)};
}

Path fileStillFree(const Path& file, const ModelKey& model) {
    const std::optional<ModelKey> noted = modelOfNotes(file);
    return !noted || claimOf(*noted, model) > 0 ? file : newFileFor(model);
}

}  // namespace bspwalk
