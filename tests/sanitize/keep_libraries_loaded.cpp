// Mesa's driver keeps a little memory in its own variables. If it were unloaded before the program ends, LeakSanitizer
// would report that memory as lost, and could not say whose it was.
extern "C" int dlclose(void* /*library*/) { return 0; }
