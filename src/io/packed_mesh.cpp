#include "io/packed_mesh.h"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>
#include <type_traits>

#include "base/failure.h"
#include "io/system/file_limits.h"

namespace bspwalk {
namespace {

// The version must change whenever a list below does. The sizes catch most changes that forget.
std::string packingMark() {
    return fmt::format("bspwalk-packed 3 {} {} {} {}\n", sizeof(Mesh), sizeof(Mesh::Polygon), sizeof(Material),
                       sizeof(Element));
}

// Calls `carry` with every member. Binding them all makes a new member a compile error here.
template <typename Kind, typename Carry>
void carryMembers(Kind& whole, Carry& carry) {
    using Plain = std::remove_const_t<Kind>;
    if constexpr (std::is_same_v<Plain, Mesh>) {
        auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r] = whole;
        carry(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r);
    } else if constexpr (std::is_same_v<Plain, Material>) {
        auto& [a, b, c, d, e, f, g, h, i, j, k, l, m, n] = whole;
        carry(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    } else if constexpr (std::is_same_v<Plain, Element>) {
        auto& [a, b, c, d, e, f, g, h, i] = whole;
        carry(a, b, c, d, e, f, g, h, i);
    } else if constexpr (std::is_same_v<Plain, Facts> || std::is_same_v<Plain, Room>) {
        auto& [a, b, c, d, e, f] = whole;
        carry(a, b, c, d, e, f);
    } else if constexpr (std::is_same_v<Plain, Animation>) {
        auto& [a, b, c, d] = whole;
        carry(a, b, c, d);
    } else if constexpr (std::is_same_v<Plain, Image> || std::is_same_v<Plain, KeyTrack>) {
        auto& [a, b, c] = whole;
        carry(a, b, c);
    } else {
        auto& [a, b] = whole;
        carry(a, b);
    }
}

using PackedValue = decltype(Property::value);

template <typename Kind>
concept IsList = requires(Kind list) {
    list.resize(0);
};
template <typename Kind>
concept IsOptional = requires(Kind maybe) {
    maybe.has_value();
};

class Packer {
public:
    template <typename... Kinds>
    void operator()(const Kinds&... values) {
        (pack(values), ...);
    }

    std::string bytes = packingMark();

private:
    template <typename Kind>
    void pack(const Kind& value) {
        if constexpr (IsList<Kind>) {
            pack(uint64_t{value.size()});
            if constexpr (std::is_trivially_copyable_v<typename Kind::value_type>) {
                bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof(value[0]));
            } else {
                for (const auto& item : value) pack(item);
            }
        } else if constexpr (IsOptional<Kind>) {
            pack(value.has_value());
            if (value) pack(*value);
        } else if constexpr (std::is_same_v<Kind, PackedValue>) {
            pack(uint8_t(value.index()));
            std::visit([this](const auto& held) { this->pack(held); }, value);
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            bytes.append(reinterpret_cast<const char*>(&value), std::is_empty_v<Kind> ? 0 : sizeof(value));
        } else {
            carryMembers(value, *this);
        }
    }
};

[[noreturn]] void refusePacked() { throw Failure("the packed model is damaged"); }

class Unpacker {
public:
    explicit Unpacker(std::string_view bytes) : rest_(bytes) {}

    template <typename... Kinds>
    void operator()(Kinds&... values) {
        (unpack(values), ...);
    }
    bool isDone() const { return rest_.empty(); }

private:
    void take(void* to, size_t size) {
        if (size > rest_.size()) refusePacked();
        if (size > 0) std::memcpy(to, rest_.data(), size);
        rest_.remove_prefix(size);
    }

    template <typename Kind>
    Kind next() {
        Kind value{};
        unpack(value);
        return value;
    }

    template <typename Kind>
    void unpack(Kind& value) {
        if constexpr (IsList<Kind>) {
            using Item = typename Kind::value_type;
            const auto count = next<uint64_t>();
            value.clear();
            if constexpr (std::is_trivially_copyable_v<Item>) {
                if (count > rest_.size() / sizeof(Item)) refusePacked();
                value.resize(count);
                take(value.data(), count * sizeof(Item));
            } else {
                while (value.size() < count) unpack(value.emplace_back());
            }
        } else if constexpr (IsOptional<Kind>) {
            if (next<bool>()) value = next<typename Kind::value_type>();
        } else if constexpr (std::is_same_v<Kind, PackedValue>) {
            const auto index = next<uint8_t>();
            if (index == 1) value = next<bool>();
            if (index == 2) value = next<double>();
            if (index == 3) value = next<std::string>();
        } else if constexpr (std::is_same_v<Kind, bool>) {
            value = next<uint8_t>() != 0;
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            take(&value, sizeof(value));
        } else {
            carryMembers(value, *this);
        }
    }

