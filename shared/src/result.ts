export interface Problem<Code extends string = string> {
  readonly code: Code;
  /** A sentence for the person who caused it. */
  readonly message: string;
}

export interface Failure<P> {
  readonly ok: false;
  readonly error: P;
}

/** Bad input is a returned value, never a throw. */
export type Result<T, P = Problem> = { readonly ok: true; readonly value: T } | Failure<P>;

export function ok<T>(value: T): Result<T, never> {
  return { ok: true, value };
}

export function fail<Code extends string>(code: Code, message: string): Failure<Problem<Code>> {
  return { ok: false, error: { code, message } };
}
