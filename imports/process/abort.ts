import type { Guest } from '../../runtime/host/guest.ts';
import type { Imports, Int, Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { writeStandardError } from '../console/standard-error.ts';
import { withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { Arguments } from './arguments.ts';
import { SignalTable } from './signal-table.ts';

const REPORT_ERROR_MODE = 3;

/** On Windows these choose between dialog boxes. There are none here, so they are only remembered. */
class ReportSettings {
  /** `_CALL_REPORTFAULT`, as in a release build. */
  abortFlags = 2;
  errorMode = 0;
}

export default function abortImports(guest: Guest): Imports {
  const failAssertion = (report: string): never => {
    writeStandardError(guest, report);
    throw guest.use(SignalTable).abort('an assertion failed');
  };
  const microsoftAssert = (text: GuestText) => (expression: Pointer, file: Pointer, line: Int) =>
    failAssertion(`Assertion failed: ${text.read(expression)}, file ${text.read(file)}, line ${line}\n`);

  return {
    abort() {
      throw guest.use(SignalTable).abort('the program called abort');
    },
    _assert: microsoftAssert(guest.narrow),
    _wassert: microsoftAssert(guest.wide),
    __assert_fail(expression: Pointer, file: Pointer, line: Int, caller: Pointer) {
      const { narrow } = guest;
      const place = `${narrow.read(file)}:${line}: ${caller ? `${narrow.read(caller)}: ` : ''}`;
      failAssertion(`${guest.use(Arguments).shortName}: ${place}Assertion \`${narrow.read(expression)}' failed.\n`);
    },
    _set_abort_behavior(flags: Int, mask: Int) {
      const settings = guest.use(ReportSettings);
      const old = settings.abortFlags;
      settings.abortFlags = (old & ~mask) | (flags & mask);
      return old;
    },
    _set_error_mode: (mode: Int) =>
      withErrno(guest, -1, () => {
        if (mode < 0 || mode > REPORT_ERROR_MODE) throw invalidParameter(guest, `${mode} is not an error mode`);
        const settings = guest.use(ReportSettings);
        const old = settings.errorMode;
        if (mode !== REPORT_ERROR_MODE) settings.errorMode = mode;
        return old;
      }),
  };
}
