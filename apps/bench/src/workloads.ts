import { createHmac } from "node:crypto";
import { type Order, receiptFor, SECRET } from "./contract.ts";

export function signToken(id: number): string {
  const encode = (value: object) => Buffer.from(JSON.stringify(value)).toString("base64url");
  const now = Math.floor(Date.now() / 1000);
  const content = `${encode({ alg: "HS256", typ: "JWT" })}.${encode({ sub: "ada", jti: `${id}`, iat: now, exp: now + 7200 })}`;
  return `${content}.${createHmac("sha256", SECRET).update(content).digest("base64url")}`;
}

export interface Call {
  readonly method?: string;
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface Workload {
  readonly title: string;
  readonly call: Call;
  readonly status: number;
  readonly answer: unknown;
  /** A call that must get a 4xx, which shows that the server does check. */
  readonly refused?: Call;
  /** Gives every request a token of its own. */
  readonly freshTokens?: boolean;
  /** The default is 32. */
  readonly connections?: number;
  /** The ratio to Fastify that Iolite must reach. */
  readonly target?: number;
}

const order: Order = {
  customer: "Ada Lovelace",
  items: Array.from({ length: 20 }, (_, n) => ({
    sku: `BOOK-0000${1000 + n}`,
    quantity: 1 + (n % 3),
    price: 10.25 + n,
  })),
};
const postOrder = (value: unknown): Call => ({
  method: "POST",
  path: "/orders",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(value),
});
const hello = { call: { path: "/hello" }, status: 200, answer: { message: "Hello, world" } };
const getMe = (token: string): Call => ({ path: "/me", headers: { authorization: `Bearer ${token}` } });
const me = { call: getMe(signToken(0)), status: 200, answer: { name: "ada" }, refused: getMe(`${signToken(0)}AAAA`) };

export const WORKLOADS = {
  json: { title: "a small JSON answer", ...hello, target: 1 },
  params: {
    title: "path and query parameters",
    call: { path: "/users/42/posts?limit=10&tag=news&tag=books" },
    status: 200,
    answer: { id: 42, limit: 10, tags: ["news", "books"] },
    refused: { path: "/users/42/posts?limit=ten&tag=a&tag=b" },
    target: 1.08,
  },
  order: {
    title: "a validated 1 KB order",
    call: postOrder(order),
    status: 201,
    answer: receiptFor(order),
    refused: postOrder({ ...order, items: [{ sku: "A", quantity: 0, price: 1 }] }),
    target: 1.1,
  },
  token: { title: "a repeated token", ...me, target: 1.4 },
  tokens: { title: "a new token each time", ...me, freshTokens: true },
  single: { title: "a small JSON answer, one connection", ...hello, connections: 1 },
} satisfies Record<string, Workload>;
