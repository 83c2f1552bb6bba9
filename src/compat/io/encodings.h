#include "io/system/encodings.h"
