import { assertKnownOptions } from "@iolite/types";
import type { Model } from "../model/model.ts";
import { checkOptions, invalidField } from "./check-options.ts";
import type { Known, None } from "./columns.ts";
import type { KeyField, KeyKind, ManyToManyField, ModelRef, NestedField } from "./field.ts";
import type { FieldOptions, ForeignKeyOptions, ManyToManyOptions, RefForeignKeyOptions } from "./options.ts";

/** A model, its name, or `"self"`. */
type Target = string | { readonly kind: "model"; readonly name: string };

type NameOf<To> = To extends { readonly name: infer Name extends string } ? Name : To & string;

// Only the target's name and the type of its key are kept, so a model's type does not grow with the chain behind it.
type KeyOf<To, Options> = To extends { readonly fields: infer Fields; readonly primaryKey: readonly (infer Key)[] }
  ? Fields[(Options extends { readonly toField: infer Named } ? Named : Key) & keyof Fields] extends {
      readonly "~value"?: infer Value;
    }
    ? Value
    : unknown
  : unknown;

type KeyBuilder<Kind extends KeyKind, Allowed> = <
  const To extends Target,
  const Options extends Allowed & Known<Options, Allowed> = never,
>(
  to: To,
  options?: Options,
) => NoInfer<KeyField<Kind, NameOf<To>, KeyOf<To, OrNone<Options>>, OrNone<Options>>>;

type OrNone<Options> = [Options] extends [never] ? None : Options;

function keyField(builder: KeyKind | "refForeignKey", to: Target, options: FieldOptions = {}): never {
  assertTarget(builder, to);
  checkOptions(builder, options);
  const field: KeyField = { kind: builder === "oneToOne" ? builder : "foreignKey", to, options };
  // The builders' signatures give the field its type.
  return field as never;
}

function assertTarget(builder: string, to: Target): void {
  if (typeof to === "string" || to?.kind === "model") return;
  throw invalidField(builder, 'needs a model, its name or "self". Give a model that is declared later by name');
}

/** Points at one row of another model. The field `author` gives rows an `authorId`. */
export const foreignKey: KeyBuilder<"foreignKey", ForeignKeyOptions> = (to, options) =>
  keyField("foreignKey", to, options);

/** A foreign key that no two rows share. */
export const oneToOne: KeyBuilder<"oneToOne", ForeignKeyOptions> = (to, options) => keyField("oneToOne", to, options);

type NestedBuilder = <RelatedName extends string, const Options extends { readonly null?: boolean } = None>(
  ref: ModelRef<RelatedName>,
  options?: Options,
) => NestedField<RelatedName, NoInfer<Options>>;

/** With a model, a foreign key. With a `modelRef`, a field that takes child rows to insert with their parent. */
export const refForeignKey: NestedBuilder & KeyBuilder<"foreignKey", RefForeignKeyOptions> = (
  to: Target | ModelRef,
  options: FieldOptions = {},
) => {
  if (typeof to === "string" || to?.kind !== "modelRef") return keyField("refForeignKey", to, options);
  assertKnownOptions(options, ["null"], "fields.refForeignKey() with a modelRef");
  const field: NestedField = { kind: "nested", relatedName: to.relatedName, options };
  return field as never;
};

/** Names the reverse relation that `fields.refForeignKey` inserts rows into. */
export function modelRef<const RelatedName extends string>(relatedName: RelatedName): ModelRef<RelatedName> {
  return { kind: "modelRef", relatedName };
}

/** Links rows to any number of another model's, through a table of links. */
export function manyToMany<
  const To extends Target,
  const Options extends ManyToManyOptions & Known<Options, ManyToManyOptions> = never,
>(to: To, options?: Options): NoInfer<ManyToManyField<NameOf<To>, OrNone<Options>>>;
export function manyToMany(to: string | Model, options: ManyToManyOptions = {}): ManyToManyField {
  assertTarget("manyToMany", to);
  const known = ["relatedName", "through", "throughFields", "throughTable", "embedThrough", "unique"];
  assertKnownOptions(options, known, "fields.manyToMany()");
  if (options.through && options.throughTable !== undefined) {
    throw invalidField("manyToMany", "cannot name the table of your own through model; give that model a table");
  }
  if (options.throughFields && !options.through) throw invalidField("manyToMany", "has throughFields but no through");
  if (options.throughTable === "") throw invalidField("manyToMany", "has an empty throughTable");
  return { kind: "manyToMany", to, options };
}
