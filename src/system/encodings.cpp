#include "system/encodings.h"

#include <iconv.h>

#include <algorithm>
#include <cerrno>
#include <cstdint>
#include <cstring>

namespace bspwalk {
namespace {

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
    if (bytes[0] != 0 && bytes.substr(1, 3) == "\0\0\0"sv) return "UTF-32LE";
    if (bytes[3] != 0 && bytes.starts_with("\0\0\0"sv)) return "UTF-32BE";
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

std::optional<std::string> recode(std::string_view text, const char* from, const char* to) {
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

std::string toUtf8(std::string_view text) {
    if (isUtf8(text)) return std::string(text);
    // The five bytes that Windows-1252 leaves undefined are letters of its subset.
    return recode(text, text.find_first_of("\x81\x8D\x8F\x90\x9D") == text.npos ? "CP1252" : "ISO-8859-1").value();
}

}  // namespace bspwalk
