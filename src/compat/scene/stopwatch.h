#include "base/stopwatch.h"
