#include "io/gltf/draco_counts.h"

#include <draco/compression/point_cloud/point_cloud_decoder.h>
#include <draco/core/varint_decoding.h>
#include <draco/metadata/metadata_decoder.h>

namespace bspwalk {

DracoCounts readDracoCounts(std::string_view bytes) {
    draco::DecoderBuffer stream;
    stream.Init(bytes.data(), bytes.size());
    draco::DracoHeader header{};
    if (!draco::PointCloudDecoder::DecodeHeader(&stream, &header).ok()) return {};
    if (header.encoder_type != draco::TRIANGULAR_MESH) return {};
    const auto isFrom = [&](int major, int minor) {
        return std::pair<int, int>(header.version_major, header.version_minor) >= std::pair(major, minor);
    };
    if (isFrom(1, 3) && (header.flags & METADATA_FLAG_MASK) != 0) {
        draco::GeometryMetadata skipped;
        if (!draco::MetadataDecoder().DecodeGeometryMetadata(&stream, &skipped)) return {};
    }

    // The two encodings went from 32-bit counts to varints in different versions.
    const bool isSequential = header.encoder_method == draco::MESH_SEQUENTIAL_ENCODING;
    const bool isPacked = isFrom(2, isSequential ? 2 : 0);
    const auto read = [&](uint32_t& count) {
        return isPacked ? draco::DecodeVarint(&count, &stream) : stream.Decode(&count);
    };
    DracoCounts counts;
    if (isSequential) return read(counts.triangles) && read(counts.vertices) ? counts : DracoCounts{};

    // Edgebreaker first names its traversal, and before 2.2 has a count that is of no use here.
    uint8_t traversal = 0;
    uint32_t unused = 0;
    if (!stream.Decode(&traversal) || (!isFrom(2, 2) && !read(unused))) return {};
    return read(counts.vertices) && read(counts.triangles) ? counts : DracoCounts{};
}

}  // namespace bspwalk
