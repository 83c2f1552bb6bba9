#include "io/json/json_file.h"

#include <fmt/core.h>

#include <algorithm>

#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {

namespace {

// Returns the fields of `stored` that `rewritten` lacks, or null if there are none.
Json fieldsLacking(const Json& stored, const Json& rewritten) {
    Json lacking;
    if (stored.is_object() && rewritten.is_object()) {
        for (const auto& [key, value] : stored.items()) {
            const Json inner = rewritten.contains(key) ? fieldsLacking(value, rewritten[key]) : value;
            if (!inner.is_null() || !rewritten.contains(key)) lacking[key] = inner;
        }
    } else if (stored.is_array() && rewritten.is_array() && stored.size() == rewritten.size() && stored != rewritten) {
        for (size_t i = 0; i < stored.size(); ++i) {
            if (Json inner = fieldsLacking(stored[i], rewritten[i]); !inner.is_null()) {
                if (lacking.is_null()) lacking = Json::array_t(stored.size());
                lacking[i] = std::move(inner);
            }
        }
    }
    return lacking;
}

void addFields(Json& value, const Json& more) {
    if (value.is_object() && more.is_object()) {
        for (const auto& [key, inner] : more.items()) {
            if (!value.emplace(key, inner).second) addFields(value[key], inner);
        }
    } else if (value.is_array() && more.is_array() && value.size() == more.size()) {
        for (size_t i = 0; i < value.size(); ++i) addFields(value[i], more[i]);
    }
}

}  // namespace

std::string otherFieldsOf(const Json& stored, const Json& rewritten) {
    const Json lacking = fieldsLacking(stored, rewritten);
    return lacking.is_null() ? "" : toText(lacking);
}

Json withOtherFields(Json value, const std::string& otherFields) {
    if (!otherFields.empty()) addFields(value, Json::parse(otherFields));
    return value;
}

Json pathToJson(const Path& path) {
    const std::string& text = path.native();
    return toUtf8(text) == text ? Json(text) : Json(std::vector<uint8_t>(text.begin(), text.end()));
}

Path pathFromJson(const Json& value) {
    if (value.is_string()) return value.get<std::string>();
    const auto bytes = value.get<std::vector<uint8_t>>();
    return std::string(bytes.begin(), bytes.end());
}

void checkJsonLimits(std::string_view text) {
    int depth = 0;
    size_t values = 0;
    bool inString = false;
    for (size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '"') inString = !inString;
        if (inString) {
            i += c == '\\';
        } else if (c == ']' || c == '}') {
            depth = std::max(0, depth - 1);
        } else if ((c == '[' || c == '{') && ++depth > kMaxJsonDepth) {
            throw Failure(fmt::format("its JSON nests deeper than the limit of {}", kMaxJsonDepth));
        } else if ((c == ',' || c == '[' || c == '{') && ++values > kMaxJsonValues) {
            throw Failure("its JSON holds " + moreThan(kMaxJsonValues, "values"));
        }
    }
}

Json parseJson(std::string bytes) {
    std::optional<std::string> text = decodeText(std::move(bytes));
    if (!text) throw Failure("not JSON: it is binary, not text");
    if (trim(*text).empty()) throw Failure("the file is empty");
    checkJsonLimits(*text);
    *text = toUtf8(*text);
    try {
        return Json::parse(*text);
    } catch (const Json::parse_error& error) {
        const std::string_view cause = error.what();
        const size_t line = 1 + std::ranges::count(std::string_view(*text).substr(0, error.byte - 1), '\n');
        throw JsonSyntaxError(line, "not valid JSON: " + printable(cause.substr(cause.find(": ") + 2)));
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what();
        throw Failure("not valid JSON: " + printable(cause.substr(cause.find(' ') + 1)));
    }
}

Json parseStored(std::string bytes, const Path& path, std::string_view format, int newestVersion) {
    Json value = aboutJsonFile(path, [&] { return parseJson(std::move(bytes)); });
    checkStored(value, path, format, newestVersion);
    return value;
}

void checkStored(Json& value, const Path& path, std::string_view format, int newestVersion) {
    if (!value.is_object() || value["format"] != std::string(format)) {
        const bool saysAnother = value.is_object() && value["format"].is_string();
        throw Failure(fmt::format(R"({}: its "format" {} "{}")", nameOf(path),
                                  saysAnother ? "is " + printable(toText(value["format"]), 40) + ", not" : "must be",
                                  format));
    }
    const Json& version = value["version"];
    if (!version.is_number() || version < 1 || std::floor(version.get<double>()) != version) {
        throw Failure(nameOf(path) + R"(: its "version" must be a whole number from 1)");
    }
    if (version > newestVersion) {
        throw NewerFormat(
            fmt::format("{}: it is of version {}, and this bspwalk reads up to version {}; a newer bspwalk is needed",
                        nameOf(path), toText(version), newestVersion));
    }
}

}  // namespace bspwalk
