import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { findLua, findSqlite, SQLITE_FLAGS } from '../scripts/real-programs.ts';
import { hasProgram, ROOT, scratch, wasmcrt } from './support/cli.ts';

const PROGRAMS = join(ROOT, 'scripts/bench/programs');
const hasGcc = hasProgram('gcc');
const [lua, sqlite] = [findLua(), findSqlite()];
const SLOW = { timeout: 900_000 };

/** Builds both ways, and gives a function that runs both in folders of their own and compares them. */
function buildBoth(words: string[]) {
  const [ours, theirs] = [scratch(), scratch()];
  expect(wasmcrt(['cc', '-w', ...words, '-o', 'app.wasm'], { cwd: ours })).toMatchObject({ status: 0, stderr: '' });
  execFileSync('gcc', ['-w', ...words, '-lm', '-o', 'app'], { cwd: theirs, stdio: 'pipe' });
  const compare = (args: string[], input: string | Buffer) => {
    const expected = execFileSync('./app', args, { cwd: theirs, input, encoding: 'utf8', env: { TZ: 'UTC' } });
    const { stdout, stderr } = wasmcrt(['run', '--env', 'TZ=UTC', 'app.wasm', '--', ...args], { cwd: ours, input });
    expect(expected).not.toBe('');
    expect({ stdout, stderr }).toEqual({ stdout: expected, stderr: '' });
  };
  return { compare, ours, theirs };
}

const LUA_LIBRARY = String.raw`
print(pcall(error, "thrown"), select(2, pcall(string.rep)))
print(coroutine.wrap(function(a) return coroutine.yield(a + 1) end)(1))
local file = io.open("notes.txt", "w+")
file:write(1 / 3, " 0x10\n", ("%5.1f|%-6s|%q|%e"):format(2.25, "ab", "a\nb", 0.75), "\n")
file:seek("set")
print(file:read("*n", "*n", "*l", "*a"))
print(file:close(), os.rename("notes.txt", "b.txt"), os.remove("b.txt"), io.open("b.txt"))
print(os.date("%A %c %j", 86400 * 365), os.time({ year = 2030, month = 2, day = 30 }), math.sin(1), 2 ^ 0.5)
local function depth(n) return n == 0 and 0 or 1 + depth(n - 1) end
print(depth(150000), pcall(depth, -1))`;

test.skipIf(!lua || !hasGcc)('Lua does what its native build does (needs librust-lua52-sys-dev, gcc)', SLOW, () => {
  const { compare } = buildBoth(['-O1', ...lua!]);
  compare(['-'], LUA_LIBRARY);
  for (const name of ['text.lua', 'allocation.lua']) compare(['-', '2000'], readFileSync(join(PROGRAMS, name)));
});

test.skipIf(!sqlite || !hasGcc)('SQLite does what its native build does (needs the npm registry, gcc)', SLOW, () => {
  const words = [...SQLITE_FLAGS, `-I${dirname(sqlite![0])}`, join(PROGRAMS, 'sqlite-host.c'), ...sqlite!];
  const { compare, ours, theirs } = buildBoth(words);
  for (const name of ['text.sql', 'allocation.sql']) compare(['2000', 'data.db'], readFileSync(join(PROGRAMS, name)));
  compare(['0', 'data.db'], 'begin; delete from items; rollback; select count(*) from items; pragma integrity_check;');
  expect(readFileSync(join(ours, 'data.db')).equals(readFileSync(join(theirs, 'data.db')))).toBe(true);
});
