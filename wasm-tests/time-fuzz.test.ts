import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile, run } from 'wasmcrt';
import { scratch } from './support/cli.ts';

const SEED = 19700101;
const COUNT = Number(process.env.FUZZ_RUNS ?? 20) * 100;

/** Each line of input is a moment and a value of TZ. */
const SOURCE = String.raw`
  #include <stdio.h>
  #include <stdlib.h>
  #include <string.h>
  #include <time.h>
  int main(void) {
    static char line[2048], text[512];
    while (fgets(line, sizeof line, stdin)) {
      char *zone;
      time_t moment = strtoll(line, &zone, 10);
      zone[strcspn(zone, "\n")] = 0;
      setenv("TZ", zone + 1, 1);
      struct tm local = *localtime(&moment);
      strftime(text, sizeof text, "%F %T %a %j %U %W %G-%V %z %Z", &local);
      int is_daylight = local.tm_isdst;
      printf("%s %d %s\n", text, is_daylight, mktime(&local) == moment ? "returns" : "is lost");
    }
  }`;

const between = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
const joined = (...parts: (fc.Arbitrary<unknown> | string)[]): fc.Arbitrary<string> =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((list) => list.join(''));
const optional = (part: fc.Arbitrary<string>): fc.Arbitrary<string> => fc.oneof(fc.constant(''), part);

const name = fc.constantFrom('AAA', 'Bbbb', '<+03>', '<A-1>');
const clock = (hours: number): fc.Arbitrary<string> =>
  joined(
    fc.constantFrom('', '+', '-'),
    between(0, hours),
    optional(joined(':', between(10, 59), optional(joined(':', between(10, 59))))),
  );
/** Away from the new year, where glibc looks at the wrong year's rule. */
const change = (month: number): fc.Arbitrary<string> => {
  const day = between(month * 30, month * 30 + 90);
  const date = fc.oneof(
    joined('M', between(month + 1, month + 3), '.', between(1, 5), '.', between(0, 6)),
    joined('J', day),
    joined(day),
  );
  return joined(',', date, optional(joined('/', clock(100))));
};
const changes = fc.oneof(joined(change(1), change(7)), joined(change(7), change(1)));
const rules = joined(name, clock(11), optional(joined(name, optional(clock(11)), changes)));

function label(lines: string[], output: string): string[] {
  const answers = output.split('\n');
  return lines.map((line, index) => `${line}: ${answers[index]}`);
}

async function convert(lines: string[]): Promise<string[]> {
  const { stdout, failure } = await run(await compile(SOURCE, { profile: 'posix' }), {
    stdin: `${lines.join('\n')}\n`,
  });
  expect(failure).toBeUndefined();
  return label(lines, stdout);
}

test('POSIX rules give the local times that glibc gives', async ({ skip }) => {
  const folder = scratch({ 'main.c': SOURCE });
  if (process.platform !== 'linux' || spawnSync('gcc', ['main.c'], { cwd: folder }).status !== 0)
    skip('needs gcc on Linux');
  const lines = fc.sample(joined(between(1e7, 1e10), ' ', rules), { seed: SEED, numRuns: COUNT });
  const { stdout } = spawnSync(join(folder, 'a.out'), {
    input: `${lines.join('\n')}\n`,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  expect(await convert(lines)).toEqual(label(lines, stdout));
});

test('any value of TZ gives a time that mktime turns back', async () => {
  const pieces = 'AAA BB < > + - : , / . J M 0 1 5 12 99 366 99999999999 Europe/Paris Etc/GMT é %s'.split(' ');
  const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((list) => list.join(''));
  const damaged = fc
    .tuple(rules, fc.nat(40), fc.nat(2), fc.constantFrom('', ...pieces))
    .map(([text, at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed));
  const lines = fc.sample(joined(between(-1e11, 1e11), ' ', fc.oneof(noise, damaged)), { seed: SEED, numRuns: COUNT });
  const wellFormed = /: -?\d+-\d\d-\d\d \d\d:\d\d:\d\d .* [+-]\d{4} \S+ [01] returns$/;
  expect((await convert(lines)).filter((line) => !wellFormed.test(line))).toEqual([]);
});
