#pragma once

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <charconv>
#include <cmath>
#include <span>

#include "base/failure.h"
#include "cli/options.h"
#include "scene/mesh_limits.h"
#include "system/file_limits.h"
#include "system/text.h"

namespace bspwalk {

using Numbers = std::vector<double>;

// Declares one command's flags, each with its check. CLI11 is slow to compile, so only arguments.cpp includes this.
class Flags {
public:
    Flags(CLI::App& command, Options& options) : command_(command), options_(options) {}

    Flags& input(const char* name, const char* help, bool required = true) {
        command_.add_option(name, options_.input, help)->required(required)->type_name("");
        return *this;
    }
    Flags& output(const char* help, bool required) {
        command_.add_option("-o,--output", options_.output, help)->required(required)->type_name("FILE");
        return *this;
    }
    Flags& flag(const char* name, bool& value, const char* help) {
        command_.add_flag(name, value, help);
        return *this;
    }
    Flags& json() { return flag("--json", options_.json, "Print one JSON value"); }

    Flags& text(const char* name, const char* form, const char* help,
                const std::function<void(const std::string&)>& take) {
        command_.add_option_function<std::string>(name, take, help)
            ->type_name(form)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
        return *this;
    }

    [[noreturn]] static void refuse(const char* name, const std::string& word, const std::string& wanted) {
        throw CLI::ValidationError(fmt::format("{} takes {}, not '{}'", name, wanted, printable(word)));
    }

    template <typename Whole>
    Flags& whole(const char* name, Whole& value, uint64_t least, uint64_t most, const char* help) {
        return text(name, "N", help, [=, &value](const std::string& word) {
            uint64_t number = 0;
            const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
            if (error != std::errc() || *end != '\0' || number < least || number > most) {
                refuse(name, word, fmt::format("a whole number from {} to {}", least, most));
            }
            value = Whole(number);
        });
    }

    template <typename Real>
    Flags& real(const char* name, const char* form, Real& value, double least, double most, const char* help) {
        return text(name, form, help, [=, &value](const std::string& word) {
            const double number = parseNumber(word).value_or(NAN);
            if (!(number >= least && number <= most)) {
                refuse(name, word, fmt::format("a number from {:g} to {:g}", least, most));
            }
            value = number;
        });
    }

    // `form` shows how many numbers there are, by its commas.
    Flags& numbers(const char* name, const char* form, const char* help,
                   const std::function<void(const Numbers&)>& take) {
        return text(name, form, help, [=](const std::string& word) {
            Numbers values;
            for (const std::string& part : CLI::detail::split(word, ',')) {
                values.push_back(parseNumber(trim(part)).value_or(NAN));
            }
            const bool inRange = std::ranges::all_of(values, [](double v) { return std::abs(v) <= kMaxCoordinate; });
            if (!inRange || values.size() != CLI::detail::split(form, ',').size()) {
                refuse(name, word, fmt::format("the numbers {}", form));
            }
            take(values);
        });
    }

    Flags& point(const char* name, std::optional<Vec3>& value, const char* help) {
        return numbers(name, "X,Y,Z", help, [&value](const Numbers& n) { value = Vec3(n[0], n[1], n[2]); });
    }

    Flags& pair(const char* name, const char* form, Options::Query::Pair& value, const char* help) {
        return numbers(name, form, help, [&value](const Numbers& n) {
            value = {{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
        });
    }

    Flags& seed() {
        return whole("--seed", options_.build.seed, 0, UINT64_MAX, "Seed of the random choices (default: 1)");
    }
    Flags& moment(const char* name, auto& value, const char* help) {
        return real(name, "T", value, -kMaxTime, kMaxTime, help);
    }
    Flags& required(const char* name) {
        command_.get_option(name)->required();
        return *this;
    }
    template <typename Value, typename Choice>
    Flags& choice(const char* name, Value& value, const std::vector<std::pair<std::string, Choice>>& choices,
                  const char* help) {
        std::string form;
        for (const auto& [word, meaning] : choices) form += (form.empty() ? "" : "|") + word;
        return text(name, form.c_str(), help, [=, &value](const std::string& word) {
            const auto found = std::ranges::find(choices, lowerCase(word), &std::pair<std::string, Choice>::first);
            if (found == choices.end()) refuse(name, word, form);
            value = found->second;
        });
    }

    // `words` are in the enum's order.
    template <typename Enum>
    Flags& enumerator(const char* name, Enum& value, std::span<const char* const> words, const char* help) {
        std::vector<std::pair<std::string, Enum>> choices;
        for (const char* word : words) choices.emplace_back(word, Enum(choices.size()));
        return choice<Enum, Enum>(name, value, choices, help);
    }

    Flags& threads() { return whole("--threads", options_.threads, 1, 1024, "Threads to use (default: all cores)"); }

    static std::string knownAlgorithm(const std::string& word) {
        try {
            return findAlgorithm(printable(word)).name;
        } catch (const Failure& failure) {
            throw CLI::ValidationError(failure.what());
        }
    }

    // It may be given several times.
    Flags& folders(const char* name, std::vector<std::string>& values, const char* help) {
        command_.add_option(name, values, help)
            ->type_name("FOLDER")
            ->allow_extra_args(false)
            ->check(CLI::ExistingDirectory.description(""));
        return *this;
    }

    Flags& overwrite() {
        return flag("--overwrite", options_.overwrites,
                    "Replace an OBJ's .mtl and images even if bspwalk did not write them");
    }

    Flags& doors() { return real("--doors", "SHARE", options_.doors, 0, 1, "How far every door is open (default: 0)"); }

    Flags& word(const char* name, const char* form, std::optional<std::string>& value, const char* help) {
        return text(name, form, help, [&value](const std::string& given) { value = given; });
    }

    // Flags that several commands share; flag_groups.h defines them.
    Flags& placeAndTime();
    Flags& north();
    Flags& daylight();
    // A number that --sweep can vary, and in the same range.
    Flags& parameter(const char* name, const char* form, double BuildOptions::*member, const char* help);
    Flags& fatness();
    Flags& loading();
    Flags& algorithm();
    Flags& tree();
    Flags& sweep();
    // What 'render' and 'record' take besides.
    Flags& picture();
    // For the commands that only look at a tree. The rest never make a tangle.
    Flags& tangles();
    Flags& sizeLimit();
    Flags& building();
    Flags& camera();
    Flags& overlays();
    Flags& section();
    Flags& viewpoint();
    Flags& namedViews();
    Flags& drawing();
    Flags& topView();

private:
    CLI::App& command_;
    Options& options_;
};

}  // namespace bspwalk
