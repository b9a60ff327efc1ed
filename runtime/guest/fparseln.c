/* BSD's reader of configuration files. It may wait for the console and few programs use it, so it is linked in. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A character that is 0 is switched off. */
struct syntax {
  char escape, continuation, comment;
};

static int is_special(char character, char special) { return special != 0 && character == special; }

/* Cuts off a comment, the newline and a continuation character. */
static size_t content_length(const char *line, size_t length, struct syntax syntax, int *continues, int *is_comment) {
  int is_escaped = 0, last_was_escaped = 0;
  size_t end = 0;
  *is_comment = 0;
  for (; end < length && line[end] != '\n'; end++) {
    if (!is_escaped && is_special(line[end], syntax.comment)) {
      *is_comment = end == 0;
      break;
    }
    last_was_escaped = is_escaped;
    is_escaped = !is_escaped && is_special(line[end], syntax.escape);
  }
  *continues = end > 0 && !last_was_escaped && is_special(line[end - 1], syntax.continuation);
  return end - *continues;
}

static size_t unescape(char *text, size_t length, struct syntax syntax, int flags) {
  size_t kept = 0;
  for (size_t at = 0; at < length; at++) {
    if (is_special(text[at], syntax.escape)) {
      if (++at == length) break;
      char next = text[at];
      int kinds = (next == syntax.escape ? FPARSELN_UNESCESC : 0) | (next == syntax.comment ? FPARSELN_UNESCCOMM : 0) |
                  (next == syntax.continuation ? FPARSELN_UNESCCONT : 0);
      if (!(flags & (kinds ? kinds : FPARSELN_UNESCREST))) text[kept++] = syntax.escape;
    }
    text[kept++] = text[at];
  }
  return kept;
}

char *fparseln(FILE *stream, size_t *size, size_t *line_number, const char specials[3], int flags) {
  if (!specials) specials = "\\\\#";
  struct syntax syntax = {specials[0], specials[1], specials[2]};
  char *text = NULL;
  size_t length = 0, capacity = 0;
  for (int continues = 1, is_comment; continues;) {
    size_t count;
    if (line_number) ++*line_number;
    const char *line = fgetln(stream, &count);
    if (!line) break;
    count = content_length(line, count, syntax, &continues, &is_comment);
    if (is_comment && !text) {
      continues = 1;
      continue;
    }
    if (length + count >= capacity) {
      char *grown = realloc(text, capacity = length + count + 1 + length / 2);
      if (!grown) free(text);
      if (!(text = grown)) return NULL;
    }
    memcpy(text + length, line, count);
    length += count;
  }
  if (text && flags & FPARSELN_UNESCALL) length = unescape(text, length, syntax, flags);
  if (text) text[length] = '\0';
  if (size) *size = length;
  return text;
}
