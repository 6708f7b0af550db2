import assert from "node:assert/strict";
import { createHash, randomInt, randomUUID } from "node:crypto";
import { type Call, send } from "./caller.ts";

/** A call, the status that it should get, and what to do with the text of that answer. */
export interface Step extends Call {
  readonly status: number;
  readonly onAnswer?: (text: string) => void;
}

interface Article {
  readonly path: string;
  readonly body: string;
  readonly comments: string[];
}

const USERS = 8;
const FILE = "0123456789abcdef".repeat(1024);
const FILE_DIGEST = createHash("sha1").update(FILE).digest("hex");

function anyOf<T>(items: readonly T[]): T {
  // The index is within the list.
  return items[randomInt(items.length)] as T;
}

/** What Conduit's callers do, and a record of each write that they were told had succeeded. */
export class Traffic {
  readonly #port: number;
  readonly #tokens: string[] = [];
  readonly #articles: Article[] = [];
  readonly #mix: (() => Step)[];

  constructor(port: number, uploadPort: number) {
    this.#port = port;
    const preflight = { origin: "http://127.0.0.1", "access-control-request-method": "POST" };
    const perThousand: [number, () => Step][] = [
      [300, () => this.#step("GET", "/api/tags", 200)],
      [120, () => this.#step("GET", "/api/user", 200)],
      [80, () => this.#step("GET", `/api/profiles/user${randomInt(USERS)}`, 200)],
      [50, () => this.#step("GET", anyOf(this.#articles).path, 200)],
      [20, () => this.#step("GET", `${anyOf(this.#articles).path}/comments`, 200)],
      [10, () => this.#step("GET", `/api/articles?limit=5&tag=tag${randomInt(20)}`, 200)],
      [150, () => ({ ...this.#step("OPTIONS", "/api/articles", 204), headers: preflight })],
      [100, () => this.#step("GET", `/api/${randomUUID()}`, 404)],
      [70, () => ({ ...this.#step("GET", "/api/user", 401), headers: { authorization: `Token ${randomUUID()}` } })],
      [30, () => this.#step("POST", "/api/users", 422, { user: { email: 1 } })],
      [28, () => ({ ...this.#step("POST", "/api/users", 400, {}), body: '{"user":' })],
      [25, () => this.#comment()],
      [2, () => this.#publish()],
      [5, () => this.#step("DELETE", `${anyOf(this.#articles).path}/favorite`, 200)],
      [10, () => uploadTo(uploadPort)],
    ];
    this.#mix = perThousand.flatMap(([count, make]) => Array.from({ length: count }, () => make));
  }

  /** Registers the users, and publishes a first article. */
  async begin(): Promise<void> {
    for (let index = 0; index < USERS; index++) {
      const user = { username: `user${index}`, email: `user${index}@example.com`, password: randomUUID() };
      this.#tokens.push((await take(this.#step("POST", "/api/users", 201, { user }))).user.token);
    }
    await take(this.#publish());
  }

  next(): Step {
    return anyOf(this.#mix)();
  }

  /** Reads back every acknowledged write. */
  async audit(): Promise<{ writes: number; lost: number }> {
    let writes = 0;
    let lost = 0;
    for (const { path, body, comments } of this.#articles) {
      const article = await send(this.#step("GET", path, 200));
      const list = await send(this.#step("GET", `${path}/comments`, 200));
      writes += 1 + comments.length;
      lost += Number(!article.text.includes(body)) + comments.filter((each) => !list.text.includes(each)).length;
    }
    return { writes, lost };
  }

  #publish(): Step {
    const body = randomUUID();
    const article = { title: `On ${body}`, description: "A soak", body, tagList: [`tag${randomInt(20)}`] };
    const onAnswer = (text: string) =>
      this.#articles.push({ path: `/api/articles/${JSON.parse(text).article.slug}`, body, comments: [] });
    return { ...this.#step("POST", "/api/articles", 201, { article }), onAnswer };
  }

  #comment(): Step {
    const { path, comments } = anyOf(this.#articles);
    const body = randomUUID();
    return {
      ...this.#step("POST", `${path}/comments`, 201, { comment: { body } }),
      onAnswer: () => comments.push(body),
    };
  }

  #step(method: string, path: string, status: number, json?: object): Step {
    const headers: Record<string, string> = json ? { "content-type": "application/json" } : {};
    if (this.#tokens.length > 0) headers.authorization = `Token ${anyOf(this.#tokens)}`;
    return { port: this.#port, method, path, status, headers, body: json && JSON.stringify(json) };
  }
}

function uploadTo(port: number): Step {
  return {
    port,
    method: "POST",
    path: "/upload",
    status: 201,
    headers: { "content-type": "multipart/form-data; boundary=xx" },
    body: `--xx\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${FILE}\r\n--xx--\r\n`,
    onAnswer: (text) => assert.equal(text, FILE_DIGEST),
  };
}

async function take(step: Step) {
  const { status, text } = await send(step);
  assert.equal(status, step.status, text);
  step.onAnswer?.(text);
  return JSON.parse(text);
}
