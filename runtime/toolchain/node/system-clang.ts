import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Backend, JobResult } from '../backend.ts';
import type { SystemClang } from './find-clang.ts';

export function systemBackend({ command, version, linker, builtinHeaders }: SystemClang, sysroot: string): Backend {
  return {
    description: `clang ${version} (${command.join(' ')})`,
    width: availableParallelism(),
    async run(tool, plan): Promise<JobResult> {
      const scratch = mkdtempSync(join(resolve(tmpdir()), 'wasmcrt-'));
      try {
        const { args, files, source } = plan({ scratch, sysroot, builtinHeaders });
        for (const [name, content] of Object.entries(files)) writeFileSync(join(scratch, name), content);
        const cwd = source === undefined || isAbsolute(source) ? scratch : standIn(scratch, source);
        const result = await execute([...(tool === 'clang' ? command : [linker]), ...args], cwd);
        const names = readdirSync(scratch).filter((name) => name.startsWith('out'));
        return {
          ...result,
          outputs: Object.fromEntries(names.map((name) => [name, readFileSync(join(scratch, name))])),
        };
      } finally {
        rmSync(scratch, { recursive: true, force: true });
      }
    },
  };
}

/** Makes a folder from which the relative path leads to an empty file, without leaving the scratch folder. */
function standIn(scratch: string, source: string): string {
  const climbs = source.split('/').filter((name) => name === '..');
  const folder = join(scratch, 'work', ...climbs.map(() => 'down'));
  mkdirSync(folder, { recursive: true });
  mkdirSync(dirname(`${folder}/${source}`), { recursive: true });
  writeFileSync(`${folder}/${source}`, '');
  return folder;
}

function execute([program, ...args]: string[], cwd: string): Promise<Omit<JobResult, 'outputs'>> {
  return new Promise((done, fail) => {
    const child = spawn(program, args, { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
    const printed: Buffer[] = [];
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => printed.push(chunk));
    child.on('error', fail);
    child.on('close', (code) => done({ succeeded: code === 0, messages: Buffer.concat(printed).toString() }));
  });
}
