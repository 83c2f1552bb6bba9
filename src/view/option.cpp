#include "view/option.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "base/assertion.h"
#include "system/text.h"

namespace bspwalk {

Option Option::required() && {
    isRequired = true;
    help = help.substr(0, help.rfind(" (default: "));
    return std::move(*this);
}

Option Option::needs(std::string other) && {
    needed = std::move(other);
    return std::move(*this);
}

Option Option::excludes(std::vector<std::string> others) && {
    excluded = std::move(others);
    return std::move(*this);
}

Option Option::storedAt(std::string pointer) && {
    jsonPointer = std::move(pointer);
    return std::move(*this);
}

Option Option::notStored() && {
    isStored = false;
    return std::move(*this);
}

OptionList operator+(OptionList first, const OptionList& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

OptionList inGroup(const std::string& group, OptionList options) {
    for (Option& option : options) option.group = group;
    return options;
}

OptionList only(OptionList options, const std::vector<std::string>& names) {
    std::erase_if(options, [&](const Option& option) { return std::ranges::count(names, option.name) == 0; });
    BSPWALK_ASSERT(options.size() == names.size());
    return options;
}

OptionList without(OptionList options, const std::vector<std::string>& names) {
    std::erase_if(options, [&](const Option& option) { return std::ranges::count(names, option.name) > 0; });
    return options;
}

void applyOptions(const OptionList& options, const OptionValues& values) {
    for (const Option& option : options) {
        for (const auto& [name, word] : values) {
            try {
                if (name == option.name) option.read(word);
            } catch (const Failure& wanted) {
                throw Failure(fmt::format("--{} takes {}, not '{}'", name, wanted.what(), printable(word)));
            }
        }
    }
}

OptionValues valuesBetween(const OptionList& from, const OptionList& to) {
    BSPWALK_ASSERT(from.size() == to.size());
    OptionValues values;
    for (size_t i = 0; i < from.size(); ++i) {
        const Words words = to[i].write();
        if (words == from[i].write()) continue;
        OptionValues own;
        own.reserve(words.size());
        for (const std::string& word : words) own.push_back({from[i].name, word});
        // Reading one option may change the default of a later one.
        applyOptions({from[i]}, own);
        values.insert(values.end(), own.begin(), own.end());
    }
    return values;
}

std::string wordOf(std::span<const double> numbers) {
    std::string word;
    for (const double number : numbers) word += fmt::format("{}{}", word.empty() ? "" : ",", number + 0.0);
    return word;
}

uint64_t readWhole(const std::string& word, uint64_t min, uint64_t max) {
    uint64_t number = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    if (error != std::errc() || *end != '\0' || number < min || number > max) {
        throw Failure(fmt::format("a whole number from {} to {}", min, max));
    }
    return number;
}

double readReal(const std::string& word, double min, double max) {
    const double number = parseNumber(word).value_or(NAN);
    if (!(number >= min && number <= max)) throw Failure(fmt::format("a number from {:g} to {:g}", min, max));
    return number;
}

Numbers readNumbers(const std::string& word, const std::string& form) {
    constexpr double kMaxNumber = 1e15;  // a camera may stand well outside the largest model
    Numbers numbers;
    for (const std::string& part : splitList(word)) numbers.push_back(parseNumber(part).value_or(NAN));
    if (numbers.size() != splitList(form).size() ||
        !std::ranges::all_of(numbers, [](double one) { return std::abs(one) <= kMaxNumber; })) {
        throw Failure("the numbers " + form);
    }
    return numbers;
}

Words splitList(const std::string& list, char separator) {
    Words parts;
    for (size_t start = 0, end = 0; start <= list.size(); start = end + 1) {
        end = std::min(list.find(separator, start), list.size());
        parts.emplace_back(trim(std::string_view(list).substr(start, end - start)));
    }
    return parts;
}

size_t readChoice(const std::string& word, const Words& choices) {
    const auto found = std::ranges::find(choices, lowerCase(word));
    if (found == choices.end()) throw Failure(formOfChoices(choices));
    return found - choices.begin();
}

std::string formOfChoices(const Words& choices) { return fmt::format("{}", fmt::join(choices, "|")); }

Option withDefaultInHelp(Option option) {
    const Words words = option.write();
    if (!words.empty() && option.help.find("(default: ") == std::string::npos) {
        option.help += " (default: " + words[0] + ")";
    }
    return option;
}

Option switchOption(const char* name, bool& variable, const char* help, bool valueIfGiven) {
    return {name,
            Option::Kind::Switch,
            "",
            help,
            [&variable, valueIfGiven](const std::string& /*word*/) { variable = valueIfGiven; },
            [&variable, valueIfGiven] { return variable == valueIfGiven ? Words(1) : Words(); }};
}

Option wordOption(const char* name, const char* form, std::optional<std::string>& variable, const char* help) {
    return valueOption(name, Option::Kind::Word, form, variable, help, std::identity(), std::identity());
}

Option pointOption(const char* name, std::optional<Vec3>& variable, const char* help) {
    const auto parse = [](const std::string& word) {
        const Numbers n = readNumbers(word, "X,Y,Z");
        return Vec3(n[0], n[1], n[2]);
    };
    return valueOption(name, Option::Kind::Numbers, "X,Y,Z", variable, help, parse, [](const Vec3& point) {
        return wordOf({&point.x, 3});
    });
}

Option pointPairOption(const char* name, const char* form, std::optional<std::pair<Vec3, Vec3>>& variable,
                       const char* help) {
    const auto parse = [form](const std::string& word) {
        const Numbers n = readNumbers(word, form);
        return std::pair(Vec3(n[0], n[1], n[2]), Vec3(n[3], n[4], n[5]));
    };
    const auto print = [](const std::pair<Vec3, Vec3>& pair) {
        return wordOf({&pair.first.x, 3}) + "," + wordOf({&pair.second.x, 3});
    };
    return valueOption(name, Option::Kind::Numbers, form, variable, help, parse, print);
}

}  // namespace bspwalk
