#include "io/obj/obj_writer.h"
