#include "io/ifc/ifc_names.h"
