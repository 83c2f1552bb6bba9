#include "io/ifc/ifc_converter.h"
