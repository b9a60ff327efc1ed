/* Runs the SQL on stdin and prints its rows. ?1 stands for SIZE. Usage: sqlite-host SIZE [DATABASE] */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

#include "sqlite3.h"

#ifdef __WASMCRT__
/* SQLite would give a journal the owner of its database, and goes on if it cannot. */
int fchown(int descriptor, unsigned user, unsigned group) {
  errno = EPERM;
  return -1;
}
#endif

int main(int argc, char **argv) {
  static char script[1 << 16];
  sqlite3 *database;
  sqlite3_stmt *statement;
  if (argc < 2 || !fread(script, 1, sizeof script - 1, stdin)) return 2;
  if (sqlite3_open(argc > 2 ? argv[2] : ":memory:", &database) != SQLITE_OK) return 1;
  for (const char *rest = script; sqlite3_prepare_v2(database, rest, -1, &statement, &rest) == SQLITE_OK;) {
    if (!statement) return sqlite3_close(database);
    sqlite3_bind_int(statement, 1, atoi(argv[1]));
    while (sqlite3_step(statement) == SQLITE_ROW) {
      int count = sqlite3_column_count(statement);
      for (int i = 0; i < count; i++) {
        const unsigned char *text = sqlite3_column_text(statement, i);
        printf("%s%c", text ? (const char *)text : "", i + 1 < count ? '|' : '\n');
      }
    }
    if (sqlite3_finalize(statement) != SQLITE_OK) break;
  }
  fprintf(stderr, "%s\n", sqlite3_errmsg(database));
  return 1;
}
