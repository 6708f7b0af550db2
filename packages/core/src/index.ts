export { type Transformer, type Transformers, transformer } from "@iolite/routing";
export {
  type AppInfo,
  type BackgroundTask,
  type Binding,
  type CookieOptions,
  type Description,
  type Duration,
  type ErrorHandler,
  type Form,
  type Hook,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Input,
  type InputSite,
  type Inputs,
  type InputValue,
  type InputValues,
  type Interceptor,
  IoliteError,
  isHttpError,
  isIoliteError,
  type LevelOptions,
  type Limits,
  type Logger,
  type MaybePromise,
  type Middleware,
  type MultiMap,
  type Next,
  type Permission,
  type Plugin,
  type PluginContext,
  type Refusal,
  type RequestHeaders,
  type ResponseOptions,
  type Responses,
  type RouteInfo,
  type RouteSite,
  type Schema,
  type SchemaInput,
  type SchemaOutput,
  type Upload,
  ValidationError,
  type ValidationIssue,
  type WireOf,
  type WirePart,
} from "@iolite/types";
export { type App, createApp, isApp, type StartOptions } from "./app/app.ts";
export type { AppOptions, AppStart, Lifespan } from "./app/options.ts";
export { abort } from "./errors/abort.ts";
export { onError } from "./errors/on-error.ts";
export { problemDetails } from "./errors/problem-details.ts";
export { ClientError, ServerError } from "./errors/status-class.ts";
export * from "./errors/statuses.ts";
export type { TrustProxy } from "./request/forwarded.ts";
export { type Encoder, encoder } from "./response/encoders.ts";
export { html, type JsonResponse, json, redirect, type StreamSource, stream, text } from "./response/makers.ts";
export { type SendFileOptions, sendFile } from "./response/send-file.ts";
export { type ServerSentEvent, type SseOptions, sse } from "./response/sse.ts";
export {
  type Group,
  type GroupOptions,
  host,
  include,
  type Mountable,
  type RouteNode,
  type Routes,
} from "./routes/include.ts";
export {
  del,
  get,
  head,
  type None,
  options,
  patch,
  post,
  put,
  type Route,
  type RouteMaker,
  type RouteOptions,
  type RouteTypes,
  route,
} from "./routes/route.ts";
export { type WebSocketOptions, type WebSocketRoute, websocket } from "./routes/websocket.ts";
export type { FetchOptions } from "./server/fetch-exchange.ts";
export { interceptServe, type ServeInterceptor } from "./server/intercept-serve.ts";
export { type ServeOptions, type Server, serve } from "./server/serve.ts";
export type { Socket, SocketClose, SocketMessage } from "./websocket/socket.ts";
