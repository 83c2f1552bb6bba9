#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/failure.h"
#include "geometry/vector.h"

namespace bspwalk {

// One option, bound to the variable that holds its value. The command line's parser and help, the manual's table, the
// copied command and the stored viewpoint all work from lists of these.
struct Option {
    enum class Kind { Switch, Number, Numbers, Word, RepeatedWord };

    std::string name;  // without its dashes
    Kind kind;
    std::string form;  // of its value, such as X,Y,Z
    std::string help;
    // This sets the variable from a word, which is empty for a switch. It throws Failure with what it would take.
    std::function<void(const std::string&)> read;
    // This gives the word that would set the variable as it is: none if it is unset, and several if it is a list.
    std::function<std::vector<std::string>()> write;

    std::string group;  // heads it in the help, if several commands share it
    // Where a viewpoint's JSON holds it. By default that is under its name, with underscores.
    std::optional<std::string> jsonPointer;
    bool isStored = true;
    bool isRequired = false;
    std::string needed;
    std::vector<std::string> excluded;

    Option required() &&;
    Option needs(std::string other) &&;
    Option excludes(std::vector<std::string> others) &&;
    Option storedAt(std::string pointer) &&;
    Option notStored() &&;
};

using OptionList = std::vector<Option>;

OptionList operator+(OptionList first, const OptionList& second);
OptionList inGroup(const std::string& group, OptionList options);
OptionList only(OptionList options, const std::vector<std::string>& names);
OptionList without(OptionList options, const std::vector<std::string>& names);

// An option as it is typed.
struct OptionValue {
    std::string name;
    std::string word;

    bool operator==(const OptionValue&) const = default;
};

using OptionValues = std::vector<OptionValue>;

// Reads the values that are for these options, in the order of the options, so that a later option may depend on an
// earlier one. Throws Failure with a whole message.
void applyOptions(const OptionList& options, const OptionValues& values);

// Both lists are of the same options. This gives the values that make the variables of `from` like those of `to`, and
// makes them so.
OptionValues valuesBetween(const OptionList& from, const OptionList& to);

// Gives the fewest values that turn a default into `described`, whose type has an optionsOf().
template <typename Described>
OptionValues valuesOf(Described described) {
    Described fresh;
    return valuesBetween(optionsOf(fresh), optionsOf(described));
}

// The rest make an option of each common type. A variable may be optional, and one that is not shows its default in
// the help.

using Words = std::vector<std::string>;
using Numbers = std::vector<double>;

// A number is written so that it reads back exactly.
std::string wordOf(std::span<const double> numbers);
uint64_t readWhole(const std::string& word, uint64_t min, uint64_t max);
double readReal(const std::string& word, double min, double max);
// `form` shows how many there are, by its commas.
Numbers readNumbers(const std::string& word, const std::string& form);
// Splits at `separator`, and trims each part.
Words splitList(const std::string& list, char separator = ',');

Option switchOption(const char* name, bool& variable, const char* help, bool valueIfGiven = true);

template <typename Value>
const Value* valueIn(const Value& variable) {
    return &variable;
}
template <typename Value>
const Value* valueIn(const std::optional<Value>& variable) {
    return variable ? &*variable : nullptr;
}

Option withDefaultInHelp(Option option);

// `parse` turns a word into a value, and `print` turns it back.
template <typename Variable, typename Parse, typename Print>
Option valueOption(const char* name, Option::Kind kind, std::string form, Variable& variable, const char* help,
                   Parse parse, Print print) {
    return withDefaultInHelp({name, kind, std::move(form), help,
                              [&variable, parse](const std::string& word) { variable = parse(word); },
                              [&variable, print] {
                                  const auto* value = valueIn(variable);
                                  return value != nullptr ? Words{print(*value)} : Words();
                              }});
}

template <typename Variable>
Option wholeOption(const char* name, Variable& variable, uint64_t min, uint64_t max, const char* help) {
    return valueOption(
        name, Option::Kind::Number, "N", variable, help,
        [=](const std::string& word) { return readWhole(word, min, max); },
        [](auto value) { return std::to_string(value); });
}

template <typename Variable>
Option realOption(const char* name, const char* form, Variable& variable, double min, double max, const char* help) {
    return valueOption(
        name, Option::Kind::Number, form, variable, help,
        [=](const std::string& word) { return readReal(word, min, max); },
        [](double value) {
            return wordOf({&value, 1});
        });
}

// `choices` are in the order of the values that they stand for.
size_t readChoice(const std::string& word, const Words& choices);
std::string formOfChoices(const Words& choices);

template <typename Variable>
Option choiceOption(const char* name, Variable& variable, const Words& choices, const char* help) {
    using Value = std::remove_cvref_t<decltype(*valueIn(variable))>;
    return valueOption(
        name, Option::Kind::Word, formOfChoices(choices), variable, help,
        [=](const std::string& word) { return Value(readChoice(word, choices)); },
        [=](Value value) { return choices.at(size_t(value)); });
}

Option wordOption(const char* name, const char* form, std::optional<std::string>& variable, const char* help);
Option pointOption(const char* name, std::optional<Vec3>& variable, const char* help);
Option pointPairOption(const char* name, const char* form, std::optional<std::pair<Vec3, Vec3>>& variable,
                       const char* help);

}  // namespace bspwalk
