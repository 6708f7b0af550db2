interface ArgBase {
  readonly description?: string;
  /** What help calls the value, as in `--output=<file>`. */
  readonly valueHint?: string;
  /** A flag is optional unless this is true. A positional is required unless this is false or it has a default. */
  readonly required?: boolean;
}

interface Flag extends ArgBase {
  /** One letter, as in `-n`. */
  readonly alias?: string;
}

interface Repeatable<Value> {
  /** Takes any number of values, and gives a list. */
  readonly multiple?: boolean;
  readonly default?: Value;
}

/** One argument of a command. The key `firstName` is the flag `--first-name`. */
export type Arg =
  | (Flag & Repeatable<string> & { readonly type: "string" })
  | (Flag & Repeatable<number> & { readonly type: "number" })
  | (Flag & Repeatable<string> & { readonly type: "enum"; readonly options: readonly string[] })
  | (Flag & { readonly type: "boolean"; readonly default?: boolean })
  | (ArgBase & Repeatable<string> & { readonly type: "positional" });

export type Args = Readonly<Record<string, Arg>>;

type OneValue<A> = A extends { options: readonly (infer Option)[] }
  ? Option
  : A extends { type: "number" }
    ? number
    : string;

type Absence<A> = A extends { default: NonNullable<unknown> } | { required: true }
  ? never
  : A extends { type: "positional"; required?: undefined }
    ? never
    : undefined;

/** What a command is given for its arguments. */
export type ArgValues<A> = {
  -readonly [Key in keyof A]: A[Key] extends { type: "boolean" }
    ? boolean
    : A[Key] extends { multiple: true }
      ? OneValue<A[Key]>[]
      : OneValue<A[Key]> | Absence<A[Key]>;
};

/** How a key is written on the command line, without its dashes. */
export function flagName(key: string): string {
  return key.replace(/([a-z\d])([A-Z])/g, "$1-$2").toLowerCase();
}

export function isRequired(arg: Arg): boolean {
  return arg.default === undefined && (arg.required ?? arg.type === "positional");
}
