#include "io/ifc/step_file.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>

#include "geometry/random.h"
#include "io/ifc/step_text.h"

#include "base/assertion.h"
#include "system/read_double.h"
#include "system/text.h"

namespace bspwalk::ifc {
namespace {

constexpr uint32_t kNoRecord = UINT32_MAX;

// Copies a string from just after its opening quote, and returns where the text goes on. A line may be broken anywhere.
const char* copyString(const char* at, const char* end, char*& out) {
    const char* const start = at;
    for (; at != end; ++at) {
        if (*at == '\r' || *at == '\n') continue;
        if (*at != '\'') {
            *out++ = *at;
        } else if (at + 1 != end && at[1] == '\'') {
            out = std::copy_n(at++, 2, out);
        } else if (std::string_view(start, at).ends_with("\\S\\") && at + 1 != end && at[1] != ',' && at[1] != ')') {
            out = std::copy_n("\\X\\A7", 5, out - 3);  // this quote stands for a section sign, and is not doubled
        } else {
            *out++ = *at;
            return at + 1;
        }
    }
    return end;
}

}  // namespace

uint64_t Value::reference() const {
    uint64_t number = 0;
    const char* const end = text_.data() + text_.size();
    if (!isReference() || std::from_chars(text_.data() + 1, end, number).ptr != end) refuse("an entity");
    return number;
}

Entity Value::entity() const {
    const uint64_t number = reference();
    const std::optional<Entity> found = file_->find(number);
    if (!found) throw BadEntity(fmt::format("#{} refers to #{}, which is not in the file", owner_, number));
    return *found;
}

std::optional<double> Value::asNumber() const {
    std::string_view digits = inside().text_;
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double number = 0;
    const char* const end = digits.data() + digits.size();
    const auto [stop, error] = readDouble(digits.data(), end, number);
    const bool isTiny = error == std::errc::result_out_of_range && digits.find("E-") != digits.npos;
    if (stop != end || (error != std::errc() && !isTiny) || !std::isfinite(number)) return std::nullopt;
    return number;
}

double Value::number() const {
    constexpr double kLargest = 1e30;  // so that products of a few stay finite
    const std::optional<double> number = asNumber();
    if (!number || std::abs(*number) > kLargest) refuse(number ? "a number within the limits" : "a number");
    return *number;
}

size_t Value::index(size_t count) const {
    size_t place = 0;
    std::from_chars(text_.data(), text_.data() + text_.size(), place);
    if (place < 1 || place > count) refuse(fmt::format("an index from 1 to {}", count));
    return place - 1;
}

std::string Value::text() const {
    return isText() && text_.size() > 1 ? decodeStepString(text_.substr(1, text_.size() - 2)) : "";
}

std::string Value::bytes() const {
    if (!text_.starts_with('"')) refuse("binary data");
    std::string bytes;
    // The first digit counts the bits of padding.
    for (size_t at = 2; at + 2 < text_.size(); at += 2) {
        unsigned byte = 0;
        std::from_chars(&text_[at], &text_[at + 2], byte, 16);
        bytes += char(byte);
    }
    return bytes;
}

std::string_view Value::typeName() const {
    return text_.starts_with("IFC") && text_.ends_with(')') ? text_.substr(0, text_.find('(')) : "";
}

Value Value::inside() const {
    const size_t length = typeName().size();
    return length == 0 || length + 2 > text_.size()
               ? *this
               : Value(text_.substr(length + 1, text_.size() - length - 2), file_, owner_);
}

Value::Iterator Value::begin() const {
    if (!isGiven()) return {};
    return Iterator(isList() && text_.size() > 1 ? Value(text_.substr(1, text_.size() - 2), file_, owner_) : *this);
}

Value::Iterator Value::end() const { return {}; }

std::vector<Value> Value::members() const {
    std::vector<Value> list;
    for (const Value& member : *this) list.push_back(member);
    return list;
}

void Value::refuse(std::string_view wanted) const {
    throw BadEntity(
        fmt::format("#{} has {} where {} belongs", owner_, isGiven() ? printable(text_, 40) : "nothing", wanted));
}

Value::Iterator& Value::Iterator::operator++() {
    size_t at = 0;
    for (int depth = 0; at < rest_.size(); ++at) {
        const char letter = rest_[at];
        if (letter > ',') continue;
        if (letter == ',' && depth == 0) break;
        if (letter == '\'') at = std::min(rest_.find('\'', at + 1), rest_.size() - 1);
        depth += (letter == '(') - (letter == ')');
    }
    current_.text_ = at == 0 && !rest_.empty() ? "$" : rest_.substr(0, at);
    rest_.remove_prefix(std::min(at + 1, rest_.size()));
    return *this;
}

Value Entity::operator[](size_t index) const {
    for (const Value& attribute : Value(attributes_, file_, number_)) {
        if (index-- == 0) return attribute;
    }
    return {"$", file_, number_};
}

std::string Entity::label() const { return fmt::format("#{} ({})", number_, printable(type_, 60)); }
void Entity::refuse(std::string_view fault) const { throw BadEntity(fmt::format("{} {}", label(), fault)); }
void Entity::refuseAsCircular() const { refuse("is part of itself, in a circle of references"); }

void Entity::refuseAsUnknown() const {
    throw UnknownEntity(label() + " is an entity that bspwalk does not read there");
}

StepFile::StepFile(std::string_view text) : text_(text.size() + text.size() / 4 + 8, '\0') {
    if (text.substr(0, 4096).find("ISO-10303-21") == text.npos) {
        throw Failure(text.substr(0, 4096).find("<?xml") != text.npos
                          ? "it is ifcXML, which bspwalk does not read; export it as plain IFC"
                          : "not an IFC file: it does not start with ISO-10303-21");
    }
    const char* const end = text.data() + text.size();
    char* out = text_.data();
    size_t start = 0;
    for (const char* at = text.data(); at != end;) {
        const char letter = *at++;
        if (letter == ';') {
            if (std::string_view(&text_[start], out) == "END-ISO-10303-21") break;
            addStatement(start, out - text_.data());
            start = out - text_.data();
        } else if (letter == '\'') {
            *out++ = letter;
            at = copyString(at, end, out);
        } else if (letter == '/' && at != end && *at == '*') {
            at = text.data() + std::min(text.find("*/", at + 1 - text.data()), text.size() - 2) + 2;
        } else if (letter > ' ') {
            *out++ = letter >= 'a' && letter <= 'z' ? char(letter - 'a' + 'A') : letter;
        }
    }
    if (!std::string_view(&text_[start], out).starts_with("END-ISO-10303-21")) {
        throw Failure(fmt::format("the file is cut short{}: it does not end with END-ISO-10303-21",
                                  records_.empty() ? "" : fmt::format(" after #{}", records_.back().number)));
    }
    indexNumbers();
}

void StepFile::addStatement(size_t start, size_t end) {
    BSPWALK_ASSERT(start <= end && end < text_.size());
    const std::string_view statement(&text_[start], end - start);
    if (!statement.starts_with('#')) return;  // the header, and the marks between sections
    uint64_t number = 0;
    const size_t equals = std::from_chars(statement.data() + 1, &text_[end], number).ptr - statement.data();
    const size_t bracket = statement.find('(');
    if (bracket == statement.npos || statement[equals] != '=' || !statement.ends_with(')')) {
        throw Failure(fmt::format("'{}' is not a whole entity", printable(statement, 60)));
    }
    byType_[statement.substr(equals + 1, bracket - equals - 1)].push_back(records_.size());
    records_.push_back({number, uint32_t(start + equals + 1), uint32_t(bracket - equals - 1),
                        uint32_t(statement.size() - equals - 1)});
}

// Returns the slot that holds the record of this number, or else the empty one where it belongs. Exporters count up, so
// neighbours stay neighbours; the rest of the number scatters those that count by great strides.
size_t StepFile::slotOf(uint64_t number) const {
    BSPWALK_ASSERT(std::has_single_bit(table_.size()));
    const size_t mask = table_.size() - 1;
    size_t slot = (number + mixBits(number >> 4U, 0) * 16) & mask;
    while (table_[slot] != kNoRecord && records_[table_[slot]].number != number) slot = (slot + 1) & mask;
    return slot;
}

void StepFile::indexNumbers() {
    table_.assign(std::bit_ceil(3 * records_.size() + 16), kNoRecord);
    for (uint32_t record = 0; record < records_.size(); ++record) {
        const uint64_t number = records_[record].number;
        const size_t slot = slotOf(number);
        if (table_[slot] == kNoRecord) {
            table_[slot] = record;
        } else if (!repeated_) {
            repeated_ = number;
        }
    }
}

Entity StepFile::entityOf(const Record& record) const {
    BSPWALK_ASSERT(record.typeLength < record.length);
    const std::string_view text(&text_[record.start], record.length);
    return {*this, record.number, text.substr(0, record.typeLength), text.substr(record.typeLength)};
}

std::optional<Entity> StepFile::find(uint64_t number) const {
    const uint32_t record = table_[slotOf(number)];
    return record == kNoRecord ? std::nullopt : std::optional(entityOf(records_[record]));
}

std::vector<Entity> StepFile::all(std::string_view type) const {
    std::vector<Entity> entities;
    const auto found = byType_.find(type);
    if (found == byType_.end()) return entities;
    entities.reserve(found->second.size());
    for (const uint32_t record : found->second) entities.push_back(entityOf(records_[record]));
    return entities;
}

std::vector<std::string_view> StepFile::types() const {
    std::vector<std::string_view> names;
    names.reserve(byType_.size());
    for (const auto& [name, records] : byType_) names.push_back(name);
    return names;
}

}  // namespace bspwalk::ifc
