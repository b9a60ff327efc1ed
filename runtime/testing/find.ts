import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import type { Fixture } from './fixture.ts';

const SOURCE = /\.(c|cc|cpp|cxx)$/i;
export const SKIPPED_NAME = /^(\.|node_modules$)/;
/** Templates of a build system, which are no input. */
const TEMPLATE = /(\.h|\.c|\.pc|\.cmake|Makefile)\.in$/;
const inOrder = new Intl.Collator('en', { numeric: true }).compare;

const withoutExtension = (path: string): string => path.replace(/\.[^./\\]+$/, '');
const stemOf = (path: string): string => withoutExtension(basename(path));
const isMain = (path: string): boolean => stemOf(path).toLowerCase() === 'main';

/** The fixtures at or under a path. A source that is named outright needs no expected file yet. */
export function findFixtures(path: string): Fixture[] {
  const place = resolve(path);
  if (statSync(place).isDirectory()) return findInFolder(place);
  const uses = ({ sources, stdin, expected }: Fixture): boolean => [...sources, stdin, expected].includes(place);
  const siblings = findInFolder(dirname(place)).filter(uses);
  return siblings.length > 0 || !SOURCE.test(place) ? siblings : [besideSource(place)];
}

function list(folder: string): { files: string[]; folders: string[] } {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !SKIPPED_NAME.test(name));
  entries.sort((a, b) => inOrder(a.name, b.name));
  const paths = (isFolder: boolean): string[] =>
    entries.filter((entry) => entry.isDirectory() === isFolder).map(({ name }) => join(folder, name));
  return { files: paths(false), folders: paths(true) };
}

function findInFolder(folder: string): Fixture[] {
  const { files, folders } = list(folder);
  const sources = files.filter((path) => SOURCE.test(path));
  if (sources.length === 0) return folders.flatMap(findInFolder);

  const has = (name: string): boolean => files.includes(join(folder, name));
  const inner = folders.filter((path) => basename(path) !== 'files');
  const singles = sources.filter((path) => existsSync(`${withoutExtension(path)}.expected`)).map(besideSource);
  const pairs = [...files, ...inner.flatMap(inputsOnly)]
    .filter((path) => path.endsWith('.in') && !TEMPLATE.test(path) && !singles.some(({ stdin }) => stdin === path))
    .map((input) => pairOf(folder, programFor(input, sources, singles.length > 0), input));
  const found = [...singles, ...pairs.filter((pair) => pair.sources.length > 0)];
  const isCase = has('stdout') || (found.length === 0 && (has('case.json') || sources.some(isMain)));
  return [...(isCase ? [caseOf(folder, sources)] : []), ...found, ...inner.flatMap(findInFolder)];
}

/** The files of a folder such as tests/, which holds inputs for the program above it. */
function inputsOnly(folder: string): string[] {
  const { files } = list(folder);
  return files.some((path) => SOURCE.test(path)) ? [] : files;
}

/** `sum.1.in` belongs to `sum.c`. An input that names no source belongs to all of them together. */
function programFor(input: string, sources: string[], areSeparate: boolean): string[] {
  const named = sources.filter((path) => basename(input).startsWith(stemOf(path)));
  if (named.length > 0 && (areSeparate || !sources.some(isMain))) {
    return [named.reduce((a, b) => (a.length > b.length ? a : b))];
  }
  return areSeparate && sources.length > 1 ? [] : sources;
}

function nameOf(path: string): string {
  return (relative(process.cwd(), path) || basename(path)).split(sep).join('/');
}

function caseOf(folder: string, sources: string[]): Fixture {
  const [settings, stdin, expected, files] = ['case.json', 'stdin', 'stdout', 'files'].map((name) =>
    join(folder, name),
  );
  return { name: nameOf(folder), folder, sources, settings, stdin, expected, files, isCase: true };
}

function besideSource(source: string): Fixture {
  const [settings, stdin, expected] = ['json', 'in', 'expected'].map(
    (extension) => `${withoutExtension(source)}.${extension}`,
  );
  return { ...caseOf(dirname(source), [source]), name: nameOf(source), settings, stdin, expected, isCase: false };
}

function pairOf(folder: string, sources: string[], stdin: string): Fixture {
  return {
    ...caseOf(folder, sources),
    name: nameOf(stdin),
    stdin,
    expected: `${withoutExtension(stdin)}.out`,
    isCase: false,
  };
}
