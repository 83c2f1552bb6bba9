#include "io/system/files.h"
