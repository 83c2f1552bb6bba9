#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/failure.h"
#include "scene/mesh.h"

// Turns plain values into bytes and back, to carry them to another copy of the same program. What can be copied byte
// for byte is; so a bare pointer may only be to a constant, and means the same only in the very same binary.
namespace bspwalk {

// How many members a type has that must be carried one by one. A wrong count is a compile error, so none is forgotten.
template <typename Kind>
inline constexpr int kMembers = 2;
#define BSPWALK_MEMBERS(Kind, count) \
    template <>                      \
    inline constexpr int kMembers<Kind> = (count)

BSPWALK_MEMBERS(Mesh, 19);
BSPWALK_MEMBERS(Material, 14);
BSPWALK_MEMBERS(Element, 10);
BSPWALK_MEMBERS(Property, 3);
BSPWALK_MEMBERS(Storey, 4);
BSPWALK_MEMBERS(Facts, 7);
BSPWALK_MEMBERS(Room, 8);
BSPWALK_MEMBERS(Animation, 4);
BSPWALK_MEMBERS(Image, 4);
BSPWALK_MEMBERS(KeyTrack, 3);

// A class with private members names this as its friend.
template <typename Kind, typename Carry>
void carryMembers(Kind& whole, Carry& carry) {
#define BSPWALK_CARRY(count, ...)                                   \
    if constexpr (kMembers<std::remove_const_t<Kind>> == (count)) { \
        auto& [__VA_ARGS__] = whole;                                \
        carry(__VA_ARGS__);                                         \
    } else
    BSPWALK_CARRY(1, a)
    BSPWALK_CARRY(2, a, b)
    BSPWALK_CARRY(3, a, b, c)
    BSPWALK_CARRY(4, a, b, c, d)
    BSPWALK_CARRY(5, a, b, c, d, e)
    BSPWALK_CARRY(6, a, b, c, d, e, f)
    BSPWALK_CARRY(7, a, b, c, d, e, f, g)
    BSPWALK_CARRY(8, a, b, c, d, e, f, g, h)
    BSPWALK_CARRY(9, a, b, c, d, e, f, g, h, i)
    BSPWALK_CARRY(10, a, b, c, d, e, f, g, h, i, j)
    BSPWALK_CARRY(11, a, b, c, d, e, f, g, h, i, j, k)
    BSPWALK_CARRY(12, a, b, c, d, e, f, g, h, i, j, k, l)
    BSPWALK_CARRY(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
    BSPWALK_CARRY(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
    BSPWALK_CARRY(18, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
    BSPWALK_CARRY(19, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
    BSPWALK_CARRY(20, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t) {
        static_assert(std::is_void_v<Kind>, "add a line above for this many members");
    }
#undef BSPWALK_CARRY
}

template <typename Kind, template <typename...> typename Template>
inline constexpr bool kIsA = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool kIsA<Template<Arguments...>, Template> = true;

template <typename Kind>
concept IsList = kIsA<Kind, std::vector> || kIsA<Kind, std::basic_string>;
template <typename Kind>
concept IsSet = requires {
    typename Kind::key_compare;
};

// The things that shared pointers have led to so far. Each is carried once, and named by its place here from then on;
// so a reply that is packed and unpacked with its request's lists points to the asker's own things.
using SharedObjects = std::vector<std::shared_ptr<const void>>;

class Serialiser {
public:
    template <typename... Kinds>
    void operator()(const Kinds&... values) {
        (pack(values), ...);
    }

    std::string bytes;
    SharedObjects things;

private:
    template <typename Kind>
    void pack(const Kind& value) {
        if constexpr (std::is_same_v<Kind, std::vector<bool>>) {
            pack(std::vector<uint8_t>(value.begin(), value.end()));
        } else if constexpr (IsList<Kind>) {
            pack(uint64_t{value.size()});
            if constexpr (std::is_trivially_copyable_v<typename Kind::value_type>) {
                bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof(value[0]));
            } else {
                for (const auto& item : value) pack(item);
            }
        } else if constexpr (IsSet<Kind>) {
            pack(std::vector(value.begin(), value.end()));
        } else if constexpr (requires { value.native(); }) {
            pack(value.native());
        } else if constexpr (kIsA<Kind, std::optional>) {
            pack(value.has_value());
            if (value) pack(*value);
        } else if constexpr (kIsA<Kind, std::variant>) {
            pack(uint8_t(value.index()));
            std::visit([this](const auto& held) { this->pack(held); }, value);
        } else if constexpr (kIsA<Kind, std::shared_ptr>) {
            const size_t place = std::find(things.begin(), things.end(), value) - things.begin();
            pack(uint32_t(value ? place + 1 : 0));
            if (!value || place < things.size()) return;
            things.push_back(value);
            pack(*value);
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            bytes.append(reinterpret_cast<const char*>(&value), std::is_empty_v<Kind> ? 0 : sizeof(Kind));
        } else {
            carryMembers(value, *this);
        }
    }
};

[[noreturn]] inline void refuseSerialised() { throw Failure("the packed model is damaged"); }

class Deserialiser {
public:
    explicit Deserialiser(std::string_view bytes, SharedObjects known = {}) : things(std::move(known)), rest_(bytes) {}

    template <typename... Kinds>
    void operator()(Kinds&... values) {
        (unpack(values), ...);
    }
    template <typename Kind>
    Kind next() {
        Kind value{};
        unpack(value);
        return value;
    }
    bool isDone() const { return rest_.empty(); }

    SharedObjects things;

private:
    void take(void* to, size_t size) {
        if (size > rest_.size()) refuseSerialised();
        if (size > 0) std::memcpy(to, rest_.data(), size);
        rest_.remove_prefix(size);
    }

    template <typename... Kinds>
    void unpackChoice(std::variant<Kinds...>& value) {
        auto index = next<uint8_t>();
        if (!((index-- == 0 && (value = next<Kinds>(), true)) || ...)) refuseSerialised();
    }

    template <typename Kind>
    void unpackShared(std::shared_ptr<Kind>& value) {
        const auto number = next<uint32_t>();
        if (number > things.size() + 1) refuseSerialised();
        if (number > things.size()) {
            const auto made = std::make_shared<std::remove_const_t<Kind>>();
            things.push_back(made);
            unpack(*made);
        }
        value = number == 0 ? nullptr
                            : std::const_pointer_cast<Kind>(std::static_pointer_cast<const Kind>(things[number - 1]));
    }

    template <typename Kind>
    void unpack(Kind& value) {
        if constexpr (std::is_same_v<Kind, std::vector<bool>>) {
            const auto flags = next<std::vector<uint8_t>>();
            value.assign(flags.begin(), flags.end());
        } else if constexpr (IsList<Kind>) {
            using Item = typename Kind::value_type;
            const auto count = next<uint64_t>();
            value.clear();
            if constexpr (std::is_trivially_copyable_v<Item>) {
                if (count > rest_.size() / sizeof(Item)) refuseSerialised();
                value.resize(count);
                take(value.data(), count * sizeof(Item));
            } else {
                while (value.size() < count) unpack(value.emplace_back());
            }
        } else if constexpr (IsSet<Kind>) {
            const auto items = next<std::vector<typename Kind::value_type>>();
            value = Kind(items.begin(), items.end());
        } else if constexpr (requires { value.native(); }) {
            value = next<std::string>();
        } else if constexpr (kIsA<Kind, std::optional>) {
            if (next<bool>()) value = next<typename Kind::value_type>();
        } else if constexpr (kIsA<Kind, std::variant>) {
            unpackChoice(value);
        } else if constexpr (kIsA<Kind, std::shared_ptr>) {
            unpackShared(value);
        } else if constexpr (std::is_same_v<Kind, bool>) {
            value = next<uint8_t>() != 0;
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            take(&value, std::is_empty_v<Kind> ? 0 : sizeof(Kind));
        } else {
            carryMembers(value, *this);
        }
    }

    std::string_view rest_;
};

}  // namespace bspwalk
