import { Ending } from '../../runtime/host/ending.ts';
import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import type { GuestText } from '../../runtime/host/text.ts';
import { flushStandardStreams } from '../console/console-file.ts';
import { ErrnoError, withErrno } from '../errno/errno.ts';
import { invalidParameter } from '../errno/invalid-parameter.ts';
import { Descriptors } from '../lowio/descriptors.ts';
import { formatToString } from '../stdio/format-to-string.ts';

export const ReportType = { warning: 0, error: 1, assertion: 2 } as const;
const Mode = { file: 1, debugger: 2, window: 4, query: -1 };
const ReportFile = { none: -1, error: -2, stdout: -4, stderr: -5, query: -6 };
const [HOOK_INSTALL, HOOK_REMOVE] = [0, 1];

export function breakpoint(reason: string): Ending {
  return new Ending(3, 'none', { kind: 'abort', message: reason });
}

/** Sends debug reports where the program has asked. The debugger's window is stderr, and a message box aborts. */
export class Reports {
  readonly modes = [Mode.debugger, Mode.window, Mode.window];
  readonly files = [ReportFile.none, ReportFile.none, ReportFile.none];
  hook: Pointer = NULL;
  /** The latest comes last. A hook is here as often as it was installed. */
  readonly chain: { hook: Pointer; text: GuestText }[] = [];

  constructor(private readonly guest: Guest) {}

  /** Gives 1 if a hook asks for a breakpoint. */
  send(type: Int, message: string): Int {
    const { guest } = this;
    const chain = this.chain.filter(({ hook }, at) => this.chain.findLastIndex((other) => other.hook === hook) === at);
    for (const { hook, text } of [
      ...chain.reverse(),
      ...(this.hook ? [{ hook: this.hook, text: guest.narrow }] : []),
    ]) {
      const answer = this.ask(hook, text, type, message);
      if (answer !== undefined) return answer;
    }
    const mode = this.modes[type];
    const file = mode & Mode.file ? this.files[type] : ReportFile.none;
    flushStandardStreams(guest);
    if (file === ReportFile.stdout) this.write(1, message);
    if (file === ReportFile.stderr || mode & Mode.debugger) this.write(2, message);
    if (mode & Mode.window) throw breakpoint(message.trimEnd());
    return 0;
  }

  /** Undefined if the hook lets the report go on. */
  private ask(hook: Pointer, text: GuestText, type: Int, message: string): Int | undefined {
    const { guest } = this;
    const answer = guest.allocate(4 + (text.encode(message).length + 1) * text.unit);
    text.write(answer + 4, message);
    const result = guest.functionAt(hook)(type, answer + 4, answer) ? guest.memory.i32(answer) : undefined;
    guest.release(answer);
    return result;
  }

  private write(descriptor: Int, message: string): void {
    const { guest } = this;
    withErrno(guest, 0, () => guest.use(Descriptors).get(descriptor).write(guest.codec.encode(message)));
  }
}

export default function reportImports(guest: Guest): Imports {
  const reports = (): Reports => guest.use(Reports);

  function requireType(type: Int): void {
    if (type >>> 0 > ReportType.assertion) throw invalidParameter(guest, 'the report type is unknown');
  }

  const report =
    (text: GuestText) => (type: Int, file: Pointer, line: Int, _module: Pointer, format: Pointer, args: Pointer) =>
      withErrno(guest, -1, () => {
        requireType(type);
        let message = format === NULL ? '' : formatToString(guest, text, format, args);
        if (type === ReportType.assertion)
          message = format === NULL ? 'Assertion failed!\n' : `Assertion failed: ${message}\n`;
        return reports().send(type, file === NULL ? message : `${text.read(file)}(${line}) : ${message}`);
      });

  const changeChain = (text: GuestText) => (mode: Int, hook: Pointer) =>
    withErrno(guest, -1, () => {
      if (hook === NULL || (mode !== HOOK_INSTALL && mode !== HOOK_REMOVE)) {
        throw invalidParameter(guest, 'the hook is NULL, or the mode is unknown');
      }
      const { chain } = reports();
      const at = chain.findIndex((entry) => entry.hook === hook);
      if (mode === HOOK_INSTALL) chain.push({ hook, text });
      else if (at < 0) throw new ErrnoError('EINVAL');
      else chain.splice(at, 1);
      return chain.filter((entry) => entry.hook === hook).length;
    });

  const setting = (list: 'modes' | 'files', query: Int, failure: Int) => (type: Int, value: Int) =>
    withErrno(guest, failure, () => {
      requireType(type);
      const old = reports()[list][type];
      if (value !== query) reports()[list][type] = value;
      return old;
    });

  return {
    _CrtDbgReport: report(guest.narrow),
    _CrtDbgReportW: report(guest.wide),
    _CrtSetReportMode: setting('modes', Mode.query, -1),
    _CrtSetReportFile: setting('files', ReportFile.query, ReportFile.error),
    _CrtSetReportHook2: changeChain(guest.narrow),
    _CrtSetReportHookW2: changeChain(guest.wide),
    _CrtGetReportHook: () => reports().hook,
    _CrtSetReportHook(hook: Pointer): Pointer {
      const old = reports().hook;
      reports().hook = hook;
      return old;
    },
    _CrtDbgBreak(): never {
      throw breakpoint('breakpoint: the program called _CrtDbgBreak');
    },
  };
}
