import type { ValidationIssue } from "@iolite/types";
import { InvalidRow } from "../errors.ts";
import type { ColumnInfo, ModelInfo, RelationInfo } from "../model/info.ts";
import { valueIn } from "../query/arguments.ts";
import type { QueryState } from "../query/state.ts";
import { expected, typeCheckOf } from "../values/check.ts";
import { identityOf } from "../values/codec.ts";
import { Fault } from "../values/fault.ts";
import { writeCheckOf } from "../values/write-check.ts";
import { isUpload, type PendingUpload, withUploads } from "./uploads.ts";

export type Path = readonly (string | number)[];

export const MISSING = new Fault("missing", "Required.");

/** Gathers the faults of one write, however many rows it has, and the uploads that it has to store. */
export class Validation {
  /** One moment for all of the write's automatic timestamps. */
  readonly now = new Date();
  readonly #model: ModelInfo;
  readonly #issues: ValidationIssue[] = [];
  readonly #uploads: PendingUpload[] = [];

  constructor(model: ModelInfo) {
    this.#model = model;
  }

  /** Puts a value at a place in a list, in the form in which it will be read back. An upload's name comes later. */
  put(values: unknown[], place: number, column: ColumnInfo, given: unknown, path: Path): void {
    const value = writeCheckOf(column)(given);
    if (!(value instanceof Fault)) values[place] = value;
    else if (isUpload(column, given)) {
      this.#uploads.push({ column, file: given, path, assign: (name) => values.fill(name, place, place + 1) });
      values[place] = "";
    } else this.refuse([...path, column.name], value);
  }

  /** The keys of the rows to link, without repeats. */
  linkKeys({ name, targetColumn }: RelationInfo, targets: unknown, path: Path): unknown[] {
    if (!Array.isArray(targets)) this.refuse([...path, name], expected("an array"));
    const keys = Array.from(Array.isArray(targets) ? targets : [], (target, index) => {
      const key = typeCheckOf(targetColumn)(valueIn(target, targetColumn));
      if (key instanceof Fault) this.refuse([...path, name, index], key);
      return key;
    });
    return [...new Map(keys.map((key) => [identityOf(key), key])).values()];
  }

  /** The present, in UTC, as a value of a date, time or date-time column. */
  present({ kind }: ColumnInfo): unknown {
    if (kind === "dateTime") return new Date(this.now);
    return kind === "date" ? this.now.toISOString().slice(0, 10) : this.now.toISOString().slice(11, 19);
  }

  refuse(loc: Path, { type, msg }: Fault): void {
    this.#issues.push({ loc, type, msg });
  }

  assertValid(): void {
    if (this.#issues.length > 0) throw new InvalidRow(this.#model.name, this.#issues);
  }

  /** Throws all the faults, or else stores the uploads and makes the write. */
  async write<Result>(state: QueryState, write: () => Promise<Result>): Promise<Result> {
    this.assertValid();
    return this.#uploads.length === 0 ? write() : withUploads(state, this.#uploads, write);
  }
}
