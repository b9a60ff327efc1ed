import { LoadError } from '../../host/load-error.ts';

/** An error on its way between threads. Cloning one would lose its name and its own fields. */
export interface Thrown {
  kind: 'thrown';
  fields: { name: string; message: string };
}

export function packError(error: unknown): Thrown {
  const { name, message } = error instanceof Error ? error : new Error(String(error));
  return { kind: 'thrown', fields: { ...(error as object), name, message } };
}

export function unpackError({ fields }: Thrown): Error {
  const Kind = { TypeError, RangeError, LoadError }[fields.name] ?? Error;
  return Object.assign(new Kind(), fields);
}
