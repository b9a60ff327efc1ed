import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expandResponseFile } from '../toolchain/command-line.ts';
import { diskWorkspace } from '../toolchain/node/disk.ts';
import { readArchive, writeArchive, type Member } from '../toolchain/objects/archive.ts';
import { readMarks } from '../toolchain/objects/mark.ts';
import { MalformedModule } from '../wasm/reader.ts';
import { isWasm, readSections } from '../wasm/sections.ts';
import { UsageError } from './command.ts';

export const help = `wasmcrt ar [--profile ucrt|posix] <operation>[csuvD] <archive> [files…]

Makes and reads archives of objects. With --profile, it refuses objects of the other profile.

  r  add or replace     t  list       d  delete
  q  append             x  extract    s  only write the index, as ranlib does

Example:
  wasmcrt ar rcs liblist.a list.o sort.o`;

export async function main(words: string[]): Promise<number> {
  const expanded = words.flatMap((word) => expandResponseFile(word, diskWorkspace('.')));
  const rest = expanded.flatMap((word) => (word.startsWith('--profile=') ? word.split('=') : word));
  const profile = rest.includes('--profile') ? rest.splice(rest.indexOf('--profile'), 2)[1] : undefined;
  const [letters = '', archive, ...paths] = rest;
  const operation = /[rqtdx]/.exec(letters)?.[0] ?? /s/.exec(letters)?.[0];
  if (!operation || !archive || !/^-?[rqtdxscuvDUS]+$/.test(letters)) {
    throw new UsageError('ar needs an operation and an archive, as in `wasmcrt ar rcs liblist.a list.o`');
  }
  try {
    operate(operation, archive, paths, profile);
    return 0;
  } catch (error) {
    if (error instanceof MalformedModule) throw new UsageError(`cannot use ${archive}: ${error.message}`);
    const { code, path, message } = error as NodeJS.ErrnoException;
    throw code && path ? new UsageError(`cannot use ${path}: ${message.replace(/^\w+: |,.*/g, '')}`) : error;
  }
}

function operate(operation: string, archive: string, paths: string[], profile?: string): void {
  const isNew = 'rq'.includes(operation) && !existsSync(archive);
  const members = isNew ? [] : readArchive(readFileSync(archive));
  const names = paths.map((path) => basename(path));
  const absent = names.find((name) => !members.some((member) => member.name === name));
  if ('tdx'.includes(operation) && absent) throw new UsageError(`${archive} has no member ${absent}`);

  const chosen = members.filter(({ name }) => names.length === 0 || names.includes(name));
  if (operation === 't') return chosen.forEach(({ name }) => console.log(name));
  if (operation === 'x') return chosen.forEach(({ name, content }) => writeFileSync(basename(name), content));

  const kept = operation === 'd' ? members.filter(({ name }) => !names.includes(name)) : members;
  const added = 'rq'.includes(operation)
    ? paths.map((path) => ({ name: basename(path), content: readFileSync(path) }))
    : [];
  if (profile) added.forEach((member) => checkProfile(member, profile));
  writeFileSync(archive, writeArchive(operation === 'r' ? replaced(kept, added) : [...kept, ...added]));
}

/** A member keeps its place, which decides between two that define one name. Files of one name each get a member. */
function replaced(members: Member[], added: Member[]): Member[] {
  const left = [...added];
  const updated = members.map((member) => {
    const index = left.findIndex(({ name }) => name === member.name);
    return index < 0 ? member : left.splice(index, 1)[0];
  });
  return [...updated, ...left];
}

function checkProfile({ name, content }: Member, profile: string): void {
  const [mark] = isWasm(content) ? readMarks(readSections(content)) : [];
  if (!mark || mark.profile === profile) return;
  throw new UsageError(`${name} was compiled for ${mark.profile}. Compile it again with --profile ${profile}`);
}
