#include "io/json/json_file.h"
