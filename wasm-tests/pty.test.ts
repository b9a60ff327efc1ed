import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { compile } from 'wasmcrt';
import { CLI, hasProgram, ROOT, scratch } from './support/cli.ts';

type Step = [awaited: string, keys: string];

interface Session {
  /** All that the terminal was sent, echo included. */
  screen: string;
  status: number;
  /** Whether the terminal's settings are as they were at the start. */
  restored: boolean;
}

const [UP, DOWN, RIGHT, LEFT, DELETE, F1] = ['\x1b[A', '\x1b[B', '\x1b[C', '\x1b[D', '\x1b[3~', '\x1bOP'];
const [CTRL_C, CTRL_D, ERASE] = ['\x03', '\x04', '\x7f'];
const [PLAIN_COLOURS, HIDE_CURSOR, SHOW_CURSOR] = ['\x1b[0m', '\x1b[?25l', '\x1b[?25h'];

const WINDOWS = ['stdio.h', 'conio.h', 'windows.h'];
const POSIX = ['stdio.h', 'poll.h', 'sys/ioctl.h', 'termios.h', 'unistd.h'];

function program(headers: string[], body: string): string {
  return `${headers.map((name) => `#include <${name}>\n`).join('')}int main(void) { ${body} }`;
}

function converse(command: string[], steps: Step[]): Session {
  const script = join(ROOT, 'wasm-tests/support/on-terminal.py');
  const { stdout, stderr } = spawnSync('python3', [script, JSON.stringify(steps), ...command], { encoding: 'utf8' });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

async function play(source: string, steps: Step[], flags: string[] = []): Promise<Session> {
  const folder = scratch({ 'app.wasm': (await compile(source)).wasm });
  return converse([process.execPath, CLI, 'run', ...flags, join(folder, 'app.wasm')], steps);
}

// prettier-ignore
const AS_ON_LINUX: [name: string, body: string, steps: Step[]][] = [
  [
    'shows a prompt before it waits, and lets the line be edited',
    'char name[20]; printf("Name: "); scanf("%19s", name); printf("Hi %s\\n", name); return 3;',
    [['Name: ', `Zoe${ERASE}ë\r`]],
  ],
  [
    'ends the input at Ctrl-D, and reads on after clearerr',
    'printf("1: "); printf("%d 2: ", getchar()); clearerr(stdin); printf("%d\\n", getchar());',
    [['1: ', CTRL_D], ['2: ', 'a\r']],
  ],
  [
    'is known as a terminal, with its size',
    'struct winsize size; ioctl(1, TIOCGWINSZ, &size); printf("%d %d %dx%d\\n", isatty(0), isatty(1), size.ws_col, size.ws_row);',
    [],
  ],
  [
    'has termios, with poll and reads that do not wait',
    `struct termios old, raw; struct pollfd input = {0, POLLIN}; char keys[9] = "";
     tcgetattr(0, &old); raw = old; raw.c_lflag &= ~(ICANON | ECHO); raw.c_cc[VMIN] = raw.c_cc[VTIME] = 0;
     tcsetattr(0, TCSANOW, &raw);
     printf("%d %d keys\\n", poll(&input, 1, 10), (int)read(0, keys, 8));
     for (int count = 0; count < 5; count++) { poll(&input, 1, -1); read(0, keys, 1); printf("%d ", *keys); }
     tcsetattr(0, TCSANOW, &old);
     printf("line: "); printf("%s", fgets(keys, 9, stdin));`,
    [['keys\r\n', `x${UP}\r`], ['line: ', 'back\r']],
  ],
  [
    'hides a password',
    `struct termios old, quiet; char word[9];
     tcgetattr(0, &old); quiet = old; quiet.c_lflag &= ~ECHO; tcsetattr(0, TCSAFLUSH, &quiet);
     printf("Password: "); scanf("%8s", word); tcsetattr(0, TCSANOW, &old); printf("<%s>\\n", word);`,
    [['Password: ', `abx${ERASE}c\r`]],
  ],
  [
    'gets Ctrl-C as a key after cfmakeraw',
    `struct termios old, raw; tcgetattr(0, &old); raw = old; cfmakeraw(&raw); tcsetattr(0, TCSANOW, &raw);
     printf("key: "); int first = getchar(), second = getchar(); tcsetattr(0, TCSANOW, &old); printf("%d %d\\n", first, second);`,
    [['key: ', `${CTRL_C}\r`]],
  ],
];

describe.skipIf(process.platform === 'win32' || !hasProgram('python3'))('on a pseudo-terminal', () => {
  test.skipIf(!hasProgram('gcc')).each(AS_ON_LINUX)('a program %s, as when built by gcc', async (_, body, steps) => {
    const [source, native] = [program(POSIX, body), join(scratch(), 'native')];
    expect(spawnSync('gcc', ['-xc', '-', '-o', native], { input: source }).status).toBe(0);
    expect(await play(source, steps)).toEqual(converse([native], steps));
  });

  test('_getch needs no Enter, does not echo, and gives special keys as two codes', async () => {
    const body = 'printf("keys: "); for (int key; (key = _getch()) != \'q\';) printf("%d ", key);';
    const steps: Step[] = [
      ['keys: ', 'a'],
      ['97 ', `${UP}${DOWN}${LEFT}${RIGHT}${DELETE}${F1}\r${ERASE}\x1b`],
      ['27 ', 'q'],
    ];
    expect(await play(program(WINDOWS, body), steps)).toEqual({
      screen: 'keys: 97 224 72 224 80 224 75 224 77 224 83 0 59 13 8 27 ',
      status: 0,
      restored: true,
    });
  });

  test('_kbhit does not wait, and lines are echoed again after keys', async () => {
    const body = `int number; int hit = _kbhit(); printf("%d wait ", hit); while (!_kbhit()) Sleep(5);
      _getche(); printf(" number: "); scanf_s("%d", &number); printf("%d", number + 1);`;
    const { screen } = await play(program(WINDOWS, body), [
      ['wait ', 'k'],
      ['number: ', '41\r'],
    ]);
    expect(screen).toBe('0 wait k number: 41\r\n42');
  });

  test('a line that is typed while the terminal is still set to single keys is edited, echoed and ended', async () => {
    const body = 'char line[9]; puts("key"); _getch(); puts("busy"); Sleep(300); printf("<%s>", gets_s(line, 9));';
    const { screen } = await play(program(WINDOWS, body), [
      ['key', 'k'],
      ['busy\r\n', `ax${ERASE}b\r`],
    ]);
    // On a slow machine the keys come after the sleep, and the terminal shows the erasing itself.
    expect(screen.replace('x\b \b', '')).toMatch(/busy\r\nab\r\n<ab>$/);
  });

  test.each(['fflush(stdin)', 'rewind(stdin)'])('%s drops the rest of the typed line', async (flush) => {
    const body = `int number; printf("1: "); scanf_s("%d", &number); ${flush}; printf("2: "); printf("%c", getchar());`;
    const { screen } = await play(program(WINDOWS, body), [
      ['1: ', '7 rest\r'],
      ['2: ', 'y\r'],
    ]);
    expect(screen).toBe('1: 7 rest\r\n2: y\r\ny');
  });

  test('system("pause") takes one key', async () => {
    const session = await play(program(WINDOWS, 'system("pause"); printf("on");'), [['. . . ', 'x']]);
    expect(session).toEqual({ screen: 'Press any key to continue . . . \r\non', status: 0, restored: true });
  });

  // A time limit moves the run to a Worker.
  describe.each([[[]], [['--timeout', '100']]])('with the flags %j, the terminal is restored', (flags) => {
    test.each([
      ['a return', 'return 5;', '', 5],
      ['_exit', '_exit(6);', '', 6],
      ['a trap', 'volatile int zero = 0; return 7 / zero;', '', expect.toSatisfy((status: number) => status > 0)],
      ['Ctrl-C in a read', 'getchar();', CTRL_C, 130],
      ['Ctrl-C in a sleep', 'Sleep(INFINITE);', CTRL_C, 130],
      ['Ctrl-C in a busy loop', 'for (;;);', CTRL_C, 130],
    ])('after %s', async (_, ending, keys, status) => {
      const body = `_setcursortype(_NOCURSOR); textcolor(RED); cputs("key "); _getch(); cputs("ready"); fflush(stdout); ${ending}`;
      const steps: Step[] = [
        ['key ', 'k'],
        ['ready', keys],
        [PLAIN_COLOURS + SHOW_CURSOR, ''],
      ];
      const session = await play(program(WINDOWS, body), steps, flags);
      expect(session).toEqual({ screen: expect.stringContaining(HIDE_CURSOR), status, restored: true });
    });
  });

  test('the snake of the playground turns at an arrow key', async () => {
    // It starts on row 10, and goes right. Row 3 is the last before the top wall.
    const source = readFileSync(join(ROOT, 'runtime/playground/examples/snake.c'), 'utf8');
    const session = await play(source, [
      ['Score 0', UP],
      ['\x1b[3;', ''],
      ['Game over.', ''],
    ]);
    expect(session).toMatchObject({ status: 0, restored: true });
  });
});
