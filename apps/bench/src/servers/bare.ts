import { createHmac, timingSafeEqual } from "node:crypto";
import { createServer, type ServerResponse } from "node:http";
import { type Order, PORT, receiptFor, SECRET } from "../contract.ts";

// The ceiling on node:http: each workload written out by hand, with no framework. Like Iolite, it writes the
// answers of one turn of the event loop together.

const verified = new Map<string, { sub: string; exp: number }>();

const finished: [ServerResponse, string][] = [];

function flush(): void {
  for (const [response, body] of finished.splice(0)) response.end(body);
}

function send(response: ServerResponse, status: number, value: unknown): void {
  const body = JSON.stringify(value);
  response.writeHead(status, ["content-type", "application/json", "content-length", `${Buffer.byteLength(body)}`]);
  if (finished.push([response, body]) === 1) setImmediate(flush);
}

function posts(url: string, response: ServerResponse): void {
  const query = new URLSearchParams(url.slice(url.indexOf("?")));
  const answer = {
    id: Number.parseInt(url.slice(7), 10),
    limit: Number(query.get("limit")),
    tags: query.getAll("tag"),
  };
  send(response, Number.isInteger(answer.id + answer.limit) ? 200 : 422, answer);
}

function order(text: string, response: ServerResponse): void {
  const value: Order = JSON.parse(text);
  const isValid =
    typeof value.customer === "string" &&
    value.items.every(
      ({ sku, quantity, price }) =>
        typeof sku === "string" && Number.isInteger(quantity) && quantity >= 1 && price >= 0,
    );
  send(response, isValid ? 201 : 422, receiptFor(value));
}

function verify(token: string) {
  const dot = token.lastIndexOf(".");
  const given = Buffer.from(token.slice(dot + 1), "base64url");
  const right = createHmac("sha256", SECRET).update(token.slice(0, dot)).digest();
  if (given.length !== right.length || !timingSafeEqual(given, right)) return undefined;
  if (verified.size >= 1000) verified.clear();
  verified.set(token, JSON.parse(Buffer.from(token.slice(token.indexOf(".") + 1, dot), "base64url").toString()));
  return verified.get(token);
}

function me(token: string, response: ServerResponse): void {
  const claims = verified.get(token) ?? verify(token);
  send(response, claims && claims.exp * 1000 > Date.now() ? 200 : 401, { name: claims?.sub });
}

createServer({ optimizeEmptyRequests: true }, (request, response) => {
  const { url = "" } = request;
  if (url === "/hello") send(response, 200, { message: "Hello, world" });
  else if (url === "/me") me(request.headers.authorization?.slice(7) ?? "", response);
  else if (url.startsWith("/users/")) posts(url, response);
  else {
    let text = "";
    request.on("data", (chunk) => (text += chunk)).on("end", () => order(text, response));
  }
}).listen(PORT, "127.0.0.1");
