#include "building/walker.h"
