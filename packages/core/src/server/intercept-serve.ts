import type { App } from "../app/app.ts";
import type { ServeOptions, Server } from "./serve.ts";

/** Stands in for `serve()`. `proceed` does what `serve()` would have done. */
export type ServeInterceptor = (
  app: App,
  options: ServeOptions,
  proceed: (app: App, options: ServeOptions) => Promise<Server>,
) => Promise<Server>;

const interceptors: ServeInterceptor[] = [];

/** For tools that import a program which ends in `await serve(app)`. It lasts until the function it gives is called. */
export function interceptServe(interceptor: ServeInterceptor): () => void {
  interceptors.push(interceptor);
  return () => {
    if (interceptors.includes(interceptor)) interceptors.splice(interceptors.indexOf(interceptor), 1);
  };
}

export function currentInterceptor(): ServeInterceptor | undefined {
  return interceptors.at(-1);
}
