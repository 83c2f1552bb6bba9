#include "io/gltf/gltf_document.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "io/images/images.h"
#include "io/json/json_file.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

constexpr std::string_view kKnownExtensions[] = {"KHR_draco_mesh_compression", "KHR_mesh_quantization",
                                                 "KHR_texture_transform",      "EXT_mesh_gpu_instancing",
                                                 "EXT_meshopt_compression",    "KHR_meshopt_compression"};

// These change only how things look, so the shapes are right without them. Their names are VENDOR_scope_feature.
bool isAboutLooks(std::string_view name) {
    const std::string_view scope = name.substr(name.find('_') + 1);
    return scope.starts_with("materials_") || scope.starts_with("lights_") || scope.starts_with("texture_") ||
           scope.starts_with("techniques_") || scope == "blend";
}

// glTF lets a whole number be written as 4.0, and tinygltf does not.
void simplify(Json& value) {
    if (value.is_object()) value.erase("extras");
    const double number = value.is_number_float() ? value.get<double>() : -1;
    if (number >= 0 && number < 1e9 && number == std::floor(number)) value = uint64_t(number);
    if (!value.is_structured()) return;
    for (Json& item : value) simplify(item);
}

std::optional<MeshoptView> meshoptOf(const Json& view) {
    if (!view.is_object() || !view.contains("extensions") || !view["extensions"].is_object()) return std::nullopt;
    for (const char* name : {"EXT_meshopt_compression", "KHR_meshopt_compression"}) {
        Json given = view["extensions"].value(name, Json());
        if (!given.is_object()) continue;
        const auto number = [&](const char* key) {
            return given[key].is_number_unsigned() ? given[key].get<size_t>() : 0;
        };
        const auto word = [&](const char* key) {
            return given[key].is_string() ? given[key].get<std::string>() : "NONE";
        };
        return MeshoptView{int(number("buffer")), number("byteOffset"), number("byteLength"), number("byteStride"),
                           number("count"),       word("mode"),         word("filter")};
    }
    return std::nullopt;
}

std::vector<GltfDocument::Channel> channelsOf(const Json& animations) {
    static const Json kNothing;
    const auto member = [](const Json& whole, const char* key) -> const Json& {
        return whole.is_object() && whole.contains(key) ? whole[key] : kNothing;
    };
    const auto number = [](const Json& value) {
        return value.is_number_unsigned() && value < 1e9 ? value.get<int>() : -1;
    };
    const auto word = [](const Json& value) { return value.is_string() ? value.get<std::string>() : ""; };
    std::vector<GltfDocument::Channel> channels;
    for (const Json& animation : animations) {
        const Json& samplers = member(animation, "samplers");
        for (const Json& channel : member(animation, "channels")) {
            const auto place = size_t(number(member(channel, "sampler")));
            const Json& sampler = samplers.is_array() && place < samplers.size() ? samplers[place] : kNothing;
            const Json& target = member(channel, "target");
            channels.push_back({number(member(target, "node")), word(member(target, "path")),
                                number(member(sampler, "input")), number(member(sampler, "output")),
                                word(member(sampler, "interpolation"))});
        }
    }
    return channels;
}

void checkSupported(Json& root) {
    if (!root.is_object() || !root["asset"].is_object()) throw Failure(R"(not a glTF file: it has no "asset")");
    const Json& version = root["asset"]["version"];
    if (!version.is_string() || !version.get<std::string>().starts_with("2")) {
        throw Failure(fmt::format("it is glTF version {}, and only 2 is read", printable(toText(version), 20)));
    }
    for (const Json& extension : root["extensionsRequired"]) {
        const std::string name = extension.is_string() ? extension.get<std::string>() : "";
        if (std::ranges::count(kKnownExtensions, name) > 0 || isAboutLooks(name)) continue;
        throw Failure(fmt::format("it requires the extension {}, which bspwalk does not read",
                                  printable(unquote(toText(extension)), 80)));
    }
}

}  // namespace

GltfDocument::GltfDocument(std::string bytes, const Path& path, SideFiles& files) : path_(path), files_(files) {
    parse(unpack(std::move(bytes)));
}

// Returns the JSON, and keeps a GLB's binary chunk.
std::string GltfDocument::unpack(std::string bytes) {
    constexpr size_t kHeader = 12;
    constexpr size_t kChunkHeader = 8;
    if (!bytes.starts_with("glTF")) return bytes;
    if (bytes.size() < kHeader + kChunkHeader || numberAt<uint32_t>(bytes, 8) > bytes.size()) {
        throw Failure("the GLB file is cut short");
    }
    if (const auto version = numberAt<uint32_t>(bytes, 4); version != 2) {
        throw Failure(fmt::format("it is glTF version {}, and only 2 is read", version));
    }
    const size_t textBytes = numberAt<uint32_t>(bytes, kHeader);
    const size_t next = kHeader + kChunkHeader + textBytes;
    if (next > bytes.size() || bytes.compare(kHeader + 4, 4, "JSON") != 0) {
        throw Failure("the GLB file has no whole JSON chunk");
    }
    std::string text = bytes.substr(kHeader + kChunkHeader, textBytes);
    if (next + kChunkHeader <= bytes.size() && bytes.compare(next + 4, 3, "BIN") == 0) {
        bytes.resize(std::min<size_t>(bytes.size(), next + kChunkHeader + numberAt<uint32_t>(bytes, next)));
        binaryChunk_ = std::move(bytes.erase(0, next + kChunkHeader));
    }
    return text;
}

