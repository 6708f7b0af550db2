import type { Duration } from "@iolite/types";
import { checkOptions, invalidField } from "./check-options.ts";
import type { ColumnField, ColumnKind } from "./field.ts";
import type {
  BinaryOptions,
  CharOptions,
  Choices,
  ColumnOptions,
  DecimalOptions,
  FieldOptions,
  FileOptions,
  FloatOptions,
  IntegerOptions,
  JsonValue,
  MomentOptions,
  RawOptions,
  TextOptions,
} from "./options.ts";

/** Makes a misspelt option a compile error, which inferring the options' type would otherwise let through. */
export type Known<Given, Allowed> = { readonly [Name in Exclude<keyof Given, keyof Allowed>]: never };

/** No options. */
export type None = Record<never, never>;

type Builder<Kind extends ColumnKind, Value, Allowed> = <const Options extends Allowed & Known<Options, Allowed>>(
  options: Options,
) => ColumnField<Kind, Value, Options>;

interface PlainBuilder<Kind extends ColumnKind, Value, Allowed, Implied = None> {
  (): ColumnField<Kind, Value, Implied>;
  <const Options extends Allowed & Known<Options, Allowed>>(
    options: Options,
  ): ColumnField<Kind, Value, Options & Omit<Implied, keyof Options>>;
}

/** The signatures above give a builder its types, so the function behind them needs none of its own. */
function builder(kind: ColumnKind, implied: FieldOptions = {}): never {
  const build = (given: FieldOptions = {}): ColumnField => {
    const options = { ...implied, ...given };
    checkOptions(kind, options);
    return { kind, options };
  };
  return build as never;
}

export interface AutomaticKey {
  readonly primaryKey: true;
  readonly autoIncrement: true;
}

/** A 64-bit key that the database numbers, read as a `number`. A model with no primary key is given one. */
export const id: PlainBuilder<"id", number, IntegerOptions<number>, AutomaticKey> = builder("id", {
  primaryKey: true,
  autoIncrement: true,
});
/** A 16-bit integer. */
export const smallInteger: PlainBuilder<"smallInteger", number, IntegerOptions<number>> = builder("smallInteger");
/** A 32-bit integer. */
export const integer: PlainBuilder<"integer", number, IntegerOptions<number>> = builder("integer");
/** A 64-bit integer, read as a `bigint`. */
export const bigInteger: PlainBuilder<"bigInteger", bigint, IntegerOptions<bigint | number>> = builder("bigInteger");
/** A finite double. */
export const float: PlainBuilder<"float", number, FloatOptions> = builder("float");
/** An exact number, read and written as a string such as `"9.90"`. */
export const decimal: Builder<"decimal", string, DecimalOptions> = builder("decimal");
/** `true` or `false`. */
export const boolean: PlainBuilder<"boolean", boolean, ColumnOptions<boolean>> = builder("boolean");
/** Text of a bounded length. */
export const char: Builder<"char", string, CharOptions> = builder("char");
/** Text of any length. */
export const text: PlainBuilder<"text", string, TextOptions> = builder("text");
/** An email address, by default of up to 254 characters. */
export const email: PlainBuilder<"email", string, TextOptions> = builder("email", { maxLength: 254 });
/** An absolute URL with a host, by default of up to 2,048 characters. */
export const url: PlainBuilder<"url", string, TextOptions> = builder("url", { maxLength: 2048 });
/** A UUID, kept in lower case. */
export const uuid: PlainBuilder<"uuid", string, ColumnOptions<string>> = builder("uuid");
/** An IPv4 or IPv6 address, kept in its shortest form. */
export const ipAddress: PlainBuilder<"ipAddress", string, ColumnOptions<string>> = builder("ipAddress");
/** Text that stays out of JSON output, spreads and logs. It is stored as given, so give it a hash. */
export const password: PlainBuilder<"password", string, TextOptions> = builder("password", { maxLength: 255 });
/** A day, as `"YYYY-MM-DD"`. */
export const date: PlainBuilder<"date", string, MomentOptions<string>> = builder("date");
/** A time of day, as `"HH:MM:SS"`. */
export const time: PlainBuilder<"time", string, MomentOptions<string>> = builder("time");
/** An instant, to the millisecond. */
export const dateTime: PlainBuilder<"dateTime", Date, MomentOptions<Date>> = builder("dateTime");
/** A length of time, written as seconds or a string such as `"5m"`, and read as seconds. */
export const duration: PlainBuilder<"duration", number, ColumnOptions<Duration>> = builder("duration");
/** Bytes. */
export const binary: PlainBuilder<"binary", Uint8Array, BinaryOptions> = builder("binary");
/** The name of a stored file. A write also takes an upload. */
export const file: PlainBuilder<"file", string, FileOptions> = builder("file", { maxLength: 255 });
/** The name of a stored image. A write also takes an upload. */
export const image: PlainBuilder<"image", string, FileOptions> = builder("image", { maxLength: 255 });
/** A column of a type that Iolite does not know. Its values pass through unchanged. */
export const raw: Builder<"raw", unknown, RawOptions> = builder("raw");

interface JsonBuilder {
  <Value = JsonValue>(): ColumnField<"json", NoInfer<Value>, None>;
  <Value = JsonValue, const Options extends ColumnOptions<NoInfer<Value>> = None>(
    options: Options,
  ): ColumnField<"json", NoInfer<Value>, Options>;
}

/** Any JSON. To state its shape, give the types of the value and the options: `json<Tags, { null: true }>(…)`. */
export const json: JsonBuilder = builder("json");

type Chosen<Given> = Given extends readonly (infer Value)[] ? Value : Given[keyof Given];

type ChoiceBuilder<Kind extends ColumnKind, Value, Extra> = <
  const Given extends Choices<Value>,
  const Options extends Extra &
    ColumnOptions<unknown> &
    Known<Options, Extra & ColumnOptions<unknown> & { choices: 0 }>,
>(
  options: Options & { readonly choices: Given } & ColumnOptions<NoInfer<Chosen<Given>>>,
) => ColumnField<Kind, Chosen<Given>, Options>;

/** One of some strings or integers, which a check in the database enforces too. */
export const choice: ChoiceBuilder<"choice", string | number, None> = builder("choice");
/** One of some strings, in a plain text column, so that a new choice needs no migration. */
export const charChoice: ChoiceBuilder<"charChoice", string, { readonly maxLength?: number }> = builder("charChoice");

/** A list of another field's values: an array on PostgreSQL, and JSON elsewhere. */
export function pgArray<Value, const Options extends ColumnOptions<readonly NoInfer<Value>[]> = None>(
  of: ColumnField<ColumnKind, Value>,
  options?: Options,
): ColumnField<"pgArray", Value[], NoInfer<Options>>;
export function pgArray(of: ColumnField, options: FieldOptions = {}): ColumnField {
  checkOptions("pgArray", options);
  const unfit = ["binary", "json", "pgArray", "password", "file", "image", "raw"];
  if (!of?.options || "to" in of || unfit.includes(of.kind) || of.options.null) {
    throw invalidField("pgArray", `needs a field for its elements that is not null, a relation or ${unfit.join(", ")}`);
  }
  return { kind: "pgArray", options, of };
}
