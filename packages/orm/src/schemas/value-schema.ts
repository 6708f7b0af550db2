import * as v from "valibot";
import { TEXT_KINDS } from "../fields/field.ts";
import type { ColumnInfo } from "../model/info.ts";
import { Fault } from "../values/fault.ts";
import { INTEGER_RANGES, writeCheckOf } from "../values/write-check.ts";

type AnySchema = v.GenericSchema<unknown, unknown>;

/** What a field's stored values look like. It has no limits, so a row from before a limit was set can still be sent. */
export function readSchema(column: ColumnInfo): AnySchema {
  return finish(column, column.kind === "binary" ? base64Out() : shapeOf(column, readSchema));
}

/** What a field takes. The limits that JSON Schema can tell are spelt out, and the model's own check has the last word. */
export function writeSchema(column: ColumnInfo): AnySchema {
  const check = writeCheckOf(column);
  const shape = column.kind === "binary" ? base64In() : shapeOf(column, writeSchema);
  const lastWord = v.rawCheck<unknown>(({ dataset, addIssue }) => {
    const result = dataset.issues ? undefined : check(dataset.value);
    if (result instanceof Fault) addIssue({ message: result.msg });
  });
  return finish(column, piped(shape, [...limitsOf(column), lastWord]));
}

function finish({ null: nullable, options }: ColumnInfo, schema: AnySchema): AnySchema {
  const whole = nullable ? v.nullable(schema) : schema;
  return options.comment === undefined ? whole : v.pipe(whole, v.description(options.comment));
}

function shapeOf({ kind, choices, of }: ColumnInfo, element: (column: ColumnInfo) => AnySchema): AnySchema {
  if (choices) return v.picklist(choices.map(({ value }) => value));
  if (of) return v.array(element(of));
  switch (kind) {
    case "id":
    case "smallInteger":
    case "integer":
      return v.pipe(v.number(), v.integer());
    case "float":
    case "duration":
      return v.number();
    case "bigInteger":
      return v.bigint();
    case "boolean":
      return v.boolean();
    case "dateTime":
      return v.date();
    case "date":
      return v.pipe(v.string(), v.isoDate());
    case "uuid":
      return v.pipe(v.string(), v.uuid());
    case "json":
    case "raw":
      return v.unknown();
    default:
      return v.string();
  }
}

function limitsOf({ kind, options, relation }: ColumnInfo): unknown[] {
  if (TEXT_KINDS.includes(kind)) {
    const { blank, minLength = 0, maxLength } = options;
    const least = blank ? false : minLength > 1 ? v.minCodePoints(minLength) : v.minLength(1);
    return [least, maxLength && v.maxCodePoints(maxLength), kind === "url" && !blank && v.url()].filter(Boolean);
  }
  if (relation || options.precision || !["id", "smallInteger", "integer", "float"].includes(kind)) return [];
  const [least, most] = INTEGER_RANGES[kind] ?? [];
  const { minimum = least, maximum = most, exclusiveMinimum, exclusiveMaximum } = options;
  return [
    exclusiveMinimum === undefined
      ? minimum !== undefined && v.minValue(Number(minimum))
      : v.gtValue(Number(exclusiveMinimum)),
    exclusiveMaximum === undefined
      ? maximum !== undefined && v.maxValue(Number(maximum))
      : v.ltValue(Number(exclusiveMaximum)),
  ].filter(Boolean);
}

function base64In(): AnySchema {
  return v.pipe(
    v.string(),
    v.base64(),
    v.transform((text) => new Uint8Array(Buffer.from(text, "base64"))),
  );
}

function base64Out(): AnySchema {
  return v.pipe(
    v.instance(Uint8Array),
    v.transform((bytes) => Buffer.from(bytes).toString("base64")),
    v.string(),
    v.base64(),
  );
}

function piped(schema: AnySchema, actions: readonly unknown[]): AnySchema {
  // Each action was chosen for the kind that the schema was, which valibot's types cannot follow through a list.
  return v.pipe(schema, ...(actions as v.GenericPipeAction<unknown, unknown>[]));
}
