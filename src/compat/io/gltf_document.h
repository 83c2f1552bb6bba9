#include "io/gltf/gltf_document.h"
