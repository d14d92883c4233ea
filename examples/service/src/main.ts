import { createServer } from "./server.js";
import { Shop } from "./shop.sf";

const server = createServer(new Shop("products.json"));
server.listen(Number(process.env.PORT ?? 8080), "127.0.0.1", () => {
  const address = server.address();
  if (typeof address === "object" && address) console.log(`listening on http://${address.address}:${address.port}`);
});
