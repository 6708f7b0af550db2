import { HttpError, IoliteError, ValidationError, type ValidationIssue } from "@iolite/types";

/** Values that a model refuses, all at once. Unless it is caught, a route answers 422. */
export class InvalidRow extends ValidationError {
  readonly model: string;

  constructor(model: string, errors: readonly ValidationIssue[]) {
    super(errors, `Validation failed for ${model}.`);
    this.model = model;
    const listed = errors.slice(0, 10).map(({ loc, msg }) => ` ${loc.join(".")}: ${msg}`);
    this.message += listed.join("");
  }

  /** The messages by field, with a nested field's path joined by dots. */
  get fields(): Record<string, string[]> {
    const fields = new Map<string, string[]>();
    for (const { loc, msg } of this.errors) fields.set(loc.join("."), [...(fields.get(loc.join(".")) ?? []), msg]);
    return Object.fromEntries(fields);
  }
}

/** No row matched where one was needed. Unless it is caught, a route answers 404. */
export class RowNotFound extends HttpError {
  readonly model: string;

  constructor(model: string) {
    super(404);
    this.model = model;
    this.message = `No ${model} matches the query.`;
  }
}

/** Several rows matched where one was needed. */
export class MultipleRows extends IoliteError {
  readonly model: string;

  constructor(model: string) {
    super("IOLITE_ORM_MULTIPLE_ROWS", `More than one ${model} matches the query.`, {
      hint: "Filter by a unique field, or use first().",
    });
    this.model = model;
  }
}

/** The database refused a write. Unless it is caught, a route answers 409, which names the fields and no value. */
export class ConstraintViolation extends HttpError {
  /** The model that has the constraint. */
  readonly model: string;
  /** As rows name them, such as `authorId`. Empty for a constraint that no model declares. */
  readonly fields: readonly string[];

  constructor(model: string, fields: readonly string[], type: string, msg: string, cause: unknown) {
    const errors = fields.map((field) => ({ loc: [field], type, msg }));
    super(409, { detail: `Conflict on ${model}.`, errors }, { cause });
    this.model = model;
    this.fields = fields;
    this.message = `${[model, fields.join(", ")].filter(Boolean).join(".")}: ${msg}`;
  }

  /** The first of `fields`, and mostly the only one. */
  get field(): string | undefined {
    return this.fields[0];
  }
}

/** Another row has these values in a unique field, a unique group or the primary key. */
export class UniqueViolation extends ConstraintViolation {
  constructor(model: string, fields: readonly string[], cause?: unknown) {
    super(model, fields, "unique", "Already taken.", cause);
  }
}

/** A foreign key would point at nothing: its row is `"missing"`, or is to go while still `"referenced"`. */
export class ForeignKeyViolation extends ConstraintViolation {
  readonly reason: "missing" | "referenced";

  constructor(model: string, fields: readonly string[], reason: "missing" | "referenced", cause?: unknown) {
    super(model, fields, "foreign_key", reason === "missing" ? "No such row." : "Still refers to the row.", cause);
    this.reason = reason;
  }
}

/** The error for a name that a model does not have. */
export function unknownField(model: string, name: unknown, what: string, known: Iterable<string>): IoliteError {
  return new IoliteError("IOLITE_ORM_FIELD_UNKNOWN", `${model} has no ${what} ${JSON.stringify(String(name))}.`, {
    hint: `It has ${[...known].join(", ") || "none"}.`,
  });
}

/** The error for a call that makes no sense. */
export function invalidArgument(problem: string, hint?: string): IoliteError {
  return new IoliteError("IOLITE_ORM_ARGUMENT_INVALID", problem, { hint });
}
