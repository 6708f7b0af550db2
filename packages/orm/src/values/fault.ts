/** The words that a schema's issues use, so that a client meets one set of them. */
export type FaultType =
  "missing" | "invalid_type" | "invalid_value" | "invalid_format" | "too_small" | "too_big" | "not_multiple_of";

/** Why a value was refused. It is returned rather than thrown, so that all of a row's faults can be gathered. */
export class Fault {
  readonly type: FaultType;
  readonly msg: string;

  constructor(type: FaultType, msg: string) {
    this.type = type;
    this.msg = msg;
  }
}

/** The value is of another JavaScript type altogether, which the compiler would have refused. */
export class WrongType extends Fault {}

/** Gives a value in the form in which it will be read back, or a `Fault`. */
export type Check = (value: unknown) => unknown;
