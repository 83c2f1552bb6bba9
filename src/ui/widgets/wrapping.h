#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace bspwalk {

// Returns the text with line breaks put in, so that `widthOf` no line passes `width`. Dear ImGui's own wrapping breaks
// after any point or comma, and so inside a number. This breaks at spaces, though not between a number and its unit,
// and inside a word only if that alone is too long.
std::string wrapped(std::string_view text, float width, const std::function<float(std::string_view)>& widthOf);

// Cuts one line short with an ellipsis, if it does not fit.
std::string shortened(std::string_view text, float width, const std::function<float(std::string_view)>& widthOf);

}  // namespace bspwalk
