#include "io/json/user_files.h"
