#pragma once

#include <tiny_gltf.h>

#include <cstring>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "base/assertion.h"
#include "geometry/vector.h"
#include "io/gltf/meshopt_view.h"
#include "io/side_files.h"
#include "system/files.h"

namespace bspwalk {

// A glTF file's structure as tinygltf parses it, and its bytes. Members throw Failure with the cause alone.
//
// tinygltf is never given a buffer or an image. It would pass their names through the shell's word expansion, and it
// reads an image's bytes without checking that they are within the buffer.
class GltfDocument {
public:
    GltfDocument(std::string bytes, const Path& path, SideFiles& files);

    const tinygltf::Model& model() const { return model_; }

    // A Channel is an animation channel with its sampler's members. What the file leaves out is -1 or empty; tinygltf
    // would drop such a channel in silence, or refuse the whole file.
    struct Channel {
        int node;
        std::string path;
        int input;
        int output;
        std::string interpolation;
    };
    const std::vector<Channel>& channels() const { return channels_; }

    // Returns the bytes of a buffer view, after checking that they lie within its buffer.
    std::string_view view(int index);
    // An accessor with no view is given a placeholder, since tinygltf refuses indices without one, such as Draco's.
    bool isNoView(int index) const { return index < 0 || index == placeholderView_; }
    Image image(int index);
    std::string imageName(int index) const;

    template <typename Item>
    static const Item& at(const std::vector<Item>& items, int index, const char* what) {
        if (index < 0 || size_t(index) >= items.size()) {
            throw Failure(std::string(what) + " " + std::to_string(index) + " is used but does not exist");
        }
        return items[index];
    }

private:
    struct Resource {
        std::string uri;
        int view = -1;
    };

    std::string unpack(std::string bytes);
    void parse(std::string text);
    std::string fetch(const std::string& uri, size_t maxBytes);
    std::string_view bytesOfBuffer(int buffer, size_t offset, size_t length, int view);

    Path path_;
    tinygltf::Model model_;
    int placeholderView_ = -1;
    std::vector<Channel> channels_;
    std::vector<Resource> bufferSources_;
    std::vector<Resource> imageSources_;
    std::map<int, std::string> buffers_;
    std::map<int, MeshoptView> packedViews_;
    std::map<int, std::string> unpackedViews_;
    std::optional<std::string> binaryChunk_;
    size_t bytesFetched_ = 0;
    SideFiles& files_;
};

// Reads an unaligned number at `offset`. The caller must have checked that its bytes are in range.
template <typename Number>
Number numberAt(std::string_view bytes, size_t offset) {
    BSPWALK_ASSERT(offset + sizeof(Number) <= bytes.size());
    Number number{};
    std::memcpy(&number, &bytes[offset], sizeof number);
    return number;
}

}  // namespace bspwalk
