import { unique } from "../collections.ts";

/** Spring's two lists of groups. A backend has one of them at most. */
export const LISTINGS = ["/v3/api-docs/swagger-config", "/swagger-resources"];

/** What may list several groups comes before what holds one. */
const PATHS = [
  ...LISTINGS,
  "/v3/api-docs", // springdoc, Springfox 3
  "/v2/api-docs", // Springfox
  "/swagger/index.html", // Swashbuckle
  "/swagger/v1/swagger.json",
  "/openapi/v1.json", // ASP.NET
  "/openapi.json", // FastAPI
  "/openapi.yaml",
  "/swagger.json",
  "/api-json", // NestJS
  "/docs-json",
  "/api/docs-json",
  "/swagger-json",
  "/api/schema/", // drf-spectacular
  "/schema/",
  // Pages, for a spec that was moved or has no address of its own.
  "/swagger-ui.html",
  "/swagger-ui/index.html",
  "/docs",
  "/api/docs",
  "/api-docs",
  "/api",
  "/swagger",
  "/redoc",
  "/scalar",
];

/** What follows the backend's base in the address of a docs page. */
const PAGE_FILE = /\/(webjars\/)?swagger-ui(\/.*)?$|(\/swagger)?\/[^/]*\.html?$/;
const PAGE_ROUTE = /\/(swagger|scalar(\/[^/]+)?|docs|redoc)$/;

/** Whether the address names one document, so that any other would be the wrong one. */
export function namesDocument({ pathname, searchParams }: URL): boolean {
  const named = /[.-](json|ya?ml)$|\/v\d\/api-docs(\/|$)|\/swagger-resources$/i.test(pathname);
  return named || searchParams.has("group");
}

/** Where backends keep their specs, under the address given or the page that it led to. */
export function guessesFor(address: URL, page: URL | undefined): URL[] {
  const pathOf = (url: URL): string => url.pathname.replace(/\/+$/, "");
  const given = pathOf(address).replace(PAGE_FILE, "");
  const seen = page?.origin === address.origin ? pathOf(page) : "";
  const abovePage = [PAGE_FILE, PAGE_ROUTE].find((pattern) => pattern.test(seen));
  const bases = unique([...(abovePage ? [seen.replace(abovePage, "")] : []), given]);
  // NestJS serves the spec of its page `/X` at `/X-json`.
  const beside = given ? [`${given}-json`, `${given}-yaml`] : [];
  const paths = [...beside, ...bases.flatMap((base) => PATHS.map((path) => base + path))];
  return paths.map((path) => new URL(address.origin + path + address.search));
}
