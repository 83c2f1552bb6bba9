#include "io/system/side_files.h"
