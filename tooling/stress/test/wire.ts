import { connect } from "node:net";

export const MULTIPART = "multipart/form-data; boundary=xx";
export const URL_ENCODED = "application/x-www-form-urlencoded";
export const FIELD_HEAD = '--xx\r\nContent-Disposition: form-data; name="a"\r\n\r\n';
export const FILE_HEAD = '--xx\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
export const FORM_END = "\r\n--xx--\r\n";

/** The head of a POST. With no length, its body is chunked. */
export function headOf(path, type, length) {
  const framing = length === undefined ? "transfer-encoding: chunked" : `content-length: ${length}`;
  return `POST ${path} HTTP/1.1\r\nhost: a\r\ncontent-type: ${type}\r\n${framing}\r\n\r\n`;
}

export function chunkOf(text) {
  return `${text.length.toString(16)}\r\n${text}\r\n`;
}

/** Opens a connection and sends some text. `closed` gives all that the server sent. */
export function dial(port, text) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  let received = "";
  socket.on("data", (chunk) => {
    received = (received + chunk).slice(0, 4096);
  });
  socket.write(text);
  return { socket, closed: new Promise((resolve) => socket.on("close", () => resolve(received))) };
}

/** Sends `start`, then `filler` over and over up to 1 GiB, until the server ends the connection. */
export async function flood(port, start, filler) {
  const { socket, closed } = dial(port, start);
  const block = Buffer.from(filler);
  let sent = 0;
  for (; sent < 2 ** 30 && socket.writable; sent += block.length) {
    await new Promise((resolve) => socket.write(block, () => setImmediate(resolve)));
  }
  return { answer: await closed, sent };
}
