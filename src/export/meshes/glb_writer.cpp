#include "export/meshes/glb_writer.h"

#include <bit>
#include <numbers>

#include "geometry/box.h"
#include "io/images/images.h"
#include "io/json/json_file.h"

namespace bspwalk {
namespace {

static_assert(std::endian::native == std::endian::little, "glTF's numbers are written as they lie in memory");

glm::vec3 toLinearColour(const glm::vec3& display) {
    const auto decode = [](float c) {
        return c <= 0.04045F ? c / 12.92F : std::min(1.0F, std::pow((c + 0.055F) / 1.055F, 2.4F));
    };
    return {decode(display.r), decode(display.g), decode(display.b)};
}

template <typename Item>
std::string_view bytesOf(std::span<const Item> items) {
    return {reinterpret_cast<const char*>(items.data()), items.size_bytes()};
}

class GlbWriter {
public:
    explicit GlbWriter(const Mesh& mesh) : mesh_(mesh), centre_(boxAround(mesh.positions).centre()) {}

    void write(const Path& path) {
        root_["asset"] = {{"version", "2.0"}, {"generator", "bspwalk"}};
        root_["scene"] = 0;
        root_["scenes"][0]["nodes"] = {0};
        const bool turns = mesh_.up == UpAxis::Z;
        const double unit = mesh_.metresToAUnit.value();
        const Vec3 centre = centre_ * unit;
        root_["nodes"][0]["translation"] = {centre.x, turns ? centre.z : centre.y, turns ? -centre.y : centre.z};
        if (unit != 1) root_["nodes"][0]["scale"] = {unit, unit, unit};
        if (turns) root_["nodes"][0]["rotation"] = {-std::numbers::sqrt2 / 2, 0, 0, std::numbers::sqrt2 / 2};
        for (const Image& image : mesh_.textures) {
            root_["images"].push_back({{"mimeType", "image/png"}, {"bufferView", addView(encodePng(image))}});
        }
        for (const Material& material : mesh_.materials) addMaterial(material);
        for (std::span<const Mesh::Polygon> rest = mesh_.polygons; !rest.empty();) {
            const auto isOwn = [&](const Mesh::Polygon& one) {
                return one.object == rest[0].object && one.material == rest[0].material;
            };
            const size_t count = std::ranges::find_if_not(rest, isOwn) - rest.begin();
            if (rest.size() == mesh_.polygons.size() || std::prev(rest.data())->object != rest[0].object) {
                addObject(mesh_.objects[rest[0].object]);
            }
            root_["meshes"].back()["primitives"].push_back(primitiveOf(rest.first(count)));
            rest = rest.subspan(count);
        }
        root_["buffers"][0]["byteLength"] = data_.size();
        writeChunks(path);
    }

private:
    static size_t append(Json& list, Json item) {
        list.push_back(std::move(item));
        return list.size() - 1;
    }

    size_t addView(std::string_view bytes) {
        const size_t view =
            append(root_["bufferViews"], {{"buffer", 0}, {"byteOffset", data_.size()}, {"byteLength", bytes.size()}});
        data_ += bytes;
        data_.resize((data_.size() + 3) / 4 * 4);
        return view;
    }

    template <typename Item>
    size_t addAccessor(const std::vector<Item>& items, const char* type) {
        constexpr int kUnsignedInt = 5125;
        constexpr int kFloat = 5126;
        return append(root_["accessors"], {{"bufferView", addView(bytesOf<Item>(items))},
                                           {"componentType", std::is_integral_v<Item> ? kUnsignedInt : kFloat},
                                           {"count", items.size()},
                                           {"type", type}});
    }

    size_t addSampledTexture(int image, const std::array<Wrap, 2>& wraps) {
        constexpr std::array kWraps{10497, 33071, 33648};  // glTF's repeat, clamp and mirror, in Wrap's order
        const size_t sampler =
            append(root_["samplers"], {{"wrapS", kWraps[int(wraps[0])]}, {"wrapT", kWraps[int(wraps[1])]}});
        return append(root_["textures"], {{"source", image}, {"sampler", sampler}});
    }

