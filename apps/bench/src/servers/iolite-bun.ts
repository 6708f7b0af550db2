import { PORT } from "../contract.ts";
import { app } from "./iolite-app.ts";

await app.start();

/** Bun serves a module's default export. */
export default { port: PORT, hostname: "127.0.0.1", fetch: (request: Request) => app.fetch(request) };
