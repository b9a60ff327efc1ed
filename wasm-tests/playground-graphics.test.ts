// <graph.h> from the command line, and the examples of Watcom's manual.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { ROOT, scratch, SHARED, wasmcrt } from './support/cli.ts';

const [BLACK, BLUE, WHITE] = ['000000', '0000aa', 'ffffff'];

/** Reads a PNG of 8-bit RGB or RGBA whose rows have no filter. */
function readPng(path: string) {
  const file = readFileSync(path);
  const [width, height, pixelSize] = [file.readUInt32BE(16), file.readUInt32BE(20), file[25] === 6 ? 4 : 3];
  const start = file.indexOf('IDAT');
  const rows = inflateSync(file.subarray(start + 4, start + 4 + file.readUInt32BE(start - 4)));
  const colourAt = (x: number, y: number) =>
    rows.subarray(y * (1 + width * pixelSize) + 1 + x * pixelSize).toString('hex', 0, 3);
  return { width, height, colourAt };
}

test('the drawing example leaves a PNG', () => {
  const cwd = scratch();
  const result = wasmcrt(['run', join(ROOT, 'runtime/playground/examples/drawing.c')], { cwd, input: ' ' });
  expect([result.status, result.stderr]).toEqual([0, expect.stringContaining('drawing.png')]);
  const { width, height, colourAt } = readPng(join(cwd, 'drawing.png'));
  expect([width, height, colourAt(0, 0), colourAt(10, 10)]).toEqual([640, 480, WHITE, BLUE]);
});

const folder = join(SHARED, 'reference');
const manual = existsSync(folder) ? readdirSync(folder).find((name) => name.startsWith('019_')) : undefined;
if (!manual) console.warn(`Skipped the examples of Watcom's manual: ${folder} has no 019_*.txt`);

describe.skipIf(!manual)("the example in Watcom's manual", () => {
  function runExample(name: string, input = '', args: string[] = []) {
    const text = readFileSync(join(folder, manual!), 'utf8').replaceAll('\r', '');
    const [, source] = RegExp(`^${name}\n.*?^Example :.*?^(#include.*?)^(?:Classification|produces)`, 'ms').exec(text)!;
    const cwd = scratch({ 'main.c': source, file: 'two\nlines\n' });
    return { cwd, ...wasmcrt(['run', 'main.c', '--', ...args], { cwd, input }) };
  }

  test.each([
    ['getc', '', 'two\nlines\n'],
    ['getchar', '', 'two\nlines\n'],
    ['getch', 'A', 'Press any key\nYou pressed A (65)\n'],
    ['getche', 'A', 'Press any key\nAYou pressed A (65)\n'],
  ])('for %s', (name, input, stdout) => {
    expect(runExample(name, input)).toMatchObject({ stdout, status: 0 });
  });

  test('for getcmd', () => {
    const line = 'arg-1 ( my stuff ) here';
    expect(runExample('getcmd', '', line.split(' '))).toMatchObject({ stdout: `${line}\n`, status: 0 });
  });

  test('for _getcliprgn draws only the parts of its ellipse that lie in the region', () => {
    const { cwd, status } = runExample('_getcliprgn', ' ');
    const { width, height, colourAt } = readPng(join(cwd, 'main.png'));
    expect([status, width, height]).toEqual([0, 640, 480]);
    const lit = Array.from({ length: width * height }, (_, at) => [at % width, Math.floor(at / width)]).filter(
      ([x, y]) => colourAt(x, y) !== BLACK,
    );
    const [xs, ys] = [0, 1].map((axis) => lit.map((point) => point[axis]));
    expect([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]).toEqual([130, 100, 510, 380]);
    for (const [x, y] of lit) expect(Math.hypot((x - 320) / 200, (y - 240) / 150)).toBeCloseTo(1, 1);
  });
});
