#include "building/units.h"
