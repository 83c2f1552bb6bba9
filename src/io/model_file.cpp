#include "io/model_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "generate/demo.h"
#include "io/assimp/assimp_reader.h"
#include "io/gltf/gltf_reader.h"
#include "io/ifc/ifc_reader.h"
#include "io/obj/obj_reader.h"
#include "io/system/file_limits.h"

namespace bspwalk {
namespace {

struct Format {
    std::string_view extension;
    Mesh (*read)(std::string bytes, const Path& path, Progress& progress);
};

// Those that keep most come first.
constexpr Format kFormats[] = {{".ifc", readIfc},        {".ifczip", readIfc},     {".glb", readGltf},
                               {".gltf", readGltf},      {".obj", readObj},        {".fbx", readWithAssimp},
                               {".dae", readWithAssimp}, {".3ds", readWithAssimp}, {".ply", readWithAssimp},
                               {".stl", readWithAssimp}, {".dxf", readWithAssimp}};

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

Mesh readBytes(std::string bytes, const Path& path, const SceneOptions& options, Progress& progress) {
    const auto read = formatOf(path)->read;
    return (read == readIfc && options.usesIfcConverter ? readIfcByConverter : read)(std::move(bytes), path, progress);
}

}  // namespace

bool hasModelExtension(const Path& path) { return formatOf(path) != nullptr; }

void checkModelPath(const Path& path) {
    if (path == kDemoName) return;
    const size_t size = checkReadable(path, kMostFileBytes);
    if (!hasModelExtension(path)) {
        if (const char* advice = adviceFor(extensionOf(path))) {
            throw Failure(fmt::format("{}: {}", nameOf(path), advice));
        }
        std::string known;
        for (const Format& format : kFormats) known += fmt::format("{}{}", known.empty() ? "" : ", ", format.extension);
        throw Failure(fmt::format("{}: not a kind of model that bspwalk reads; it reads {}, and plans in .json",
                                  nameOf(path), known));
    }
    if (size == 0) throw Failure(nameOf(path) + ": the file is empty");
}

Mesh readMesh(const Path& path, Progress& progress) { return readMesh(path, {}, progress); }

Mesh readMesh(const Path& path, const SceneOptions& options, Progress& progress) {
    if (path == kDemoName) return makeDemoBuilding();
    progress.begin("Reading the file");
    checkModelPath(path);
    return readBytes(readFile(path, kMostFileBytes), path, options, progress);
}

std::shared_ptr<const Scene> loadScene(const Path& path, const SceneOptions& options, Progress& progress) {
    Mesh mesh = readMesh(path, options, progress);
    return aboutFile(path, [&] { return makeScene(std::move(mesh), options, progress); });
}

}  // namespace bspwalk
