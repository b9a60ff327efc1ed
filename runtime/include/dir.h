/* Turbo C's directories. */
#pragma once
#include <wasmcrt/directories.h>
#include <wasmcrt/dos_attributes.h>
__WASMCRT_BEGIN

/* Room for long names, which DOS did not have. */
#define MAXPATH 260
#define MAXDRIVE 3
#define MAXDIR 256
#define MAXFILE 256
#define MAXEXT 256

#define WILDCARDS 0x01
#define EXTENSION 0x02
#define FILENAME 0x04
#define DIRECTORY 0x08
#define DRIVE 0x10

struct ffblk {
  long ff_reserved[2];
  char ff_attrib;
  unsigned short ff_ftime, ff_fdate;
  long ff_fsize;
  char ff_name[260];
};

int findfirst(const char *, struct ffblk *, int);
int findnext(struct ffblk *);
int fnsplit(const char *, char *, char *, char *, char *);
void fnmerge(char *, const char *, const char *, const char *, const char *);
int getcurdir(int, char *);
int getdisk(void);
int setdisk(int);
char *searchpath(const char *);
char *mktemp(char *);

__WASMCRT_END
