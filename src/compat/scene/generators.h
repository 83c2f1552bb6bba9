#include "generate/generators.h"
