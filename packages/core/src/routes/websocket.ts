import type { Transformers } from "@iolite/routing";
import type { Inputs, LevelOptions } from "@iolite/types";
import type { Socket } from "../websocket/socket.ts";
import type { HandlerInputs } from "./handler-types.ts";
import type { None } from "./route.ts";

export interface WebSocketOptions<I = Inputs, T = Transformers> extends Omit<LevelOptions, "interceptors"> {
  readonly inputs?: I;
  readonly transformers?: T;
  /** The subprotocols that it speaks, best first. */
  readonly protocols?: readonly string[];
}

export interface WebSocketRoute {
  readonly kind: "websocket";
  readonly path: string;
  readonly options: WebSocketOptions;
  handler(inputs: Record<string, unknown>, socket: Socket): unknown;
}

/**
 * A WebSocket route. Middleware, permissions and inputs run before the upgrade, so a refusal is an HTTP response.
 *
 * @example websocket("/echo", async (_, socket) => { for await (const message of socket) await socket.send(message); })
 */
export function websocket<Path extends string>(
  path: Path,
  handler: (inputs: HandlerInputs<Path, None, None>, socket: Socket) => unknown,
): WebSocketRoute;
export function websocket<Path extends string, I extends Inputs = None, T extends Transformers = None>(
  path: Path,
  options: WebSocketOptions<I, T>,
  handler: (inputs: HandlerInputs<Path, I, T>, socket: Socket) => unknown,
): WebSocketRoute;
export function websocket(path: string, ...rest: unknown[]): WebSocketRoute {
  const [options, handler] = typeof rest[0] === "function" ? [{}, rest[0]] : rest;
  // The signatures check these for typed callers, and the start checks them for everyone.
  return { kind: "websocket", path, options, handler } as WebSocketRoute;
}
