#include "io/system/user_folders.h"