    std::string_view rest_;
};

bool areFacesSound(const Mesh& mesh) {
    const auto isUsable = [](const Vec3& point) { return glm::length(point) <= 2 * kLargestCoordinate; };
    const auto isSoundCorner = [&](const Mesh::Corner& corner) {
        return corner.position < mesh.positions.size() && (corner.uv == Mesh::kNone || corner.uv < mesh.uvs.size()) &&
               (corner.normal == Mesh::kNone || corner.normal < mesh.normals.size());
    };
    size_t corners = 0;
    const auto isSoundPolygon = [&](const Mesh::Polygon& polygon) {
        return polygon.cornerCount >= 3 && size_t{polygon.firstCorner} + polygon.cornerCount <= mesh.corners.size() &&
               (corners += polygon.cornerCount) <= mesh.corners.size() && polygon.material < mesh.materials.size() &&
               polygon.object < mesh.objects.size();
    };
    return std::ranges::all_of(mesh.positions, isUsable) && std::ranges::all_of(mesh.corners, isSoundCorner) &&
           std::ranges::all_of(mesh.polygons, isSoundPolygon) &&
           (mesh.colours.empty() || mesh.colours.size() == mesh.positions.size());
}

bool areLooksSound(const Mesh& mesh) {
    const auto isSoundMaterial = [&](const Material& material) {
        return std::max(material.texture, material.emissionTexture) < std::ssize(mesh.textures) &&
               std::max({material.wraps[0], material.wraps[1], material.emissionWraps[0], material.emissionWraps[1]}) <=
                   Wrap::Mirror;
    };
    const auto isSoundImage = [](const Image& image) {
        return image.width > 0 && image.height > 0 && image.pixels.size() == size_t{4} * image.width * image.height;
    };
    return std::ranges::all_of(mesh.materials, isSoundMaterial) && std::ranges::all_of(mesh.textures, isSoundImage) &&
           (!mesh.up || mesh.up == UpAxis::Y || mesh.up == UpAxis::Z);
}

bool areFactsSound(const Facts& facts, size_t objects) {
    const auto isSoundElement = [&](const Element& element) {
        return element.storey < std::ssize(facts.storeys) &&
               std::ranges::all_of(element.propertySets, [&](uint32_t set) { return set < facts.propertySets.size(); });
    };
    return (facts.elements.empty() || facts.elements.size() == objects) &&
           std::ranges::all_of(facts.elements, isSoundElement) &&
           std::ranges::all_of(facts.rooms, [&](const Room& room) { return room.storey < std::ssize(facts.storeys); });
}

bool isAnimationSound(const Animation& animation) {
    const auto isSoundTrack = [](const KeyTrack& track) {
        return !track.times.empty() && std::ranges::is_sorted(track.times) &&
               track.values.size() == track.times.size() * (track.kind == KeyTrack::Kind::Spline ? 3 : 1);
    };
    const auto isSoundJoint = [&](const Joint& joint) {
        return joint.parent < &joint - animation.joints.data() &&
               std::ranges::max(joint.tracks) < std::ssize(animation.tracks);
    };
    return std::ranges::all_of(animation.tracks, isSoundTrack) && std::ranges::all_of(animation.joints, isSoundJoint) &&
           std::ranges::all_of(animation.jointOfObject, [&](int one) { return one < std::ssize(animation.joints); });
}

}  // namespace

std::string packMesh(const Mesh& mesh) {
    Packer packer;
    packer(mesh);
    return std::move(packer.bytes);
}

Mesh unpackMesh(std::string_view bytes) {
    if (!bytes.starts_with(packingMark())) throw Failure("the packed model is of another build of bspwalk");
    Unpacker unpacker(bytes.substr(packingMark().size()));
    Mesh mesh;
    unpacker(mesh);
    if (!unpacker.isDone() || !areFacesSound(mesh) || !areLooksSound(mesh) || !isAnimationSound(mesh.animation) ||
        !areFactsSound(mesh.facts, mesh.objects.size())) {
        refusePacked();
    }
    return mesh;
}

}  // namespace bspwalk
