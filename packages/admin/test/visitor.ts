const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
const decode = (html) => html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => ENTITIES[name]);
const attribute = (tag, name) => decode(new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? "");
const textOf = (html) =>
  decode(html.replace(/<[^>]*>/g, " "))
    .replace(/\s+/g, " ")
    .trim();

/** A stand-in for a browser: it keeps cookies, follows redirects, and sends a form with all that the page put in it. */
export class Visitor {
  cookies = new Map();

  constructor(app, origin = "http://localhost") {
    this.app = app;
    this.origin = origin;
  }

  async logIn(username, password, path = "/admin/login") {
    return (await this.open(path)).submit({ username, password });
  }

  /** Opens a page, and sends its form with some changes. */
  async submit(path, changes) {
    return (await this.open(path)).submit(changes);
  }

  async open(path, init = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join("=")).join("; ");
    const response = await this.app.fetch(
      new Request(this.origin + path, { ...init, headers: { cookie, ...init.headers } }),
    );
    for (const line of response.headers.getSetCookie()) this.cookies.set(...line.split(";")[0].split("="));
    const location = response.headers.get("location");
    return location ? this.open(location) : new Page(this, path, response, await response.text());
  }
}

class Page {
  constructor(visitor, path, { status, headers }, html) {
    Object.assign(this, { visitor, path, status, headers, html });
    this.main = /<main.*<\/main>/s.exec(html)?.[0] ?? "";
    this.text = textOf(this.main);
  }

  /** The first cell of each row of a list. */
  get rows() {
    return [...this.main.matchAll(/<th scope="row">(.*?)<\/th>/gs)].map(([, cell]) => textOf(cell));
  }

  get errors() {
    const found = this.main.matchAll(/<p class="error" id="field-(\w+)-error">(.*?)<\/p>/gs);
    return Object.fromEntries([...found].map(([, name, message]) => [name, decode(message)]));
  }

  /** What the form would send as it stands. */
  get form() {
    const form = new FormData();
    for (const [whole, tag] of this.main.matchAll(/(<input[^>]*>)|<select.*?<\/select>|<textarea.*?<\/textarea>/gs)) {
      const name = attribute(whole, "name");
      const type = tag && attribute(tag, "type");
      if (type === "file" || (type === "checkbox" && !/ checked\b/.test(tag))) continue;
      if (tag) form.append(name, attribute(tag, "value") || (type === "checkbox" ? "on" : ""));
      else if (whole.startsWith("<select"))
        form.append(name, attribute(/<option[^>]* selected>/.exec(whole)[0], "value"));
      else form.append(name, decode(/>\n(.*)<\/textarea>/s.exec(whole)[1]));
    }
    return form;
  }

  link(text) {
    const found = [...this.main.matchAll(/(<a [^>]*>)(.*?)<\/a>/gs)].find(([, , inner]) => textOf(inner) === text);
    return found && attribute(found[1], "href");
  }

  follow(text) {
    return this.visitor.open(this.link(text));
  }

  /** An empty list takes a field out, as unticking a box does. */
  submit(changes = {}, path = this.path) {
    const body = this.form;
    for (const [name, values] of Object.entries(changes)) {
      body.delete(name);
      for (const value of [values].flat()) body.append(name, value);
    }
    // Without its own token, a page with no form still has the one of the menu.
    if (!body.has("_csrf") && !("_csrf" in changes)) body.set("_csrf", /name="_csrf" value="(.*?)"/.exec(this.html)[1]);
    return this.visitor.open(path, { method: "POST", body });
  }
}
