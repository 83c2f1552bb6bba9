#include "io/gltf/gltf_accessor.h"
