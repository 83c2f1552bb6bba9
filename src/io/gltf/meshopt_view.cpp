#include "io/gltf/meshopt_view.h"

#include <meshoptimizer.h>

#include "base/failure.h"

namespace bspwalk {
namespace {

// The library asserts these rules of the extension, and does not report them.
bool keepsMeshoptRules(const MeshoptView& view) {
    if (view.mode != "ATTRIBUTES") {
        const bool isWhole = view.mode == "INDICES" || (view.mode == "TRIANGLES" && view.count % 3 == 0);
        return isWhole && (view.stride == 2 || view.stride == 4) && view.filter == "NONE";
    }
    if (view.stride == 0 || view.stride > 256 || view.stride % 4 != 0) return false;
    if (view.filter == "OCTAHEDRAL") return view.stride <= 8;
    return view.filter == "QUATERNION" ? view.stride == 8 : view.filter == "EXPONENTIAL" || view.filter == "NONE";
}

}  // namespace

std::string decodeMeshopt(const MeshoptView& view, std::string_view packed) {
    if (!keepsMeshoptRules(view)) {
        throw Failure("its meshopt data has a mode, filter or stride that bspwalk does not read");
    }
    // The codec's best is two bits for sixteen bytes, so a count beyond this is damage, and needs no memory.
    constexpr size_t kBestRatio = 128;
    const char* const damaged = "its meshopt data is damaged, or of a later version than this library's";
    if (view.count > packed.size() * kBestRatio / view.stride) throw Failure(damaged);
    std::string bytes(view.count * view.stride, '\0');
    int (*decode)(void*, size_t, size_t, const unsigned char*, size_t) = meshopt_decodeVertexBuffer;
    if (view.mode == "TRIANGLES") decode = meshopt_decodeIndexBuffer;
    if (view.mode == "INDICES") decode = meshopt_decodeIndexSequence;
    if (decode(bytes.data(), view.count, view.stride, reinterpret_cast<const unsigned char*>(packed.data()),
               packed.size()) != 0) {
        throw Failure(damaged);
    }
    if (view.filter == "OCTAHEDRAL") meshopt_decodeFilterOct(bytes.data(), view.count, view.stride);
    if (view.filter == "QUATERNION") meshopt_decodeFilterQuat(bytes.data(), view.count, view.stride);
    if (view.filter == "EXPONENTIAL") meshopt_decodeFilterExp(bytes.data(), view.count, view.stride);
    return bytes;
}

}  // namespace bspwalk
