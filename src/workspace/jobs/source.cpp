#include "workspace/jobs/source.h"

#include "generate/demo.h"
#include "io/json/plan_file.h"
#include "io/model_file.h"

namespace bspwalk {

Source sourceAt(const Path& path, const SceneOptions& options) {
    return {hasPlanExtension(path) ? Source::Kind::PlanFile : Source::Kind::ModelFile, nameOf(path.filename()), path,
            options};
}

// A Mac puts a file of its own, whose name begins with "._", beside each one that it copies.
bool isOpenable(const Path& path) {
    return (hasModelExtension(path) || hasPlanExtension(path)) && !path.filename().native().starts_with("._");
}

bool isSideFile(const Path& path) {
    return isAmong(extensionOf(path), " .mtl .bin .png .jpg .jpeg .webp .bmp .tga .gif .psd .ppm .pgm ");
}

Path absolutePathOf(const Path& path) {
    if (path.empty() || path == kDemoName) return path;
    std::error_code ignored;
    const Path folder = std::filesystem::absolute(path, ignored).parent_path();
    return std::filesystem::weakly_canonical(folder, ignored) / path.filename();
}

Path notesKeyOf(const Source& source) {
    // Earlier releases kept a browser's files in one folder, and their notes by those paths.
    if (const Path given = pathAsGiven(source.path); given != source.path) return "/files" / given;
    const Path path = absolutePathOf(source.path);
    std::error_code ignored;
    return path.is_absolute() ? std::filesystem::weakly_canonical(path, ignored) : Path(source.name);
}

FileStamp stampOf(const Path& file) {
    std::error_code missing;
    return {file, int64_t(std::filesystem::file_size(file, missing)),
            int64_t(std::filesystem::last_write_time(file, missing).time_since_epoch().count())};
}

std::vector<FileStamp> stampsOfSideFiles(const Path& model, const Mesh& mesh, std::filesystem::file_time_type began) {
    constexpr size_t kMaxWatched = 500;
    std::vector<FileStamp> stamps;
    bool lacksLibrary = extensionOf(model) == ".obj" && mesh.materials.size() > 1;
    for (const SideFile& file : mesh.sideFiles) {
        lacksLibrary &= extensionOf(file.path) != ".mtl";
        if (stamps.size() < kMaxWatched) stamps.push_back(stampOf(file.path));
    }
    if (lacksLibrary) stamps.push_back(stampOf(Path(model).replace_extension(".mtl")));
    const auto now = std::filesystem::file_time_type::clock::now();
    for (FileStamp& stamp : stamps) {
        if (stamp.time > began.time_since_epoch().count() && stamp.time <= now.time_since_epoch().count()) {
            stamp.time = 0;
        }
    }
    return stamps;
}

}  // namespace bspwalk
