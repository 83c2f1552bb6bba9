#include "system/text.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdlib>
#include <memory>

#include "system/encodings.h"
#include "system/read_double.h"

namespace bspwalk {
namespace {

// Returns the text as utf8proc maps it with this option, or nothing if it is not UTF-8.
std::optional<std::string> composed(std::string_view text, utf8proc_option_t option) {
    utf8proc_uint8_t* mapped = nullptr;
    const utf8proc_ssize_t length =
        utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &mapped,
                     utf8proc_option_t(UTF8PROC_STABLE | UTF8PROC_COMPOSE | option));
    const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
    if (length < 0) return std::nullopt;
    return std::string(mapped, mapped + length);
}

}  // namespace

std::string printable(std::string_view text, size_t maxBytes) {
    size_t length = std::min(text.size(), maxBytes);
    for (int back = 0; back < 3 && length < text.size() && (uint8_t(text[length]) & 0xC0U) == 0x80; ++back) --length;
    std::string result = toUtf8(text.substr(0, length));
    for (size_t i = 0; i < result.size(); ++i) {
        const auto byte = uint8_t(result[i]);
        if (byte < 0x20 || byte == 0x7F) result[i] = byte == '\t' ? ' ' : '?';
        if (byte == 0xC2 && uint8_t(result[i + 1]) < 0xA0) result.replace(i, 2, "?");  // the C1 controls
    }
    return length < text.size() ? result + "..." : result;
}

std::string lowerCase(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? char(c - 'A' + 'a') : c;
    return result;
}

std::string foldCase(std::string_view text) { return composed(text, UTF8PROC_CASEFOLD).value_or(lowerCase(text)); }

std::string looseName(std::string_view text) {
    std::string loose = foldCase(text);
    std::ranges::replace(loose, '_', ' ');
    return loose;
}

std::string withoutAccents(std::string_view text) {
    return composed(text, UTF8PROC_STRIPMARK).value_or(std::string(text));
}

std::u32string codePointsOf(std::string_view text) {
    std::u32string codePoints;
    while (!text.empty()) {
        utf8proc_int32_t codePoint = 0;
        const utf8proc_ssize_t length =
            utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &codePoint);
        codePoints += length > 0 ? char32_t(codePoint) : U'\uFFFD';
        text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
    }
    return codePoints;
}

std::string utf8Of(std::u32string_view codePoints) {
    std::string text;
    for (const char32_t codePoint : codePoints) {
        std::array<utf8proc_uint8_t, 4> bytes{};
        text.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(utf8proc_int32_t(codePoint), bytes.data()));
    }
    return text;
}

char32_t upperCaseOf(char32_t letter) {
    const utf8proc_int32_t capital = utf8proc_toupper(utf8proc_int32_t(letter));
    return char32_t(utf8proc_tolower(capital)) == letter ? char32_t(capital) : letter;
}

bool isCombiningMark(char32_t letter) { return utf8proc_category(utf8proc_int32_t(letter)) == UTF8PROC_CATEGORY_MN; }

std::string percentDecoded(std::string_view uri) {
    std::string name;
    for (size_t i = 0; i < uri.size(); ++i) {
        const bool escape = uri[i] == '%' && i + 2 < uri.size() && std::isxdigit(uint8_t(uri[i + 1])) &&
                            std::isxdigit(uint8_t(uri[i + 2]));
        name += escape ? char(std::stoi(std::string(uri.substr(i + 1, 2)), nullptr, 16)) : uri[i];
        i += escape ? 2 : 0;
    }
    return name;
}

std::string_view trim(std::string_view text) {
    while (!text.empty() && uint8_t(text.front()) <= ' ') text.remove_prefix(1);
    while (!text.empty() && uint8_t(text.back()) <= ' ') text.remove_suffix(1);
    return text;
}

std::string_view unquote(std::string_view text) {
    const bool quoted =
        text.size() >= 2 && (text[0] == '"' || text[0] == '\'') && text.find(text[0], 1) == text.size() - 1;
    return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string quoteForCsv(std::string text) {
    if (text.find_first_of("=+-@") == 0) text.insert(0, "'");
    if (text.find_first_of(",\"\r\n") == std::string::npos) return text;
    std::string quoted = "\"";
    for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
    return quoted + '"';
}

std::string quoteForShell(std::string_view word) {
    const auto isPlain = [](char c) {
        return std::isalnum(uint8_t(c)) != 0 || std::string_view("/._-,:+").find(c) != std::string_view::npos;
    };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) return std::string(word);
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

std::optional<double> parseNumber(std::string_view word) {
    const auto parse = [](std::string_view text) -> std::optional<double> {
        double value = 0;
        const auto [end, error] = readDouble(text.data(), text.data() + text.size(), value);
        if (end != text.data() + text.size() || text.empty()) return std::nullopt;
        if (error == std::errc::result_out_of_range) return std::strtod(std::string(text).c_str(), nullptr);
        return value;
    };
    if (const std::optional<double> value = parse(word)) return value;
    if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
    if (word.ends_with(',')) word.remove_suffix(1);
    std::string plain(word);
    constexpr std::string_view kTypographersMinus = "\xE2\x88\x92";
    for (size_t at = 0; (at = plain.find(kTypographersMinus, at)) != plain.npos;) {
        plain.replace(at, kTypographersMinus.size(), "-");
    }
    std::ranges::replace(plain, ',', '.');
    std::ranges::replace(plain, 'D', 'E');  // Fortran's exponent
    return parse(plain);
}

std::string withCommas(size_t number) {
    std::string digits = std::to_string(number);
    for (size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, 1, ',');
    return digits;
}

}  // namespace bspwalk
