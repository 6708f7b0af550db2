import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createRouter, parseHost, parsePath } from "./index.ts";

// The plain matcher: one regular expression for each route, tried in turn. An encoded slash stands in it as "|".
const KINDS = {
  str: ["[^/]+", String],
  int: ["\\d+", Number],
  float: ["\\d+(?:\\.\\d+)?", Number],
  path: [".*", String],
};

function plainTemplate(source, tail = "", strPattern = KINDS.str[0]) {
  const params = [];
  const pattern = source.replaceAll(".", "\\.").replace(/\{(\w+):(\w+)\}/g, (_, name, kind) => {
    params.push([name, KINDS[kind][1]]);
    return `(${kind === "str" ? strPattern : KINDS[kind][0]})`;
  });
  const expression = new RegExp(`^${pattern}${tail}$`);
  return (text) => {
    const found = expression.exec(text);
    return (
      found && Object.fromEntries(params.map(([name, read], i) => [name, read(found[i + 1].replaceAll("|", "/"))]))
    );
  };
}

function plainMatch(route, path, host) {
  const decoded = decodeURIComponent(path.replaceAll("%2F", "|"));
  const template = route.prefix ? plainTemplate(route.path.replace(/\/$/, ""), "(?:/.*)?") : plainTemplate(route.path);
  const inPath = template(decoded);
  const inHost = route.host ? plainTemplate(route.host, "", "[^.]+")(host) : {};
  return inPath && inHost ? [{ value: route.value, params: { ...inHost, ...inPath }, methods: route.methods }] : [];
}

const takes = (methods, method) => methods === "any" || methods.includes(method);
const METHODS = ["GET", "POST", "PUT"];
const HOSTS = ["a.x", "1.x", "a.b.x"];
const TEXTS = ["a", "b", "1", "1.5", "a.b", "a1", "1-a-b", "", "%61", "a%2Fb"];
const SHAPES = [
  "a",
  "b",
  "1",
  "a.b",
  "{:str}",
  "{:int}",
  "{:float}",
  "a{:str}",
  "a{:int}",
  "{:str}.b",
  "{:str}.{:str}",
];
const SPANS = ["{:path}", "a{:path}", "{:path}.b"];

const routes = fc.array(
  fc
    .record({
      segments: fc.array(fc.constantFrom(...SHAPES, "{:int}-{:str}", ...SPANS), { maxLength: 3 }),
      slash: fc.constantFrom("", "", "", "/"),
      prefix: fc.constantFrom(false, false, false, true),
      methods: fc.constantFrom(["GET"], ["GET"], ["POST"], ["GET", "POST"], "any"),
      host: fc.constantFrom(undefined, undefined, undefined, "a.x", "{h:str}.x", "{g:int}.x"),
    })
    .filter(({ segments, prefix }) => segments.filter((text) => SPANS.includes(text)).length <= (prefix ? 0 : 1))
    .map(({ segments, slash, ...rest }) => {
      const path = segments.length === 0 ? "/" : `/${segments.join("/")}${slash}`;
      return { ...rest, path: path.replace(/\{:/g, (_, offset) => `{p${offset}:`) };
    }),
  { minLength: 1, maxLength: 12, size: "max" },
);
const paths = fc.array(
  fc.array(fc.constantFrom(...TEXTS), { maxLength: 4 }).map((texts) => `/${texts.join("/")}`),
  { minLength: 25, maxLength: 25 },
);

test("the router agrees with a plain linear matcher, and refuses only routes that would never have won", async () => {
  const seen = { matches: 0, refusals: 0 };
  const property = fc.property(routes, paths, (declared, requests) => {
    const router = createRouter();
    const all = declared.map((route, value) => ({ ...route, value }));
    const added = all.filter(({ path, host, ...route }) => {
      try {
        router.add({ ...route, path: parsePath(path), host: host && parseHost(host), label: path });
        return true;
      } catch (error) {
        expect(error.code).toBe("IOLITE_ROUTE_UNREACHABLE");
        seen.refusals++;
        return false;
      }
    });
    // Each route's own path is asked for too, since random ones seldom reach a deep route.
    for (const path of [...requests, ...all.map((route) => route.path.replace(/\{.*?\}/g, "1"))]) {
      for (const host of HOSTS) {
        const plain = all.flatMap((route) => plainMatch(route, path, host));
        const winners = METHODS.map((method) => plain.find((match) => takes(match.methods, method)));
        seen.matches += plain.length;
        expect([router.matchAll(path, host), METHODS.map((method) => router.match(method, path, host))]).toEqual([
          plain.filter((match) => added.includes(all[match.value])),
          winners.map((match) => match && { value: match.value, params: match.params }),
        ]);
      }
    }
  });
  await fc.assert(property, { numRuns: 300 });
  expect(seen.matches).toBeGreaterThan(5000);
  expect(seen.refusals).toBeGreaterThan(100);
});
