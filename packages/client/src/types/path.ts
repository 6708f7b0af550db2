/** A path without its transformers: `/books/{id:int}` is `/books/{id}`. */
export type Template<Source extends string> = Source extends `${infer Head}{${infer Inside}}${infer Rest}`
  ? `${Head}{${NameOf<Inside>}}${Template<Rest>}`
  : Source;

/** What stands between each pair of braces, as a union. */
export type Placeholders<Source> = Source extends `${string}{${infer Inside}}${infer Rest}`
  ? Inside | Placeholders<Rest>
  : never;

export type NameOf<Inside extends string> = Inside extends `${infer Name}:${string}` ? Name : Inside;

interface BuiltIn {
  int: number;
  float: number;
  datetime: Date | string;
  path: string | readonly string[];
}

/** A transformer of the app's own has a format that only the server knows, so its parameter is given as text. */
export type KindOf<Kind, Custom> = Kind extends keyof Custom
  ? string
  : Kind extends keyof BuiltIn
    ? BuiltIn[Kind]
    : string;
