#pragma once

#include "io/packing.h"
#include "workspace/jobs/requests.h"

// The jobs that go to a Worker, which shares no memory with the page: those that read a model or build its trees.
namespace bspwalk {

using CarriedRequest = std::variant<ReadModel, BuildTree, MeasureTree, MeasureCase, PrepareZBuffer>;
using CarriedResult = std::variant<JobFailure, ModelRead, BuiltTree, TreeMeasured, SweepRow, PlainModel>;

// Moves what one variant holds into another; or leaves it, and gives nothing, if that cannot hold it.
template <typename To, typename From>
std::optional<To> movedInto(From& from) {
    const auto move = []<typename Held>(Held& held) -> std::optional<To> {
        if constexpr (std::is_constructible_v<To, std::in_place_type_t<Held>, Held>) {
            return To(std::move(held));
        } else {
            return std::nullopt;
        }
    };
    return std::visit(move, from);
}

template <>
inline constexpr int kMembers<Source> = 9;
template <>
inline constexpr int kMembers<ReadModel> = 1;
template <>
inline constexpr int kMembers<ModelRead> = 3;
template <>
inline constexpr int kMembers<Scene> = 19;
template <>
inline constexpr int kMembers<Catalogue> = 4;
template <>
inline constexpr int kMembers<Catalogue::Entry> = 5;
template <>
inline constexpr int kMembers<Level> = 3;
template <>
inline constexpr int kMembers<BuildOptions> = 13;
template <>
inline constexpr int kMembers<GivenCuts> = 3;
template <>
inline constexpr int kMembers<BuiltTree> = 4;
template <>
inline constexpr int kMembers<PaintModel> = 13;
template <>
inline constexpr int kMembers<Tree> = 7;
template <>
inline constexpr int kMembers<TreeIndex> = 11;
template <>
inline constexpr int kMembers<MeasureTree> = 3;
template <>
inline constexpr int kMembers<TreeMeasured> = 3;
template <>
inline constexpr int kMembers<MeasureCase> = 3;
template <>
inline constexpr int kMembers<SweepCase> = 3;
template <>
inline constexpr int kMembers<PlainModel> = 9;

}  // namespace bspwalk
