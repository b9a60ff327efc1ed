import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Profile, RunOptions } from 'wasmcrt';
import { scratch } from './support/cli.ts';
import { runSteps, snapshot } from './support/file-script.ts';

/** Each line is a step, with words parted by spaces, and after a colon and a space its answer. */
async function expectAnswers(script: string, options: RunOptions, profile?: Profile): Promise<void> {
  const lines = script.trim().split(/\n\s*/);
  const steps = lines.map((line) => line.split(': ')[0].split(' '));
  const { answers } = await runSteps(steps, options, profile);
  expect(steps.map((step, index) => `${step.join(' ')}: ${answers[index]}`)).toEqual(lines);
}

describe('a mount', () => {
  test('without a guest path is the working directory', async () => {
    const host = scratch({ 'in.txt': 'given' });
    const script = `
      read in.txt: given
      mkdir sub: ok
      write sub/out.txt made: ok
      rename in.txt sub/moved.txt: ok
      truncate sub/moved.txt 2: ok
      touch sub/out.txt 1000: ok
      chmod sub/out.txt 4750: ok`;
    await expectAnswers(script, { mounts: [{ host }] });
    expect(snapshot(host)).toEqual({ 'sub/': '', 'sub/moved.txt': 'gi', 'sub/out.txt': 'made' });
    const { mtimeMs, mode } = statSync(join(host, 'sub/out.txt'));
    expect([mtimeMs, mode & 0o7777]).toEqual([1_000_000, 0o750]);
  });

  test('may lie within another, and stays where it is', async () => {
    const [outer, inner] = [scratch({ a: '1' }), scratch({ b: '2' })];
    const script = `
      list .: a deep
      list deep/er: est
      read deep/er/est/b: 2
      read deep/er/est/../../../a: 1
      rmdir deep/er/est: EBUSY
      rename deep other: EBUSY
      link a deep/er/est/c: EXDEV`;
    await expectAnswers(script, { mounts: [{ host: outer }, { host: inner, guest: 'deep/er/est' }] });
  });

  test('at the root leaves /tmp and /dev in memory', async () => {
    const host = scratch({ 'etc/motd': 'hello' });
    const script = `
      read /etc/motd: hello
      list /: dev etc tmp work
      write /tmp/x 1: ok
      write /dev/null 1: ok`;
    await expectAnswers(script, { mounts: [{ host, guest: '/' }] });
    expect(readdirSync(host)).toEqual(['etc']);
  });

  test('takes a file that is renamed from /tmp', async () => {
    const host = scratch({ data: 'old' });
    await expectAnswers('write /tmp/t new: ok\nrename /tmp/t data: ok\nlist /tmp: ok', { mounts: [{ host }] });
    expect(snapshot(host)).toEqual({ data: 'new' });
  });

  test('lies under the files option, which never reaches the host', async () => {
    const host = scratch({ a: 'host', b: 'host' });
    await expectAnswers('read a: given\nread b: host\nwrite a new: ok', { mounts: [{ host }], files: { a: 'given' } });
    expect(snapshot(host)).toEqual({ a: 'host', b: 'host' });
  });

  test('is found by any spelling in ucrt', async () => {
    const host = scratch({ 'Maps/Level1.TXT': 'one' });
    const script = String.raw`
      read D:\DATA\maps\level1.txt: one
      write \data\MAPS\New.txt x: ok
      append /data/maps/NEW.TXT y: ok
      chdir c:\data\maps: ok
      getcwd: C:\data\Maps`;
    await expectAnswers(script, { mounts: [{ host, guest: 'C:\\data' }] }, 'ucrt');
    expect(snapshot(host)).toEqual({ 'Maps/': '', 'Maps/Level1.TXT': 'one', 'Maps/New.txt': 'xy' });
  });

  test.each([
    ['posix', 'EROFS'],
    ['ucrt', 'EACCES'],
  ] as const)('that is read-only refuses every change in %s', async (profile, error) => {
    const host = scratch({ a: 'kept', 'd/e': '' });
    const before = [snapshot(host), statSync(join(host, 'a')).ctimeMs];
    const changes =
      'write a x,append a x,write new x,truncate a 0,chmod a 600,fchmod a 600,touch a 1,mkdir m,rmdir d,unlink a';
    const moves = 'rename a b,rename a /tmp/a,rename /tmp/t t,link a b,symlink a b';
    const refused = `${changes},${moves}`.split(',').map((step) => `${step}: ${error}`);
    const script = ['write /tmp/t x: ok', ...refused, 'link a /tmp/a: EXDEV', 'read a: kept'].join('\n');
    await expectAnswers(script, { mounts: [{ host, readOnly: true }] }, profile);
    expect([snapshot(host), statSync(join(host, 'a')).ctimeMs]).toEqual(before);
  });

  test.skipIf(!existsSync('/proc/self/fd'))('has its descriptors closed however the run ends', async () => {
    const host = scratch();
    await runSteps([], {});
    const before = readdirSync('/proc/self/fd').length;
    const steps = [...Array(50).fill(['hold', 'file']), ['an unknown verb aborts']];
    expect((await runSteps(steps, { mounts: [{ host }] })).failure?.kind).toBe('abort');
    expect(readdirSync('/proc/self/fd').length).toBeLessThan(before + 25);
  });
});

