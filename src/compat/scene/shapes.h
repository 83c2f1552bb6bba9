#include "generate/shapes.h"
