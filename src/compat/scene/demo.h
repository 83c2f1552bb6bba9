#include "generate/demo.h"
