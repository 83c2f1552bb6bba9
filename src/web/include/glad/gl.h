#pragma once

// A browser needs no loader. The renderer keeps to what OpenGL 3.3 and OpenGL ES 3.0 share.
#include <GLES3/gl3.h>
// This must come second.
#include <GLES2/gl2ext.h>
