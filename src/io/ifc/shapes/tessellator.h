#pragma once

#include <vector>

#include "base/progress.h"
#include "bsp/set_operations.h"
#include "io/ifc/step_file.h"
#include "io/ifc/styles.h"
#include "io/ifc/units.h"

namespace bspwalk::ifc {

// Points this near are one, in metres. It is the precision that most exporters state.
constexpr double kPrecision = 1e-5;

// Reading an entity or a point costs this much of a shape's budget, in facet tests. Only the magnitude matters.
constexpr size_t kTestsToAnEntity = 64;
constexpr size_t kTestsToAPoint = 16;

// A Tessellator holds the state and work budget of one shape, on one thread. All lengths that it returns are metres.
class Tessellator {
public:
    Tessellator(const Units& units, const StyleIndex& styles, Progress& progress)
        : units_(units), styles_(styles), progress_(progress) {}

    // A Visit marks an entity as being read. It throws BadEntity on a cycle of references, or on nesting too deep.
    class Visit {
    public:
        Visit(Tessellator& tessellator, const Entity& entity);
        ~Visit() { trail_.pop_back(); }
        Visit(const Visit&) = delete;
        Visit& operator=(const Visit&) = delete;

    private:
        std::vector<Entity>& trail_;
    };

    const Units& units() const { return units_; }
    const StyleIndex& styles() const { return styles_; }
    double length(const Value& value) const { return value.number() * units_.length; }
    double lengthOr(const Value& value, double metres) const { return value.isGiven() ? length(value) : metres; }
    double size(const Value& value) const;  // a length that must be positive
    double angle(const Value& value) const { return value.numberOr(0) * units_.angle; }
    Vec3 point(const Value& reference) const { return units_.point(reference); }
    std::vector<Vec3> points(const Value& pointList);  // and spends what reading them costs

    // Entities can share their parts, and so describe more than can ever be made. These count corners and facet tests
    // against the shape's budget, and throw BadEntity when it is spent.
    void make(size_t corners);
    void makeFace(size_t corners);  // with those of its holes
    void spend(size_t tests);
    SetOptions setOptions();

    // A facet's label is an index in this list. The first finish is for a facet with no style of its own.
    std::vector<Finish> finishes{Finish{}};
    // Returns the mark for facets of this entity: that of its own style, or else `holder`, the mark of its parent.
    Polyhedron::Mark markOf(const Entity& entity, Polyhedron::Mark holder);

    // This says why a face was left out of a shape that was otherwise made. It is empty if none was.
    std::string flaw;

private:
    [[noreturn]] void giveUp(std::string_view fault) const;

    const Units& units_;
    const StyleIndex& styles_;
    Progress& progress_;
    std::vector<Entity> trail_;
    size_t corners_ = 0;
    size_t tests_ = 0;
};

}  // namespace bspwalk::ifc
