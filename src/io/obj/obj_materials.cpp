#include "io/obj/obj_materials.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "io/images/images.h"
#include "io/obj/mtl_reader.h"
#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// What comes before " #", in case that began a comment after all.
std::string_view beforeHash(std::string_view name) {
    return trim(name.substr(0, std::min(name.find(" #"), name.find("\t#"))));
}

std::string keyOfMaterial(std::string_view name) { return looseName(printable(name, 4096)); }

// The names in an mtllib statement. One that is not quoted runs to the word that ends in .mtl; with no such word,
// each word is a name.
std::vector<std::string_view> splitLibraryNames(std::string_view names) {
    const std::string lower = lowerCase(names) + ' ';
    std::vector<std::string_view> parts;
    for (size_t at = 0; (at = names.find_first_not_of(" \t", at)) != names.npos && names[at] != '#';) {
        size_t end = std::min(lower.find(".mtl ", at), lower.find(".mtl\t", at));
        end = end == names.npos ? lower.find_first_of(" \t", at) : end + 4;
        if (names[at] == '"') end = std::min(names.find('"', at + 1), names.size() - 1) + 1;
        parts.push_back(names.substr(at, end - at));
        at = end;
    }
    return parts;
}

// An opacity map's alpha if it has any, or else its brightness, becomes the colour image's alpha.
Image withOpacity(const Image& colour, const Image& opacity) {
    const bool useAlpha = hasTransparency(opacity);
    const Image& larger = colour.pixels.size() >= opacity.pixels.size() ? colour : opacity;
    Image result = larger;
    result.files = colour.files;
    result.files.insert(result.files.end(), opacity.files.begin(), opacity.files.end());
    for (int y = 0; y < result.height; ++y) {
        for (int x = 0; x < result.width; ++x) {
            const auto texel = [&](const Image& image) {
                return image.at(x * image.width / result.width, y * image.height / result.height);
            };
            uint8_t* out = result.at(x, y);
            const uint8_t* mask = texel(opacity);
            std::copy_n(texel(colour), 3, out);
            out[3] = useAlpha ? mask[3] : (mask[0] + mask[1] + mask[2]) / 3;
        }
    }
    return result;
}

class MaterialLoader {
public:
    MaterialLoader(const Path& objPath, SideFiles& files, Mesh& mesh, Warnings& warnings)
        : objPath_(objPath), mesh_(mesh), warnings_(warnings), files_(files) {}

    void loadLibraries(std::span<const LibraryStatement> statements) {
        const Path folder = objPath_.parent_path();
        for (const auto& [names, line] : statements) {
            if (loadLibrary(files_.find(names, {&folder, 1}))) continue;
            for (const std::string_view name : splitLibraryNames(names)) {
                if (loadLibrary(files_.find(name, {&folder, 1}))) continue;
                warnings_.add(
                    fmt::format("{}:{}", nameOf(objPath_), line),
                    fmt::format("the material library '{}' {}", printable(unquote(name)), files_.whyNotFound()));
                libraryMissing_ = true;
            }
        }
        // Some converters name no library, and people rename the pair of files.
        if (libraries_.empty() && mesh_.materials.size() > 1) {
            loadLibrary(files_.find(objPath_.stem().string() + ".mtl", {&folder, 1}));
        }
        for (const MtlEntry& entry : entries_) byName_.try_emplace(entry.material.name, &entry);
        for (const MtlEntry& entry : entries_) byLooseName_.try_emplace(keyOfMaterial(entry.material.name), &entry);
        for (const MtlEntry& entry : entries_) {
            byLooseName_.try_emplace(keyOfMaterial(beforeHash(entry.material.name)), &entry);
        }
    }

    void fill(Material& material) {
        if (const MtlEntry* entry = findEntry(material.name)) {
            material = entry->material;
            addTexture(*entry, material);
        } else if (!libraryMissing_ && material.name != "(null)" && material.name != "None") {
            warnings_.add(nameOf(objPath_), libraries_.empty() ? "materials are used, but no library is named"
                                                               : fmt::format("the material '{}' is in no library",
                                                                             printable(material.name)));
        }
        material.name = printableName(material.name);
    }

private:
    bool loadLibrary(const std::optional<Path>& path) {
        if (!path) return false;
        if (!libraries_.insert(*path).second) return true;
        try {
            const std::optional<std::string> text = decodeText(files_.read(*path, kMaxSideFileBytes));
            if (!text) throw Failure(nameOf(*path) + ": not a text file");
            for (MtlEntry& entry : parseMtl(*text, *path, warnings_)) entries_.push_back(std::move(entry));
        } catch (const Failure& failure) {
            warnings_.add(nameOf(objPath_), fmt::format("a material library was skipped: {}", failure.what()));
            libraryMissing_ = true;
        }
        return true;
    }

