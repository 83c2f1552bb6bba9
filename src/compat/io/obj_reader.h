#include "io/obj/obj_reader.h"
