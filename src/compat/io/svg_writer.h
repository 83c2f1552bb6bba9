#include "io/pictures/svg_writer.h"
