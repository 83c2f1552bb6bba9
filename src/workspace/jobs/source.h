#pragma once

#include <array>
#include <memory>
#include <string>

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
    // For a generator.
    size_t count = 0;
    uint64_t seed = 1;
    // For a storey: the model, and a height along its file's vertical.
    std::shared_ptr<const Scene> scene;
    double height = 0;
    Unit unit;

    bool isPlan() const { return kind >= Kind::PlanFile; }
};

// A model or a plan, by its extension.
Source sourceAt(const Path& path, const SceneOptions& options = {});
bool isOpenable(const Path& path);
// A material library, a buffer or an image.
bool isSideFile(const Path& path);

// Among generators() or planGenerators(). Throws Failure.
template <typename AnyGenerator>
const AnyGenerator& generatorNamed(std::span<const AnyGenerator> all, std::string_view name) {
    for (const AnyGenerator& generator : all) {
        if (generator.name == name) return generator;
    }
    throw Failure("there is no kind '" + printable(name) + "' to generate");
}

// From any folder, the path by which a file was opened. If the file is a link it stays one, since its side files lie
// beside the link. The demo's name and an empty path stay as they are.
Path absolutePathOf(const Path& path);
// What a model's notes are kept under: the same by whichever link it is opened.
Path notesKeyOf(const Source& source);

// Changes when a model's file, or the material library of the same name, is written anew.
struct FileStamp {
    std::array<int64_t, 2> sizes{};  // negative for one that is missing
    std::array<int64_t, 2> times{};

    bool operator==(const FileStamp&) const = default;
};
FileStamp stampOf(const Path& model);

}  // namespace bspwalk
