#pragma once

#include <map>

#include "io/json/user_files.h"
#include "scene/slice.h"
#include "workspace/document.h"
#include "workspace/jobs/job.h"
#include "workspace/model/file_watch.h"
#include "workspace/model/tree_cache.h"

namespace bspwalk {

// The model built with every algorithm in turn, under one set of options.
struct Comparison {
    struct Row {
        Statistics statistics;
        QueryCosts costs;
        std::string failure;
        bool skipped = false;
    };

    BuildOptions options;
    std::map<const Algorithm*, Row> rows;
    bool started = false;
    bool running = false;
    Job job;
    const Algorithm* current = nullptr;  // the job's

    const Row* rowOf(const Algorithm& algorithm) const {
        return rows.contains(&algorithm) ? &rows.at(&algorithm) : nullptr;
    }
};

// What the right half of a split view is to show: another algorithm's tree, a z-buffer, or nothing.
struct SplitChoice {
    const Algorithm* algorithm = nullptr;
    bool zBuffer = false;

    bool any() const { return algorithm != nullptr || zBuffer; }
    bool operator==(const SplitChoice&) const = default;
};

// That half. All of it is of one choice, so what it holds is always what its label says.
struct SplitView {
    SplitChoice choice;
    BuildOptions options;
    Shading shading = Shading::Lit;
    Job job;
    // One of these, once the job is done.
    std::optional<TreeView> view;
    std::shared_ptr<const PlainModel> zBuffer;
};

// The question of the Query tab, which outlasts a change of algorithm, and one tree's answer to it.
struct QueryState {
    Query wanted;
    Query asked;
    std::weak_ptr<const PaintModel> tree;  // that was asked
    Job job;
    std::optional<QueryAnswer> answer;
    double cellsLit = 0;  // its whole part counts
    bool playing = false;
};

struct ModelDocument : Document {
    ModelDocument(Source from, BuiltTree built)
        : Document(from.name, absolutePathOf(from.path), std::move(built)), source(std::move(from)) {}

    Source source;
    FileWatch watch;
    Stored<ModelNotes> notes;

    TreeCache cache;
    Job build;
    Recipe building;  // the job's
    Comparison comparison;
    std::optional<SplitView> split;
    QueryState query;

    std::string objectFilter;
    std::vector<uint32_t> listedObjects;  // those that pass it

    std::vector<Slice> minimap;
    std::optional<double> minimapHeight;
};

}  // namespace bspwalk
