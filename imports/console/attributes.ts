// A PC's text attribute has the colour of the letters in its low four bits, and that of the background in the next.

/** Light grey on black. */
export const NORMAL = 0x07;
export const BRIGHT = 0x08;
/** Turbo C's. Windows uses its bit for a bright background, so here it has another. */
export const BLINKING = 0x2000;
const REVERSED = 0x4000;
const UNDERLINED = 0x8000;

/** A PC counts blue, green, red; a terminal red, green, blue. */
const ANSI_COLOURS = [0, 4, 2, 6, 1, 5, 3, 7];

/** The sequence that selects an attribute. The normal colours are the terminal's own, whatever its theme. */
export function selectAttribute(attribute: number): string {
  const colour = (value: number, base: number): number => base + ANSI_COLOURS[value & 7] + (value & BRIGHT ? 60 : 0);
  const [letters, background] = [attribute & 15, (attribute >> 4) & 15];
  const codes = [
    (letters !== NORMAL || background !== 0) && colour(letters, 30),
    background !== 0 && colour(background, 40),
    attribute & UNDERLINED && 4,
    attribute & BLINKING && 5,
    attribute & REVERSED && 7,
  ];
  return `\x1b[${[0, ...codes.filter(Boolean)].join(';')}m`;
}

/** The attribute after a sequence of the program's own, as far as a PC has its colours. */
export function applySelection(attribute: number, codes: number[]): number {
  for (const code of codes) {
    if (code === 38 || code === 48) break;
    const colour = code % 10 === 9 ? undefined : ANSI_COLOURS[code % 10] | (code >= 90 ? BRIGHT : 0);
    const group = Math.floor(code / 10);
    if (code === 0) attribute = NORMAL;
    else if (group === 3 || group === 9) attribute = (attribute & ~0x0f) | (colour ?? NORMAL);
    else if (group === 4 || group === 10) attribute = (attribute & ~0xf0) | ((colour ?? 0) << 4);
  }
  return attribute;
}
