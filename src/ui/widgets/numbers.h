#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

// Controls for numbers. Ctrl+click on a slider lets one be typed, with a point or a comma. What is no number, or out of
// range, is refused in words and changes nothing. Each returns true when the user changes its value.
namespace bspwalk::ui {

bool slider(const char* label, int& value, int least, int most, const char* help, bool logarithmic = false);
bool slider(const char* label, double& value, double least, double most, const char* format, const char* help,
            bool logarithmic = false);
// A Spelling formats and parses a slider's value, such as a date. `text` is how it reads now; `wanted`, an example.
struct Spelling {
    std::string text;
    std::function<std::optional<double>(std::string_view)> parse;
    const char* wanted;
};
bool slider(const char* label, double& value, double least, double most, double step, const Spelling& spelling,
            const char* help);

// A field with buttons that step it.
bool counter(const char* label, uint64_t& value, const char* help);

}  // namespace bspwalk::ui
