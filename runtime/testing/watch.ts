import { readdirSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { SKIPPED_NAME } from './find.ts';

const POLL_MILLISECONDS = 300;

/** Names, sizes and times of all that lies under these paths. Polling also sees editors that replace a file. */
export function snapshot(paths: string[]): string {
  const describe = (path: string): string[] => {
    const status = statSync(path, { throwIfNoEntry: false });
    if (!status?.isDirectory()) return [`${path} ${status?.size} ${status?.mtimeMs}`];
    const entries = readdirSync(path, { withFileTypes: true });
    return entries.flatMap((entry) =>
      SKIPPED_NAME.test(entry.name) || entry.isSymbolicLink() ? [] : describe(join(path, entry.name)),
    );
  };
  const folders = paths.map((path) =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path),
  );
  return folders.flatMap(describe).join('\n');
}

export async function waitForChange(paths: string[], before: string): Promise<void> {
  while (snapshot(paths) === before) await setTimeout(POLL_MILLISECONDS);
}
