import { parseCommandLine } from '../../runtime/toolchain/command-line.ts';
import { drive } from '../../runtime/toolchain/driver.ts';
import { diskWorkspace } from '../../runtime/toolchain/node/disk.ts';
import { nodeToolchain } from '../../runtime/toolchain/node/toolchain.ts';

/** What `wasmcrt cc -c` makes of one source, without the seconds that a new process takes to load the packaged clang. */
export async function compileObject(folder: string, words: string[]): Promise<{ object: Uint8Array; log: string }> {
  const workspace = diskWorkspace(folder);
  const { sources, log } = await drive(parseCommandLine(['-c', ...words], workspace), workspace, nodeToolchain());
  return { object: sources[0].output, log };
}