    const MtlEntry* findEntry(const std::string& name) const {
        if (const auto found = byName_.find(name); found != byName_.end()) return found->second;
        const std::string text = toUtf8(name);
        for (const std::string_view form : {std::string_view(text), beforeHash(text)}) {
            if (const auto found = byLooseName_.find(keyOfMaterial(form)); found != byLooseName_.end()) {
                return found->second;
            }
        }
        return nullptr;
    }

    // Returns the path of the named image, or an empty path if it is not found.
    Path findImage(const std::string& name, const MtlEntry& entry) {
        if (name.empty()) return {};
        const std::array folders{entry.library.parent_path(), objPath_.parent_path()};
        // Options belong before the name, but 3ds Max and others put them after.
        for (const std::string_view form :
             {std::string_view(name), beforeHash(name), std::string_view(name).substr(0, name.find(" -"))}) {
            if (const std::optional<Path> path = files_.find(form, folders)) return resolved(*path);
        }
        warnings_.add(nameOf(entry.library),
                      fmt::format("the image '{}' {}", printable(unquote(name)), files_.whyNotFound()));
        return {};
    }

    std::optional<Image> loadImage(const Path& path, const MtlEntry& entry) {
        if (path.empty()) return std::nullopt;
        try {
            Image image = files_.readImage(path);
            mesh_.imageFiles += images_.insert(path).second;
            return image;
        } catch (const Failure& failure) {
            warnings_.add(nameOf(entry.library), fmt::format("an image was skipped: {}", failure.what()));
            return std::nullopt;
        }
    }

    struct Texture {
        int number = -1;
        bool cutOut = false;
        bool hasColour = false;
    };

    Texture makeTexture(const Path& colourPath, const Path& opacityPath, const MtlEntry& entry) {
        if (mesh_.textures.size() == kMaxTextures) {
            warnings_.add(nameOf(entry.library),
                          fmt::format("textures past the limit of {} were skipped", kMaxTextures));
            return {};
        }
        std::optional<Image> image = loadImage(colourPath, entry);
        const bool hasColour = image.has_value();
        if (opacityPath != colourPath) {
            const std::optional<Image> opacity = loadImage(opacityPath, entry);
            if (opacity) image = withOpacity(hasColour ? *image : Image{1, 1, {255, 255, 255, 255}}, *opacity);
        }
        if (!image) return {};
        const bool cutOut = hasTransparency(*image);
        return {bspwalk::addTexture(mesh_, std::move(*image)), cutOut, hasColour};
    }

    // Exporters write a texture's mean colour, or black, as Kd; so a texture takes Kd's place rather than its tint.
    void addTexture(const MtlEntry& entry, Material& material) {
        const std::pair paths{findImage(entry.colourMap, entry), findImage(entry.opacityMap, entry)};
        if (paths.first.empty() && paths.second.empty()) return;
        const auto [known, isNew] = textures_.try_emplace(paths);
        if (isNew) known->second = makeTexture(paths.first, paths.second, entry);
        material.texture = known->second.number;
        material.cutOut = known->second.cutOut;
        if (!known->second.hasColour) material.textureTint = material.colour;
    }

    const Path& objPath_;
    Mesh& mesh_;
    Warnings& warnings_;
    SideFiles& files_;
    std::set<Path> libraries_;
    std::set<Path> images_;
    bool libraryMissing_ = false;
    std::vector<MtlEntry> entries_;
    std::map<std::string, const MtlEntry*> byName_;
    std::map<std::string, const MtlEntry*> byLooseName_;
    std::map<std::pair<Path, Path>, Texture> textures_;
};

}  // namespace

void loadMaterials(const Path& objPath, std::span<const LibraryStatement> statements, const FileScope& scope,
                   Mesh& mesh, Warnings& warnings, Progress& progress) {
    progress.begin("Reading materials");
    SideFiles files(scope);
    MaterialLoader loader(objPath, files, mesh, warnings);
    loader.loadLibraries(statements);
    for (size_t i = 1; i < mesh.materials.size(); ++i) {
        loader.fill(mesh.materials[i]);
        progress.report(double(i) / double(mesh.materials.size()));
    }
    mesh.sideFiles = files.filesRead();
}

}  // namespace bspwalk
