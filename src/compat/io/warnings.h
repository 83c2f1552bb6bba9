#include "io/system/warnings.h"
