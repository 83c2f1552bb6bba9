#include "io/system/process.h"
