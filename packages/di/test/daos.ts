export class UserDao {
  inputs;
  constructor(inputs) {
    this.inputs = inputs;
  }
}

export function openLedger() {
  return { entries: [] };
}
