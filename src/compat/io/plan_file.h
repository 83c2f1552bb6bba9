#include "io/json/plan_file.h"
