#include "io/ifc/ifc_names.h"

#include <algorithm>
#include <cstdint>
#include <map>

#include "io/system/text.h"

namespace bspwalk {
namespace {

void appendUtf8(std::string& text, uint32_t code) {
    const int more = code < 0x80 ? 0 : (code < 0x800 ? 1 : (code < 0x10000 ? 2 : 3));
    text += char(more == 0 ? code : 0xFF80U >> more | code >> 6 * more);
    for (int i = more - 1; i >= 0; --i) text += char(0x80U | (code >> 6 * i & 0x3FU));
}

// ISO 10303-21 doubles a quote, and writes other letters as \S\c, \X\hh, or runs of \X2\hhhh or \X4\hhhhhhhh.
std::string takeStepString(std::string_view text) {
    constexpr size_t kLongest = 400;
    std::string result;
    const auto skip = [&](std::string_view prefix) {
        if (!text.starts_with(prefix)) return false;
        text.remove_prefix(prefix.size());
        return true;
    };
    const auto takeHex = [&](size_t digits) {
        const auto code = uint32_t(std::strtoul(std::string(text.substr(0, digits)).c_str(), nullptr, 16));
        appendUtf8(result, code >= 0xD800 && (code < 0xE000 || code > 0x10FFFF) ? '?' : code);
        text.remove_prefix(std::min(digits, text.size()));
    };
    while (!text.empty() && result.size() < kLongest) {
        if (skip("'") && !text.starts_with('\'')) break;
        if (const size_t digits = skip("\\X2\\") ? 4 : (skip("\\X4\\") ? 8 : 0); digits > 0) {
            while (!text.empty() && text[0] != '\'' && result.size() < kLongest && !skip("\\X0\\")) takeHex(digits);
        } else if (skip("\\X\\")) {
            takeHex(2);
        } else {
            const bool upperHalf = text.size() > 3 && skip("\\S\\");
            if (upperHalf) {
                appendUtf8(result, uint8_t(text[0]) | 0x80U);
            } else {
                result += text[0];
            }
            text.remove_prefix(text.starts_with("\\\\") ? 2 : 1);
        }
    }
    return result;
}

}  // namespace

// An element is written as #12=IFCWALL('GlobalId',#5,'Name',...
void nameIfcElements(std::string_view step, std::span<std::string> ids) {
    constexpr size_t kIdLength = 22;
    std::map<std::string, std::string, std::less<>> wanted;
    for (const std::string& id : ids) wanted.emplace(id, id);
    for (size_t equals = step.find('='); equals != step.npos; equals = step.find('=', equals + 1)) {
        const std::string_view entity = step.substr(equals + 1, 4096);
        const size_t bracket = entity.substr(0, 80).find('(');
        if (bracket == entity.npos) continue;
        const std::string_view fields = trim(entity.substr(bracket + 1));
        const auto element = fields.starts_with('\'') ? wanted.find(fields.substr(1, kIdLength)) : wanted.end();
        if (element == wanted.end()) continue;
        element->second = trim(entity.substr(0, bracket));
        const std::string_view name = trim(fields.substr(fields.find(',', fields.find(',') + 1) + 1));
        if (name.starts_with('\'') && !name.starts_with("'',")) {
            element->second += ": " + takeStepString(name.substr(1));
        }
    }
    for (std::string& id : ids) id = printable(wanted[id]);
}

}  // namespace bspwalk
