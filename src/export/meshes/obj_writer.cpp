#include "export/meshes/obj_writer.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <map>
#include <set>

#include "io/images/images.h"
#include "io/obj/obj_comments.h"
#include "system/file_limits.h"
#include "system/text.h"
#include "system/user_folders.h"

namespace bspwalk {
namespace {

constexpr std::string_view kLibraryHeading = "# Written by bspwalk\n";
// A library ends with such a line for each of its images, and then one for all that stands above that.
constexpr std::string_view kFingerprintComment = "# Fingerprint ";

std::string fingerprintLine(std::string_view bytes) {
    return fmt::format("{}{}\n", kFingerprintComment, fingerprint(bytes));
}

// A name that begins with a dash would be read as an option, and spaces before one are not read at all.
std::string nameInStatement(const Path& file) {
    const std::string name = file.filename().string();
    return (name.starts_with('-') || name.starts_with(' ') ? "./" : "") + nameOf(name);
}

// An OBJ's library and images, as drafts until all are whole.
class SideFileWriter {
public:
    SideFileWriter(const Path& library, std::span<const Path> inputs, bool overwrites)
        : library_(library), inputs_(inputs), overwrites_(overwrites) {
        std::error_code ignored;
        if (std::filesystem::is_regular_file(library, ignored)) earlier_ = readFile(library, kMaxFileBytes);
        const size_t last = earlier_.rfind(kFingerprintComment);
        hasFingerprints_ = last != std::string::npos;
        isLibraryOurs_ =
            earlier_.starts_with(kLibraryHeading) &&
            (!hasFingerprints_ || earlier_.substr(last) == fingerprintLine(std::string_view(earlier_).substr(0, last)));
        checkMayReplace(library, [&] { return isLibraryOurs_; });
    }

    void addImage(const Path& path, const std::string& bytes) {
        checkMayReplace(path, [&] {
            const std::string there = readFile(path, kMaxFileBytes);
            // Releases before 0.3.0 wrote no fingerprints.
            const std::string mark = hasFingerprints_ ? fingerprintLine(there) : " " + nameOf(path.filename()) + "\n";
            return there == bytes || (isLibraryOurs_ && earlier_.find(mark) != std::string::npos);
        });
        fingerprints_ += fingerprintLine(bytes);
        add(path, bytes);
    }

    void commitWith(OutputFile& model, std::string library) {
        library += fingerprints_;
        add(library_, library + fingerprintLine(library));
        std::vector<OutputFile*> all;
        for (OutputFile& draft : drafts_) all.push_back(&draft);
        all.push_back(&model);
        OutputFile::commitTogether(all);
    }

private:
    template <typename IsOurs>
    void checkMayReplace(const Path& path, const IsOurs& isOurs) const {
        if (isSameFileAsAny(path, inputs_)) {
            throw Failure(nameOf(path) +
                          ": the model needs this file, and it would be overwritten; choose another name");
        }
        std::error_code ignored;
        if (overwrites_ || !std::filesystem::exists(path, ignored) || isOurs()) return;
        throw Failure(
            nameOf(path) +
            ": it would be overwritten, and is not as bspwalk wrote it; choose another name, or give --overwrite");
    }

    void add(const Path& path, std::string_view bytes) {
        drafts_.emplace_back(path).write(bytes);
        drafts_.back().close();
    }

