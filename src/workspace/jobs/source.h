#pragma once

#include <array>
#include <memory>
#include <string>

#include "plan/slicer.h"
#include "scene/scene.h"
#include "system/files.h"
#include "system/text.h"

namespace bspwalk {

// Where a model or a plan comes from.
struct Source {
    enum class Kind { ModelFile, GeneratedModel, SerialisedModel, PlanFile, GeneratedPlan, Storey, NewPlan };

    Kind kind = Kind::ModelFile;
    std::string name;  // as it is shown; also a generator's
    Path path;         // as the user gave it; the demo's name is a path too
    SceneOptions options;
    // A generator takes these.
    size_t count = 0;
    uint64_t seed = 1;
    // A storey is sliced from this model, at this height along its file's vertical.
    std::shared_ptr<const Scene> scene;
    double height = 0;
    Unit unit;
    size_t level = 0;  // this and the next are the same height, as the user chose it
    double metresAboveFloor = 0;
    MovingThings moving;

    bool isPlan() const { return kind >= Kind::PlanFile; }
};

// Returns the source for a file, which is a model or a plan according to its extension.
Source sourceAt(const Path& path, const SceneOptions& options = {});
bool isOpenable(const Path& path);
// Returns whether the file is a material library, a buffer or an image.
bool isSideFile(const Path& path);

// Finds a generator by name among generators() or planGenerators(). Throws Failure if there is none.
template <typename AnyGenerator>
const AnyGenerator& generatorNamed(std::span<const AnyGenerator> all, std::string_view name) {
    for (const AnyGenerator& generator : all) {
        if (generator.name == name) return generator;
    }
    throw Failure("there is no kind '" + printable(name) + "' to generate");
}

// Returns the absolute form of the path by which a file was opened. If the file is a link it stays one, since its side
// files lie beside the link. The demo's name and an empty path stay as they are.
Path absolutePathOf(const Path& path);
// Returns the path that a model's notes are kept under, which is the same by whichever link it is opened.
Path notesKeyOf(const Source& source);

// A file's size and time, which change when it is written anew.
struct FileStamp {
    Path path;
    int64_t size = 0;  // negative if it is missing
    int64_t time = 0;

    bool operator==(const FileStamp&) const = default;
};
FileStamp stampOf(const Path& file);

// Stamps the side files that a model was read with, or would be if they were there. One that has been written since
// the reading began may have been read half way, and gets a stamp that no file has.
std::vector<FileStamp> stampsOfSideFiles(const Path& model, const Mesh& mesh, std::filesystem::file_time_type began);

}  // namespace bspwalk
