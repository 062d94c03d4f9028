// A server on the loopback address, for the tests of `fetch`.

/**
 * Calls `action` with a server that has these routes, which it may change. A route is a function
 * that gives a response, or else text or a value to send as JSON.
 */
export async function serving(routes, action) {
  const requests = [];
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
    const { pathname } = new URL(request.url);
    requests.push(pathname);
    const route = routes[pathname];
    if (route === undefined) return new Response("Not found", { status: 404 });
    if (typeof route === "function") return route(request);
    return new Response(typeof route === "string" ? route : JSON.stringify(route));
  });
  try {
    await action({ origin: `http://127.0.0.1:${server.addr.port}`, routes, requests });
  } finally {
    await server.shutdown();
  }
}

export const redirect = (location, status = 302) => () =>
  new Response(null, { status, headers: { location } });
