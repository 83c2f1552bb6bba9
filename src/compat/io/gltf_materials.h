#include "io/gltf/gltf_materials.h"
