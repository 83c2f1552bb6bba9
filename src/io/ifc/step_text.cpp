#include "io/ifc/step_text.h"

#include <algorithm>
#include <charconv>

#include "system/encodings.h"
#include "system/text.h"

namespace bspwalk::ifc {
namespace {

constexpr size_t kMaxTextBytes = 16'384;

// ISO 10303-21 doubles a quote and a backslash. It writes other letters as \X\hh, as runs of \X2\hhhh or \X4\hhhhhhhh,
// or as \S\c in the upper half of the part of ISO 8859 that \PA\ to \PI\ last chose.
class Unescaper {
public:
    explicit Unescaper(std::string_view text) : rest_(text) {}

    std::string read() {
        while (!rest_.empty() && result_.size() < kMaxTextBytes) {
            if (skip("\\X2\\")) {
                takeRun(4);
            } else if (skip("\\X4\\")) {
                takeRun(8);
            } else if (skip("\\X\\")) {
                add(takeHex(2));
            } else if (rest_.size() > 3 && skip("\\S\\")) {
                result_ += recode(std::string(1, char(uint8_t(takeLetter()) | 0x80U)), page_.c_str()).value_or("?");
            } else if (rest_.size() > 3 && rest_.starts_with("\\P") && rest_[2] >= 'A' && rest_[2] <= 'I' &&
                       rest_[3] == '\\') {
                page_.back() = char('1' + rest_[2] - 'A');
                rest_.remove_prefix(4);
            } else {
                result_ += skip("\\\\") ? '\\' : takeLetter();
            }
        }
        return result_;
    }

private:
    bool skip(std::string_view prefix) {
        if (!rest_.starts_with(prefix)) return false;
        rest_.remove_prefix(prefix.size());
        return true;
    }

    char takeLetter() {
        const char letter = rest_[0];
        rest_.remove_prefix(rest_.starts_with("''") ? 2 : 1);
        return letter;
    }

    char32_t takeHex(size_t digits) {
        uint32_t code = '?';
        digits = std::min(digits, rest_.size());
        std::from_chars(rest_.data(), rest_.data() + digits, code, 16);
        rest_.remove_prefix(digits);
        return code;
    }

    // Exporters write UTF-16 in \X2\, pairs and all.
    void takeRun(size_t digits) {
        while (!rest_.empty() && !skip("\\X0\\")) {
            const char32_t code = takeHex(digits);
            const bool isPair = code >= 0xD800 && code < 0xDC00 && rest_.starts_with('D');
            add(isPair ? 0x10000 + ((code - 0xD800) << 10U) + (takeHex(digits) & 0x3FFU) : code);
        }
    }

    void add(char32_t code) {
        if (code >= 0xD800 && (code < 0xE000 || code > 0x10FFFF)) code = '?';
        result_ += utf8Of(std::u32string(1, code < ' ' ? ' ' : code));
    }

    std::string_view rest_;
    std::string result_;
    std::string page_ = "ISO-8859-1";
};

}  // namespace

std::string decodeStepString(std::string_view text) {
    const bool isPlain =
        std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~' && c != '\\' && c != '\''; });
    if (isPlain && text.size() < kMaxTextBytes) return std::string(text);
    return printable(Unescaper(toUtf8(text)).read(), kMaxTextBytes);
}

}  // namespace bspwalk::ifc
