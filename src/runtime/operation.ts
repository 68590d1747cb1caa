/** What a generated function knows about its operation. */
export interface Operation {
  method: string;
  /** The template, such as `/pets/{id}`. */
  path: string;
  /** The security schemes that will do. Those in an inner list are needed together. */
  security?: (string | string[])[];
  /** Parameters and form fields that are not written the default way, by `query.name` and so on. */
  styles?: Record<string, Style>;
  /** The body's media type, if it is not `application/json`. */
  contentType?: string;
  accept?: string;
  /** How a success is read, if not as JSON. `any` goes by the response's own media type. */
  responseType?: "any" | "text" | "binary" | "events" | "text-events";
  /** The envelope's property that holds the result. */
  unwrap?: string;
  validate?: Validator;
}

export interface Style {
  style?:
    | "simple"
    | "label"
    | "matrix"
    | "form"
    | "cookie"
    | "spaceDelimited"
    | "pipeDelimited"
    | "tabDelimited"
    | "deepObject";
  explode?: boolean;
  allowReserved?: boolean;
  /** Set where the value is written as a document, such as JSON. */
  mediaType?: string;
}

export interface Validator {
  parse(value: unknown): unknown;
}

export interface Params {
  path?: object | undefined;
  query?: unknown;
  headers?: object | undefined;
  cookies?: object | undefined;
  body?: unknown;
}

export interface ServerSentEvent<Data> {
  event: string;
  data: Data;
  id: string | undefined;
}

export type EventStream<Data> = AsyncIterable<ServerSentEvent<Data>>;
