#include "io/model_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "generate/demo.h"
#include "io/assimp/assimp_reader.h"
#include "io/dxf/dxf_reader.h"
#include "io/gltf/gltf_reader.h"
#include "io/ifc/ifc_reader.h"
#include "io/obj/obj_reader.h"
#include "system/archive.h"
#include "system/file_limits.h"
#include "system/temporary_folder.h"

namespace bspwalk {
namespace {

struct Format {
    std::string_view extension;
    Mesh (*read)(std::string bytes, const Path& path, Progress& progress,
                 const FileScope& scope);  // null for an archive
};

// The formats that keep the most information come first.
constexpr Format kFormats[] = {{".ifc", readIfc},        {".ifczip", readIfc},     {".glb", readGltf},
                               {".gltf", readGltf},      {".obj", readObj},        {".fbx", readWithAssimp},
                               {".dae", readWithAssimp}, {".3ds", readWithAssimp}, {".ply", readWithAssimp},
                               {".stl", readWithAssimp}, {".dxf", readDxf},        {".zip", nullptr}};

const Format* formatOf(const Path& path) {
    const auto* found = std::ranges::find(kFormats, extensionOf(path), &Format::extension);
    return found == std::end(kFormats) ? nullptr : found;
}

// For a modelling program's own files: what to export from it. Otherwise null.
const char* adviceFor(const std::string& extension) {
    if (extension == ".skp") return "bspwalk does not read SketchUp's own files; export it from there as GLB or OBJ";
    if (extension == ".rvt") return "bspwalk does not read Revit's own files; export it from there as IFC";
    if (extension == ".3dm") return "bspwalk does not read Rhino's own files; export it from there as GLB or OBJ";
    if (extension == ".usd" || extension == ".usda" || extension == ".usdc" || extension == ".usdz") {
        return "bspwalk does not read USD; export it as GLB or OBJ, which Blender can do";
    }
    return nullptr;
}

Mesh readPlainly(std::string bytes, const Path& path, const SceneOptions& options, const FileScope& scope,
                 Progress& progress) {
    const auto read = formatOf(path)->read;
    return (read == readIfc && options.usesIfcConverter ? readIfcByConverter : read)(std::move(bytes), path, progress,
                                                                                     scope);
}

bool isArchive(const Path& path, std::string_view bytes) {
    return extensionOf(path) == ".zip" || (formatOf(path)->read == readIfc && bytes.starts_with("PK"));
}

// The best format, then the shallowest, then the largest. A file of one format mostly stands beside its copies in
// others.
std::vector<Archive::Entry> modelsIn(const Archive& archive) {
    std::vector<Archive::Entry> models;
    std::ranges::copy_if(archive.entries(), std::back_inserter(models),
                         [](const Archive::Entry& entry) { return entry.size > 0 && hasModelExtension(entry.path); });
    std::ranges::stable_sort(models, {}, [](const Archive::Entry& entry) {
        return std::tuple(formatOf(entry.path), std::distance(entry.path.begin(), entry.path.end()),
                          -int64_t(entry.size));
    });
    if (!models.empty()) return models;
    for (const Archive::Entry& entry : archive.entries()) {
        if (const char* advice = adviceFor(extensionOf(entry.path))) {
            throw Failure(fmt::format("it holds {}, and {}", nameOf(entry.path), advice));
        }
    }
    throw Failure("the ZIP archive holds no model that bspwalk reads");
}

// Messages name a file in an archive as if the archive were a folder.
std::string withFolderAs(std::string message, const Path& folder, const Path& archive) {
    const std::string hidden = nameOf(folder);
    for (size_t at = 0; (at = message.find(hidden, at)) != message.npos; at += nameOf(archive).size()) {
        message.replace(at, hidden.size(), nameOf(archive));
    }
    return message;
}

// Downloads often hold the model in a second archive, with its textures outside that; so all go into one folder.
Mesh readArchive(std::string bytes, const Path& path, const SceneOptions& options, Progress& progress) {
    constexpr int kMaxNesting = 3;
    const TemporaryFolder folder;
    std::vector<std::string> notes;
    Path model = folder.path() / path.filename();
    try {
        size_t bytesLeft = kMaxFileBytes;
        for (int nesting = 0; isArchive(model, bytes); ++nesting) {
            bytes = aboutFile(nesting == 0 ? path : model, [&] {
                if (nesting == kMaxNesting) throw Failure("its archives are nested too deep");
                const Archive archive(bytes, bytesLeft);
                const std::vector<Archive::Entry> models = modelsIn(archive);
                bytesLeft -= archive.unpackedSize();
                if (archive.entries().size() > 1) archive.unpackInto(model.parent_path(), progress);
                model = model.parent_path() / models[0].path;
                if (models.size() > 1) {
                    notes.push_back(fmt::format("{}: it holds {} models, and only {} is shown; unpack it to open {}{}",
                                                nameOf(path), models.size(), nameOf(models[0].path),
                                                nameOf(models[1].path), models.size() > 2 ? " or another" : ""));
                }
                return archive.read(models[0], progress);
            });
        }
        FileScope scope{resolved(folder.path())};
        for (const std::string& allowed : options.foldersAllowed) scope.push_back(resolved(allowed));
        Mesh mesh = readPlainly(std::move(bytes), model, options, scope, progress);
        // What came out of the archive is part of the model's own file.
        const auto isUnpacked = [&](const std::string& file) { return isWithinAny(file, std::span(scope).first(1)); };
        std::erase_if(mesh.sideFiles, [&](const SideFile& file) { return isUnpacked(file.path); });
        for (Image& texture : mesh.textures) std::erase_if(texture.files, isUnpacked);
        for (std::string& warning : mesh.warnings) {
            notes.push_back(withFolderAs(std::move(warning), folder.path(), path));
        }
        mesh.warnings = std::move(notes);
        if (mesh.untrustedFile) mesh.untrustedFile = nameOf(path);
        return mesh;
    } catch (const Failure& failure) {
        throw Failure(withFolderAs(failure.what(), folder.path(), path));
    }
}

}  // namespace

bool hasModelExtension(const Path& path) { return formatOf(path) != nullptr; }

std::optional<Path> bestModelOf(std::span<const Path> files) {
    std::optional<Path> best;
    for (const Path& file : files) {
        const auto rankOf = [](const Path& one) {
            return std::pair(kIsInBrowser && formatOf(one)->read == readWithAssimp, formatOf(one));
        };
        if (hasModelExtension(file) && (!best || rankOf(file) < rankOf(*best))) best = file;
    }
    return best;
}

void checkModelPath(const Path& path) {
    if (path == kDemoName) return;
    const size_t size = checkReadable(path, kMaxFileBytes);
    if (!hasModelExtension(path)) {
        if (const char* advice = adviceFor(extensionOf(path))) {
            throw Failure(fmt::format("{}: {}", nameOf(path), advice));
        }
        std::string known;
        for (const Format& format : kFormats) {
            if (!kIsInBrowser || format.read != readWithAssimp) {
                known += fmt::format("{}{}", known.empty() ? "" : ", ", format.extension);
            }
        }
        throw Failure(fmt::format("{}: not a kind of model that bspwalk reads; it reads {}, and plans in .json",
                                  nameOf(path), known));
    }
    if (size == 0) throw Failure(nameOf(path) + ": the file is empty");
}

Mesh readMesh(const Path& path, const SceneOptions& options, Progress& progress) {
    if (path == kDemoName) return makeDemoBuilding();
    progress.begin("Reading the file");
    checkModelPath(path);
    std::string bytes = readFile(path, kMaxFileBytes);
    if (isArchive(path, bytes)) return readArchive(std::move(bytes), path, options, progress);
    return readPlainly(std::move(bytes), path, options, {}, progress);
}

std::shared_ptr<const Scene> loadScene(const Path& path, const SceneOptions& options, Progress& progress) {
    Mesh mesh = readMesh(path, options, progress);
    return aboutFile(path, [&] { return makeScene(std::move(mesh), options, progress); });
}

std::vector<Path> inputsOf(const Path& model, const Mesh& mesh) {
    std::vector<Path> inputs{model};
    for (const SideFile& file : mesh.sideFiles) inputs.emplace_back(file.path);
    return inputs;
}

}  // namespace bspwalk