void GltfDocument::parse(std::string text) {
    Json root = parseJson(std::move(text));
    checkSupported(root);
    simplify(root);
    for (const auto& [key, sources] : {std::pair("buffers", &bufferSources_), std::pair("images", &imageSources_)}) {
        for (Json& item : root[key]) {
            Resource& source = sources->emplace_back();
            if (!item.is_object()) continue;
            if (item["uri"].is_string()) source.uri = std::move(item["uri"].get_ref<std::string&>());
            if (item["bufferView"].is_number_integer()) source.view = item["bufferView"];
        }
    }
    channels_ = channelsOf(root["animations"]);
    Json kept = Json::object();
    for (const char* key :
         {"accessors", "bufferViews", "materials", "meshes", "nodes", "samplers", "scenes", "skins", "textures"}) {
        kept[key] = root[key].is_array() ? std::move(root[key]) : Json::array();
        if (kept[key].size() > kMaxGltfItems) throw Failure(moreThan(kMaxGltfItems, key));
    }
    kept["asset"] = {{"version", "2.0"}};
    if (root["scene"].is_number_integer()) kept["scene"] = root["scene"];
    // tinygltf would pass over these in silence.
    for (size_t mesh = 0; mesh < kept["meshes"].size(); ++mesh) {
        if (kept["meshes"][mesh].is_object() && !kept["meshes"][mesh].value("primitives", Json::array()).is_array()) {
            throw Failure(fmt::format(R"(the "primitives" of mesh {} are not a list)", mesh));
        }
    }
    placeholderView_ = int(kept["bufferViews"].size());
    for (int index = 0; index < placeholderView_; ++index) {
        if (const std::optional<MeshoptView> packed = meshoptOf(kept["bufferViews"][index])) {
            packedViews_[index] = *packed;
        }
    }
    kept["bufferViews"].push_back({{"buffer", 0}, {"byteLength", 1}});
    for (Json& accessor : kept["accessors"]) {
        if (accessor.is_object() && !accessor.contains("bufferView")) accessor["bufferView"] = placeholderView_;
    }
    const std::string plain = toText(kept);
    std::string error;
    std::string unused;
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(&model_, &error, &unused, plain.data(), plain.size(), "")) {
        throw Failure("not valid glTF: " + printable(trim(error.substr(0, error.find('\n')))));
    }
}

std::string GltfDocument::fetch(const std::string& uri, size_t maxBytes) {
    if (uri.starts_with("data:")) {
        const size_t start = uri.find(";base64,");
        std::vector<unsigned char> bytes;
        std::string type;
        if (start == uri.npos ||
            !tinygltf::DecodeDataURI(&bytes, type, "data:application/octet-stream" + uri.substr(start), 0, false)) {
            throw Failure("a data: URI is not base64");
        }
        return {bytes.begin(), bytes.end()};
    }
    return files_.read(files_.locate(uri, path_.parent_path()), maxBytes, true);
}

std::string_view GltfDocument::bytesOfBuffer(int buffer, size_t offset, size_t length, int view) {
    const Resource& source = at(bufferSources_, buffer, "buffer");
    if (source.uri.empty() && (buffer != 0 || !binaryChunk_)) {
        throw Failure(fmt::format("buffer {} has no data", buffer));
    }
    if (!source.uri.empty() && !buffers_.contains(buffer)) {
        bytesFetched_ +=
            buffers_.emplace(buffer, fetch(source.uri, kMaxFileBytes - bytesFetched_)).first->second.size();
        bytesFetched_ = std::min(bytesFetched_, kMaxFileBytes);
    }
    const std::string_view bytes = source.uri.empty() && binaryChunk_ ? *binaryChunk_ : buffers_[buffer];
    if (offset > bytes.size() || length > bytes.size() - offset) {
        throw Failure(fmt::format("buffer view {} reaches past the end of its buffer", view));
    }
    return bytes.substr(offset, length);
}

std::string_view GltfDocument::view(int index) {
    if (index == placeholderView_) index = -1;
    const tinygltf::BufferView& view = at(model_.bufferViews, index, "buffer view");
    if (!packedViews_.contains(index)) return bytesOfBuffer(view.buffer, view.byteOffset, view.byteLength, index);
    if (const auto known = unpackedViews_.find(index); known != unpackedViews_.end()) return known->second;
    const MeshoptView& packed = packedViews_[index];
    const std::string_view bytes = bytesOfBuffer(packed.buffer, packed.offset, packed.length, index);
    if (double(packed.count) * double(packed.stride) > double(kMaxFileBytes - bytesFetched_)) {
        throw Failure(fmt::format("its meshopt data unpacks to more than the limit of {} MiB", kMaxFileBytes >> 20U));
    }
    bytesFetched_ += packed.count * packed.stride;
    return unpackedViews_.emplace(index, decodeMeshopt(packed, bytes)).first->second;
}

Image GltfDocument::image(int index) {
    const Resource& source = at(imageSources_, index, "image");
    if (source.uri.empty()) return decodeImage(view(source.view));
    if (source.uri.starts_with("data:")) return decodeImage(fetch(source.uri, kMaxSideFileBytes));
    return files_.readImage(files_.locate(source.uri, path_.parent_path()));
}

std::string GltfDocument::imageName(int index) const {
    const bool named = index >= 0 && size_t(index) < imageSources_.size() && !imageSources_[index].uri.empty() &&
                       !imageSources_[index].uri.starts_with("data:");
    return named ? printable(imageSources_[index].uri) : std::to_string(index);
}

}  // namespace bspwalk
