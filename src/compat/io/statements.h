#include "io/obj/statements.h"
