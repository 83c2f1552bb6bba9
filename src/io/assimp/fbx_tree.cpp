#include "io/assimp/fbx_tree.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <zlib.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>
#include <utility>

#include "scene/mesh_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

using FbxNode = FbxTree::Node;

constexpr size_t kFbxHeaderBytes = 27;
constexpr int kMaxFbxDepth = 64;

struct BrokenFbx {};

uint64_t unsignedAt(std::string_view bytes, size_t offset, size_t width) {
    if (offset > bytes.size() || width > bytes.size() - offset) throw BrokenFbx();
    uint64_t number = 0;
    std::memcpy(&number, &bytes[offset], width);
    return number;
}

template <typename Number>
std::string bytesOfNumber(Number number, size_t width = sizeof(Number)) {
    return {reinterpret_cast<const char*>(&number), width};
}

// Returns the width in bytes of a record's first three fields: its end's offset, and its values' count and length.
size_t fieldWidthOf(std::string_view header) { return unsignedAt(header, kFbxHeaderBytes - 4, 4) >= 7500 ? 8 : 4; }

// Returns the length of the binary value that starts `rest`, including its type's letter.
size_t lengthOfBinaryValue(std::string_view rest) {
    switch (unsignedAt(rest, 0, 1)) {
        case 'C': return 2;
        case 'Y': return 3;
        case 'I':
        case 'F': return 5;
        case 'D':
        case 'L': return 9;
        case 'S':
        case 'R': return 5 + unsignedAt(rest, 1, 4);
        default: return 13 + unsignedAt(rest, 9, 4);  // an array: its count, its encoding and its length
    }
}

// `bytes` run from the file's start to the list's end.
void parseBinaryList(std::string_view bytes, size_t at, FbxNode& parent, int depth) {
    const size_t width = fieldWidthOf(bytes);
    while (at + 3 * width + 1 <= bytes.size() && unsignedAt(bytes, at, width) != 0) {
        const uint64_t end = unsignedAt(bytes, at, width);
        const uint64_t count = unsignedAt(bytes, at + width, width);
        const size_t nameLength = unsignedAt(bytes, at + 3 * width, 1);
        at += 3 * width + 1;
        if (end > bytes.size() || end < at + nameLength || depth > kMaxFbxDepth) throw BrokenFbx();
        FbxNode& node = parent.children.emplace_back(FbxNode{std::string(bytes.substr(at, nameLength))});
        at += nameLength;
        while (node.values.size() < count) {
            const size_t length = lengthOfBinaryValue(bytes.substr(at, end - at));
            if (length > end - at) throw BrokenFbx();
            node.values.emplace_back(bytes.substr(std::exchange(at, at + length), length));
        }
        node.isList = at < end || count == 0;
        parseBinaryList(bytes.substr(0, end), at, node, depth + 1);
        at = end;
    }
}

void writeBinaryList(const FbxNode& parent, size_t width, std::string& bytes) {
    for (const FbxNode& node : parent.children) {
        const size_t start = bytes.size();
        size_t length = 0;
        for (const std::string& value : node.values) length += value.size();
        for (const uint64_t field : {size_t{0}, node.values.size(), length}) bytes += bytesOfNumber(field, width);
        bytes += char(node.name.size()) + node.name;
        for (const std::string& value : node.values) bytes += value;
        if (node.isList) writeBinaryList(node, width, bytes);
        bytes.replace(start, width, bytesOfNumber(uint64_t{bytes.size()}, width));
    }
    bytes.append(3 * width + 1, '\0');
}

// A node is `Name: value, value {` and its children and `}`, where the values and the braces may be missing.
void parseTextList(std::string_view& rest, FbxNode& parent, int depth) {
    while (!(rest = rest.substr(std::min(rest.find_first_not_of(" \t\r\n,"), rest.size()))).empty()) {
        const char first = rest[0];
        size_t length = std::max<size_t>(1, rest.find_first_of(" \t\r\n,:{}\";"));
        if (first == ';') length = rest.find_first_of("\r\n");
        if (first == '"') length = std::min(rest.find('"', 1), rest.size() - 1) + 1;
        const std::string_view word = rest.substr(0, length);
        rest.remove_prefix(word.size());
        if (first == ';') continue;
        if (first == '}' && depth > 0) return;
        if (const size_t next = rest.find_first_not_of(" \t"); first != '"' && next != rest.npos && rest[next] == ':') {
            parent.children.push_back({std::string(word)});
            rest.remove_prefix(next + 1);
        } else if (parent.children.empty() || first == '}' || depth > kMaxFbxDepth) {
            throw BrokenFbx();
        } else if (first == '{') {
            parent.children.back().isList = true;
            parseTextList(rest, parent.children.back(), depth + 1);
        } else {
            parent.children.back().values.emplace_back(word);
        }
    }
    if (depth > 0) throw BrokenFbx();
}

