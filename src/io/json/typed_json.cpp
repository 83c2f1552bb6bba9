#include "io/json/typed_json.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "system/encodings.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {
namespace {

// Copies typed JSON as strict JSON, line for line.
class JsonTidier {
public:
    JsonTidier(std::string_view text, std::vector<std::string>& comments)
        : whole_(text), rest_(text), comments_(comments) {}

    std::string run() {
        enterFence();
        skipBlanks();
        if (rest_.empty()) fail("there is nothing in it but comments");
        copyValue(0);
        skipBlanks();
        if (take(";")) skipBlanks();
        if (rest_.starts_with(']') || rest_.starts_with('}')) fail(fmt::format("this {} closes nothing", rest_[0]));
        if (!rest_.empty()) fail(fmt::format("{} comes after the last closing bracket", whatIsNext()));
        return std::move(strict_);
    }

private:
    size_t lineOf(const char* place) const { return 1 + std::count(whole_.data(), place, '\n'); }
    [[noreturn]] void fail(const std::string& slip) const { throw JsonSyntaxError(lineOf(rest_.data()), slip); }

    bool take(std::string_view start) {
        if (!rest_.starts_with(start)) return false;
        rest_.remove_prefix(start.size());
        return true;
    }
    // Skips bytes of the input, but keeps their line breaks so that line numbers stay true.
    std::string_view drop(size_t bytes) {
        const std::string_view dropped = rest_.substr(0, bytes);
        rest_.remove_prefix(dropped.size());
        strict_.append(std::ranges::count(dropped, '\n'), '\n');
        return dropped;
    }
    std::string_view nextWord() const { return rest_.substr(0, rest_.find_first_of(" \t\r\n,:=;[]{}()\"'/#")); }
    std::string whatIsNext() const {
        if (rest_.empty()) return "the end of the file";
        return "'" + printable(rest_.substr(0, std::min(rest_.find_first_of(",\r\n", 1), size_t{80})), 24) + "'";
    }

    // Words round the fence are about the plan, and not part of it.
    void enterFence() {
        const auto fenceFrom = [&](size_t at) {
            for (; (at = rest_.find("```", at)) != rest_.npos; at += 3) {
                const size_t before = at == 0 ? rest_.npos : rest_.find_last_not_of(" \t", at - 1);
                if (before == rest_.npos || std::string_view("\r\n}").find(rest_[before]) != rest_.npos) break;
            }
            return at;
        };
        const size_t opening = fenceFrom(0);
        if (opening == rest_.npos) return;
        if (!trim(rest_).starts_with('{')) {
            drop(rest_.find_first_of("\r\n{", opening));
        }
        rest_ = rest_.substr(0, fenceFrom(0));
    }

    void skipBlanks() {
        constexpr std::string_view kNoBreakSpace = "\xC2\xA0";
        while (true) {
            drop(rest_.find_first_not_of(" \t\r\n"));
            if (take("//") || take("#")) {
                comments_.emplace_back(trim(drop(rest_.find_first_of("\r\n"))));
            } else if (take("/*")) {
                if (rest_.find("*/") == rest_.npos) fail("a comment starts here with /* and is never closed with */");
                comments_.emplace_back(trim(drop(rest_.find("*/"))));
                take("*/");
            } else if (!take(kNoBreakSpace)) {
                return;
            }
        }
    }

    // Returns false if no string is next.
    bool copyString() {
        constexpr std::array<std::array<std::string_view, 2>, 5> kQuotes{
            {{"\"", "\""}, {"'", "'"}, {"“", "”"}, {"‘", "’"}, {"„", "“"}}};
        const auto quotes = std::ranges::find_if(kQuotes, [&](const auto& pair) { return rest_.starts_with(pair[0]); });
        if (quotes == kQuotes.end()) return false;
        take((*quotes)[0]);
        strict_ += '"';
        while (!take((*quotes)[1])) {
            if (rest_.empty() || rest_[0] == '\n' || rest_[0] == '\r') fail("a quotation mark is missing on this line");
            if (take("\\'")) {
                strict_ += '\'';
                continue;
            }
            const size_t length = rest_[0] == '\\' ? 2 : 1;
            if (length == 2 && rest_.substr(1, 1).find_first_of("\"\\/bfnrtu") != 0) {
                fail(R"(a backslash within quotation marks must be written twice, as \\)");
            }
            strict_ += rest_[0] == '"' ? "\\\"" : (rest_[0] == '\t' ? "\\t" : rest_.substr(0, length));
            rest_.remove_prefix(length);
        }
        strict_ += '"';
        return true;
    }

    void copyName() {
        if (!copyString()) {
            const std::string_view name = nextWord();
            if (name.empty() || std::isalpha(uint8_t(name[0])) == 0) {
                fail(fmt::format(R"(a name such as "keys" belongs here, and not {})", whatIsNext()));
            }
            strict_ += toText(std::string(drop(name.size())));
        }
        skipBlanks();
        if (!take(":")) fail(fmt::format("a colon is missing before {}", whatIsNext()));
        strict_ += ':';
        skipBlanks();
    }

