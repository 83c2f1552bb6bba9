#include "base/memory.h"

#include <malloc.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <optional>
#include <sstream>

namespace bspwalk {
namespace {

// The number after `key` at the start of a line; or, with no key, the file's first word.
std::optional<uint64_t> numberIn(const std::string& path, const std::string& key = "") {
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) {
        uint64_t number = 0;
        if (line.starts_with(key)) {
            return std::istringstream(line.substr(key.size())) >> number ? std::optional(number) : std::nullopt;
        }
    }
    return std::nullopt;
}

uint64_t leftOf(uint64_t limit, uint64_t used) { return limit - std::min(limit, used); }

// Any group above ours may have the limit. Files that are only cached count as used, but would be given up.
uint64_t leftInControlGroups(const std::string& root) {
    uint64_t least = UINT64_MAX;
    std::ifstream groups(root + "/proc/self/cgroup");
    for (std::string line; std::getline(groups, line);) {
        const bool isUnified = line.starts_with("0::");
        if ((!isUnified && line.find("memory") == line.npos) || line.find('/') == line.npos) continue;
        const std::string mount = root + (isUnified ? "/sys/fs/cgroup" : "/sys/fs/cgroup/memory");
        for (std::string group = line.substr(line.find('/')) + "/"; !group.empty();
             group.resize(group.rfind('/', group.size() - 2) + 1)) {
            const std::string files = mount + group + "memory.";
            if (const std::optional<uint64_t> limit = numberIn(files + (isUnified ? "max" : "limit_in_bytes"))) {
                const uint64_t used = numberIn(files + (isUnified ? "current" : "usage_in_bytes")).value_or(0);
                const uint64_t cached =
                    numberIn(files + "stat", isUnified ? "inactive_file " : "total_inactive_file ").value_or(0);
                least = std::min(least, leftOf(*limit, leftOf(used, cached)));
            }
            if (group.size() == 1) break;
        }
    }
    return least;
}

}  // namespace

size_t freeMemory(const std::string& root) {
    constexpr uint64_t kKibibyte = 1024;
    constexpr uint64_t kAssumedKibibytes = uint64_t{4} << 20U;
    uint64_t least = std::min(kKibibyte * numberIn(root + "/proc/meminfo", "MemAvailable:").value_or(kAssumedKibibytes),
                              leftInControlGroups(root));
    for (const auto& [resource, key] : {std::pair(RLIMIT_DATA, "VmData:"), std::pair(RLIMIT_AS, "VmSize:")}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) continue;
        least =
            std::min(least, leftOf(limit.rlim_cur, kKibibyte * numberIn(root + "/proc/self/status", key).value_or(0)));
    }
    return size_t(std::min<uint64_t>(least, SIZE_MAX));
}

void returnFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

}  // namespace bspwalk
