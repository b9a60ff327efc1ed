import { CompileError, type Diagnostic } from './types.ts';

/** An error or a warning of clang with its notes. */
export interface Report extends Diagnostic {
  notes: Diagnostic[];
  /** The warning's name, without -W. */
  option?: string;
  /** As clang printed it, excerpts included. */
  text: string;
}

const HEAD = /^(?:(.+?):(\d+):(\d+): |[\w.+<> -]+: )?(?:fatal )?(error|warning|note): (.*)$/;
const INCLUDE_TRAIL = /^In file included from /;
const TALLY = /^\d+ (warning|error)s?( and \d+ errors?)? generated\.$/;

export function parseReports(messages: string): Report[] {
  const reports: Report[] = [];
  let trail = '';
  for (const line of messages.split(/\r?\n/)) {
    if (line === '' || TALLY.test(line)) continue;
    if (INCLUDE_TRAIL.test(line)) {
      trail += `${line}\n`;
      continue;
    }
    const diagnostic = parseHead(line);
    const last = reports.at(-1);
    const text = `${trail}${line}\n`;
    trail = '';
    if (last && (!diagnostic || diagnostic.severity === 'note')) {
      last.text += text;
      if (diagnostic) last.notes.push(diagnostic);
    } else {
      const option = /\[(?:-Werror,)?-W([^\],]+)\]$/.exec(line)?.[1];
      reports.push({ ...(diagnostic ?? { severity: 'note', message: line }), notes: [], option, text });
    }
  }
  return reports;
}

function parseHead(text: string): Diagnostic | undefined {
  const match = /^\s/.test(text) ? null : HEAD.exec(text);
  if (!match) return undefined;
  const [, file, line, column, severity, message] = match;
  const place = file && { file: file.replace(/^(\.\/)+/, ''), line: Number(line), column: Number(column) };
  return { severity: severity as Diagnostic['severity'], message, ...place };
}

export function report(severity: Diagnostic['severity'], message: string, file?: string): Report {
  const text = `${file ? `${file}: ` : ''}${severity}: ${message}\n`;
  return { severity, message, ...(file && { file }), notes: [], text };
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error';
}

export function logOf(reports: Report[]): string {
  return reports.map(({ text }) => text).join('');
}

export function diagnosticsOf(reports: Report[]): Diagnostic[] {
  return reports.flatMap(({ severity, message, file, line, column, notes }) => [
    { severity, message, ...(file && { file }), ...(line && { line, column }) },
    ...notes,
  ]);
}

export function compileError(reports: Report[]): CompileError {
  return new CompileError(logOf(reports).trimEnd(), diagnosticsOf(reports));
}

export function failure(message: string): CompileError {
  return compileError([report('error', message)]);
}
