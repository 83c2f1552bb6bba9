#include "io/ifc/ifc_reader.h"
