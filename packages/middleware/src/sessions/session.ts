import { randomBytes } from "node:crypto";

/** What is remembered of one browser between requests. */
export interface Session<Data extends object = Record<string, unknown>> {
  /** Change it in place, at any depth. It is saved when the response leaves, unless the status is 500 or more. */
  data: Partial<Data>;
  /** Random, and new at each `renew()`. It lasts from one request to the next once there is data. */
  readonly id: string;
  /** Keeps the data under a new id. Call it at login, so that a cookie that someone had before is not logged in. */
  renew(): void;
  /** Ends the session, whatever the response's status. Data that is set afterwards begins a new one. */
  destroy(): void;
}

export class OpenSession implements Session {
  data: Record<string, unknown>;
  isDestroyed = false;
  #id: string | undefined;

  constructor(id?: string, data: Record<string, unknown> = {}) {
    this.#id = id;
    this.data = data;
  }

  get id(): string {
    this.#id ??= randomBytes(18).toString("base64url");
    return this.#id;
  }

  /** Whether its id is this one, without making it one. */
  hasId(id: string | undefined): boolean {
    return this.#id === id;
  }

  renew(): void {
    this.#id = undefined;
  }

  destroy(): void {
    this.renew();
    this.data = {};
    this.isDestroyed = true;
  }
}
