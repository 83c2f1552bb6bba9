#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/failure.h"

// A STEP file (ISO 10303-21) is indexed once, and an entity is parsed each time that it is asked for, so any number of
// threads may read at once.
namespace bspwalk::ifc {

// BadEntity reports a fault in one entity, with its number. The rest of the file may still be read.
class BadEntity : public Failure {
    using Failure::Failure;
};

// UnknownEntity reports an entity that may be valid, but whose type we cannot read.
class UnknownEntity : public BadEntity {
    using BadEntity::BadEntity;
};

class Entity;
class StepFile;

// A Value is an attribute, or a member of a list. Reading it as a type that it is not throws BadEntity.
class Value {
public:
    Value() = default;
    Value(std::string_view text, const StepFile* file, uint64_t owner) : text_(text), file_(file), owner_(owner) {}

    bool isGiven() const { return !text_.empty() && text_ != "$" && text_ != "*"; }
    bool isReference() const { return text_.starts_with('#'); }
    bool isList() const { return text_.starts_with('('); }
    bool isText() const { return text_.starts_with('\''); }
    bool isWord() const { return text_.starts_with('.') && text_.ends_with('.'); }

    uint64_t reference() const;  // the number, whether or not there is such an entity
    Entity entity() const;
    std::optional<double> asNumber() const;  // nothing for any other value
    double number() const;
    double numberOr(double fallback) const { return isGiven() ? number() : fallback; }
    // Reads an index from 1 to `count`, and returns it counted from 0.
    size_t index(size_t count) const;
    // Returns an enumeration's value without its dots, or empty text for any other value.
    std::string_view word() const { return isWord() ? text_.substr(1, text_.size() - 2) : ""; }
    bool isFalse() const { return text_ == ".F."; }
    // Returns a string's text in UTF-8, or empty text for any other value.
    std::string text() const;
    std::string bytes() const;  // of a binary value

    // These split a typed value, such as IFCLABEL('a'). Any other value has no type name, and is its own inside.
    std::string_view typeName() const;
    Value inside() const;

    // These iterate over a list. A value that is not given has no members, and any other is its own only member.
    class Iterator;
    Iterator begin() const;
    Iterator end() const;
    std::vector<Value> members() const;

    [[noreturn]] void refuse(std::string_view wanted) const;

private:
    std::string_view text_;
    const StepFile* file_ = nullptr;
    uint64_t owner_ = 0;
};

class Value::Iterator {
public:
    Iterator() = default;
    explicit Iterator(const Value& members) : current_(members), rest_(members.text_) { ++*this; }

    const Value& operator*() const { return current_; }
    Iterator& operator++();
    bool operator!=(const Iterator& /*end*/) const { return !current_.text_.empty(); }

private:
    Value current_;
    std::string_view rest_;
};

class Entity {
public:
    Entity(const StepFile& file, uint64_t number, std::string_view type, std::string_view attributes)
        : file_(&file), number_(number), type_(type), attributes_(attributes) {}

    const StepFile& file() const { return *file_; }

    uint64_t number() const { return number_; }
    std::string_view type() const { return type_; }  // in capitals, such as IFCWALL
    bool is(std::string_view type) const { return type_ == type; }
    // An attribute past the last reads as not given, since later schemas add attributes at the end.
    Value operator[](size_t index) const;
    size_t attributeCount() const { return Value(attributes_, file_, number_).members().size(); }

    std::string label() const;  // such as "#12 (IFCWALL)"
    [[noreturn]] void refuse(std::string_view fault) const;
    [[noreturn]] void refuseAsCircular() const;
    [[noreturn]] void refuseAsUnknown() const;

private:
    const StepFile* file_;
    uint64_t number_;
    std::string_view type_;
    std::string_view attributes_;
};

class StepFile {
public:
    // Throws Failure if the text is not whole.
    explicit StepFile(std::string_view text);
    StepFile(const StepFile&) = delete;
    StepFile& operator=(const StepFile&) = delete;

    std::optional<Entity> find(uint64_t number) const;
    // Returns the entities of exactly this type, in file order.
    std::vector<Entity> all(std::string_view type) const;
    std::vector<std::string_view> types() const;
    // Returns the first number that two entities share, if any. References to it find only the earlier entity.
    std::optional<uint64_t> repeatedNumber() const { return repeated_; }

private:
    struct Record {
        uint64_t number;
        uint32_t start;  // the offset in `text_` of its type's name
        uint32_t typeLength;
        uint32_t length;
    };

    void addStatement(size_t start, size_t end);
    size_t slotOf(uint64_t number) const;
    void indexNumbers();
    Entity entityOf(const Record& record) const;

    std::string text_;  // without comments, and with neither spaces nor small letters outside strings
    std::vector<Record> records_;
    std::unordered_map<std::string_view, std::vector<uint32_t>> byType_;
    std::vector<uint32_t> table_;  // records by number, with open addressing
    std::optional<uint64_t> repeated_;
};

}  // namespace bspwalk::ifc
