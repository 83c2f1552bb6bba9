#include "io/obj/obj_materials.h"
