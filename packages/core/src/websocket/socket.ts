import type { HttpRequest } from "@iolite/types";

/** A text message is a string, and a binary one is bytes. */
export type SocketMessage = string | Uint8Array;

export interface SocketClose {
  readonly code: number;
  readonly reason: string;
}

/** An open WebSocket. It stays open, and its dependencies live, until either side closes it. */
export interface Socket extends AsyncIterable<SocketMessage> {
  /** The request that opened it. Its `signal` aborts when the connection closes. */
  readonly request: HttpRequest;
  /** The subprotocol that was agreed, or `""`. */
  readonly protocol: string;
  readonly closed: Promise<SocketClose>;
  /**
   * Sends a string as text, bytes as binary and anything else as JSON. Awaiting it keeps pace with a slow reader. It
   * gives false if the connection has closed.
   */
  send(message: unknown): Promise<boolean>;
  /** The next message, or `undefined` once the connection has closed. */
  receive(): Promise<SocketMessage | undefined>;
  /** The next message as JSON, or `undefined` once closed. One that is not JSON closes the connection with 1007. */
  receiveJson(): Promise<unknown>;
  /** Listens in place of `receive()`. A listener that throws closes the connection, as the handler would. */
  on(event: "message", listener: (message: SocketMessage) => unknown): void;
  on(event: "close", listener: (close: SocketClose) => unknown): void;
  close(code?: number, reason?: string): void;
}
