#include "io/gltf/draco_counts.h"
