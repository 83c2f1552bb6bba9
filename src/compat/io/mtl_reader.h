#include "io/obj/mtl_reader.h"
