#pragma once

#include <emscripten/val.h>

#include <string_view>

namespace bspwalk {

// The JavaScript that runs this copy of the program; page/core.d.ts has its members.
inline emscripten::val host() { return emscripten::val::module_property("host"); }

// It is good only until memory is next allocated.
inline emscripten::val viewOf(std::string_view bytes) {
    return emscripten::val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data())));
}

// Of a Uint8Array.
inline std::string bytesOf(const emscripten::val& array) {
    std::string bytes(array["length"].as<size_t>(), '\0');
    viewOf(bytes).call<void>("set", array);
    return bytes;
}

}  // namespace bspwalk
