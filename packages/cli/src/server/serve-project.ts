import cluster from "node:cluster";
import type { ServeOptions, Server } from "@iolite/core";
import { usageError } from "../command/parse-args.ts";
import type { Project } from "../project/project.ts";

type Address = Pick<ServeOptions, "port" | "host">;

/** What a worker tells its primary. */
export interface Listening {
  readonly ioliteUrl: string;
}

/** Serves the project's app in this process. The flags win over the options of the project's own `serve()`. */
export async function serveProject(project: Project, flags: Address, output: (line: string) => void): Promise<void> {
  const withFlags = (own: ServeOptions = {}): ServeOptions => ({
    ...own,
    port: flags.port ?? own.port ?? portFromEnvironment(),
    host: flags.host ?? own.host,
  });
  let serving: Promise<Server> | undefined;
  const serveFirst: Project["onServe"] = (app, options, proceed) => {
    // A second server, such as one for metrics, keeps its own address.
    if (serving) return proceed(app, options);
    serving = proceed(app, withFlags(options));
    return serving;
  };

  // The project's own call goes ahead where it stands, so that the code after it has a real server. But an export
  // that is named may be another app than the one which the module serves.
  if (project.named?.name === undefined) project.onServe = serveFirst;
  const app = await project.app();
  project.onServe = serveFirst;
  const { serve } = await project.package("core");
  const { url } = await (serving ?? serve(app, project.served.get(app)));

  if (cluster.worker) cluster.worker.send({ ioliteUrl: url } satisfies Listening);
  else output(`Listening on ${url}`);
}

function portFromEnvironment(): number | undefined {
  const text = process.env.PORT?.trim();
  if (text && !/^\d+$/.test(text)) throw usageError("The variable PORT is not a number.", "Mend it, or give --port.");
  return text ? Number(text) : undefined;
}
