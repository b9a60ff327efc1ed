import type { Report } from './diagnostics.ts';
import { reasonForMissing, reasonForMissingHeader } from './missing-names.ts';

/** Types that only serve a function which we lack, so that the compiler stops before the linker can explain. */
const SERVED: Record<string, string> = {
  REGS: 'int86',
  SREGS: 'int86',
  REGPACK: 'intr',
  HWND: 'CreateWindow',
  HINSTANCE: 'CreateWindow',
  HDC: 'CreateWindow',
  pthread_t: 'pthread_create',
};

const UNKNOWN = /^(?:use of undeclared identifier|unknown type name|variable has incomplete type) '(?:\w+ )?(\w+)'/;

/** Adds the reason to an error about a header or a name that the library leaves out on purpose. */
export function explainAbsence(report: Report): Report {
  const header = /^'(.+)' file not found/.exec(report.message)?.[1];
  const name = UNKNOWN.exec(report.message)?.[1] ?? '';
  const message = header
    ? reasonForMissingHeader(header)
    : Object.hasOwn(SERVED, name) && reasonForMissing(SERVED[name]);
  if (!message) return report;
  return {
    ...report,
    notes: [...report.notes, { severity: 'note', message }],
    text: `${report.text}note: ${message}\n`,
  };
}
