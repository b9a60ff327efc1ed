/* Does one file operation for each line of input, whose words are parted by tabs, and prints one line about it. */
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <utime.h>

#define NAMED(code) if (errno == code) return #code

static const char *error_name(void) {
  NAMED(ENOENT); NAMED(EEXIST); NAMED(EACCES); NAMED(EPERM); NAMED(EROFS); NAMED(EXDEV); NAMED(EBUSY); NAMED(ELOOP);
  NAMED(EISDIR); NAMED(ENOTDIR); NAMED(ENOTEMPTY); NAMED(EINVAL); NAMED(ENOSPC);
  return strerror(errno);
}

static char answer[8192];

static int then_close(int file, long result) {
  int error = errno;
  close(file);
  errno = error;
  return result < 0 ? -1 : 0;
}

static int by_bytes(const void *a, const void *b) { return strcmp(a, b); }

static int list(const char *path) {
  static char names[32][256];
  size_t count = 0;
  DIR *directory = opendir(path);
  if (!directory) return -1;
  for (struct dirent *entry; count < 32 && (entry = readdir(directory));) {
    if (strcmp(entry->d_name, ".") && strcmp(entry->d_name, "..")) strcpy(names[count++], entry->d_name);
  }
  qsort(names, count, sizeof *names, by_bytes);
  for (size_t i = 0; i < count; i++) strcat(strcat(answer, i ? " " : ""), names[i]);
  return closedir(directory);
}

static int describe(const char *path) {
  struct stat info;
  if (lstat(path, &info)) return -1;
  if (S_ISREG(info.st_mode)) sprintf(answer, "%ld bytes, %d links", (long)info.st_size, (int)info.st_nlink);
  else strcpy(answer, S_ISDIR(info.st_mode) ? "directory" : S_ISLNK(info.st_mode) ? "link" : "special");
  return 0;
}

static int perform(const char *verb, const char *a, const char *b) {
  int file;
#define IS(word) (strcmp(verb, word) == 0)
#define WITH(flags, action) ((file = open(a, flags, 0644)) < 0 ? -1 : then_close(file, action))
  if (IS("read")) return WITH(O_RDONLY, read(file, answer, 100));
  if (IS("write")) return WITH(O_WRONLY | O_CREAT | O_TRUNC, write(file, b, strlen(b)));
  if (IS("append")) return WITH(O_WRONLY | O_CREAT | O_APPEND, write(file, b, strlen(b)));
  if (IS("poke")) return WITH(O_WRONLY | O_CREAT, (lseek(file, atol(b), SEEK_SET), write(file, "x", 1)));
  if (IS("fchmod")) return WITH(O_RDONLY, fchmod(file, strtol(b, NULL, 8)));
  if (IS("hold")) return open(a, O_RDWR | O_CREAT, 0644);
  if (IS("truncate")) return truncate(a, atol(b));
  if (IS("chmod")) return chmod(a, strtol(b, NULL, 8));
  if (IS("touch")) return utime(a, &(struct utimbuf){atol(b), atol(b)});
  if (IS("mkdir")) return mkdir(a, 0755);
  if (IS("rmdir")) return rmdir(a);
  if (IS("chdir")) return chdir(a);
  if (IS("unlink")) return unlink(a);
  if (IS("rename")) return rename(a, b);
  if (IS("link")) return link(a, b);
  if (IS("symlink")) return symlink(a, b);
  if (IS("getcwd")) return getcwd(answer, sizeof answer) ? 0 : -1;
  if (IS("list")) return list(a);
  if (IS("stat")) return describe(a);
  abort();
}

int main(void) {
  static char line[16384];
  while (fgets(line, sizeof line, stdin)) {
    const char *verb = strtok(line, "\t\n"), *a = strtok(NULL, "\t\n"), *b = strtok(NULL, "\t\n");
    memset(answer, 0, sizeof answer);
    puts(perform(verb, a ? a : "", b ? b : "") < 0 ? error_name() : *answer ? answer : "ok");
  }
  return 0;
}
