#include "io/system/file_limits.h"
