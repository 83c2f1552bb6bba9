#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "geometry/vector.h"

// The syntax of AutoCAD's DXF, as text or binary: pairs of a group code and a value.
namespace bspwalk::dxf {

struct Group {
    int code;
    std::string_view text;  // of a group that holds text
    double number = 0;      // set if the group holds a number
};

// A Record is a group of code 0, which gives its type, and all groups up to the next, except applications' own.
struct Record {
    std::string type;  // in capitals
    size_t place = 0;  // its line, or in a binary file its byte
    std::vector<Group> groups;

    // Each of these reads the record's first group with that code.
    const Group* find(int code) const;
    std::string_view text(int code) const;
    double number(int code, double fallback = 0) const;
    int64_t whole(int code, int64_t fallback = 0) const;
    // Reads a point whose x has this code. Its y and z have the codes 10 and 20 higher.
    Vec3 point(int code, const Vec3& fallback = Vec3(0)) const;
    bool hasFlag(int bit) const { return (whole(70) & bit) != 0; }
};

// Converts a number to an integer, clamped so that any finite or infinite number may serve as a count or an index.
inline int64_t wholeOf(double number) { return int64_t(std::clamp(number, -1e15, 1e15)); }

// Reads records one after another. Its members throw Failure with the place and the cause.
class RecordReader {
public:
    // The records point into the reader.
    explicit RecordReader(std::string bytes);

    // An empty type marks the end of the file.
    Record next();
    // Returns whether the record that next() will give is of this type.
    bool comesNext(std::string_view type) const;
    double shareRead() const { return double(at_) / double(bytes_.size() + 1); }

    std::string nameOfPlace(size_t place) const;
    [[noreturn]] void refuse(size_t place, std::string_view cause) const;

private:
    std::optional<Group> nextGroup();
    std::optional<Group> nextTextGroup();
    std::optional<Group> nextBinaryGroup();
    std::string_view takeLine();
    std::string_view takeBytes(size_t count);
    template <typename Number>
    Number takeNumber();
    size_t place() const { return isBinary_ ? at_ : line_; }

    std::string bytes_;
    bool isBinary_;
    bool hasShortCodes_ = false;  // group codes are of one byte, as before Release 13
    char lineEnd_ = '\n';
    size_t at_ = 0;
    size_t line_ = 0;
    std::optional<Group> ahead_;
};

}  // namespace bspwalk::dxf
