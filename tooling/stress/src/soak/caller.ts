import { Agent, request } from "node:http";
import { connect } from "node:net";

export interface Call {
  readonly port: number;
  readonly method: string;
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
}

/** A call that got no whole answer. */
export class Unanswered extends Error {
  /** True if its connection had carried an answer before, so that the server had surely taken it up. */
  readonly wasConnected: boolean;

  constructor({ method, path }: Call, cause: Error, wasConnected: boolean) {
    super(`${method} ${path} got no answer: ${cause.message}`, { cause });
    this.wasConnected = wasConnected;
  }
}

const host = "127.0.0.1";
const PATIENCE_MS = 60_000;
const agent = new Agent({ keepAlive: true, timeout: PATIENCE_MS });

export function send({ body, ...call }: Call): Promise<Answer> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error) => reject(new Unanswered(call, error, outgoing.reusedSocket));
    const outgoing = request({ ...call, host, agent }, (incoming) => {
      let text = "";
      incoming.setEncoding("utf8").on("data", (chunk) => {
        text += chunk;
      });
      incoming.on("error", fail).on("end", () => resolve({ status: incoming.statusCode ?? 0, text }));
    });
    outgoing.on("timeout", () => outgoing.destroy(new Error("a minute has passed")));
    outgoing.on("error", fail).end(body);
  });
}

/** Sends a share of a request's bytes, up to all of them, and leaves without the answer. */
export function abandon({ port, method, path, headers, body = "" }: Call, share: number): Promise<void> {
  const lines = Object.entries({ ...headers, host, "content-length": body.length }).map((pair) => pair.join(": "));
  const whole = `${method} ${path} HTTP/1.1\r\n${lines.join("\r\n")}\r\n\r\n${body}`;
  return new Promise((resolve, reject) => {
    const socket = connect(port, host)
      .on("error", reject)
      .on("close", () => resolve());
    socket.write(whole.slice(0, Math.ceil(whole.length * share)), () => setTimeout(() => socket.destroy(), 2));
  });
}

export function hangUp(): void {
  agent.destroy();
}
