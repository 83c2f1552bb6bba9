#pragma once

// All of bspwalk::bspwalk: the core, and reading and writing files. docs/library.md is its manual.
#include "bspwalk/core.h"
#include "io/json/plan_file.h"
#include "io/json/tree_file.h"
#include "io/model_file.h"
