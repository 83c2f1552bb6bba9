#include "building/storeys.h"
