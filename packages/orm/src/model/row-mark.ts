import type { ModelInfo } from "./info.ts";

/** A constructor that returns an object makes it the `this` of a subclass, which then adds its fields to that object. */
class Adopted {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is this class's whole purpose
    return target;
  }
}

/**
 * Tells a row from a filter that looks like one. The mark is a private field, so the row stays a plain object, a copy
 * or a caller's JSON never has it, and it costs far less than an entry in a `WeakMap`.
 */
export class RowMark extends Adopted {
  readonly #model: ModelInfo;

  private constructor(row: object, model: ModelInfo) {
    super(row);
    this.#model = model;
  }

  static put(row: object, model: ModelInfo): void {
    new RowMark(row, model);
  }

  /** The model whose query made this object, if one did. */
  static modelOf(value: object): ModelInfo | undefined {
    return #model in value ? value.#model : undefined;
  }
}
