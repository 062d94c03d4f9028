// A fluent builder of HTTP requests.
import { ChainCore } from "@keelson/kit/chain";

/** Starts a GET request to `base`. After `query()` or `headers()`, each call adds one pair. */
export function request(base: string) {
  // The methods have unrelated arguments, so none should see those of another.
  return ChainCore(null, { argCache: false })
    .extendRuntime({ url: new URL(base), headers: new Headers(), init: {} as RequestInit })
    .extendInstanceFunctions({
      path({ runtime: { url } }, ...segments: (string | number)[]) {
        url.pathname = [url.pathname.replace(/\/$/, ""), ...segments.map(encodeURIComponent)].join(
          "/",
        );
      },
      query: (ch) => (name: string, value: string | number) =>
        ch.runtime.url.searchParams.append(name, `${value}`),
      headers: (ch) => (name: string, value: string) => ch.runtime.headers.set(name, value),
      build: ({ runtime: { url, headers, init } }) => new Request(url, { ...init, headers }),
    })
    .extendInstanceFunctions({
      post(ch, body: unknown) {
        ch.runtime.init = { method: "POST", body: JSON.stringify(body) };
        ch.runtime.headers.set("content-type", "application/json");
      },
      send: (ch) => fetch(ch.build()),
    });
}
