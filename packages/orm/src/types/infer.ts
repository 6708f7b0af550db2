import type { Filter } from "./filter.ts";
import type { OwnRow } from "./row.ts";
import type { ChangesOf, NewRowOf } from "./write.ts";

type Sources<Source> = Source extends { readonly "~source"?: [infer Graph, infer Name] } ? [Graph, Name] : never;

/** The row of a model or a query: `Row<typeof Book>`, or `Row<typeof withAuthors>`. */
export type Row<Source> = Source extends { readonly "~row": infer Shape }
  ? Shape
  : Source extends { readonly fields: infer Fields }
    ? OwnRow<Fields>
    : never;

/** What a query's `create` takes: `NewRow<typeof db.Book>`. */
export type NewRow<Source> = NewRowOf<Sources<Source>[0], Sources<Source>[1]>;

/** What a query's `update` takes: `Changes<typeof db.Book>`. */
export type Changes<Source> = ChangesOf<Sources<Source>[0], Sources<Source>[1]>;

/** What a query's `filter` takes: `FilterOf<typeof db.Book>`. */
export type FilterOf<Source> = Filter<Sources<Source>[0], Sources<Source>[1]>;