void writeTextList(const FbxNode& parent, std::string& text) {
    for (const FbxNode& node : parent.children) {
        text += fmt::format("{}: {}{}\n", node.name, fmt::join(node.values, ","), node.isList ? " {" : "");
        writeTextList(node, text);
        if (node.isList) text += "}\n";
    }
}

}  // namespace

FbxNode* FbxNode::child(std::string_view wanted) {
    const auto found = std::ranges::find(children, wanted, &Node::name);
    return found == children.end() ? nullptr : &*found;
}

std::optional<FbxTree> FbxTree::parse(std::string_view bytes) {
    FbxTree tree;
    try {
        if (bytes.starts_with("Kaydara FBX Binary")) {
            tree.header_ = bytes.substr(0, kFbxHeaderBytes);
            parseBinaryList(bytes, kFbxHeaderBytes, tree.root, 0);
        } else {
            parseTextList(bytes, tree.root, 0);
        }
    } catch (const BrokenFbx&) {
        return std::nullopt;
    }
    return tree;
}

std::string FbxTree::write() const {
    std::string bytes = header_;
    header_.empty() ? writeTextList(root, bytes) : writeBinaryList(root, fieldWidthOf(header_), bytes);
    return bytes;
}

std::string_view FbxTree::textOf(const std::string& value) const {
    if (header_.empty()) return value.starts_with('"') ? unquote(value) : "";
    return value.starts_with('S') ? std::string_view(value).substr(5) : "";
}

std::optional<double> FbxTree::numberOf(const std::string& value) const {
    if (header_.empty()) return parseNumber(value);
    if (value[0] == 'D') return std::bit_cast<double>(unsignedAt(value, 1, 8));
    if (value[0] == 'F') return std::bit_cast<float>(uint32_t(unsignedAt(value, 1, 4)));
    if (value[0] == 'I') return int32_t(unsignedAt(value, 1, 4));
    return std::nullopt;
}

std::vector<double> FbxTree::arrayOf(Node& node) const {
    std::vector<double> numbers;
    if (const Node* items = node.child("a"); header_.empty() && items != nullptr) {
        for (const std::string& value : items->values) numbers.push_back(numberOf(value).value_or(NAN));
    }
    if (header_.empty() || node.values.empty() || node.values[0][0] != 'd') return numbers;
    const std::string& value = node.values[0];
    const std::string_view data = std::string_view(value).substr(13);
    const size_t count = unsignedAt(value, 1, 4);
    constexpr size_t kMaxDeflation = 1100;
    if (count == 0 || count > 3 * kMaxVertices || count * sizeof(double) > kMaxDeflation * data.size()) {
        return numbers;
    }
    numbers.resize(count);
    uLongf length = count * sizeof(double);
    if (unsignedAt(value, 5, 4) == 0 && data.size() == length) {
        std::memcpy(numbers.data(), data.data(), length);
    } else if (uncompress(reinterpret_cast<Bytef*>(numbers.data()), &length,
                          reinterpret_cast<const Bytef*>(data.data()), data.size()) != Z_OK ||
               length != count * sizeof(double)) {
        numbers.clear();
    }
    return numbers;
}

std::string FbxTree::valueOf(std::string_view text) const {
    return header_.empty() ? fmt::format("\"{}\"", text)
                           : 'S' + bytesOfNumber(uint32_t(text.size())) + std::string(text);
}

std::string FbxTree::valueOf(double number) const {
    return header_.empty() ? fmt::format("{}", number) : 'D' + bytesOfNumber(number);
}

void FbxTree::setArray(Node& node, const std::vector<double>& numbers) const {
    if (header_.empty()) {
        return void(std::ranges::transform(numbers, node.child("a")->values.begin(),
                                           [&](double number) { return valueOf(number); }));
    }
    const auto length = uint32_t(numbers.size() * sizeof(double));
    node.values[0] = 'd' + bytesOfNumber(uint32_t(numbers.size())) + bytesOfNumber(uint32_t{0}) + bytesOfNumber(length);
    node.values[0].append(reinterpret_cast<const char*>(numbers.data()), length);
}

}  // namespace bspwalk
