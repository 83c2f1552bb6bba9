#include "io/system/temporary_folder.h"
