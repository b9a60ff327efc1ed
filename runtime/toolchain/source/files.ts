import { CODE_PAGE_UTF8 } from '../../../imports/encoding/code-pages.ts';
import { resolvePath } from '../paths.ts';
import type { Workspace } from '../workspace.ts';
import { decodeUnicode, type Charsets } from './charsets.ts';
import { scoreCodePages, rankCodePages, type Scores } from './guess.ts';
import { functionDefinitions, withoutComments, type FunctionDefinition } from './text.ts';

/** A source or a header of the user's. */
export class SourceFile {
  /** The text without its comments. */
  readonly code: string;
  private found?: FunctionDefinition[];

  constructor(
    /** As it is spelled in the workspace. */
    readonly path: string,
    readonly bytes: Uint8Array,
    /** For a file in a legacy code page, as this file alone suggests. */
    readonly text: string,
    /** Set if the file is in a legacy code page. */
    readonly scores?: Scores,
  ) {
    this.code = withoutComments(text);
  }

  get functions(): FunctionDefinition[] {
    return (this.found ??= functionDefinitions(this.code));
  }
}

/** Reads and decodes each file of a build once. */
export class SourceFiles {
  private readonly known = new Map<string, Promise<SourceFile | undefined>>();

  constructor(
    readonly workspace: Workspace,
    private readonly charsets: Charsets,
    private readonly chosenCharset?: number,
  ) {}

  get(path: string): Promise<SourceFile | undefined> {
    const place = resolvePath(this.workspace.folder, path);
    if (!this.known.has(place)) this.known.set(place, this.load(path));
    return this.known.get(place)!;
  }

  private async load(path: string): Promise<SourceFile | undefined> {
    const bytes = this.workspace.read(path);
    if (!bytes) return undefined;
    const { chosenCharset } = this;
    const unicode = decodeUnicode(bytes, chosenCharset === CODE_PAGE_UTF8);
    if (unicode !== undefined) return new SourceFile(path, bytes, unicode);
    const scores = chosenCharset ? new Map([[chosenCharset, 0]]) : await scoreCodePages(bytes, this.charsets);
    const [likeliest] = rankCodePages([scores]);
    return new SourceFile(path, bytes, await this.charsets.decode(bytes, likeliest.codePage), scores);
  }
}
