import type { Schema } from "@iolite/types";
import { adapterFor } from "../adapters/adapter.ts";
import { nameOf } from "../named.ts";
import { type ReferenceShape, type Shape, type Side, UNKNOWN } from "./shape.ts";

const known = { input: new WeakMap<object, Shape>(), output: new WeakMap<object, Shape>() };

// A lazy schema that builds a new copy of itself at each level has no end. Reading stops at a depth, and at a
// much smaller one once the schema has proved that large.
const MAX_DEPTH = 200;
const MAX_SCHEMAS = 20_000;
const SHALLOW_DEPTH = 12;
const UNREAD: Shape = { ...UNKNOWN, callsBack: true };

/** The structure of what a schema accepts, or of what it gives. Each schema is read once. */
export function shapeOf(schema: Schema, side: Side = "input"): Shape {
  return known[side].get(schema) ?? createReader(side)(schema);
}

function createReader(side: Side): (schema: Schema) => Shape {
  const underway = new Map<object, { reference: ReferenceShape; recursive: boolean }>();
  let count = 0;

  return function read(schema) {
    const done = known[side].get(schema);
    if (done) return done;
    const outer = underway.get(schema);
    if (outer) {
      outer.recursive = true;
      return outer.reference;
    }
    if (underway.size > (++count > MAX_SCHEMAS ? SHALLOW_DEPTH : MAX_DEPTH)) return UNREAD;

    let target = UNREAD;
    const reference: ReferenceShape = { kind: "reference", name: nameOf(schema), source: schema, target: () => target };
    const entry = { reference, recursive: false };
    underway.set(schema, entry);
    target = adapterFor(schema).shape(schema, side, read);
    underway.delete(schema);

    const shape = entry.recursive || reference.name !== undefined ? reference : target;
    known[side].set(schema, shape);
    return shape;
  };
}
