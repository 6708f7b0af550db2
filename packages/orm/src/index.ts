export { sql } from "kysely";
export { atomic } from "./atomic.ts";
export { Database, type TransactionOptions } from "./connection/database.ts";
export type { DatabaseOptions, Statement } from "./connection/options.ts";
export type { ColumnType, Dialect, ReferentialAction } from "./ddl/table.ts";
export {
  ConstraintViolation,
  ForeignKeyViolation,
  InvalidRow,
  MultipleRows,
  RowNotFound,
  UniqueViolation,
} from "./errors.ts";
export type { AutomaticKey, None } from "./fields/columns.ts";
export type {
  ColumnField,
  ColumnKind,
  CompositeField,
  ComputedField,
  ExcludedField,
  Field,
  KeyField,
  ManyToManyField,
  ModelRef,
  NestedField,
} from "./fields/field.ts";
export * as fields from "./fields/fields.ts";
export type { FieldOptions, JsonValue } from "./fields/options.ts";
export { modelRef } from "./fields/relations.ts";
export type { Hooks } from "./model/hooks.ts";
export type { AnyRow, ColumnInfo, ModelInfo, RelationInfo, ThroughInfo, VirtualInfo } from "./model/info.ts";
export { type AnyModel, type Model, type ModelOptions, model } from "./model/model.ts";
export type { CustomOperator } from "./query/operators.ts";
export type { CursorPage, Page } from "./query/paginate.ts";
export type { AnyQuery } from "./query/query.ts";
export { activeRegistry, createRegistry, type GraphOf, type Registry } from "./registry/create-registry.ts";
export type { AnyRegistry, RegistryOptions } from "./registry/registry.ts";
export { schemaOf } from "./schemas/schema-of.ts";
// What inferred types are made of. A project that emits declarations has to be able to name these.
export type { Aggregated, Grouped } from "./types/aggregate.ts";
export type { CustomOperators, Filter } from "./types/filter.ts";
export type { Changes, FilterOf, NewRow, Row } from "./types/infer.ts";
export type { Found, LinkWriter, Query } from "./types/query.ts";
export type { Edge } from "./types/relations.ts";
export type { OwnRow, ValueOf } from "./types/row.ts";
export type { ModelSchemas } from "./types/schemas.ts";
export type { ScopeQuery } from "./types/scope.ts";
export type { SqlTables } from "./types/tables.ts";
export type { RowOf, RowOrKey, ValuesOf } from "./types/write.ts";
