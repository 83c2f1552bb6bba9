#pragma once

#include <cstddef>
#include <type_traits>
#include <utility>

// Reaches the members of a type without a list of them that could fall out of date.

namespace bspwalk {

// Stands in for any member in an aggregate's initialiser. It is never evaluated.
struct AnyMember {
    template <typename Member>
    operator Member() const&&;
};

template <typename Aggregate, size_t... Indices>
constexpr bool takesInitialisers(std::index_sequence<Indices...> /*indices*/) {
    return requires { Aggregate{(void(Indices), AnyMember{})...}; };
}

// An aggregate has as many members as the most initialisers that it takes.
template <typename Aggregate, size_t Count = 25>
constexpr size_t countMembers() {
    if constexpr (Count == 0 || takesInitialisers<Aggregate>(std::make_index_sequence<Count>())) {
        return Count;
    } else {
        return countMembers<Aggregate, Count - 1>();
    }
}

// Calls `use` once, with all the members of an aggregate as its arguments.
template <typename Kind, typename Use>
requires std::is_aggregate_v<Kind>
void forAllMembers(Kind& whole, Use& use) {
    constexpr size_t kCount = countMembers<std::remove_const_t<Kind>>();
#define BSPWALK_BIND(count, ...)       \
    if constexpr (kCount == (count)) { \
        auto& [__VA_ARGS__] = whole;   \
        use(__VA_ARGS__);              \
    } else
    BSPWALK_BIND(1, a)
    BSPWALK_BIND(2, a, b)
    BSPWALK_BIND(3, a, b, c)
    BSPWALK_BIND(4, a, b, c, d)
    BSPWALK_BIND(5, a, b, c, d, e)
    BSPWALK_BIND(6, a, b, c, d, e, f)
    BSPWALK_BIND(7, a, b, c, d, e, f, g)
    BSPWALK_BIND(8, a, b, c, d, e, f, g, h)
    BSPWALK_BIND(9, a, b, c, d, e, f, g, h, i)
    BSPWALK_BIND(10, a, b, c, d, e, f, g, h, i, j)
    BSPWALK_BIND(11, a, b, c, d, e, f, g, h, i, j, k)
    BSPWALK_BIND(12, a, b, c, d, e, f, g, h, i, j, k, l)
    BSPWALK_BIND(13, a, b, c, d, e, f, g, h, i, j, k, l, m)
    BSPWALK_BIND(14, a, b, c, d, e, f, g, h, i, j, k, l, m, n)
    BSPWALK_BIND(15, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
    BSPWALK_BIND(16, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p)
    BSPWALK_BIND(17, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q)
    BSPWALK_BIND(18, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r)
    BSPWALK_BIND(19, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s)
    BSPWALK_BIND(20, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t)
    BSPWALK_BIND(21, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u)
    BSPWALK_BIND(22, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v)
    BSPWALK_BIND(23, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w)
    BSPWALK_BIND(24, a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t, u, v, w, x) {
        static_assert(std::is_void_v<Kind>, "group some of its members in a struct");
    }
#undef BSPWALK_BIND
}

// The compiler cannot count the members of a class that has a constructor or private members, so such a class names
// them with this. Leaving one out is a compile error.
// clang-format off
#define BSPWALK_MEMBERS(Class, ...)                           \
    template <typename Kind, typename Use>                    \
    requires std::is_same_v<std::remove_const_t<Kind>, Class> \
    friend void forAllMembers(Kind& whole, Use& use) {        \
        _Pragma("GCC diagnostic push")                        \
        _Pragma("GCC diagnostic ignored \"-Wshadow\"")        \
        auto& [__VA_ARGS__] = whole;                          \
        _Pragma("GCC diagnostic pop")                         \
        use(__VA_ARGS__);                                     \
    }
// clang-format on

}  // namespace bspwalk
