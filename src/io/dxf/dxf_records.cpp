#include "io/dxf/dxf_records.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>
#include <cstring>
#include <utility>

#include "base/assertion.h"
#include "base/failure.h"
#include "system/encodings.h"
#include "system/text.h"

namespace bspwalk::dxf {
namespace {

constexpr std::string_view kBinarySentinel{"AutoCAD Binary DXF\r\n\x1A\0", 22};

enum class ValueKind { Text, Chunk, Real, Int8, Int16, Int32, Int64 };

// By the reference's table of group code value types.
ValueKind kindOfValue(int code) {
    const auto in = [&](int first, int last) { return code >= first && code <= last; };
    if (in(10, 59) || in(110, 149) || in(210, 239) || in(460, 469) || in(1010, 1059)) return ValueKind::Real;
    if (in(60, 79) || in(170, 179) || in(270, 289) || in(370, 389) || in(400, 409) || in(1060, 1070)) {
        return ValueKind::Int16;
    }
    if (in(90, 99) || in(420, 429) || in(440, 459) || code == 1071) return ValueKind::Int32;
    if (in(160, 169)) return ValueKind::Int64;
    if (in(290, 299)) return ValueKind::Int8;
    return in(310, 319) || code == 1004 ? ValueKind::Chunk : ValueKind::Text;
}

std::string typeOf(const Group& group) {
    std::string type(trim(group.text));
    for (char& letter : type) letter = char(std::toupper(uint8_t(letter)));
    return type;
}

}  // namespace

const Group* Record::find(int code) const {
    const auto found = std::ranges::find(groups, code, &Group::code);
    return found == groups.end() ? nullptr : &*found;
}

std::string_view Record::text(int code) const {
    const Group* group = find(code);
    return group != nullptr ? trim(group->text) : "";
}

double Record::number(int code, double fallback) const {
    const Group* group = find(code);
    return group != nullptr ? group->number : fallback;
}

int64_t Record::whole(int code, int64_t fallback) const { return wholeOf(number(code, double(fallback))); }

Vec3 Record::point(int code, const Vec3& fallback) const {
    const bool isGiven = find(code) != nullptr || find(code + 10) != nullptr || find(code + 20) != nullptr;
    return isGiven ? Vec3(number(code), number(code + 10), number(code + 20)) : fallback;
}

RecordReader::RecordReader(std::string bytes)
    : bytes_(std::move(bytes)), isBinary_(bytes_.starts_with(kBinarySentinel)) {
    if (isBinary_) {
        at_ = kBinarySentinel.size();
        hasShortCodes_ = bytes_.size() > at_ + 1 && bytes_[at_ + 1] != '\0' &&
                         bytes_.compare(at_, 2, "\xE7\x03") != 0;  // the first code is 0, or 999
    } else if (bytes_.starts_with("AC10")) {
        throw Failure("this is a DWG file, whatever its name; save it from the CAD program as DXF");
    } else {
        // What follows the end may be anything.
        if (const size_t end = bytes_.rfind("\nEOF");
            end != std::string::npos && bytes_.find('\0', end) != std::string::npos) {
            bytes_.resize(end + 4);
        }
        std::optional<std::string> text = decodeText(std::move(bytes_));
        if (!text) throw Failure("not a DXF file: it is neither text nor binary DXF");
        bytes_ = std::move(*text);
        lineEnd_ = bytes_.find('\n') < std::min<size_t>(bytes_.find('\r'), bytes_.size()) + 3 ? '\n' : '\r';
    }
    ahead_ = nextGroup();
    if (!ahead_ || ahead_->code != 0) throw Failure("not a DXF file: it does not begin with a section");
}

std::string RecordReader::nameOfPlace(size_t place) const {
    return fmt::format("{} {}", isBinary_ ? "byte" : "line", place);
}

void RecordReader::refuse(size_t place, std::string_view cause) const {
    throw Failure(fmt::format("{}: {}", nameOfPlace(place), cause));
}

bool RecordReader::comesNext(std::string_view type) const { return ahead_ && typeOf(*ahead_) == type; }

Record RecordReader::next() {
    if (!ahead_ || comesNext("EOF")) return {};
    Record record{typeOf(*ahead_), place()};
    if (record.type.empty()) refuse(record.place, "an entity has no type");
    bool isInBraces = false;
    bool isEmbedded = false;
    while ((ahead_ = nextGroup()) && ahead_->code != 0) {
        if (ahead_->code == 102) isInBraces = trim(ahead_->text).starts_with('{');
        isEmbedded |= ahead_->code == 101;
        if (!isInBraces && !isEmbedded) record.groups.push_back(*ahead_);
    }
    return record;
}

std::optional<Group> RecordReader::nextGroup() {
    constexpr int kComment = 999;
    std::optional<Group> group;
    do {
        group = isBinary_ ? nextBinaryGroup() : nextTextGroup();
    } while (group && group->code == kComment);
    return group;
}

std::string_view RecordReader::takeLine() {
    const size_t end = std::min(bytes_.find(lineEnd_, at_), bytes_.size());
    std::string_view line(&bytes_[at_], end - at_);
    while (line.ends_with('\r')) line.remove_suffix(1);
    at_ = std::min(end + 1, bytes_.size());
    ++line_;
    return line;
}

std::optional<Group> RecordReader::nextTextGroup() {
    std::string_view code;
    while (code.empty() && at_ < bytes_.size()) code = trim(takeLine());
    if (code.empty()) return std::nullopt;
    Group group{};
    if (const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
        error != std::errc() || end != code.data() + code.size()) {
        refuse(line_, fmt::format("a group code must be a whole number, not '{}'", printable(code, 40)));
    }
    if (at_ == bytes_.size()) return std::nullopt;
    group.text = takeLine();
    if (kindOfValue(group.code) <= ValueKind::Chunk) return group;
    // What is no number matters only if it is used, and some exporters write such things in the header.
    group.number = trim(group.text).empty() && kindOfValue(group.code) != ValueKind::Real
                       ? 0
                       : parseNumber(trim(group.text)).value_or(NAN);
    if (std::isnan(group.number) && kindOfValue(group.code) != ValueKind::Real) {
        refuse(line_, fmt::format("group {} must be a whole number, not '{}'", group.code, printable(group.text, 40)));
    }
    return group;
}

std::string_view RecordReader::takeBytes(size_t count) {
    BSPWALK_ASSERT(at_ <= bytes_.size());
    if (count > bytes_.size() - at_) refuse(at_, "the file is cut short");
    return {&bytes_[std::exchange(at_, at_ + count)], count};
}

template <typename Number>
Number RecordReader::takeNumber() {
    Number number{};
    std::memcpy(&number, takeBytes(sizeof(number)).data(), sizeof(number));
    return number;
}

std::optional<Group> RecordReader::nextBinaryGroup() {
    if (at_ == bytes_.size()) return std::nullopt;
    Group group{hasShortCodes_ ? takeNumber<uint8_t>() : takeNumber<uint16_t>()};
    if (hasShortCodes_ && group.code == UINT8_MAX) group.code = takeNumber<uint16_t>();
    switch (kindOfValue(group.code)) {
        case ValueKind::Text:
            group.text = takeBytes(std::min(bytes_.find('\0', at_), bytes_.size()) - at_);
            takeBytes(1);
            break;
        case ValueKind::Chunk: takeBytes(takeNumber<uint8_t>()); break;
        case ValueKind::Real: group.number = takeNumber<double>(); break;
        case ValueKind::Int8: group.number = takeNumber<uint8_t>(); break;
        case ValueKind::Int16: group.number = takeNumber<int16_t>(); break;
        case ValueKind::Int32: group.number = takeNumber<int32_t>(); break;
        case ValueKind::Int64: group.number = double(takeNumber<int64_t>()); break;
    }
    return group;
}

}  // namespace bspwalk::dxf
