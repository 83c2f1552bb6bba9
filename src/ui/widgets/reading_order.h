#pragma once

#include <string>

namespace bspwalk {

// Letters from left to right as they are seen, in lines that start on the left. Arabic ones take their joined forms.
std::u32string inSeenOrder(std::u32string_view letters);

}  // namespace bspwalk
