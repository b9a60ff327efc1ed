import terminalStyles from '@xterm/xterm/css/xterm.css';
import partStyles from './parts.css';

/** The styles of the shared parts, and then these. */
export function styleSheetWith(ownStyles: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(terminalStyles + partStyles + ownStyles);
  return sheet;
}
