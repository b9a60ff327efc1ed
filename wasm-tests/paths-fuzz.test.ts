import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from './support/cli.ts';
import { FILE_SCRIPT, runSteps, snapshot, toInput, type Step } from './support/file-script.ts';

const SEED = 20240229;
const RUNS = Number(process.env.FUZZ_RUNS ?? 20);

function pathsOf(names: string[], most: number, ends = ['', '', '', '/']): fc.Arbitrary<string> {
  const parts = fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: most });
  return fc.tuple(parts, fc.constantFrom(...ends)).map(([list, end]) => list.join('/') + end);
}

function scriptsOf(
  paths: fc.Arbitrary<string>,
  targets: fc.Arbitrary<string>,
  more: string[] = [],
): fc.Arbitrary<Step[]> {
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('read', 'stat', 'list', 'rmdir', 'unlink', ...more), paths),
    fc.tuple(fc.constant('mkdir'), paths),
    fc.tuple(fc.constantFrom('write', 'append', 'truncate'), paths, fc.constantFrom('1', '22')),
    fc.tuple(fc.constantFrom('rename', 'link'), paths, paths),
    fc.tuple(fc.constant('symlink'), targets, paths),
  );
  return fc.array(step, { minLength: 80, maxLength: 80 });
}

test('memory and a mount answer as Linux does', async ({ skip }) => {
  const folder = scratch();
  const native = join(folder, 'native');
  if (process.platform !== 'linux' || spawnSync('gcc', [FILE_SCRIPT, '-o', native]).status !== 0)
    skip('needs gcc on Linux');
  // No path climbs by more than three and no link climbs at all, so the native program stays in its folder.
  const descent = ['w', 'x', 'y'].flatMap((name) => [
    ['mkdir', name],
    ['chdir', name],
  ]);
  const scripts = scriptsOf(pathsOf(['a', 'a', 'b', 'b', 'c', '.', '..'], 3), pathsOf(['a', 'b', 'c', '.'], 2));
  const property = fc.asyncProperty(scripts, async (script) => {
    const steps = [...descent, ...script];
    const [cwd, host] = [0, 1].map(() => mkdtempSync(join(folder, 'run-')));
    const label = (answers: string[]): string[] => steps.map((step, index) => `${step.join(' ')}: ${answers[index]}`);
    const expected = label(spawnSync(native, { cwd, input: toInput(steps), encoding: 'utf8' }).stdout.split('\n'));
    expect(label((await runSteps(steps)).answers)).toEqual(expected);
    // A mount refuses a hard link to a symbolic one, and the two trees part there.
    const { answers } = await runSteps(steps, { mounts: [{ host }] });
    const differing = label(answers).findIndex((line, index) => line !== expected[index]);
    if (differing < 0) expect(snapshot(host)).toEqual(snapshot(cwd));
    else expect(label(answers)[differing]).toMatch(/^link .*: EPERM$/);
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
});

test.each(['posix', 'ucrt'] as const)('no script of %s reaches outside its mount', async (profile) => {
  const folder = scratch();
  const names = [
    'a',
    'b',
    'A',
    '..',
    '..',
    '.',
    '',
    'up',
    'far',
    'outside',
    'secret',
    'work',
    '..\\..',
    'C:',
    '.. ',
    '...',
  ];
  const paths = fc.oneof(pathsOf(names, 2), pathsOf(names, 5));
  const property = fc.asyncProperty(scriptsOf(paths, paths, ['chdir']), async (steps) => {
    const top = mkdtempSync(join(folder, 'run-'));
    const host = join(top, 'inside');
    for (const name of ['inside/a', 'outside']) mkdirSync(join(top, name), { recursive: true });
    for (const name of ['secret', 'outside/secret']) writeFileSync(join(top, name), 'hidden');
    const planted = { up: '..', far: join(top, 'outside') };
    for (const [name, target] of Object.entries(planted)) symlinkSync(target, join(host, name));
    const outside = (): unknown => Object.entries(snapshot(top)).filter(([path]) => !path.startsWith('inside/'));
    const before = outside();

    const { stdout, failure } = await runSteps(steps, { mounts: [{ host }] }, profile);
    expect(failure).toBeUndefined();
    expect(stdout).not.toContain('hidden');
    expect(outside()).toEqual(before);
    for (const [path, content] of Object.entries(snapshot(host))) {
      const target = content.startsWith('-> ') && content.slice(3);
      if (!target || Object.values(planted).includes(target)) continue;
      expect(target).not.toMatch(/^\//);
      expect(`${join(host, dirname(path), target)}/`).toContain(`${host}/`);
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
});
