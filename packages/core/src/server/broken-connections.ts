import { type Server, type ServerResponse, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { Outbox } from "./outbox.ts";

/** Any other fault that the parser finds is a 400. */
const STATUSES: Readonly<Record<string, number>> = {
  ERR_HTTP_REQUEST_TIMEOUT: 408,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  HPE_HEADER_OVERFLOW: 431,
};

/**
 * Node ends a connection at once when its caller closes its own side, or sends what is not HTTP. This has the answers
 * in the outbox leave first, since their handlers have run.
 */
export function flushBeforeBreaks(server: Server, outbox: Outbox): void {
  const watch = (socket: Socket) => socket.prependListener("end", outbox.flush);
  server.on("connection", watch).on("secureConnection", watch);
  server.on("clientError", (error, socket) => {
    outbox.flush();
    // The connections of an HTTP server are sockets.
    refuse(error, socket as Socket);
  });
}

/** Does as Node does where `clientError` has no listener. Only `_httpMessage` tells which response has the socket. */
function refuse({ code = "" }: NodeJS.ErrnoException, socket: Socket & { _httpMessage?: ServerResponse | null }): void {
  const status = STATUSES[code] ?? (code.startsWith("HPE_") ? 400 : undefined);
  if (status && socket.writable && !socket._httpMessage?.headersSent) {
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
  }
  socket.destroy();
}
