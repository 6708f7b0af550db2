import "reflect-metadata";
import * as nest from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { createVerifier } from "fast-jwt";
import type * as v from "valibot";
import { OTHER_PATHS, PORT, receiptFor, SECRET } from "../contract.ts";
import { Order, PostsQuery } from "./schemas.ts";

const verify = createVerifier({ key: SECRET, algorithms: ["HS256"], cache: true });

class TokenGuard implements nest.CanActivate {
  canActivate(context: nest.ExecutionContext): boolean {
    const request = context.switchToHttp().getRequest();
    try {
      request.user = verify(request.headers.authorization?.slice(7) ?? "");
      return true;
    } catch {
      throw new nest.UnauthorizedException();
    }
  }
}

/** A controller with one action. Decorators are not erasable syntax, so they are called as the compiler would. */
function controller(
  onMethod: MethodDecorator[],
  onParameters: ParameterDecorator[],
  handle: (...args: never[]) => unknown,
) {
  class Controller {}
  const descriptor = { value: handle };
  Object.defineProperty(Controller.prototype, "handle", descriptor);
  for (const [index, decorate] of onParameters.entries()) decorate(Controller.prototype, "handle", index);
  for (const decorate of onMethod) decorate(Controller.prototype, "handle", descriptor);
  nest.Controller()(Controller);
  return Controller;
}

const id = nest.Param("id", nest.ParseIntPipe);
const pipes = [new nest.StandardSchemaValidationPipe()];
const controllers = [
  ...OTHER_PATHS.map((path) => controller([nest.Get(`${path}/:id`)], [id], (id: number) => ({ id }))),
  controller([nest.Get("/hello")], [], () => ({ message: "Hello, world" })),
  controller(
    [nest.Get("/users/:id/posts")],
    [id, nest.Query({ schema: PostsQuery, pipes })],
    (id: number, { limit, tag }: v.InferOutput<typeof PostsQuery>) => ({ id, limit, tags: tag }),
  ),
  controller([nest.Post("/orders")], [nest.Body({ schema: Order, pipes })], (order: v.InferOutput<typeof Order>) =>
    receiptFor(order),
  ),
  controller([nest.Get("/me"), nest.UseGuards(TokenGuard)], [nest.Req()], ({ user }: { user: { sub: string } }) => ({
    name: user.sub,
  })),
];

class AppModule {}
nest.Module({ controllers })(AppModule);

const app = await NestFactory.create(AppModule, new FastifyAdapter(), { logger: ["error"] });
await app.listen(PORT, "127.0.0.1");
