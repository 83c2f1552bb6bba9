#include "io/pictures/images.h"