describe('nothing outside a mount is reached', () => {
  test('by .., an absolute path or a link that was there', async () => {
    const folder = scratch({ secret: 'secret', 'inside/file': 'inside' });
    const host = join(folder, 'inside');
    symlinkSync('../secret', join(host, 'relative'));
    symlinkSync(join(folder, 'secret'), join(host, 'absolute'));
    symlinkSync(`${host}/../secret`, join(host, 'winding'));
    symlinkSync('..', join(host, 'parent'));
    symlinkSync(join(host, 'file'), join(host, 'harmless'));
    const script = `
      read ../secret: ENOENT
      read ${folder}/secret: ENOENT
      read relative: ENOENT
      read absolute: ENOENT
      read winding: ENOENT
      read parent/secret: ENOENT
      chmod relative 777: ENOENT
      link absolute hard: EPERM
      write relative x: ok
      read harmless: inside`;
    await expectAnswers(script, { mounts: [{ host }] });
    expect(snapshot(folder).secret).toBe('secret');
  });

  test('by a link that the program leaves for the next one', async () => {
    const script = `
      mkdir d: ok
      mkdir d/e: ok
      symlink /etc out: EPERM
      symlink ../.. d/out: EPERM
      symlink .. d/up: ok
      symlink d/up/.. out: EPERM
      rename d/up up: EPERM
      symlink ../.. d/e/top: ok
      rename d/e e: EPERM
      rename d other: ok`;
    await expectAnswers(script, { mounts: [{ host: scratch() }] });
  });

  test('by a named pipe, which would also block the host', async ({ skip }) => {
    const host = scratch();
    if (spawnSync('mkfifo', [join(host, 'pipe')]).status !== 0) skip('mkfifo is not installed');
    await expectAnswers('read pipe: EACCES\nwrite pipe x: EACCES', { mounts: [{ host }] });
  });
});

test('a bad mount is refused with its cause', async () => {
  const host = scratch({ file: '' });
  const cases: [unknown, RegExp][] = [
    [[{ host: join(host, 'absent') }], /absent: there is no such directory/],
    [[{ host: join(host, 'file') }], /it is a file/],
    [[{ host }, { host, guest: '/work/' }], /Two directories are mounted at \/work/],
    [[host], /needs the path of a directory/],
    [[{ host, guest: 5 }], /guest must be a path/],
    [[{ host, readOnly: 'no' }], /readOnly must be true or false/],
    [{ host }, /mounts must be/],
  ];
  for (const [mounts, message] of cases) await expect(runSteps([], { mounts } as RunOptions)).rejects.toThrow(message);
});
