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
    kShadowDepthsUnit,
    kShadowTransmittancesUnit,
    kOcclusionUnit
};

// A FrameLight names the shadow maps and ambient occlusion that one frame is lit with. It owns nothing.
struct FrameLight {
    const ShadowMapLayout* layout;
    GLuint distances;
    GLuint filters;          // 0 if there is no glass
    bool isCoarse;           // shadows are unfiltered, and from the first two maps only
    bool isBaked;            // the textures have baked lighting
    bool isRefined = false;  // the fine maps take the near one's place
    GLuint occlusion = 0;
    float occlusionWeight = 0;

    // Sets the uniforms and textures of `program`, which must include sunlight.glsl and be in use.
    void bind(const Program& program, const Projection& projection) const;
};

}  // namespace bspwalk