    void addMaterial(const Material& material) {
        const glm::vec3 colour = toLinearColour(material.texture >= 0 ? material.textureTint : material.colour);
        Json base{{"baseColorFactor", {colour.r, colour.g, colour.b, material.opacity}}, {"metallicFactor", 0}};
        if (material.texture >= 0) {
            base["baseColorTexture"]["index"] = addSampledTexture(material.texture, material.wraps);
        }
        Json written{{"name", material.name},
                     {"doubleSided", !material.isOneSided},
                     {"pbrMetallicRoughness", base},
                     {"alphaMode", material.translucent() || material.cutOut ? "BLEND" : "OPAQUE"}};
        const glm::vec3 emission = toLinearColour(material.emission);
        if (emission != glm::vec3(0)) written["emissiveFactor"] = {emission.r, emission.g, emission.b};
        if (material.emissionTexture >= 0) {
            written["emissiveTexture"] = {
                {"index", addSampledTexture(material.emissionTexture, material.emissionWraps)}, {"texCoord", 1}};
        }
        if (material.isUnlit) {
            written["extensions"]["KHR_materials_unlit"] = Json::object();
            root_["extensionsUsed"] = Json::array({"KHR_materials_unlit"});
        }
        root_["materials"].push_back(written);
    }

    void addObject(const std::string& name) {
        const size_t node = append(root_["nodes"], {{"name", name}, {"mesh", append(root_["meshes"], Json::object())}});
        root_["nodes"][0]["children"].push_back(node);
    }

    Json primitiveOf(std::span<const Mesh::Polygon> polygons) {
        std::vector<glm::vec3> positions;
        std::vector<glm::vec3> normals;
        std::vector<glm::vec3> colours;
        std::vector<glm::vec2> uvs;
        std::vector<glm::vec2> emissionUvs;
        std::vector<uint32_t> indices;
        Box box;
        for (const Mesh::Polygon& polygon : polygons) {
            const auto first = uint32_t(positions.size());
            for (uint32_t i = 2; i < polygon.cornerCount; ++i) {
                indices.insert(indices.end(), {first, first + i - 1, first + i});
            }
            for (const Mesh::Corner& corner : mesh_.cornersOf(polygon)) {
                box.add(Vec3(positions.emplace_back(mesh_.positions[corner.position] - centre_)));
                if (corner.normal != Mesh::kNone) normals.push_back(mesh_.normals[corner.normal]);
                if (corner.uv != Mesh::kNone) uvs.emplace_back(mesh_.uvs[corner.uv].x, 1 - mesh_.uvs[corner.uv].y);
                if (corner.uv < mesh_.emissionUvs.size()) {
                    emissionUvs.emplace_back(mesh_.emissionUvs[corner.uv].x, 1 - mesh_.emissionUvs[corner.uv].y);
                }
                if (mesh_.colours.empty()) continue;
                const glm::vec3& colour = mesh_.colours[corner.position];
                colours.push_back(toLinearColour(colour.r < 0 ? glm::vec3(1) : colour));
            }
        }
        Json attributes{{"POSITION", addAccessor(positions, "VEC3")}};
        root_["accessors"].back().update(
            {{"min", {box.low.x, box.low.y, box.low.z}}, {"max", {box.high.x, box.high.y, box.high.z}}});
        if (normals.size() == positions.size()) attributes["NORMAL"] = addAccessor(normals, "VEC3");
        if (uvs.size() == positions.size()) attributes["TEXCOORD_0"] = addAccessor(uvs, "VEC2");
        if (emissionUvs.size() == positions.size()) attributes["TEXCOORD_1"] = addAccessor(emissionUvs, "VEC2");
        if (!colours.empty()) attributes["COLOR_0"] = addAccessor(colours, "VEC3");
        return {{"attributes", attributes},
                {"indices", addAccessor(indices, "SCALAR")},
                {"material", polygons[0].material}};
    }

    void writeChunks(const Path& path) const {
        std::string text = toText(root_);
        text.resize((text.size() + 3) / 4 * 4, ' ');
        constexpr size_t kHeaders = 12 + 2 * 8;  // the file's, and those of its two chunks
        const size_t length = kHeaders + text.size() + data_.size();
        if (length > UINT32_MAX) throw Failure(nameOf(path) + ": a GLB file holds at most 4 GiB; write an OBJ file");
        OutputFile file(path);
        const auto writeNumbers = [&](std::initializer_list<uint32_t> numbers) {
            file.write(bytesOf<uint32_t>(numbers));
        };
        file.write("glTF");
        writeNumbers({2, uint32_t(length), uint32_t(text.size())});
        file.write("JSON" + text);
        writeNumbers({uint32_t(data_.size())});
        file.write(std::string("BIN") + '\0');
        file.write(data_);
        file.commit();
    }

    const Mesh& mesh_;
    Vec3 centre_;
    Json root_;
    std::string data_;
};

}  // namespace

void writeGlb(const Path& path, const Mesh& mesh) { GlbWriter(mesh).write(path); }

}  // namespace bspwalk
