#pragma once

#include <algorithm>
#include <cstring>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "base/failure.h"
#include "base/members.h"

// Serialises plain values, to send them to another copy of the same program. What can be copied byte
// for byte is; so a bare pointer may only be to a constant, and means the same only in the very same binary.
namespace bspwalk {

template <typename Kind, template <typename...> typename Template>
inline constexpr bool kIsA = false;
template <template <typename...> typename Template, typename... Arguments>
inline constexpr bool kIsA<Template<Arguments...>, Template> = true;

template <typename Kind>
inline constexpr size_t kSerialisedSize = std::is_empty_v<Kind> ? 0 : sizeof(Kind[1]);

template <typename Kind>
concept IsList = kIsA<Kind, std::vector> || kIsA<Kind, std::basic_string>;
template <typename Kind>
concept IsSet = requires {
    typename Kind::key_compare;
};

// The objects that shared pointers have led to so far. Each is written once, and named by its place here from then on.
// A reply that is serialised and deserialised with its request's lists therefore points to the asker's own objects.
using SharedObjects = std::vector<std::shared_ptr<const void>>;

class Serialiser {
public:
    template <typename... Kinds>
    void operator()(const Kinds&... values) {
        (write(values), ...);
    }

    std::string bytes;
    SharedObjects objects;

private:
    template <typename Kind>
    void write(const Kind& value) {
        if constexpr (std::is_same_v<Kind, std::vector<bool>>) {
            write(std::vector<uint8_t>(value.begin(), value.end()));
        } else if constexpr (IsList<Kind>) {
            write(uint64_t{value.size()});
            if constexpr (std::is_trivially_copyable_v<typename Kind::value_type>) {
                bytes.append(reinterpret_cast<const char*>(value.data()), value.size() * sizeof(value[0]));
            } else {
                for (const auto& item : value) write(item);
            }
        } else if constexpr (kIsA<Kind, std::pair>) {
            (*this)(value.first, value.second);
        } else if constexpr (IsSet<Kind>) {
            write(std::vector(value.begin(), value.end()));
        } else if constexpr (requires { value.native(); }) {
            write(value.native());
        } else if constexpr (kIsA<Kind, std::optional>) {
            write(value.has_value());
            if (value) write(*value);
        } else if constexpr (kIsA<Kind, std::variant>) {
            write(uint8_t(value.index()));
            std::visit([this](const auto& held) { this->write(held); }, value);
        } else if constexpr (kIsA<Kind, std::shared_ptr>) {
            const size_t place = std::find(objects.begin(), objects.end(), value) - objects.begin();
            write(uint32_t(value ? place + 1 : 0));
            if (!value || place < objects.size()) return;
            objects.push_back(value);
            write(*value);
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            bytes.append(reinterpret_cast<const char*>(&value), kSerialisedSize<Kind>);
        } else {
            forAllMembers(value, *this);
        }
    }
};

[[noreturn]] inline void refuseSerialised() { throw Failure("the serialised model is damaged"); }

class Deserialiser {
public:
    explicit Deserialiser(std::string_view bytes, SharedObjects known = {}) : objects(std::move(known)), rest_(bytes) {}

    template <typename... Kinds>
    void operator()(Kinds&... values) {
        (read(values), ...);
    }
    template <typename Kind>
    Kind next() {
        Kind value{};
        read(value);
        return value;
    }
    bool isDone() const { return rest_.empty(); }

    SharedObjects objects;

private:
    void take(void* to, size_t size) {
        if (size > rest_.size()) refuseSerialised();
        if (size > 0) std::memcpy(to, rest_.data(), size);
        rest_.remove_prefix(size);
    }

    template <typename... Kinds>
    void readVariant(std::variant<Kinds...>& value) {
        auto index = next<uint8_t>();
        if (!((index-- == 0 && (value = next<Kinds>(), true)) || ...)) refuseSerialised();
    }

    template <typename Kind>
    void readShared(std::shared_ptr<Kind>& value) {
        const auto number = next<uint32_t>();
        if (number > objects.size() + 1) refuseSerialised();
        if (number > objects.size()) {
            const auto made = std::make_shared<std::remove_const_t<Kind>>();
            objects.push_back(made);
            read(*made);
        }
        value = number == 0 ? nullptr
                            : std::const_pointer_cast<Kind>(std::static_pointer_cast<const Kind>(objects[number - 1]));
    }

    template <typename Kind>
    void read(Kind& value) {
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
                while (value.size() < count) read(value.emplace_back());
            }
        } else if constexpr (kIsA<Kind, std::pair>) {
            (*this)(value.first, value.second);
        } else if constexpr (IsSet<Kind>) {
            const auto items = next<std::vector<typename Kind::value_type>>();
            value = Kind(items.begin(), items.end());
        } else if constexpr (requires { value.native(); }) {
            value = next<std::string>();
        } else if constexpr (kIsA<Kind, std::optional>) {
            if (next<bool>()) value = next<typename Kind::value_type>();
        } else if constexpr (kIsA<Kind, std::variant>) {
            readVariant(value);
        } else if constexpr (kIsA<Kind, std::shared_ptr>) {
            readShared(value);
        } else if constexpr (std::is_same_v<Kind, bool>) {
            value = next<uint8_t>() != 0;
        } else if constexpr (std::is_trivially_copyable_v<Kind>) {
            take(&value, kSerialisedSize<Kind>);
        } else {
            forAllMembers(value, *this);
        }
    }

    std::string_view rest_;
};

}  // namespace bspwalk
