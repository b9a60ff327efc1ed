import type { Guest } from '../../runtime/host/guest.ts';
import { NULL, type Imports, type Int, type Pointer } from '../../runtime/host/imports.ts';
import { writeStandardError } from '../console/standard-error.ts';
import { SignalTable } from '../process/signal-table.ts';
import { endForInvalidParameter, ParameterHandlers } from './invalid-parameter.ts';

export default function parameterHandlerImports(guest: Guest): Imports {
  const getter = (kind: keyof ParameterHandlers) => () => guest.use(ParameterHandlers)[kind];
  const setter = (kind: keyof ParameterHandlers) => (handler: Pointer) => {
    const handlers = guest.use(ParameterHandlers);
    const previous = handlers[kind];
    handlers[kind] = handler;
    return previous;
  };

  const end = (expression: Pointer, caller: Pointer, file: Pointer, line: Int, _reserved: Pointer): never => {
    const { wide } = guest;
    const place = `${caller ? ` in ${wide.read(caller)}` : ''}${file ? ` (${wide.read(file)}:${line})` : ''}`;
    throw endForInvalidParameter(`${expression ? wide.read(expression) : 'the program reported one'}${place}`);
  };
  const report = (expression: Pointer, caller: Pointer, file: Pointer, line: Int, reserved: Pointer): void => {
    const { threadLocal, global } = guest.use(ParameterHandlers);
    const handler = threadLocal || global ? guest.functionAt(threadLocal || global) : end;
    handler(expression, caller, file, line, reserved);
  };

  return {
    _get_invalid_parameter_handler: getter('global'),
    _set_invalid_parameter_handler: setter('global'),
    _get_thread_local_invalid_parameter_handler: getter('threadLocal'),
    _set_thread_local_invalid_parameter_handler: setter('threadLocal'),
    _invalid_parameter: report,
    _invalid_parameter_noinfo: () => report(NULL, NULL, NULL, 0, 0),
    _invalid_parameter_noinfo_noreturn() {
      report(NULL, NULL, NULL, 0, 0);
      end(NULL, NULL, NULL, 0, 0);
    },
    _invoke_watson: end,
    set_constraint_handler_s: setter('constraint'),
    abort_handler_s(message: Pointer, _details: Pointer, _error: Int) {
      writeStandardError(guest, `runtime-constraint violation${message ? `: ${guest.narrow.read(message)}` : ''}\n`);
      throw guest.use(SignalTable).abort('a runtime constraint was violated');
    },
    ignore_handler_s: (_message: Pointer, _details: Pointer, _error: Int) => undefined,
  };
}
