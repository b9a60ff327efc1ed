// Writes docs/coverage.md from the headers. A test fails when it is out of date.
import { fileURLToPath } from 'node:url';
import { IMPORTABLE_NAMES } from '../runtime/generated/names.ts';
import { PROFILES } from '../runtime/host/abi.ts';
import { reasonForMissing } from '../runtime/toolchain/missing-names.ts';
import { writeFile } from './build/files.ts';
import { HEADERS, readDeclarations } from './declarations.ts';

/** A function that several headers declare is listed under the first of these, or else under the smallest. */
const FIRST = 'stdio stdlib string ctype wctype time locale math wchar signal unistd windows'
  .split(' ')
  .map((name) => `${name}.h`);

async function functionsOf(header: string): Promise<string[]> {
  const names = new Set<string>();
  for (const profile of PROFILES) {
    const imported = new Set(IMPORTABLE_NAMES[profile].split(' '));
    for (const name of (await readDeclarations([header], profile)).functions) {
      if (!name.startsWith('__') && (imported.has(name) || !reasonForMissing(name))) names.add(name);
    }
  }
  return [...names];
}

export async function describeCoverage(): Promise<string> {
  const declared = new Map<string, string[]>();
  for (const header of HEADERS) declared.set(header, await functionsOf(header));
  const bySize = HEADERS.toSorted((left, right) => declared.get(left)!.length - declared.get(right)!.length);
  const listed = new Set<string>();
  const rows = [...new Set([...FIRST, ...bySize])].flatMap((header) => {
    const own = declared.get(header)!.filter((name) => !listed.has(name) && listed.add(name));
    return own.length > 0 ? `| \`${header}\` | ${own.length} | \`${own.sort().join('` `')}\` |\n` : [];
  });
  return `# Coverage

<!-- Generated: node --import ./scripts/typescript.mjs scripts/coverage.ts -->

The ${listed.size} functions that the headers declare, each under one header. Macros, such as those of \`tchar.h\`, are not listed.
[Compatibility](compatibility.md) has the differences from Windows and glibc.

| header | count | functions |
| --- | --- | --- |
${rows.sort().join('')}`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFile('docs/coverage.md', await describeCoverage());
