import type { Codec } from '../../runtime/host/text.ts';

/** What to try for a character that a code page lacks. */
const SUBSTITUTES: Record<string, string> = {
  '\u202f': '\u00a0',
  '\u00a0': ' ',
  '’': "'",
  ʼ: "'",
  '¥': '￥',
  '₩': '￦',
  ș: 'ş',
  ț: 'ţ',
  ی: 'ي',
};

/** A locale of `Intl`, as one profile would spell it in one encoding. */
export class IntlSource {
  readonly tag: string;

  constructor(
    readonly locale: Intl.Locale,
    readonly isUcrt: boolean,
    private readonly codec: Codec,
  ) {
    // `Intl` takes "en-Latn-GB" for plain English, so the script is named only where it is not the usual one.
    const { language, region, script, collation } = locale;
    const usual = new Intl.Locale(language, { region, collation });
    this.tag = (usual.maximize().script === script ? usual : locale).toString();
  }

  /** Gives text that the encoding can hold, without direction marks. */
  fit(text: string): string {
    return text.replace(/\P{ASCII}/gu, (character) =>
      /\p{Bidi_Control}/u.test(character) ? '' : this.fitCharacter(character),
    );
  }

  private fitCharacter(character: string): string {
    if (this.codec.decode(this.codec.encode(character)) === character) return character;
    return character in SUBSTITUTES ? this.fitCharacter(SUBSTITUTES[character]) : '?';
  }
}
