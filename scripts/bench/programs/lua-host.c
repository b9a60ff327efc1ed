/* Runs the Lua script on stdin, which gets SIZE as its argument. Usage: lua-host SIZE */
#include <stdio.h>
#include <stdlib.h>

#include "lauxlib.h"
#include "lualib.h"

int main(int argc, char **argv) {
  lua_State *lua = luaL_newstate();
  luaL_requiref(lua, "_G", luaopen_base, 1);
  luaL_requiref(lua, "string", luaopen_string, 1);
  luaL_requiref(lua, "table", luaopen_table, 1);
  luaL_requiref(lua, "math", luaopen_math, 1);
  if (argc == 2 && luaL_loadfile(lua, NULL) == LUA_OK) {
    lua_pushinteger(lua, atoi(argv[1]));
    if (lua_pcall(lua, 1, 0, 0) == LUA_OK) return 0;
  }
  fprintf(stderr, "%s\n", lua_tostring(lua, -1));
  return 1;
}
