/** What a token says. Verified claims are frozen, all the way down. */
export interface Claims {
  readonly iss?: string;
  readonly sub?: string;
  readonly aud?: string | readonly string[];
  readonly exp?: number;
  readonly nbf?: number;
  readonly iat?: number;
  readonly jti?: string;
  readonly [name: string]: unknown;
}

export type TokenKind = "access" | "refresh";

/** The `typ` header of each kind. It is outside the claims, so that no claim can change a token's kind. */
export const TOKEN_TYPES = { access: "at+jwt", refresh: "refresh+jwt" } as const;

// The claims in which other issuers mark a token that is not for access.
const FOREIGN_MARKS = ["token_type", "token_use", "type", "typ"];
const NOT_FOR_ACCESS = /^(?:(?:refresh|id)(?:_token)?|offline)$/i;

/** A token's kind, or `undefined` if it is marked as neither, as an ID or logout token is. */
export function kindOf(typ: unknown, claims: Claims): TokenKind | undefined {
  const type = typeof typ === "string" ? typ.toLowerCase().replace(/^application\//, "") : "";
  if (type === TOKEN_TYPES.access) return "access";
  if (type === TOKEN_TYPES.refresh) return "refresh";
  if (type.endsWith("+jwt")) return undefined;
  const marks = FOREIGN_MARKS.map((name) => claims[name]);
  return marks.some((mark) => typeof mark === "string" && NOT_FOR_ACCESS.test(mark)) ? undefined : "access";
}

/** The same comparisons as jose makes, in whole seconds. `nbf` matters again if the clock is set back. */
export function isCurrent({ exp, nbf }: Claims, leeway: number): boolean {
  const now = Math.floor(Date.now() / 1000);
  return (exp === undefined || exp > now - leeway) && (nbf === undefined || nbf <= now + leeway);
}

/** Freezes parsed JSON, so that callers who share it cannot change it for each other. */
export function deepFreeze<Value>(value: Value): Value {
  if (typeof value !== "object" || value === null) return value;
  for (const member of Object.values(value)) deepFreeze(member);
  return Object.freeze(value);
}
