#include "system/user_folders.h"

#include <fmt/core.h>

#include <array>
#include <cstdlib>
#include <cstring>
#include "base/hash.h"

namespace bspwalk {

Path userFolder(UserFolder which) {
    constexpr std::pair<const char*, const char*> kFolders[] = {
        {"XDG_CONFIG_HOME", ".config"}, {"XDG_DATA_HOME", ".local/share"}, {"XDG_CACHE_HOME", ".cache"}};
    const auto& [variable, underHome] = kFolders[int(which)];
    // The XDG specification has relative paths ignored.
    if (const char* given = std::getenv(variable); given != nullptr && given[0] == '/') return Path(given) / "bspwalk";
    const char* home = std::getenv("HOME");
    return home != nullptr && home[0] == '/' ? Path(home) / underHome / "bspwalk" : Path();
}

// The names of viewpoint files depend on this, so it must never change.
std::string fingerprint(std::string_view bytes) {
    std::array<uint64_t, 2> sums{bytes.size(), ~uint64_t{bytes.size()}};
    for (size_t at = 0; at < bytes.size(); at += 8) {
        uint64_t word = 0;
        std::memcpy(&word, &bytes[at], std::min<size_t>(8, bytes.size() - at));
        for (uint64_t& sum : sums) sum = mixBits(sum, word);
    }
    return fmt::format("{:016x}{:016x}", sums[0], sums[1]);
}

}  // namespace bspwalk
