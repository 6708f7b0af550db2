import { once } from "node:events";
import { connect } from "node:net";
import { requireProgram } from "./programs.ts";
import { onFreePort, untilReady } from "./readiness.ts";
import { launch, makeFolder, removeFolder } from "./supervision.ts";

export interface RedisServer {
  readonly url: string;
  readonly host: string;
  readonly port: number;
  /** Kills it, as a crash would. Connections are refused until `restart()`. */
  stop(): Promise<void>;
  /** Starts it again on the same port, stopping it first if it runs. */
  restart(): Promise<void>;
  /** Suspends it: connections stay open, and nothing is answered. */
  freeze(): void;
  thaw(): void;
  /** Sends a command with a short reply, such as `"FLUSHALL"`, and gives the reply as it came. */
  send(command: string): Promise<string>;
  /** Stops it for good and removes its files. */
  close(): Promise<void>;
}

/** Starts a Redis of the caller's own. It keeps nothing over a restart, unless `args` has `--appendonly yes`. */
export async function startRedis({ args = [] }: { args?: readonly string[] } = {}): Promise<RedisServer> {
  const program = requireProgram("redis", "redis-server");
  const folder = makeFolder("redis");
  const host = "127.0.0.1";
  return onFreePort(async (port) => {
    const start = async () => {
      const started = launch(program, ["--bind", host, "--port", `${port}`, "--dir", folder, "--save", "", ...args]);
      await untilReady(started, /Ready to accept connections/);
      return started;
    };
    let server = await start();
    return {
      url: `redis://${host}:${port}`,
      host,
      port,
      stop: () => server.stop(),
      async restart() {
        await server.stop();
        server = await start();
      },
      freeze: () => server.signal("SIGSTOP"),
      thaw: () => server.signal("SIGCONT"),
      async send(command) {
        const socket = connect(port, host);
        socket.write(`${command}\r\n`);
        const [reply] = await once(socket, "data").finally(() => socket.destroy());
        return String(reply).trimEnd();
      },
      close: () => server.stop().then(() => removeFolder(folder)),
    };
  });
}
