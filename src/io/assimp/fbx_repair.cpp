#include "io/assimp/fbx_repair.h"

#include <cstdint>
#include <cstring>
#include <string_view>

namespace bspwalk {
namespace {

// A record is its end's offset in the file, its properties' count and length, its name's length, its name, its
// properties, and then its children. The first three are of 4 bytes, or of 8 from version 7500.
class FbxMender {
public:
    static constexpr size_t kHeader = 27;

    explicit FbxMender(std::string_view bytes)
        : in_(bytes), width_(numberAt(23, 4) >= 7500 ? 8 : 4), out_(bytes.substr(0, kHeader)) {}

    // Empty if nothing was missing, or if the file is broken in some other way.
    std::string mend() { return copyList(kHeader, in_.size(), 0) && hasMended_ ? std::move(out_) : ""; }

private:
    uint64_t numberAt(size_t offset, size_t width) const {
        uint64_t number = 0;
        std::memcpy(&number, &in_[offset], width);
        return number;
    }

    bool copyList(size_t at, size_t listEnd, int depth) {
        constexpr int kMostDepth = 64;
        const size_t recordHeader = 3 * width_ + 1;
        while (at + recordHeader <= listEnd && numberAt(at, width_) != 0) {
            const uint64_t end = numberAt(at, width_);
            const uint64_t properties = numberAt(at + 2 * width_, width_);
            const uint64_t children = at + recordHeader + numberAt(at + 3 * width_, 1) + properties;
            if (properties > listEnd || children > end || end > listEnd || depth > kMostDepth) return false;
            const size_t start = out_.size();
            out_ += in_.substr(at, children - at);
            const bool isList = children < end || numberAt(at + width_, width_) == 0;
            if (isList && !copyList(children, end, depth + 1)) return false;
            const uint64_t newEnd = out_.size();
            std::memcpy(&out_[start], &newEnd, width_);
            at = end;
        }
        hasMended_ |= at == listEnd;
        out_.append(recordHeader, '\0');
        return true;
    }

    std::string_view in_;
    size_t width_;
    std::string out_;
    bool hasMended_ = false;
};

}  // namespace

std::string withFbxListsEnded(std::string bytes) {
    if (bytes.size() <= FbxMender::kHeader || !bytes.starts_with("Kaydara FBX Binary")) return bytes;
    std::string mended = FbxMender(bytes).mend();
    return mended.empty() ? std::move(bytes) : std::move(mended);
}

}  // namespace bspwalk
