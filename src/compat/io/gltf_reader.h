#include "io/gltf/gltf_reader.h"
