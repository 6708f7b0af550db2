import { type BaseUser, DuplicateUserError } from "@iolite/auth";
import { type AnyRow, ConstraintViolation, schemaOf, UniqueViolation } from "@iolite/orm";
import { type Form, HttpError, isHttpError, isValidationError, type Schema } from "@iolite/types";
import { FLAGS, rowLock } from "../access/user-guards.ts";
import { holdsFile } from "../pages/download.ts";
import { fieldName } from "../site/section.ts";
import { identify } from "../site/visit.ts";
import { humanize, lowered } from "../site/words.ts";
import type { Control, LinkChange, Problem, Subject } from "./control.ts";

/** By the name of a field. The empty name is for the form as a whole. */
export type Problems = ReadonlyMap<string, Problem>;

export type Outcome = { readonly saved: AnyRow; readonly isChanged: boolean } | { readonly problems: Problems };

/** A schema's own messages for these are written for programmers. */
const LIMITS: Readonly<Record<string, string>> = {
  min_code_points: "Expected at least {} characters.",
  max_code_points: "Expected at most {} characters.",
  min_value: "Expected at least {}.",
  max_value: "Expected at most {}.",
  gt_value: "Expected more than {}.",
  lt_value: "Expected less than {}.",
  url: "Expected an absolute URL.",
  picklist: "Expected one of the choices.",
};

/** The SQLSTATEs for a value that does not suit its column, or is too large for an index. */
const REFUSED_VALUE = /^(?:22\w{3}|54000)$/;

/** Writes what was edited, all or nothing. */
export async function save(subject: Subject, controls: readonly Control[], form: Form): Promise<Outcome> {
  const { visit, section, row } = subject;
  const values: AnyRow = {};
  const links: LinkChange[] = [];
  const problems = new Map<string, Problem>();
  for (const control of controls) {
    const edit = await control.read?.(form);
    if (!edit) continue;
    if ("message" in edit) problems.set(control.name, edit);
    else if ("relation" in edit) links.push(edit);
    else values[edit.column.name] = edit.value;
  }
  if (problems.size > 0) {
    return { problems: new Map([...(await foreseeProblems(subject, controls, values)), ...problems]) };
  }
  if (row && links.length === 0 && Object.keys(values).length === 0) return { saved: row, isChanged: false };
  try {
    const write = () => (row ? update(subject, row, values, links) : create(subject, values, links));
    return { saved: await visit.site.db.transaction(write, { database: section.model.database }), isChanged: true };
  } catch (error) {
    return { problems: problemsOf(error, subject) };
  }
}

async function create({ visit, section }: Subject, values: AnyRow, links: readonly LinkChange[]): Promise<AnyRow> {
  const { db, accounts, userModel } = visit.site;
  const all = { ...values, ...Object.fromEntries(links.map(({ relation, added }) => [relation.name, added])) };
  // Child rows are added afterwards, on their own pages.
  for (const { kind, name } of section.model.virtuals.values()) if (kind === "nested") all[name] = [];
  if (section.model !== userModel) return db.query(section.model.name).create(all);
  return { ...(await accounts.createUser(...apartFromFlags(all))) };
}

async function update(
  { visit, section }: Subject,
  row: AnyRow,
  values: AnyRow,
  links: readonly LinkChange[],
): Promise<AnyRow> {
  const { db, accounts, userModel } = visit.site;
  const query = db.query(section.model.name);
  const own = query.filter(identify(section, row));
  let saved = await own.forUpdate().get();
  // Asked again under the lock, since the user may have been promoted a moment ago.
  const lock = rowLock(visit, section, saved);
  if (lock) throw new HttpError(403, lock);
  if (section.model === userModel) {
    const [changes, flags] = apartFromFlags(values);
    // A row of the user model is a user.
    const user = saved as unknown as BaseUser;
    if (Object.keys(changes).length > 0) saved = { ...(await accounts.updateUser(user, changes)) };
    if (Object.keys(flags).length > 0) saved = { ...(await accounts.setFlags(user, flags)) };
  } else if (Object.keys(values).length > 0) saved = await own.updateOne(values);
  for (const { relation, added, removed } of links) {
    const related = query.related(saved, relation.name);
    if (removed.length > 0) await related.remove(removed);
    if (added.length > 0) await related.add(added);
  }
  return saved;
}

function apartFromFlags(values: AnyRow): [others: AnyRow, flags: AnyRow] {
  const part = (isFlag: boolean) =>
    Object.fromEntries(Object.entries(values).filter(([name]) => FLAGS.includes(name) === isFlag));
  return [part(false), part(true)];
}

/** When some text cannot be read there is no write to refuse the rest, and all faults should show at once. */
async function foreseeProblems(
  { section, row }: Subject,
  controls: readonly Control[],
  values: AnyRow,
): Promise<Problems> {
  const problems = new Map<string, Problem>();
  const schemas: Partial<Record<string, Schema>> = schemaOf(section.model.definition).create.entries;
  for (const column of section.columns.filter((each) => controls.some(({ name }) => name === fieldName(each)))) {
    const value = values[column.name];
    if (value === undefined) {
      if (!row && column.required) problems.set(fieldName(column), { message: "Required." });
    } else if (!holdsFile(column) && !column.secret && !column.relation) {
      const [issue] = (await schemas[column.name]?.["~standard"].validate(value))?.issues ?? [];
      if (issue) problems.set(fieldName(column), { message: wording(issue) });
    }
  }
  return problems;
}

function wording(issue: { readonly message: string; readonly type?: string; readonly requirement?: unknown }): string {
  return LIMITS[issue.type ?? ""]?.replace("{}", String(issue.requirement)) ?? issue.message;
}

/** Puts each refusal of the model, its hooks or the database beside its field. Anything else is thrown on. */
function problemsOf(error: unknown, { section }: Subject): Problems {
  const { model } = section;
  const nameOf = (path: unknown) => {
    const column = model.columnsByName.get(String(path));
    return column ? fieldName(column) : String(path ?? "");
  };
  const each = (names: readonly string[], message: string) => new Map(names.map((name) => [name, { message }]));
  if (isValidationError(error)) return new Map(error.errors.map(({ loc, msg }) => [nameOf(loc[0]), { message: msg }]));
  if (error instanceof DuplicateUserError) return each(error.fields, "Already taken.");
  if (error instanceof ConstraintViolation) {
    const isUnique = error instanceof UniqueViolation;
    const link = section.links.find(({ through }) => through?.model.name === error.model);
    if (link) return each([link.name], isUnique ? "One of these is linked elsewhere." : "One of these is gone.");
    const names = error.model === model.name ? error.fields.map(nameOf) : [];
    if (names.length === 0) return each([""], `The database refused this. ${error.message}`);
    const fields = names.map((name) => lowered(humanize(name))).join(" and ");
    return each(names, isUnique ? `Another ${lowered(section.singular)} has this ${fields}.` : "No such row.");
  }
  if (isHttpError(error) && error.status < 500) return each([""], error.message);
  if (isRefusedValue(error)) return each([""], `The database refused a value: ${error.message}`);
  throw error;
}

/** Only the database knows what a `raw` column takes, or how long an indexed text may be. */
function isRefusedValue(error: unknown): error is Error {
  // MySQL's driver has the SQLSTATE as `sqlState`, and PostgreSQL's as `code`.
  const { code, sqlState = code }: { code?: unknown; sqlState?: unknown } = Object(error);
  return error instanceof Error && REFUSED_VALUE.test(String(sqlState));
}
