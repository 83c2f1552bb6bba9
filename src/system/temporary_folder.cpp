#include "system/temporary_folder.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "system/leftovers.h"

namespace bspwalk {

TemporaryFolder::TemporaryFolder() {
    std::error_code ignored;
    const Path parent = std::filesystem::temp_directory_path(ignored);
    std::string name =
        std::filesystem::absolute((parent.empty() ? "/tmp" : parent) / "bspwalk-XXXXXX", ignored).string();
    const LeftoverList leftovers;
    if (mkdtemp(name.data()) == nullptr) {
        throw Failure(fmt::format("cannot make a temporary folder: {}", std::strerror(errno)));
    }
    path_ = name;
    leftovers.add(path_);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    const LeftoverList leftovers;
    std::filesystem::remove_all(path_, ignored);
    leftovers.strikeOff(path_);
}

}  // namespace bspwalk
