#include "io/system/temporary_folder.h"

#include <fmt/core.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>

namespace bspwalk {

TemporaryFolder::TemporaryFolder() {
    std::error_code ignored;
    const Path parent = std::filesystem::temp_directory_path(ignored);
    std::string name =
        std::filesystem::absolute((parent.empty() ? "/tmp" : parent) / "bspwalk-XXXXXX", ignored).string();
    if (mkdtemp(name.data()) == nullptr) {
        throw Failure(fmt::format("cannot make a temporary folder: {}", std::strerror(errno)));
    }
    path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

}  // namespace bspwalk
