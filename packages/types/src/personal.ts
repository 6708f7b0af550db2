import type { HttpRequest } from "./request.ts";

/** Something of one caller's that a request has been given. With neither member, no cache keeps the response. */
export interface PersonalValue {
  /** For one that is mostly wanted for a log, such as an id: only a response that holds this text is not kept. */
  readonly text?: string;
  /** For one that a cookie names, such as a session: whether that cookie would give the same again. */
  isRepeatable?(): boolean;
}

const PERSONAL = Symbol.for("iolite.personal");
const NONE: readonly PersonalValue[] = [];

/** Tells `cacheRoute` that the response may hold something of this caller's alone. Call it as the value is handed out. */
export function markPersonal(request: HttpRequest, value: PersonalValue = {}): void {
  const known = request.state[PERSONAL];
  if (Array.isArray(known)) known.push(value);
  else request.state[PERSONAL] = [value];
}

/** What `markPersonal` has been told of a request so far, in order. */
export function personalValuesOf(request: HttpRequest): readonly PersonalValue[] {
  // Only `markPersonal` writes under this key.
  return (request.state[PERSONAL] as readonly PersonalValue[] | undefined) ?? NONE;
}
