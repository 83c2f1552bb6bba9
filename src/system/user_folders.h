#pragma once

#include <string>

#include "system/files.h"

namespace bspwalk {

enum class UserFolder { Config, Data, Cache };

// Returns bspwalk's own XDG folder of that kind, which may not exist yet; or an empty path if the user has no home.
Path userFolder(UserFolder which);
// Returns the path of `name` in that folder, or an empty path if the user has no home.
inline Path inUserFolder(UserFolder which, const Path& name) {
    return userFolder(which).empty() ? Path() : userFolder(which) / name;
}

// Hashes the bytes to 32 hexadecimal digits, for use as a file's name. The hash is not cryptographic, so someone who
// sets out to make two collide can do so.
std::string fingerprint(std::string_view bytes);

}  // namespace bspwalk
