/* A shared object, but no plugin. */
const int something_else = 1;
