import { expect, test } from 'vitest';
import { compile, run } from 'wasmcrt';

test('an error inside the library ends the program with its message', async () => {
  const source = '#include <vector>\nint main() { return std::vector<int>().at(3); }';
  const { stderr, failure } = await run(await compile({ 'main.cpp': source }));
  expect(stderr).toMatch(/^out_of_range .*\n$/);
  expect(failure?.kind).toBe('abort');
});

test('threads and the file operations of std::filesystem are link errors that say why', async () => {
  const source = `#include <filesystem>
    #include <thread>
    int main() { std::thread([] {}).join(); return std::filesystem::exists("a"); }`;
  await expect(compile({ 'main.cpp': source })).rejects.toThrow(
    /pthread_create.*\n.*no threads[^]*used by libc\+\+\.a\(.*\n.*std::filesystem/,
  );
});
