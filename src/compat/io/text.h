#include "io/system/text.h"
