/** For a message that quotes a program: its control characters must not reach a terminal or a report. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '?');
}
