import type { Guest } from '../../runtime/host/guest.ts';
import type { FileStatus } from '../../runtime/platform/file-system.ts';
import { FileSystem, MAY_READ } from './file-system.ts';
import type { OpenDirectory } from './open-directory.ts';

export interface Entry {
  name: string;
  status: FileStatus;
}

/** Listings are held until they are closed, so all together may hold only so many names. */
const MOST_NAMES_HELD = 4_000_000;

class NamesHeld {
  count = 0;
}

/** A pass over the names that a directory had when it began. One that has gone since is skipped. */
export class Listing {
  position = 0;
  private names: string[] = [];

  constructor(
    private readonly guest: Guest,
    private readonly directory: Pick<OpenDirectory, 'path'>,
    private readonly accepts: (name: string) => boolean = () => true,
  ) {
    this.restart();
  }

  restart(): void {
    this.close();
    const files = this.guest.use(FileSystem);
    const held = this.guest.use(NamesHeld);
    const names = files.list(files.findDirectory('.', MAY_READ, { base: this.directory.path })).filter(this.accepts);
    if (held.count + names.length > MOST_NAMES_HELD) throw files.failure('ENOMEM');
    held.count += names.length;
    this.names = names;
  }

  next(): Entry | undefined {
    while (this.position >= 0 && this.position < this.names.length) {
      const name = this.names[this.position++];
      const status = this.guest.use(FileSystem).statusOf(name, { base: this.directory.path, follow: false });
      if (status) return { name, status };
    }
    return undefined;
  }

  close(): void {
    this.guest.use(NamesHeld).count -= this.names.length;
    this.names = [];
    this.position = 0;
  }
}