    // `lists` are the names in this object that have had one. Most often a second is that of the next segment.
    void copyNewName(const char* opening, std::set<std::string>& lists) {
        if (rest_[0] == '{' || rest_[0] == '[') {
            fail(fmt::format("a bracket is missing: {} stands within the {{ of line {}, where a name belongs",
                             whatIsNext(), lineOf(opening)));
        }
        const size_t start = strict_.size();
        copyName();
        const std::string name = strict_.substr(start, strict_.rfind('"') + 1 - start);
        if (rest_.starts_with('[') && !lists.insert(name).second) {
            fail(fmt::format("{} comes twice within the {{ of line {}; a }}, {{ may be missing before it",
                             printable(name, 40), lineOf(opening)));
        }
    }

    void copyItems(int depth) {
        if (depth == kMaxJsonDepth) throw Failure(fmt::format("its JSON nests deeper than the limit of {}", depth));
        const char* const opening = rest_.data();
        const std::string_view closing = *opening == '{' ? "}" : "]";
        std::set<std::string> lists;
        strict_ += drop(1);
        for (bool isFirst = true, hasComma = true;; isFirst = false) {
            skipBlanks();
            if (take(closing)) break;
            if (rest_.starts_with(']')) {
                fail(fmt::format("a ] stands where the {{ of line {} should close; a [ or a }} is missing",
                                 lineOf(opening)));
            }
            if (rest_.empty() || rest_[0] == '}') {
                fail(fmt::format("the {} of line {} is not closed with {} before {}", *opening, lineOf(opening),
                                 closing, whatIsNext()));
            }
            if (rest_[0] == ':' && closing == "]") {
                fail(fmt::format("a name stands within the [ of line {}; a ] or a {{ is missing before it",
                                 lineOf(opening)));
            }
            if (rest_[0] == ';') fail("a semicolon stands where a comma belongs");
            if (!hasComma) fail(fmt::format("a comma is missing before {}", whatIsNext()));
            if (rest_[0] == ',') fail("there is a comma with nothing before it");
            if (!isFirst) strict_ += ',';
            if (closing == "}") copyNewName(opening, lists);
            copyValue(depth + 1);
            skipBlanks();
            hasComma = take(",");
        }
        strict_ += closing;
    }

    void copyValue(int depth) {
        if (rest_.starts_with('{') || rest_.starts_with('[')) return copyItems(depth);
        if (copyString()) return;
        if (rest_.starts_with('(')) fail("a list goes in square brackets, and not round ones");
        if (nextWord().empty()) fail(fmt::format("a value is missing before {}", whatIsNext()));
        const std::string word = lowerCase(nextWord());
        const std::optional<double> number = parseNumber(word);
        if (word == "true" || word == "false" || word == "null" || word == "none") {
            strict_ += word == "none" ? "null" : word;
        } else if (number && std::isfinite(*number)) {
            // A long whole number in a field that is not ours must come back with every digit.
            const bool isWhole = word[0] != '0' && word.find_first_not_of("0123456789") == word.npos;
            strict_ += isWhole ? word : fmt::format("{}", *number);
        } else {
            fail(fmt::format("'{}' is not a number; if it is text, it needs quotation marks",
                             printable(nextWord(), 24)));
        }
        drop(word.size());
    }

    std::string_view whole_;
    std::string_view rest_;
    std::vector<std::string>& comments_;
    std::string strict_;
};

size_t membersOf(const Json& value) {
    if (!value.is_structured()) return 0;
    size_t members = value.is_object() ? value.size() : 0;
    for (const Json& item : value) members += membersOf(item);
    return members;
}

size_t colonsOutsideStrings(std::string_view text) {
    size_t colons = 0;
    bool inString = false;
    for (size_t i = 0; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
        inString ^= text[i] == '"';
        colons += size_t{!inString && text[i] == ':'};
    }
    return colons;
}

std::optional<Json> parseIfStrict(const std::string& bytes) {
    try {
        // If a name comes twice, the library keeps the last in silence.
        Json value = parseJson(bytes);
        if (membersOf(value) != colonsOutsideStrings(decodeText(bytes).value_or(""))) return std::nullopt;
        return std::make_optional(std::move(value));
    } catch (const JsonSyntaxError&) {
        return std::nullopt;
    }
}

}  // namespace

Json parseTypedJson(std::string bytes, std::vector<std::string>& comments) {
    if (std::optional<Json> value = parseIfStrict(bytes)) return std::move(*value);
    return parseJson(JsonTidier(toUtf8(decodeText(std::move(bytes)).value_or("")), comments).run());
}

}  // namespace bspwalk
