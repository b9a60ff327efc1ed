int descending(const void *left, const void *right) { return *(const int *)right - *(const int *)left; }
