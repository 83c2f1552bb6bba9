#include "io/text.h"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <clocale>
#include <cstdint>
#include <cstring>
#include <cwctype>

namespace bspwalk {
namespace {

// Nothing if the text is not in the encoding `from`. A character cut short at the very end is dropped.
std::optional<std::string> recode(std::string_view text, const char* from, const char* to = "UTF-8") {
    iconv_t converter = iconv_open(to, from);
    if (reinterpret_cast<intptr_t>(converter) == -1) return std::nullopt;
    std::string result;
    char* input = const_cast<char*>(text.data());
    size_t inputLeft = text.size();
    int error = E2BIG;
    while (error == E2BIG) {
        char buffer[4096];
        char* output = buffer;
        size_t outputLeft = sizeof buffer;
        error = iconv(converter, &input, &inputLeft, &output, &outputLeft) == size_t(-1) ? errno : 0;
        result.append(buffer, output);
    }
    iconv_close(converter);
    if (error == EILSEQ || (error == EINVAL && std::strncmp(from, "UTF-16", 6) != 0)) return std::nullopt;
    return result;
}

bool isUtf8(std::string_view text) {
    return std::ranges::all_of(text, [](char c) { return uint8_t(c) < 0x80; }) || recode(text, "UTF-8", "UTF-16LE");
}

// By the byte-order mark, or else by where the zero bytes of the first letters fall.
const char* wideEncoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    if (bytes.size() < 4) return nullptr;
    if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return "UTF-16LE";
    return bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0 ? "UTF-16BE" : nullptr;
}

void replaceAll(std::string& text, std::string_view from, char to) {
    if (text.find(from) == std::string::npos) return;
    size_t kept = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        const bool found = text[i] == from[0] && text.compare(i, from.size(), from) == 0;
        text[kept++] = found ? to : text[i];
        if (found) i += from.size() - 1;
    }
    text.resize(kept);
}

}  // namespace

std::optional<std::string> decodeText(std::string bytes) {
    if (const char* encoding = wideEncoding(bytes)) {
        std::optional<std::string> recoded = recode(bytes, encoding);
        if (!recoded) return std::nullopt;
        bytes = std::move(*recoded);
    }
    // DOS ends a file with Ctrl+Z, and some transfers pad it with zeros.
    while (!bytes.empty() && (bytes.back() == '\0' || bytes.back() == '\x1A')) bytes.pop_back();
    if (bytes.find('\0') != std::string::npos) return std::nullopt;
    // Files that were joined have a mark in the middle too.
    replaceAll(bytes, "\xEF\xBB\xBF", ' ');
    return bytes;
}

std::vector<std::string> readingsOf(std::string_view name) {
    if (isUtf8(name)) return {std::string(name)};
    std::vector<std::string> readings;
    for (const char* page : {"CP1252", "CP1250", "CP1251", "GB18030", "CP932", "CP949", "BIG5", "CP1253", "CP1254",
                             "MACINTOSH", "CP850", "CP866", "ISO-8859-1"}) {
        if (std::optional<std::string> reading = recode(name, page)) readings.push_back(std::move(*reading));
    }
    if (readings.empty()) readings.emplace_back(name.size(), '?');
    return readings;
}

std::string toUtf8(std::string_view text) {
    if (isUtf8(text)) return std::string(text);
    std::optional<std::string> western = recode(text, "CP1252");
    return western ? std::move(*western) : readingsOf(text).front();
}

std::string printable(std::string_view text, size_t mostBytes) {
    size_t length = std::min(text.size(), mostBytes);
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

std::string foldCase(std::string_view text) {
    static const locale_t kUnicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    const bool isAscii = std::ranges::all_of(text, [](char c) { return uint8_t(c) < 0x80; });
    std::optional<std::string> wide = isAscii || kUnicode == nullptr ? std::nullopt : recode(text, "UTF-8", "WCHAR_T");
    if (!wide) return lowerCase(text);
    for (size_t i = 0; i < wide->size(); i += sizeof(wchar_t)) {
        wchar_t letter = 0;
        std::memcpy(&letter, &(*wide)[i], sizeof letter);
        letter = wchar_t(towlower_l(letter, kUnicode));
        std::memcpy(&(*wide)[i], &letter, sizeof letter);
    }
    return recode(*wide, "WCHAR_T").value_or(lowerCase(text));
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

std::string quoteForShell(std::string_view word) {
    const auto isPlain = [](char c) {
        return std::isalnum(uint8_t(c)) != 0 || c == '/' || c == '.' || c == '_' || c == '-';
    };
    if (!word.empty() && std::ranges::all_of(word, isPlain)) return std::string(word);
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

std::optional<double> parseNumber(std::string_view word) {
    const auto parse = [](std::string_view text) -> std::optional<double> {
        double value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (end != text.data() + text.size() || text.empty()) return std::nullopt;
        if (error == std::errc::result_out_of_range) return std::strtod(std::string(text).c_str(), nullptr);
        return value;
    };
    if (const std::optional<double> value = parse(word)) return value;
    if (word.starts_with('+') && !word.starts_with("+-")) word.remove_prefix(1);
    if (word.ends_with(',')) word.remove_suffix(1);
    std::string plain(word);
    replaceAll(plain, "\xE2\x88\x92", '-');  // the typographer's minus
    std::ranges::replace(plain, ',', '.');
    return parse(plain);
}

std::string withCommas(size_t number) {
    std::string digits = std::to_string(number);
    for (size_t at = digits.size(); at > 3; at -= 3) digits.insert(at - 3, 1, ',');
    return digits;
}

}  // namespace bspwalk
