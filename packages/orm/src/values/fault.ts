/** Why a value was refused. It is returned rather than thrown, so that all of a row's faults can be gathered. */
export class Fault {
  /** `"type"` where the value is of another JavaScript type altogether. */
  readonly type: string;
  readonly msg: string;

  constructor(type: string, msg: string) {
    this.type = type;
    this.msg = msg;
  }
}

/** Gives a value in the form in which it will be read back, or a `Fault`. */
export type Check = (value: unknown) => unknown;
