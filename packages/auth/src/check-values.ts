import type { MaybePromise, ValidationIssue } from "@iolite/types";
import { InvalidUserError } from "./errors.ts";
import { GUARDED, MAX_LENGTHS, type NewUser, normalizeEmail, normalizeUsername } from "./user.ts";

/** What a new password has to be. */
export interface PasswordRules {
  /** In characters. The default is 8. */
  readonly minPasswordLength?: number;
  /** Your own rule, such as a list of leaked passwords. Give the reason to refuse one, or nothing. */
  readonly validatePassword?: (password: string) => MaybePromise<string | undefined>;
}

export type TextField = keyof NewUser;
type Fault = Omit<ValidationIssue, "loc">;

const TEXT_FIELDS: readonly TextField[] = ["username", "email", "password", "firstName", "lastName"];
const REQUIRED: readonly TextField[] = ["username", "email", "password"];
const EMAIL = /^[^\s@]+@[^\s@.]+(?:\.[^\s@.]+)+$/u;
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;
const INVISIBLE = /[\p{Cf}\p{Zl}\p{Zp}]/u;

/** Gives the values as they are to be stored, the password still as typed, or throws with every fault among them. */
export async function checkValues(
  given: object,
  rules: PasswordRules,
  purpose: "create" | "update",
): Promise<Partial<NewUser>> {
  const values: Record<string, unknown> = Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  );
  const issues: ValidationIssue[] = [];
  for (const field of TEXT_FIELDS) {
    const value = values[field];
    if (value === undefined && (purpose === "update" || !REQUIRED.includes(field))) continue;
    if (typeof value === "string") values[field] = normalize(field, value);
    const fault = await faultOf(field, values[field], rules);
    if (fault) issues.push({ loc: [field], ...fault });
  }
  for (const field of GUARDED) {
    if (field in values) issues.push({ loc: [field], type: "unknown_key", msg: "Cannot be set here." });
  }
  if (issues.length > 0) throw new InvalidUserError(issues);
  return values;
}

function normalize(field: TextField, text: string): string {
  if (field === "email") return normalizeEmail(text);
  return field === "username" ? normalizeUsername(text) : text;
}

async function faultOf(field: TextField, value: unknown, rules: PasswordRules): Promise<Fault | undefined> {
  if (value === undefined) return { type: "missing", msg: "Required." };
  if (typeof value !== "string") return { type: "invalid_type", msg: "Expected text." };
  if (value === "") return REQUIRED.includes(field) ? { type: "too_small", msg: "Cannot be blank." } : undefined;
  const most = MAX_LENGTHS[field];
  // A character is at most two units, so a huge value is refused without being taken apart.
  const length = value.length > 2 * most ? Infinity : [...value].length;
  if (length > most) return { type: "too_big", msg: `Expected at most ${most} characters.` };
  if (field === "password") return passwordFault(value, length, rules);
  // An invisible character would let one user pass for another.
  if (UNPRINTABLE.test(value) || (REQUIRED.includes(field) && INVISIBLE.test(value))) {
    return { type: "invalid_format", msg: "Expected only printable characters." };
  }
  if (field === "email" && !EMAIL.test(value)) return { type: "invalid_format", msg: "Expected an email address." };
  // A login is an email if it has an @, so no username can stand in for someone else's email.
  if (field === "username" && value.includes("@")) return { type: "invalid_format", msg: "Cannot contain @." };
}

async function passwordFault(password: string, length: number, rules: PasswordRules): Promise<Fault | undefined> {
  const { minPasswordLength: least = 8, validatePassword } = rules;
  if (length < least) return { type: "too_small", msg: `Expected at least ${least} characters.` };
  const msg = await validatePassword?.(password);
  return msg ? { type: "custom", msg } : undefined;
}