    Path library_;
    std::span<const Path> inputs_;
    bool overwrites_;
    std::string earlier_;  // the library that is there now
    bool hasFingerprints_;
    bool isLibraryOurs_;
    std::string fingerprints_;
    std::deque<OutputFile> drafts_;
};

// Makes a name safe for an OBJ line, where a backslash would join the next line and a # would start a comment.
std::string nameInObj(const std::string& name) {
    std::string text(trim(printableName(name)));
    std::ranges::replace_if(
        text, [](char letter) { return letter == '#' || letter == '\\'; }, '_');
    return text;
}

// A material is known only by its name, so each must have one of its own.
std::vector<std::string> namesOfMaterials(const Mesh& mesh) {
    std::vector<std::string> names;
    std::set<std::string> taken;
    for (const Material& material : mesh.materials) {
        std::string name = nameInObj(material.name);
        std::ranges::replace(name, ' ', '_');
        if (name.empty()) name = names.empty() ? "default" : "material";
        while (!taken.insert(lowerCase(name)).second) name += "_" + std::to_string(names.size());
        names.push_back(name);
    }
    return names;
}

Image tinted(Image image, const glm::vec3& tint) {
    for (size_t i = 0; i < image.pixels.size(); ++i) {
        if (i % 4 < 3) {
            image.pixels[i] = uint8_t(std::lround(float(image.pixels[i]) * std::clamp(tint[int(i % 4)], 0.0F, 1.0F)));
        }
    }
    return image;
}

// A texture takes the place of Kd, so a material's tint goes into an image of its own.
std::string libraryOf(const Mesh& mesh, std::span<const std::string> names, const Path& path, SideFileWriter& files) {
    std::map<std::tuple<int, float, float, float>, Path> images;
    const auto imageOf = [&](size_t index) {
        const int texture = mesh.materials[index].texture;
        const glm::vec3& tint = mesh.materials[index].textureTint;
        const std::string ending =
            fmt::format("-{}{}.png", texture, tint == glm::vec3(1) ? "" : fmt::format("-{}", index));
        const auto [known, isNew] =
            images.try_emplace({texture, tint.r, tint.g, tint.b}, Path(path).replace_extension() += ending);
        if (isNew) files.addImage(known->second, encodePng(tinted(mesh.textures[texture], tint)));
        return known->second;
    };
    std::string text(kLibraryHeading);
    const bool usesFirst = std::ranges::count(mesh.polygons, 0, &Mesh::Polygon::material) > 0;
    for (size_t i = usesFirst ? 0 : 1; i < mesh.materials.size(); ++i) {
        const Material& material = mesh.materials[i];
        text += fmt::format("newmtl {}\nKd {} {} {}\nd {}\n", names[i], material.colour.r, material.colour.g,
                            material.colour.b, material.opacity);
        if (material.texture >= 0) {
            text += fmt::format("map_Kd {}{}\n", material.wraps[0] == Wrap::Clamp ? "-clamp on " : "",
                                nameInStatement(imageOf(i)));
        }
        text += '\n';
    }
    return text;
}

void writeVertices(OutputFile& file, const Mesh& mesh) {
    for (size_t i = 0; i < mesh.positions.size(); ++i) {
        const Vec3& position = mesh.positions[i];
        file.write(fmt::format("v {:.12g} {:.12g} {:.12g}", position.x, position.y, position.z));
        const bool hasColour = !mesh.colours.empty() && mesh.colours[i].r >= 0;
        file.write(hasColour
                       ? fmt::format(" {:.4g} {:.4g} {:.4g}\n", mesh.colours[i].r, mesh.colours[i].g, mesh.colours[i].b)
                       : "\n");
    }
    for (const glm::vec2& uv : mesh.uvs) file.write(fmt::format("vt {} {}\n", uv.x, uv.y));
    for (const glm::vec3& normal : mesh.normals) {
        file.write(fmt::format("vn {:.5g} {:.5g} {:.5g}\n", normal.x, normal.y, normal.z));
    }
}

}  // namespace

void writeObj(const Path& path, const Mesh& mesh, std::span<const Path> inputs, bool overwrites) {
    const Path libraryPath = Path(path).replace_extension(".mtl");
    OutputFile file(path);
    SideFileWriter sideFiles(libraryPath, inputs, overwrites);
    const std::vector<std::string> names = namesOfMaterials(mesh);
    std::string library = libraryOf(mesh, names, path, sideFiles);
    file.write(mesh.up == UpAxis::Z ? kZUpComment : kYUpComment);
    if (mesh.metresToAUnit) file.write(fmt::format("{}{}\n", kUnitComment, *mesh.metresToAUnit));
    file.write(fmt::format("mtllib {}\n", nameInStatement(libraryPath)));
    writeVertices(file, mesh);
    Mesh::Polygon previous{.material = Mesh::kNone};
    std::string objectName;
    for (const Mesh::Polygon& polygon : mesh.polygons) {
        std::string text;
        if (polygon.object != previous.object) {
            // A name that is only said again goes on with the same object.
            const std::string name = nameInObj(mesh.objects[polygon.object]);
            objectName = name == objectName && !name.empty() ? fmt::format("{} ({})", name, polygon.object) : name;
            text += fmt::format("o {}\n", objectName);
        }
        if (polygon.material != previous.material) text += fmt::format("usemtl {}\n", names[polygon.material]);
        text += 'f';
        for (const Mesh::Corner& corner : mesh.cornersOf(polygon)) {
            text += fmt::format(" {}", corner.position + 1);
            if (corner.uv != Mesh::kNone) text += fmt::format("/{}", corner.uv + 1);
            if (corner.normal != Mesh::kNone) {
                text += fmt::format("{}/{}", corner.uv == Mesh::kNone ? "/" : "", corner.normal + 1);
            }
        }
        file.write(text + '\n');
        previous = polygon;
    }
    sideFiles.commitWith(file, std::move(library));
}

}  // namespace bspwalk
