import http from "node:http";
import { text } from "node:stream/consumers";
import { Refusal } from "./refusal.sf";
import type { Listing, Quote, Shop } from "./shop.sf";

type Answer = readonly [status: number, body: Listing | Quote | { error: string }];

function parseOrder(json: string): object | undefined {
  try {
    const order: unknown = JSON.parse(json);
    return typeof order === "object" && order !== null && !Array.isArray(order) ? order : undefined;
  } catch {
    return undefined;
  }
}

async function route(shop: Shop, request: http.IncomingMessage): Promise<Answer> {
  const { method, url = "" } = request;
  const id = /^\/products\/([\w-]+)$/.exec(url)?.[1];
  if (method === "GET" && id !== undefined) return [200, await shop.listing(id)];
  if (method !== "POST" || url !== "/quotes") return [404, { error: "there is no such route" }];
  const order = parseOrder(await text(request));
  return order ? [200, await shop.quote(order)] : [400, { error: "an order must be a JSON object" }];
}

/** What Sidef gave to `die` is the error's `cause`. */
function explain(error: unknown): Answer {
  if (error instanceof Error && error.cause instanceof Refusal)
    return [Number(error.cause.status), { error: error.cause.reason }];
  console.error(error);
  return [500, { error: "the service failed" }];
}

export function createServer(shop: Shop): http.Server {
  return http.createServer(async (request, response) => {
    const [status, body] = await route(shop, request).catch(explain);
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
}
