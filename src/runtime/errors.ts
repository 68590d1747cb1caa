/** Thrown when the server answers with a failure status. */
export class ApiError<Status extends number = number, Body = unknown> extends Error {
  readonly status: Status;
  readonly body: Body;
  readonly response: Response;

  constructor(message: string, response: Response, body: Body) {
    super(message);
    this.name = "ApiError";
    this.status = response.status as Status;
    this.body = body;
    this.response = response;
  }
}

/** Name an operation's error type to get `body` by `status`: `isApiError<GetPetError>(error)`. */
export function isApiError<Failure extends ApiError = ApiError>(error: unknown): error is Failure {
  return error instanceof ApiError;
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
type FailureStatus = ToNumber<`${3 | 4 | 5}${Digit}${Digit}`>;
type InRange<Key> = Key extends `${infer First}XX` ? ToNumber<`${First}${Digit}${Digit}`> : never;
type Ranged<Bodies, Key> = Exclude<InRange<Key>, keyof Bodies>;
type Documented<Bodies, Key = keyof Bodies> = Key extends keyof Bodies
  ? Key extends "default"
    ? never
    : ApiError<Key extends number ? Key : Ranged<Bodies, Key>, Bodies[Key]>
  : never;

/** An `ApiError` for each documented status, and one for all the others. */
export type ApiErrors<Bodies> =
  | Documented<Bodies>
  | ApiError<
      Exclude<FailureStatus, keyof Bodies | InRange<keyof Bodies>>,
      "default" extends keyof Bodies ? Bodies["default" & keyof Bodies] : unknown
    >;
