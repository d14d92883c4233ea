import http from "node:http";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root, sfc } from "./support/sfc.mjs";

const example = (file, args = [], options = {}) => sfc(["run", path.join(root, "examples", file), ...args], options);

test("fib.sf", async () =>
  expect((await example("fib.sf")).stdout).toContain("fib(100) = 354224848179261915075 = 3 * 5 * 5 * 11"));

describe.concurrent("the argument parser", () => {
  test.for([
    ["", "Hello, world!\n"],
    ["--name Ada -lc 2", "HELLO, ADA!\nHELLO, ADA!\n"],
    ["--name=a=b Bo -- --loud", "Hello, a=b and Bo and --loud!\n"],
    ["wave --hands 2", "o/o/\n"],
    ["wave -h", "Usage: greet wave [--hands N]\n"],
    ["--version", "1.0\n"],
  ])("takes `%s`", async ([words, stdout], { expect }) => {
    expect(await example("args/greet.sf", words.split(" ").filter(Boolean))).toMatchObject({
      stdout,
      stderr: "",
      status: 0,
    });
  });

  test.for([
    ["--nope", "--nope is not an option"],
    ["-c", "-c needs a value"],
    ["--count=many", "--count needs a number"],
    ["--loud=1", "--loud takes no value"],
  ])("refuses `%s`", async ([word, message], { expect }) => {
    expect(await example("args/greet.sf", [word])).toMatchObject({
      stdout: "",
      stderr: `error: ${message}\n`,
      status: 2,
    });
  });
});

describe("the CGI module, behind a web server", () => {
  const server = http.createServer(async (request, response) => {
    const input = Buffer.concat(await request.toArray());
    const env = {
      QUERY_STRING: request.url.split("?")[1] ?? "",
      CONTENT_TYPE: request.headers["content-type"],
      CONTENT_LENGTH: `${input.length}`,
    };
    const { stdout, stderr } = await example("cgi/order.sf", [], { env, input });
    if (stderr) return response.writeHead(500).end(stderr);
    const [head, body] = stdout.split("\r\n\r\n");
    const { Status = "200", ...headers } = Object.fromEntries(
      head.split("\r\n").map((line) => /^([^:]+): (.*)/.exec(line).slice(1)),
    );
    return response.writeHead(parseInt(Status), headers).end(body);
  });
  beforeAll(() => new Promise((resolve) => server.listen(0, "127.0.0.1", resolve)));
  afterAll(() => void server.close());

  const ask = (query, options) =>
    fetch(`http://127.0.0.1:${server.address().port}/order?${query}`, { redirect: "manual", ...options });
  const json = (body) => ask("", { method: "POST", headers: { "content-type": "application/json" }, body });

  test("reads a query with a repeated key, and a form", async () => {
    const response = await ask("item=green+tea&item=cr%C3%AApe", {
      method: "POST",
      body: new URLSearchParams({ item: "a&b=c" }),
    });
    expect([await response.text(), response.headers.get("x-items")]).toEqual(["3 items: green tea, crêpe, a&b=c", "3"]);
  });

  test("reads JSON", async () => {
    expect(await (await json('{"items": ["é", 2]}')).text()).toBe("2 items: é, 2");
    expect((await json("{")).status).toBe(400);
  });

  test.for([301, 302, 303, 307])("redirects with %i", async (status) => {
    const response = await ask(`moved=${status}&to=/elsewhere`);
    expect([response.status, response.headers.get("location")]).toEqual([status, "/elsewhere"]);
  });

  test("refuses a line break in a header", async () => {
    const response = await ask("moved=302&to=/%0D%0ASet-Cookie:+a=b");
    expect([response.status, response.headers.get("set-cookie"), response.headers.get("location")]).toEqual([
      400,
      null,
      null,
    ]);
  });
});
