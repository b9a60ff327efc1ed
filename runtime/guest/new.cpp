// `new` and `delete` over the C heap. Each is weak, since a program or libc++ may replace any of them.
#include <new>
#include <stdio.h>
#include <stdlib.h>

#define REPLACEABLE __attribute__((weak))

using std::align_val_t;
using std::nothrow_t;

static std::new_handler handler;

REPLACEABLE const nothrow_t std::nothrow{};

REPLACEABLE std::new_handler std::get_new_handler() noexcept { return handler; }

REPLACEABLE std::new_handler std::set_new_handler(new_handler replacement) noexcept {
  new_handler previous = handler;
  handler = replacement;
  return previous;
}

static void *try_allocate(size_t size, size_t alignment) {
  for (;;) {
    void *block = alignment ? aligned_alloc(alignment, (size + alignment - 1) & -alignment) : malloc(size ? size : 1);
    if (block || !std::get_new_handler()) return block;
    std::get_new_handler()();
  }
}

// Nothing could catch std::bad_alloc, so the program ends as it would with that uncaught.
static void *allocate(size_t size, size_t alignment) {
  if (void *block = try_allocate(size, alignment)) return block;
  fputs("new ran out of memory (std::bad_alloc)\n", stderr);
  abort();
}

REPLACEABLE void *operator new(size_t size) { return allocate(size, 0); }
REPLACEABLE void *operator new[](size_t size) { return operator new(size); }
REPLACEABLE void *operator new(size_t size, align_val_t alignment) { return allocate(size, size_t(alignment)); }
REPLACEABLE void *operator new[](size_t size, align_val_t alignment) { return operator new(size, alignment); }
REPLACEABLE void *operator new(size_t size, const nothrow_t &) noexcept { return try_allocate(size, 0); }
REPLACEABLE void *operator new[](size_t size, const nothrow_t &) noexcept { return try_allocate(size, 0); }

REPLACEABLE void operator delete(void *block) noexcept { free(block); }
REPLACEABLE void operator delete[](void *block) noexcept { operator delete(block); }
REPLACEABLE void operator delete(void *block, size_t) noexcept { operator delete(block); }
REPLACEABLE void operator delete[](void *block, size_t) noexcept { operator delete[](block); }
REPLACEABLE void operator delete(void *block, const nothrow_t &) noexcept { operator delete(block); }
REPLACEABLE void operator delete[](void *block, const nothrow_t &) noexcept { operator delete[](block); }
REPLACEABLE void operator delete(void *block, align_val_t) noexcept { free(block); }
REPLACEABLE void operator delete[](void *block, align_val_t alignment) noexcept { operator delete(block, alignment); }
REPLACEABLE void operator delete(void *block, size_t, align_val_t alignment) noexcept { operator delete(block, alignment); }
REPLACEABLE void operator delete[](void *block, size_t, align_val_t alignment) noexcept {
  operator delete[](block, alignment);
}
