#include "generate/plan_generators.h"
