#pragma once

#include <nlohmann/json.hpp>

#include "system/files.h"

namespace bspwalk {

using Json = nlohmann::json;

// A file that a later bspwalk wrote. It is not damaged, and must not be overwritten.
class NewerFormat : public Failure {
    using Failure::Failure;
};

class JsonSyntaxError : public Failure {
public:
    JsonSyntaxError(size_t atLine, const std::string& cause) : Failure(cause), line(atLine) {}
    size_t line;
};

// Parses JSON in any encoding that decodeText() knows, within the limits on nesting and on the count of values. Throws
// Failure with the cause alone.
Json parseJson(std::string bytes);

// Puts the file's name, and a syntax error's line, before any Failure of `work`.
template <typename Work>
auto aboutJsonFile(const Path& path, Work work) {
    try {
        return work();
    } catch (const JsonSyntaxError& error) {
        throw Failure(nameOf(path) + ":" + std::to_string(error.line) + ": " + error.what());
    } catch (const Failure& failure) {
        throw Failure(nameOf(path) + ": " + failure.what());
    }
}

// Parses one of our own formats: an object with this "format", and a "version" from 1 to `newestVersion`.
// Throws Failure, naming the file.
Json parseStored(std::string bytes, const Path& path, std::string_view format, int newestVersion);
// Makes the checks of parseStored() on a value that is already parsed.
void checkStored(Json& value, const Path& path, std::string_view format, int newestVersion);

// Serialises a value as JSON text, replacing any bytes that are not UTF-8.
inline std::string toText(const Json& value, int indent = -1) {
    return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

// JSON holds only Unicode, so a path that is not is stored as a list of its bytes.
Json pathToJson(const Path& path);
Path pathFromJson(const Json& value);

// Returns the fields of `stored`, at any depth, that `rewritten` lacks: those that a later release wrote. The result is
// the text of a JSON object, or empty if there are none.
std::string otherFieldsOf(const Json& stored, const Json& rewritten);
Json withOtherFields(Json value, const std::string& otherFields);

// Throws Failure with the cause alone if parseJson() would refuse the text for its nesting or its count of values.
void checkJsonLimits(std::string_view text);

}  // namespace bspwalk
