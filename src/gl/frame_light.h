#pragma once

#include "gl/program.h"
#include "paint/light/shadow_planner.h"

namespace bspwalk {

// The texture units of the shaders that draw surfaces and the ground.
enum TextureUnit {
    kTexturesUnit,
    kSecondBucketUnit,
    kThirdBucketUnit,
    kBucketPlacesUnit,
    kTintsUnit,
    kObjectsUnit,
    kSunDistancesUnit,
    kSunFiltersUnit,
    kOcclusionUnit
};

// The daylight that one frame is drawn in. It owns nothing.
struct FrameLight {
    const ShadowMapLayout* layout;
    GLuint distances;
    GLuint filters;          // 0 if there is no glass
    bool isCoarse;           // a pixel looks at one texel of the first two maps
    bool isBaked;            // the textures have their own shade
    bool isRefined = false;  // the fine maps take the near one's place
    GLuint occlusion = 0;
    float occlusionWeight = 0;

    // For a program that includes sunlight.glsl, and is in use.
    void bind(const Program& program, const Projection& projection) const;
};

}  // namespace bspwalk
