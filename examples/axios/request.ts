// With "request": "./src/request.ts" in the config, every generated function sends through this.
import axios from "axios";
import type { HttpRequest } from "./api/client";

export const http = axios.create();

export async function request(call: HttpRequest): Promise<unknown> {
  const { signal } = call.options;
  const response = await http.request<unknown>({
    method: call.method,
    baseURL: http.defaults.baseURL ?? call.baseUrl,
    url: call.url,
    headers: call.headers,
    data: call.body ?? undefined,
    responseType: call.operation.responseType === "binary" ? "blob" : "json",
    ...(signal && { signal }),
  });
  return response.data;
}
