#include "io/gltf/gltf_primitive.h"
