#pragma once

#include <string>

#include "system/files.h"

namespace bspwalk {

enum class UserFolder { Config, Data, Cache };

// bspwalk's own folder there, which may not exist yet; empty if the user has no home.
Path userFolder(UserFolder which);
// Empty likewise.
inline Path inUserFolder(UserFolder which, const Path& name) {
    return userFolder(which).empty() ? Path() : userFolder(which) / name;
}

// A name for a file there: 32 hexadecimal digits that tell contents apart. It is not proof against someone who sets out
// to make two collide.
std::string fingerprint(std::string_view bytes);

}  // namespace bspwalk
