import { isHttpError } from "@iolite/types";
import { type Action, commit } from "../pipeline/handler.ts";
import type { AppRequest } from "../request/request.ts";
import { Reply } from "../response/reply.ts";
import type { WebSocketRoute } from "../routes/websocket.ts";
import type { Socket } from "./socket.ts";

/** Said here, so that the published types never lead to those of `ws`, which users do not have. */
type LiveSocket = Socket & { finished(): Promise<void> };

/** What a 101 carries for the server that completes the handshake. */
export interface SocketSession {
  readonly request: AppRequest;
  readonly protocols: readonly string[];
  /** Resolves when the handler has returned and the connection has closed. */
  run(socket: LiveSocket): Promise<void>;
}

/** The last step of a WebSocket route's plan: all checks have passed, so it agrees to the upgrade. */
export function planUpgrade({ handler, options }: WebSocketRoute): Action {
  return (inputs, request) => {
    const run = async (socket: LiveSocket) => {
      const forget = request.runtime.onDrain(() => socket.close(1001, "The server is shutting down."));
      try {
        await handler(inputs, socket);
      } catch (error) {
        closeFor(error, socket, request);
      }
      await socket.finished();
      forget();
      if (!request.failure) await commit(request);
    };
    const reply = new Reply(101, null, undefined);
    reply.owner = request;
    reply.session = { request, protocols: options.protocols ?? [], run };
    return reply;
  };
}

/** Ends a session whose handler or listener has thrown. `abort(4xx)` is a refusal; anything else is our fault. */
export function closeFor(error: unknown, socket: Socket, request: AppRequest): void {
  request.fail(error);
  if (isHttpError(error) && error.status < 500) {
    socket.close(1008, error.message);
  } else {
    request.log(error, "WebSocket handler failed");
    socket.close(1011, "Internal Server Error");
  }
}
