#include "workspace/jobs/sweeping.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/failure.h"
#include "generate/generators.h"
#include "system/text.h"
#include "workspace/jobs/source.h"

namespace bspwalk {

std::vector<double> parseSweptValues(const SweptParameter& parameter, std::string_view list) {
    std::vector<double> values;
    for (size_t start = 0; start <= list.size();) {
        const size_t end = std::min(list.find(',', start), list.size());
        const std::string_view word = trim(list.substr(start, end - start));
        const double value = parseNumber(word).value_or(NAN);
        if (!(value >= parameter.least && value <= parameter.most) ||
            (parameter.isCount() && value != std::floor(value))) {
            throw Failure(fmt::format("{} takes {}numbers from {:g} to {:g}, with commas between, and not '{}'",
                                      parameter.name, parameter.isCount() ? "whole " : "", parameter.least,
                                      parameter.most, printable(word)));
        }
        values.push_back(value);
        start = end + 1;
    }
    return values;
}

std::shared_ptr<const Scene> generateCase(std::string_view generator, const SweepCase& tried,
                                          const SceneOptions& options, Progress& progress) {
    const Generator& found = generatorNamed(generators(), generator);
    if (tried.value > double(found.maxCount)) {
        throw Failure(fmt::format("the count for {} is at most {}", found.name, found.maxCount));
    }
    return makeScene(found.make(size_t(tried.value), tried.options.seed), options, progress);
}

std::string csvOf(const Sweep& sweep, std::span<const SweepRow> rows) {
    const bool hasValue = sweep.parameter != nullptr;
    std::string text = fmt::format("algorithm,seed,{}{}faces,merged_faces,nodes,fragments,size,height,seconds\n",
                                   hasValue ? sweep.parameter->name : "", hasValue ? "," : "");
    for (const auto& [tried, made] : rows) {
        text += fmt::format("{},{},{}{},{},{},{},{},{},{}\n", tried.algorithm->name, tried.options.seed,
                            hasValue ? fmt::format("{},", tried.value) : "", made.faces, made.mergedFaces, made.nodes,
                            made.fragments, made.size(), made.height, made.seconds);
    }
    return text;
}

}  // namespace bspwalk
