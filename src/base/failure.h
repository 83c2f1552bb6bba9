#pragma once

#include <stdexcept>

namespace bspwalk {

// Input that was refused or work that could not be done. The text is a whole message for the user.
class Failure : public std::runtime_error {
    using std::runtime_error::runtime_error;
};

}  // namespace bspwalk
