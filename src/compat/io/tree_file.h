#include "io/json/tree_file.h"
