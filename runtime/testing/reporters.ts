import { printable } from '../host/printable.ts';
import type { Verdict } from './fixture.ts';

/** Each gives the text to print. */
export interface Reporter {
  progress?(verdict: Verdict, done: number, total: number): string;
  finish(verdicts: Verdict[]): string;
}

const count = (verdicts: Verdict[], status: Verdict['status']): number =>
  verdicts.filter((verdict) => verdict.status === status).length;
const indented = (text: string): string => text.replace(/^/gm, '    ');

function summary(verdicts: Verdict[]): string {
  const updated = count(verdicts, 'updated');
  return `${count(verdicts, 'passed')} passed, ${count(verdicts, 'failed')} failed${updated ? `, ${updated} updated` : ''}`;
}

/** On a terminal, fixtures that pass share one line. */
function forPeople(isTerminal: boolean): Reporter {
  const hasColour = isTerminal && !process.env.NO_COLOR;
  const paint = (code: number, text: string): string => (hasColour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const clearLine = isTerminal ? '\r\x1b[K' : '';
  return {
    progress({ name, status, message }, done, total) {
      const counter = `${clearLine}[${done}/${total}]`;
      if (status === 'updated') return `${counter} updated ${printable(name)}\n`;
      if (status === 'passed') return isTerminal ? counter : `${counter} ok ${printable(name)}\n`;
      const details = message!.replace(/^([-+]) +\d+ \|.*/gm, (line, sign) => paint(sign === '-' ? 31 : 32, line));
      return `${counter} ${paint(31, 'FAIL')} ${printable(name)}\n${indented(details)}\n`;
    },
    finish: (verdicts) => `${clearLine}${summary(verdicts)}\n`,
  };
}

const tap: Reporter = {
  finish(verdicts) {
    const points = verdicts.map(({ name, status, message }, index) => {
      const title = printable(name).replace(/[#\\]/g, '\\$&').replaceAll('\n', ' ');
      const point = `${status === 'failed' ? 'not ok' : 'ok'} ${index + 1} - ${title}\n`;
      return message ? `${point}  ---\n  message: |\n${indented(message)}\n  ...\n` : point;
    });
    return `TAP version 13\n1..${verdicts.length}\n${points.join('')}# ${summary(verdicts)}\n`;
  },
};

function xml(text: string): string {
  return printable(text)
    .replace(/[\ufffe\uffff]/g, '?')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const junit: Reporter = {
  finish(verdicts) {
    const cases = verdicts.map(({ name, message, milliseconds }) => {
      const opening = `    <testcase classname="wasmcrt" name="${xml(name)}" time="${milliseconds / 1000}"`;
      if (!message) return `${opening}/>\n`;
      return `${opening}>\n      <failure message="${xml(message.split('\n')[0])}">${xml(message)}</failure>\n    </testcase>\n`;
    });
    const totals = `tests="${verdicts.length}" failures="${count(verdicts, 'failed')}"`;
    const suite = `  <testsuite name="wasmcrt" ${totals}>\n${cases.join('')}  </testsuite>\n`;
    return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites ${totals}>\n${suite}</testsuites>\n`;
  },
};

const json: Reporter = {
  finish(fixtures) {
    const [passed, failed, updated] = (['passed', 'failed', 'updated'] as const).map((status) =>
      count(fixtures, status),
    );
    return `${JSON.stringify({ passed, failed, updated, fixtures }, null, 2)}\n`;
  },
};

export function findReporter(name: string, isTerminal: boolean): Reporter | undefined {
  return new Map(Object.entries({ default: forPeople(isTerminal), tap, junit, json })).get(name);
}
