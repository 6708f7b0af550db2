interface BuiltInValues {
  str: string;
  int: number;
  float: number;
  uuid: string;
  path: string;
  datetime: Date;
}

/** What stands between each pair of braces, as a union. */
type Placeholders<Path extends string, Found = never> = Path extends `${string}{${infer Inside}}${infer Rest}`
  ? Placeholders<Rest, Found | Inside>
  : Found;

type ValueOf<Kind, Custom> = Kind extends keyof Custom
  ? Custom[Kind] extends { parse(text: string): infer Value }
    ? Exclude<Value, undefined>
    : unknown
  : Kind extends keyof BuiltInValues
    ? BuiltInValues[Kind]
    : unknown;

/** The parameters of a path literal: `PathParamsOf<"/books/{id:int}">` is `{ id: number }`. */
export type PathParamsOf<Path extends string, Custom = Record<never, never>> = {
  [Inside in Placeholders<Path> & string as Inside extends `${infer Name}:${string}`
    ? Name
    : Inside]: Inside extends `${string}:${infer Kind}` ? ValueOf<Kind, Custom> : string;
};
