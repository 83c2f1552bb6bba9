#pragma once

#include "bsp/cube_index.h"
#include "scene/scene.h"

namespace bspwalk {

// Finds a scene's objects, numbered as in Mesh::objects, through de Berg's index. The scene must outlive this.
//
// A closed object is the solid that it encloses, as Solid takes it; an open one is only its faces. Queries are in the
// file's coordinates, and answers in rising order. The index leaves a few objects, which count in
// cost.fragmentsChecked; deciding about each takes time that grows with its own faces.
class ObjectLocator {
public:
    // Only `forSmallRanges` and `maxSize` of the options are heeded. Throws as CubeIndex does.
    ObjectLocator(const Scene& scene, CubeIndex::Options options, Progress& progress);
    ObjectLocator(const ObjectLocator&) = delete;
    ObjectLocator& operator=(const ObjectLocator&) = delete;

    std::vector<uint32_t> objectsContaining(const Vec3& filePoint, QueryCost& cost) const;
    std::vector<uint32_t> objectsMeeting(const Box& fileBox, QueryCost& cost) const;

private:
    struct Object {
        uint32_t number;
        std::vector<uint32_t> surfaces;
        std::vector<Plane> supports;  // slanted planes that have the whole object behind them
    };

    void findSupports(Object& object) const;
    bool encloses(const Object& object, const Vec3& filePoint) const;
    bool touches(const Object& object, const Box& fileBox) const;

    const Scene& scene_;
    std::vector<Object> objects_;  // those that have a face
    std::optional<CubeIndex> index_;
};

}  // namespace bspwalk
