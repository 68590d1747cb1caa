import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{CLIENT_PATH,braces,docComment,entryPath,exportAll,headerOf,literalKey,objectLiteral,propertyKey,specifier,stringLiteral,unitPath,valueLiteral}from"./chunk-RXK5VYDE.js";import{admits,defaultExplode,defaultStyle,digestOf,essenceOf,intersectionOf,mediaKind,readSchema,soleChoiceOf,variantsOf,withLineFeeds}from"./chunk-GL4MTAYS.js";import{NEVER,NULL,STRING,UNKNOWN,childrenOf,mapChildren,objectOf,refsOf,someSchema}from"./chunk-VJQMYD24.js";import{declaredPackages,entryFile,findInstalled,
lockedPrettier}from"./chunk-KVWBF2PS.js";import{lazy}from"./chunk-UO2RYELU.js";import{ancestorsOf,isInside}from"./chunk-3G2TGGLO.js";import{drain,importFile,loadPrettier}from"./chunk-VWRNWAG2.js";import{asArray,asNumber,asObject,canonical,entriesOf,isObject}from"./chunk-JNKRR6NG.js";import{capitalize,exportsOf,firstFree,isDeclared,isIdentifier,labelOf,pascalCase,placeholdersOf,settleNames,wordsOf}from"./chunk-DT2WGVGI.js";import{TagsyncError,messageOf}from"./chunk-I24CKQWA.js";
import{groupBy,mapValues,own,reachable,sortBy,unique,uniqueBy}from"./chunk-XD5W4TGU.js";function enumObject({name,schema}){let only=schema.kind==="union"?soleChoiceOf(schema):schema;if(only?.kind!=="enum"||only.values.some(value=>typeof value=="object"))return[];let members=only.values.map((value,index)=>({value,text:typeof value=="string"?value:JSON.stringify(value),given:only.names?.[index]})),keys=settleNames(members,({text:text2,given,value})=>{let word=new RegExp("^\\p{L}","u").test(text2)?pascalCase(new RegExp("\\p{Ll}","u").test(text2)?text2:text2.toLowerCase()):text2;return[
given??word,text2,JSON.stringify(value)]},({text:text2},key)=>text2===key),entries=members.map(member2=>[keys.get(member2)??member2.text,valueLiteral(member2.value)]);return[`export const ${name} = ${objectLiteral(entries)} as const;`]}function schemaDocs(schema){let subject=schema.kind==="union"&&soleChoiceOf(schema)||schema,{docs=subject.docs,default:preset=subject.default,examples=subject.examples}=schema,tags=[...constraintsOf(subject).flatMap(([tag,value])=>value===void 0?[]:`@${tag} ${value}`),...preset===void 0?[]:[`@default ${JSON.stringify(preset)}`],...(examples??[]).map(example=>`@example ${JSON.stringify(example)}`),...schema.deprecated||subject.deprecated?["@deprecated"]:[]];return docComment(docs,tags)}function constraintsOf(schema){
switch(schema.kind){case"string":return[["format",schema.format],["minLength",schema.minLength],["maxLength",schema.maxLength],["pattern",schema.format?void 0:schema.patterns[0]]];case"number":return[["format",schema.format],boundTag(schema.minimum,"minimum","exclusiveMinimum"),boundTag(schema.maximum,"maximum","exclusiveMaximum"),["multipleOf",schema.multipleOf]];case"array":return[["minItems",schema.minItems],["maxItems",schema.maxItems]];default:return[]}}function boundTag(bound,tag,exclusive){
let worthTelling=bound&&Math.abs(bound.value)<Number.MAX_SAFE_INTEGER;return[bound?.exclusive?exclusive:tag,worthTelling?bound.value:void 0]}function endpointDocs(endpoint,withRoute){let{summary,description,server,deprecated}=endpoint,paragraphs=[summary&&description?.startsWith(summary)?void 0:summary,description,withRoute?`\`${labelOf(endpoint)}\``:void 0,server&&`Served from ${server}: pass that as \`baseUrl\` in the options.`];return docComment(paragraphs.filter(Boolean).join(`

`),deprecated?["@deprecated"]:[])}function typeDeclaration(name,schema,scope){let docs=schemaDocs(schema),text2=typeOf(schema,scope,!1);return schema.kind==="object"&&text2.startsWith("{")?`${docs}export interface ${name} ${text2}`:`${docs}export type ${name} = ${text2};`}function typeOf(schema,scope,deferred=!0){return alternativesOf(schema,scope,deferred).join(" | ")}function alternativesOf(schema,scope,deferred){switch(schema.kind){case"ref":return[scope.ref(schema.name)];case"binary":return[scope.global("Blob")];case"enum":return schema.
values.map(value=>literalType(value,scope));case"array":return[arrayType(schema,scope,deferred)];case"object":return[objectType(schema,scope,deferred)];case"union":return anyOf(schema.members,scope,deferred);case"intersection":{let members=schema.members.filter(member2=>!isEmptyObject(member2)),[first2=schema.members[0],second]=members;return first2&&!second?alternativesOf(first2,scope,deferred):[members.map(member2=>operand(member2,scope,deferred)).join(" & ")]}default:return[schema.kind]}}function anyOf(schemas,scope,deferred){
if(schemas.some(isAnything))return["unknown"];let all=unique(schemas.flatMap(member2=>alternativesOf(member2,scope,deferred))),types=all.filter(type=>type!=="never"&&type!=="null");return all.includes("null")&&types.push("null"),types.length>0?types:["never"]}function isAnything(schema){return schema.kind==="union"?schema.members.some(isAnything):schema.kind==="unknown"}function operand(schema,scope,deferred){let type=typeOf(schema,scope,deferred);return/^(union|enum|intersection)$/.test(schema.
kind)?`(${type})`:type}function literalType(value,scope){if(Array.isArray(value))return`[${value.map(item=>literalType(item,scope)).join(", ")}]`;if(!isObject(value))return valueLiteral(value);let members=Object.entries(value).map(([key,item])=>`${propertyKey(key)}: ${literalType(item??null,scope)};`);return members.length>0?braces(members):`${scope.global("Record")}<string, never>`}function arrayType(schema,scope,deferred){let{prefix,items,minItems=0,maxItems=1/0}=schema,rest=()=>`${operand(items,
scope,deferred)}[]`;if(prefix.length===0)return rest();let elements=prefix.slice(0,Math.max(0,maxItems)).map((item,index)=>operand(item,scope,deferred)+(index<minItems?"":"?"));return items.kind!=="never"&&maxItems>prefix.length&&elements.push(`...${rest()}`),`[${elements.join(", ")}]`}function isEmptyObject(schema){return schema.kind==="object"&&schema.properties.length===0&&valuesOf(schema).length===0}function valuesOf({patterns,additional}){let values=patterns.map(({schema})=>schema);return additional&&
additional.kind!=="never"?[...values,additional]:values}function objectType(schema,scope,deferred){let members=schema.properties.map(({name,required,schema:value2})=>`${schemaDocs(value2)}${propertyKey(name)}${required?"":"?"}: ${typeOf(value2,scope)};`),values=valuesOf(schema);if(members.length>0)return braces(values.length>0?[...members,`[key: string]: ${indexType(schema,scope)};`]:members);let fallback=schema.additional?"never":"unknown",value=values.length>0?anyOf(values,scope,!0).join(" | "):
fallback;return!deferred&&values.some(each=>someSchema(each,({kind})=>kind==="ref"))?braces([`[key: string]: ${value};`]):`${scope.global("Record")}<string, ${value}>`}function indexType(schema,scope){let named=schema.properties.map(property=>property.schema);if(named.some(each=>someSchema(each,({kind})=>kind==="object")))return"unknown";let types=anyOf([...valuesOf(schema),...named],scope,!0),optional=types[0]!=="unknown"&&schema.properties.some(({required})=>!required);return[...types,...optional?
["undefined"]:[]].join(" | ")}function endpointBlocks(endpoint,unit,scope){let names=exportsOf(endpoint,unit.layout),{client}=unit.options,optional=needsParams(endpoint)?"":"?",declaration3=(params,call2)=>`${endpointDocs(endpoint,!0)}export function ${names.function}(params${optional}: ${params}, options?: runtime.RequestOptions): runtime.Call<${call2}> {
return runtime.request(params, options, ${factsOf(endpoint,unit)});
}`;if(client==="simple")return[declaration3("runtime.Params","unknown")];let typesOnly=client==="none",types=[(typesOnly?endpointDocs(endpoint,!0):"")+typeDeclaration(names.params,endpoint.params,scope),responseDeclaration(names.response,endpoint,scope,typesOnly),`export type ${names.error} = ${typesOnly?failureBodies(endpoint,scope):errorType(endpoint,scope)};`];return typesOnly?types:[...types,declaration3(names.params,`${names.response}, ${names.error}`)]}function needsParams({params}){return params.
kind==="object"&&params.properties.some(({required})=>required)}function isStream({reads}){return reads==="events"||reads==="text-events"}function isValidated(endpoint,{options}){return options.validateResponses&&endpoint.result!==void 0&&!isStream(endpoint)}function responseDeclaration(name,endpoint,scope,typesOnly){let{result,mayBeEmpty}=endpoint;if(!result)return`export type ${name} = void;`;let type=typeOf(result,scope);return isStream(endpoint)&&!typesOnly?`export type ${name} = runtime.Eve\
ntStream<${type}>;`:mayBeEmpty&&type!=="unknown"?`export type ${name} = ${type} | undefined;`:typeDeclaration(name,result,scope)}function errorType({failures},scope){if(failures.length===0)return"runtime.ApiError";let members=failures.map(({status,docs,schema})=>{let key=/^\d+$/.test(status)?status:propertyKey(status);return`${docComment(docs)}${key}: ${typeOf(schema,scope)};`});return`runtime.ApiErrors<${braces(members)}>`}function failureBodies({failures},scope){let members=failures.map(({schema})=>schema).
filter(({kind})=>kind!=="unknown");return members.length>0?typeOf({kind:"union",members},scope):"unknown"}function factsOf(endpoint,unit){let{contentType,reads,unwrap}=endpoint,security=endpoint.security.map(requirement=>[...requirement.keys()]).filter(names=>names.length>0).map(names=>valueLiteral(names.length===1?names[0]:names)),styles=stylesOf(endpoint),text2=(value,preset)=>value===void 0||value===preset?void 0:stringLiteral(value),validator=`validators.${exportsOf(endpoint,unit.layout).response}\
Schema`;return objectLiteral([["method",text2(endpoint.method)],["path",text2(endpoint.prefix+endpoint.path)],["security",security.length>0?`[${unique(security).join(", ")}]`:void 0],["styles",styles.length>0?objectLiteral(styles):void 0],["contentType",text2(contentType,"application/json")],["accept",text2(acceptOf(endpoint),reads==="json"?"application/json":"*/*")],["responseType",text2(reads,"json")],["unwrap",text2(unwrap)],["validate",isValidated(endpoint,unit)?validator:void 0]])}function acceptOf({
responses}){let types=responses.filter(({status})=>status.startsWith("2")).flatMap(({contents})=>contents.filter((_,index)=>index===0||contents.every(({mediaType})=>mediaKind(mediaType)==="binary")));return unique(types.map(({mediaType})=>essenceOf(mediaType))).join(", ")||void 0}function stylesOf({parameters,body}){let ofParameters=parameters.flatMap(parameter=>{let style=styleOf(parameter,parameter.in);return parameter.in==="querystring"?mediaKind(parameter.mediaType??"")==="form"?[]:[["querys\
tring",style]]:style==="{}"?[]:[[`${parameter.in}.${parameter.name}`,style]]}),fields=[...body?.contents[0]?.encoding??[]];return[...ofParameters,...fields.map(([name,field])=>[`body.${name}`,styleOf(field,"body")])]}function styleOf({style,explode,allowReserved,mediaType},location){let styled=style!==defaultStyle(location)||explode!==defaultExplode(style);return mediaType&&!styled?objectLiteral([["mediaType",stringLiteral(mediaType)]]):objectLiteral([["style",style===defaultStyle(location)?void 0:
stringLiteral(style)],["explode",explode===defaultExplode(style)||style==="deepObject"?void 0:`${explode}`],["allowReserved",allowReserved?"true":void 0]])}var mainOutput={entry:(group,file)=>[exportAll(group,file)],unit(unit,file){let{blocks,referenced}=declarationsOf(unit),shared=[...referenced].filter(name=>unit.layout.types.get(name)?.home!==unit.home);return[...importsOf(unit,shared.sort(),file),...blocks]}};function declarationsOf(unit){let referenced=new Set,scope=scopeOf(unit,referenced);return{blocks:[...(unit.options.client==="simple"?[]:unit.types).flatMap(type=>[typeDeclaration(type.name,type.schema,scope),...unit.options.enumObjects?enumObject(
type):[]]),...unit.endpoints.flatMap(endpoint=>endpointBlocks(endpoint,unit,scope))],referenced}}function scopeOf({home,layout},referenced){return{ref(name){return referenced.add(name),name},global:name=>isVisible(name,home,layout)?`globalThis.${name}`:name}}function isVisible(name,home,{types}){let owner=types.get(name)?.home;return owner===home||owner===""}function importsOf(unit,shared,file){let{folder,home,endpoints,options}=unit,sharedFile=file.importOf(unitPath(folder,"")),imports=[endpoints.
length>0&&options.client!=="none"&&`import * as runtime from ${file.importOf(CLIENT_PATH)};`,shared.length>0&&`import type { ${shared.join(", ")} } from ${sharedFile};`,endpoints.some(endpoint=>isValidated(endpoint,unit))&&`import * as validators from ${file.importOf(unitPath(folder,home,"zod"))};`].filter(line=>line!==!1);return[...imports.length>0?[imports.join(`
`)]:[],...shared.length>0?[`export * from ${sharedFile};`]:[]]}var auth_default=`import { SECURITY_SCHEMES, type SchemeName } from "./api.ts";
import type { Operation } from "./operation.ts";

export interface SecurityScheme {
  in: "header" | "query" | "cookie";
  name: string;
  /** What goes before the credential, such as \`Bearer\`. */
  prefix?: string;
}

/** A token or a key; for Basic authentication, \`user:password\`. */
export type Credential = string | null | undefined;

/** Credentials by security scheme. A function is asked again for each request that needs it. */
export type Auth = Partial<
  Record<SchemeName, Credential | (() => Credential | Promise<Credential>)>
>;

/** The credentials for the first of the operation's alternatives that can be met in full. */
export async function credentialsFor(
  operation: Operation,
  auth: Auth | undefined,
): Promise<[SecurityScheme, string][]> {
  const sources = new Map<string, Auth[keyof Auth]>(Object.entries(auth ?? []));
  for (const alternative of operation.security ?? []) {
    const names = [alternative].flat();
    const found: [SecurityScheme, string][] = [];
    for (const name of names) {
      const source = sources.get(name);
      const credential = typeof source === "function" ? await source() : source;
      const scheme = SECURITY_SCHEMES[name];
      if (credential && scheme) found.push([scheme, withPrefix(credential, scheme.prefix)]);
    }
    if (found.length === names.length) return found;
  }
  return [];
}

function withPrefix(credential: string, prefix: string | undefined): string {
  if (prefix !== "Basic") return prefix ? \`\${prefix} \${credential}\` : credential;
  const bytes = Array.from(new TextEncoder().encode(credential));
  return \`Basic \${btoa(String.fromCharCode(...bytes))}\`;
}
`;var client_default=`import { BASE_URL } from "./api.ts";
import { credentialsFor, type Auth } from "./auth.ts";
import { decodeByType, decodeSuccess } from "./decode.ts";
import { encodeBody, encodeHeaders, encodeUrl, withQuery } from "./encode.ts";
import { ApiError } from "./errors.ts";
import type { Operation, Params } from "./operation.ts";
import { resultOf } from "./result.ts";

/** Besides these, any option of \`fetch\`, such as \`headers\`, \`credentials\` or \`cache\`. */
export interface ClientConfig extends Omit<RequestInit, "method" | "body" | "signal"> {
  baseUrl?: string | undefined;
  auth?: Auth | undefined;
  fetch?: ((request: Request) => Promise<Response>) | undefined;
}

export interface RequestOptions extends ClientConfig {
  /** The client to send with, in place of the default one. */
  client?: Client | undefined;
  signal?: AbortSignal | null | undefined;
}

export interface RequestContext {
  request: Request;
  operation: Operation;
}

export interface ResponseContext extends RequestContext {
  response: Response;
}

export interface ErrorContext extends RequestContext {
  error: unknown;
}

export interface Middleware {
  /** Runs in the order of \`use\`. Return a \`Request\` to send, or a \`Response\` to skip the network. */
  onRequest?(context: RequestContext): unknown;
  /** Runs in reverse order, for every status. Return a \`Response\` to take its place. */
  onResponse?(context: ResponseContext): unknown;
  /** Runs in reverse order when a call is about to throw. Return an \`Error\` to take its place. */
  onError?(context: ErrorContext): unknown;
}

export interface CallSuccess<Data> {
  data: Data;
  error: undefined;
  response: Response;
}

export interface CallFailure<Failure> {
  data: undefined;
  error: Failure;
  response: Response;
}

/** Resolves to the body, and throws an \`ApiError\` on a failure status. */
export interface Call<Data, Failure = ApiError> extends Promise<Data> {
  /** The outcome with no throw for a failure status. It still throws if there is no response. */
  result(): Promise<CallSuccess<Data> | CallFailure<Failure>>;
}

export interface Client {
  /** Where requests go, unless their options say otherwise. */
  readonly baseUrl: string;
  /** Sets the given options, each as a whole, and keeps the others. */
  configure(config: ClientConfig): void;
  use(...middleware: Middleware[]): void;
  eject(...middleware: Middleware[]): void;
  send(
    operation: Operation,
    params: Params,
    options?: RequestOptions,
  ): Promise<CallSuccess<unknown>>;
}

export function createClient(initial?: ClientConfig): Client {
  let config = initial;
  let stack: Middleware[] = [];
  return {
    get baseUrl() {
      return config?.baseUrl ?? BASE_URL;
    },
    configure(next) {
      config = {
        ...config,
        ...next,
      };
    },
    use(...middleware) {
      stack = [...stack, ...middleware];
    },
    eject(...middleware) {
      stack = stack.filter((each) => !middleware.includes(each));
    },
    async send(operation, params, options) {
      const context = {
        request: await prepare(operation, params, config, options),
        operation,
      };
      return exchange(context, stack, options?.fetch ?? config?.fetch ?? fetch);
    },
  };
}

/** The client that calls use unless their options name another. */
export const client: Client = /* @__PURE__ */ createClient();

export function request<Data, Failure>(
  params: Params | undefined,
  options: RequestOptions | undefined,
  operation: Operation,
): Call<Data, Failure> {
  const sent = (options?.client ?? client).send(operation, params ?? {}, options);
  const call = sent.then((success) => success.data as Data);
  return Object.assign(call, {
    result: () =>
      call.then(
        () => sent as Promise<CallSuccess<Data>>,
        (error: unknown) => {
          if (!(error instanceof ApiError)) throw error;
          return {
            data: undefined,
            error: error as Failure,
            response: error.response,
          };
        },
      ),
  });
}

async function prepare(
  operation: Operation,
  params: Params,
  config: ClientConfig | undefined,
  options: RequestOptions | undefined,
): Promise<Request> {
  const baseUrl = options?.baseUrl ?? config?.baseUrl ?? BASE_URL;
  let url = baseUrl.replace(/\\/+$/, "") + encodeUrl(operation, params);
  const headers = new Headers(config?.headers);
  const set = (value: string, name: string): void => {
    const earlier = /^cookie$/i.test(name) && headers.get(name);
    headers.set(name, earlier ? \`\${earlier}; \${value}\` : value);
  };
  for (const [scheme, value] of await credentialsFor(operation, options?.auth ?? config?.auth)) {
    if (scheme.in === "header") set(value, scheme.name);
    else if (scheme.in === "cookie") set(\`\${scheme.name}=\${value}\`, "Cookie");
    else url = withQuery(url, [scheme.name, value].map(encodeURIComponent).join("="));
  }
  const body = encodeBody(operation, params.body);
  if (body instanceof FormData) headers.delete("Content-Type");
  for (const [name, value] of encodeHeaders(operation, params)) {
    if (name !== "Accept" || !headers.has(name)) set(value, name);
  }
  new Headers(options?.headers).forEach(set);
  return new Request(absolute(url), {
    ...config,
    ...options,
    method: operation.method,
    headers,
    body,
    signal: options?.signal ?? null,
  });
}

function absolute(url: string): string {
  if (/^[a-z][a-z\\d+.-]*:/i.test(url)) return url;
  const page = Reflect.get(globalThis, "location") as Pick<URL, "href"> | undefined;
  if (page) return new URL(url, page.href).href;
  throw new TypeError("Outside a browser, give a full address: client.configure({ baseUrl })");
}

async function exchange(
  context: RequestContext,
  stack: Middleware[],
  send: (request: Request) => Promise<Response>,
): Promise<CallSuccess<unknown>> {
  const { operation } = context;
  const reversed = [...stack].reverse();
  try {
    let response: Response | undefined;
    for (const middleware of stack) {
      const result = response ?? (await middleware.onRequest?.(context));
      if (result instanceof Request) context.request = result;
      if (result instanceof Response) response = result;
    }
    response ??= await send(context.request);
    for (const middleware of reversed) {
      const result: unknown = await middleware.onResponse?.({
        ...context,
        response,
      });
      if (result instanceof Response) response = result;
    }
    if (!response.ok) {
      const message = \`\${operation.method} \${operation.path} failed with \${response.status}\`;
      throw new ApiError(message, response, await decodeByType(response));
    }
    return {
      data: resultOf(await decodeSuccess(response, operation), operation),
      error: undefined,
      response,
    };
  } catch (thrown) {
    let error = thrown;
    for (const middleware of reversed) {
      const result = await middleware.onError?.({
        ...context,
        error,
      });
      if (result instanceof Error) error = result;
    }
    throw error;
  }
}
`;var decode_default=`import { isJson } from "./encode.ts";
import type { Operation, ServerSentEvent } from "./operation.ts";

export async function decodeSuccess(response: Response, operation: Operation): Promise<unknown> {
  const how = operation.responseType;
  if (how === "events" || how === "text-events") return readEvents(response, how === "events");
  if (response.status === 204 || response.status === 205) return undefined;
  if (how === "binary") return response.blob();
  if (how === "text") return response.text();
  if (how === "any") return decodeByType(response);
  const text = await response.text();
  try {
    return text === "" ? undefined : JSON.parse(text);
  } catch {
    // As from a development server, which answers any path with its page.
    const type = response.headers.get("Content-Type") ?? "no type";
    throw new SyntaxError(\`\${operation.method} \${operation.path} gave no valid JSON (\${type})\`);
  }
}

/** Never fails on the content: a proxy's error page must not hide the status. */
export async function decodeByType(response: Response): Promise<unknown> {
  const type = response.headers.get("Content-Type") ?? "application/json";
  const blob = await response.blob();
  if (blob.size === 0) return undefined;
  if (!isJson(type)) return /^text\\/|[/+](xml|yaml)\\s*(;|$)/i.test(type) ? blob.text() : blob;
  const text = await blob.text();
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

async function* readEvents(
  response: Response,
  json: boolean,
): AsyncGenerator<ServerSentEvent<unknown>> {
  let event = "";
  let data: string[] = [];
  let id: string | undefined;
  for await (const line of readLines(response)) {
    const [, field, value = ""] = /^([^:]*)(?:: ?([^]*))?$/.exec(line) ?? [];
    if (field === "event") event = value;
    if (field === "data") data.push(value);
    if (field === "id") id = value;
    if (line !== "") continue;
    const text = data.join("\\n");
    // Streams of JSON often end on this word, which is none.
    if (json && text === "[DONE]") return;
    if (json ? text !== "" : data.length > 0) {
      yield {
        event: event || "message",
        data: json ? JSON.parse(text) : text,
        id,
      };
    }
    event = "";
    data = [];
  }
}

async function* readLines(response: Response): AsyncGenerator<string> {
  if (!response.body) return;
  const reader = response.body.getReader();
  const decoder = new TextDecoder();
  let rest = "";
  let afterReturn = false;
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const text = decoder.decode(chunk.value, {
        stream: true,
      });
      // A CRLF may be split between two chunks.
      const lines = (rest + (afterReturn ? text.replace(/^\\n/, "") : text)).split(/\\r\\n?|\\n/);
      afterReturn = text.endsWith("\\r");
      rest = lines.pop() ?? "";
      yield* lines;
    }
  } finally {
    // Closes the connection when the caller leaves its loop early.
    await reader.cancel().catch(() => undefined);
  }
}
`;var delegate_default=`import { BASE_URL } from "./api.ts";
import { encodeBody, encodeHeaders, encodeUrl } from "./encode.ts";
import type { Operation, Params } from "./operation.ts";
import { resultOf } from "./result.ts";

/** Stands in for the import of the user's own function. */
declare function send(request: HttpRequest): Promise<unknown>;

/** Handed to your \`request\` function as it is. */
export interface RequestOptions {
  signal?: AbortSignal | undefined;
  [option: string]: unknown;
}

/** What your \`request\` function is given. It resolves to the response's body. */
export interface HttpRequest {
  method: string;
  baseUrl: string;
  /** The path and the query, encoded. */
  url: string;
  headers: Record<string, string>;
  body: string | Blob | FormData | null;
  operation: Operation;
  options: RequestOptions;
}

export interface Call<Data, Failure = unknown> extends Promise<Data> {
  /** Only a type: what the spec says of failures. Your function decides what is thrown. */
  readonly failure?: Failure;
}

export async function request<Data>(
  params: Params | undefined,
  options: RequestOptions | undefined,
  operation: Operation,
): Promise<Data> {
  const body = await send({
    method: operation.method,
    baseUrl: BASE_URL,
    url: encodeUrl(operation, params ?? {}),
    headers: Object.fromEntries(encodeHeaders(operation, params ?? {})),
    body: encodeBody(operation, params?.body),
    operation,
    options: options ?? {},
  });
  return resultOf(body, operation) as Data;
}
`;var encode_default=`import type { Operation, Params, Style } from "./operation.ts";

type Escape = (text: string) => string;

const DELIMITERS: Record<string, string> = {
  spaceDelimited: " ",
  pipeDelimited: "|",
  tabDelimited: "\\t",
};

/** The path and the query. */
export function encodeUrl(operation: Operation, params: Params): string {
  const values = new Map(fieldsOf(params.path));
  const segments = operation.path.split("/").map((template) => {
    const segment = template.replace(/\\{([^{}]*)\\}/g, (_, name: string) => {
      if (!values.has(name)) throw new TypeError(\`\${operation.path} needs a value for \${name}\`);
      return joined(name, values.get(name), operation.styles?.[\`path.\${name}\`], percentEncode);
    });
    // Escaping does not help here: a URL resolves even \`%2E%2E\`.
    if (segment !== template && /^\\.{0,2}$/.test(segment)) {
      throw new TypeError(\`"\${segment}" cannot stand for \${template} in \${operation.path}\`);
    }
    return segment;
  });
  const whole = operation.styles?.["querystring"];
  const query =
    whole && params.query !== undefined
      ? percentEncode(asDocument(params.query, whole))
      : fieldsOf(params.query)
          .flatMap(([name, value]) => pairs(name, value, operation.styles?.[\`query.\${name}\`]))
          .join("&");
  // Some specs tell operations on one path apart by a fragment, which is never sent.
  return withQuery(segments.join("/").replace(/#.*/, ""), query);
}

export function withQuery(url: string, query: string): string {
  return query ? url + (url.includes("?") ? "&" : "?") + query : url;
}

export function encodeHeaders(operation: Operation, params: Params): [string, string][] {
  const headers = fieldsOf(params.headers).map(([name, value]): [string, string] => [
    name,
    joined(name, value, operation.styles?.[\`header.\${name}\`], String),
  ]);
  const cookies = fieldsOf(params.cookies).flatMap(([name, value]) =>
    pairs(name, value, operation.styles?.[\`cookie.\${name}\`]),
  );
  if (cookies.length > 0) headers.push(["Cookie", cookies.join("; ")]);
  const accept = operation.accept ?? (operation.responseType ? "" : "application/json");
  if (accept) headers.push(["Accept", accept]);
  // A form brings its own boundary, and a file for \`image/*\` its own type.
  const type = contentTypeOf(operation, params.body);
  if (params.body !== undefined && !/^multipart\\/form-data|\\*/i.test(type)) {
    headers.push(["Content-Type", type]);
  }
  return headers;
}

export function encodeBody(operation: Operation, body: unknown): string | Blob | FormData | null {
  const type = contentTypeOf(operation, body);
  if (body === undefined) return null;
  if (body instanceof Blob || body instanceof FormData) return body;
  if (isJson(type)) return JSON.stringify(body);

  const styleOf = (name: string): Style | undefined => operation.styles?.[\`body.\${name}\`];
  if (/^multipart\\/form-data/i.test(type)) {
    const form = new FormData();
    for (const [name, value] of fieldsOf(body)) {
      for (const [key, part] of parts(name, value, styleOf(name))) form.append(key, part);
    }
    return form;
  }
  if (!/^application\\/x-www-form-urlencoded/i.test(type) || !isRecord(body)) return asText(body);
  return fieldsOf(body)
    .flatMap(([name, value]) => {
      const style = styleOf(name);
      return pairs(name, !style && isRecord(value) ? asText(value) : value, style);
    })
    .join("&");
}

/** JSON cannot carry a file, though several backends name it for every body. */
function contentTypeOf(operation: Operation, body: unknown): string {
  const type = operation.contentType ?? "application/json";
  const fields = isRecord(body) ? fieldsOf(body).flatMap(([, value]) => value) : [];
  const hasFile = body instanceof FormData || fields.some((value) => value instanceof Blob);
  return hasFile && isJson(type) ? "multipart/form-data" : type;
}

export function isJson(mediaType: string): boolean {
  return /[/+]json\\s*(;|$)/i.test(mediaType);
}

/** A value in a path or a header. */
function joined(name: string, value: unknown, how: Style | undefined, escape: Escape): string {
  if (how?.mediaType) return escape(asDocument(value, how));
  if (how?.style === "matrix") {
    return pairs(name, value, how)
      .map((pair) => \`;\${pair.replace(/=$/, "")}\`)
      .join("");
  }
  const items =
    how?.explode && isRecord(value)
      ? fieldsOf(value).map(([key, item]) => \`\${escape(key)}=\${escape(asText(item))}\`)
      : itemsOf(value).map(escape);
  if (how?.style === "label") return \`.\${items.join(how.explode ? "." : ",")}\`;
  return items.join(delimiterOf(how, escape));
}

/** A value in a query, a cookie or a form, as \`name=value\` pairs. */
function pairs(name: string, value: unknown, how: Style | undefined): string[] {
  const escape =
    how?.style === "cookie" ? String : how?.allowReserved ? percentEncodeLess : percentEncode;
  return spread(name, value, how, escape).map(([key, text]) => \`\${key}=\${text}\`);
}

function spread(
  name: string,
  value: unknown,
  how: Style | undefined,
  escape: Escape,
): [string, string][] {
  const pair = (key: string, item: unknown): [string, string] => [
    escape(key),
    escape(asText(item)),
  ];
  if (how?.mediaType) return [pair(name, asDocument(value, how))];
  if (!Array.isArray(value) && !isRecord(value)) return [pair(name, value)];
  if (how?.style === "deepObject") {
    return fieldsOf(value).flatMap(([key, item]) => spread(\`\${name}[\${key}]\`, item, how, escape));
  }
  if (how?.explode ?? /^(form|cookie)$/.test(how?.style ?? "form")) {
    return fieldsOf(value).flatMap(([key, item]) =>
      Array.isArray(value)
        ? [pair(name, item)]
        : (Array.isArray(item) ? item : [item]).map((each) => pair(key, each)),
    );
  }
  const items = itemsOf(value).map(escape);
  return items.length > 0 ? [[escape(name), items.join(delimiterOf(how, escape))]] : [];
}

/** A field of a multipart form. */
function parts(name: string, value: unknown, how: Style | undefined): [string, string | Blob][] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  const hasFile = items.some((item) => item instanceof Blob);
  if (!hasFile && how?.mediaType && isJson(how.mediaType)) {
    const json = new Blob([JSON.stringify(value)], {
      type: how.mediaType,
    });
    return [[name, json]];
  }
  if (!hasFile && how && !how.mediaType) return spread(name, value, how, String);
  return items.map((item) => [name, item instanceof Blob ? item : asText(item)]);
}

function delimiterOf(how: Style | undefined, escape: Escape): string {
  const delimiter = DELIMITERS[how?.style ?? ""];
  return delimiter ? escape(delimiter) : ",";
}

function itemsOf(value: unknown): string[] {
  if (Array.isArray(value)) return fieldsOf(value).map(([, item]) => asText(item));
  return isRecord(value) ? fieldsOf(value).flat().map(asText) : [asText(value)];
}

function fieldsOf(value: unknown): [string, unknown][] {
  const entries = Object.entries<unknown>((value ?? []) as ArrayLike<unknown>);
  return entries.filter(([, item]) => item !== undefined && item !== null);
}

function isRecord(value: unknown): boolean {
  const special = Array.isArray(value) || value instanceof Date;
  return typeof value === "object" && value !== null && !special;
}

function asText(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "string") return value;
  return typeof value === "bigint" ? value.toString() : JSON.stringify(value);
}

function asDocument(value: unknown, how: Style): string {
  return isJson(how.mediaType ?? "") ? JSON.stringify(value) : asText(value);
}

/** Leaves only what RFC 3986 calls unreserved. */
function percentEncode(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (character) => \`%\${character.charCodeAt(0).toString(16).toUpperCase()}\`,
  );
}

/** Leaves reserved characters and escapes too, but for those that would end the value. */
function percentEncodeLess(text: string): string {
  return text.replace(/%(?![\\da-f]{2})|[^\\w.~:/?@!$'()*,;=[\\]%-]+/gi, percentEncode);
}
`;var errors_default=`/** Thrown when the server answers with a failure status. */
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

/** Name an operation's error type to get \`body\` by \`status\`: \`isApiError<GetPetError>(error)\`. */
export function isApiError<Failure extends ApiError = ApiError>(error: unknown): error is Failure {
  return error instanceof ApiError;
}

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends \`\${infer Value extends number}\` ? Value : never;
type FailureStatus = ToNumber<\`\${3 | 4 | 5}\${Digit}\${Digit}\`>;
type InRange<Key> = Key extends \`\${infer First}XX\` ? ToNumber<\`\${First}\${Digit}\${Digit}\`> : never;
type Ranged<Bodies, Key> = Exclude<InRange<Key>, keyof Bodies>;
type Documented<Bodies, Key = keyof Bodies> = Key extends keyof Bodies
  ? Key extends "default"
    ? never
    : ApiError<Key extends number ? Key : Ranged<Bodies, Key>, Bodies[Key]>
  : never;

/** An \`ApiError\` for each documented status, and one for all the others. */
export type ApiErrors<Bodies> =
  | Documented<Bodies>
  | ApiError<
      Exclude<FailureStatus, keyof Bodies | InRange<keyof Bodies>>,
      "default" extends keyof Bodies ? Bodies["default" & keyof Bodies] : unknown
    >;
`;var operation_default=`/** What a generated function knows about its operation. */
export interface Operation {
  method: string;
  /** The template, such as \`/pets/{id}\`. */
  path: string;
  /** The security schemes that will do. Those in an inner list are needed together. */
  security?: (string | string[])[];
  /** Parameters and form fields that are not written the default way, by \`query.name\` and so on. */
  styles?: Record<string, Style>;
  /** The body's media type, if it is not \`application/json\`. */
  contentType?: string;
  accept?: string;
  /** How a success is read, if not as JSON. \`any\` goes by the response's own media type. */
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
`;var result_default=`import type { Operation } from "./operation.ts";

/** What the caller gets of a success's body. */
export function resultOf(body: unknown, operation: Operation): unknown {
  const { unwrap, validate } = operation;
  const result = unwrap && body ? (body as Record<string, unknown>)[unwrap] : body;
  validate?.parse(result);
  return result;
}
`;function clientText({baseUrl,securitySchemes},options){let base=`const BASE_URL = ${stringLiteral(baseUrl)};`,helpers=[encode_default,result_default].map(internal);if(options.request!==void 0){let ownImport=`import { request as send } from ${stringLiteral(options.request)};`,caller=delegate_default.replace(/^\/\*\* Stands in.*\ndeclare function.*\n/m,"");return joined([ownImport,base,caller,errors_default,operation_default,...helpers])}let schemes=[...securitySchemes].flatMap(([name,scheme])=>{let placement=placementOf(
scheme);return placement?[[name,valueLiteral(placement)]]:[]});return joined([base,`const SECURITY_SCHEMES: Record<string, SecurityScheme> = ${objectLiteral(schemes)};`,`export type SchemeName = ${schemes.map(([name])=>stringLiteral(name)).join(" | ")||"string"};`,client_default,errors_default,operation_default,internal(auth_default),...helpers,internal(decode_default)])}function placementOf(scheme){return scheme.kind==="mutualTLS"?void 0:scheme.kind==="apiKey"?{in:scheme.in,name:scheme.name}:{in:"\
header",name:"Authorization",prefix:scheme.kind==="http"?capitalize(scheme.scheme):"Bearer"}}function internal(source){return source.replace(/^export (?=(async )?function)/gm,"")}function joined(parts){let ownImports=/^import [^;]* from "\.\/(api|auth|decode|encode|errors|operation|result)\.ts";\n/gm;return parts.map(part=>part.replace(ownImports,"").trim()).join(`

`)}var guards_default=`// Copied into the files of guards that use them. No name here may start with \`is\`.

type Check = (value: unknown) => boolean;

export function present(value: unknown): boolean {
  return value !== undefined;
}

export function nothing(): Check {
  return () => false;
}

export function boolean(value: unknown): boolean {
  return typeof value === "boolean";
}

export function number(value: unknown): boolean {
  return Number.isFinite(value);
}

export function integer(value: unknown): boolean {
  return Number.isInteger(value);
}

export function string(value: unknown): boolean {
  return typeof value === "string";
}

export function blob(value: unknown): boolean {
  return value instanceof Blob;
}

export function literal(...values: unknown[]): Check {
  return (value) => values.includes(value);
}

export function optional(check: Check): Check {
  return (value) => value === undefined || check(value);
}

export function nullable(check: Check): Check {
  return (value) => value === null || check(value);
}

export function anyOf(...checks: Check[]): Check {
  return (value) => checks.some((check) => check(value));
}

export function allOf(...checks: Check[]): Check {
  return (value) => checks.every((check) => check(value));
}

export function array(item: Check): Check {
  return (value) => Array.isArray(value) && Array.from(value).every(item);
}

export function tuple(items: Check[], rest: Check): Check {
  return (value) =>
    Array.isArray(value) &&
    items.every((check, index) => check(value[index])) &&
    value.slice(items.length).every(rest);
}

/** \`others\` is for the keys that are not in \`properties\` and match no pattern. */
export function object(
  properties: Record<string, Check>,
  others?: Check,
  patterns: [RegExp, Check][] = [],
): Check {
  return (value) => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
    const own = new Map<string, unknown>(Object.entries(value));
    if (!Object.entries(properties).every(([key, check]) => check(own.get(key)))) return false;
    if (!others) return true;
    return Array.from(own).every(([key, item]) => {
      if (item === undefined) return true;
      const matching = patterns.filter(([pattern]) => pattern.test(key));
      if (matching.length > 0) return matching.every(([, check]) => check(item));
      return Object.prototype.hasOwnProperty.call(properties, key) || others(item);
    });
  };
}
`;function createModule(unit,file,emit,helpers=""){let statements=new Set,shared=new Set,used=new Set;return{need:statement=>statements.add(statement),ref(name){return statements.add(`import type * as api from ${file.importOf(entryPath(unit.folder))};`),`api.${name}`},global:name=>name,sibling(type,name){return unit.layout.types.get(type)?.home!==unit.home&&shared.add(name),name},helper(name){return used.add(name),name},finish(blocks){let from=file.importOf(unitPath(unit.folder,"",emit)),imports=[
...statements].sort();return shared.size>0&&imports.push(`import { ${[...shared].sort().join(", ")} } from ${from};`),[...imports.length>0?[imports.join(`
`)]:[],...shared.size>0?[`export * from ${from};`]:[],...blocks,...helpersNamed(used,helpers)]}}}function blocksOf(source){return source.trim().split(/(?:\r?\n){2}/).filter(block=>!/^(import |\/\/)/.test(block))}function helpersNamed(names,source){let blocks=new Map(blocksOf(source).map(block=>[/^(?:export )?(?:function|type) (\w+)/m.exec(block)?.[1]??"",block.replace(/^export /m,"")])),needed=reachable(names,name=>blocks.get(name)?.match(/(?<![.\w])(\w+(?=[(<])|[A-Z]\w+)/g)??[]);return[...blocks].
filter(([name])=>needed.has(name)).map(([,block])=>block)}function deprecation({deprecated}){return deprecated?docComment(void 0,["@deprecated"]):""}function exportTags({folder,tags},file,emit){let lines=tags.map(home=>`export * from ${file.importOf(unitPath(folder,home,emit))};`);return lines.length>0?[lines.join(`
`)]:[]}function prefixed(prefix,name,layout){let upper=name.replace(/^[a-z]/,letter=>letter.toUpperCase()),home=layout.types.get(name)?.home??"";return prefix+(isDeclared(upper,home,layout)?name:upper)}function responseMockName(endpoint,layout){let isTaken=name=>[name,name.replace(/^[A-Z]/,letter=>letter.toLowerCase())].some(each=>isDeclared(each,endpoint.home,layout));return`mock${firstFree([exportsOf(endpoint,layout).response],isTaken)}`}function tagName(home,suffix2){let name=home.replace(/-([a-z])/g,
(_,letter)=>letter.toUpperCase()).replaceAll("-","_");return(isIdentifier(name)?name:`_${name}`)+suffix2}var latestEcmaVersion=2025,largeIdStartRanges,largeIdContinueRanges;function isIdStart(cp){return cp<65?!1:cp<91?!0:cp<97?!1:cp<123?!0:isLargeIdStart(cp)}function isIdContinue(cp){return cp<48?!1:cp<58?!0:cp<65?!1:cp<91||cp===95?!0:cp<97?!1:cp<123?!0:isLargeIdStart(cp)||isLargeIdContinue(cp)}function isLargeIdStart(cp){return isInRange(cp,largeIdStartRanges??(largeIdStartRanges=initLargeIdStartRanges()))}function isLargeIdContinue(cp){return isInRange(cp,largeIdContinueRanges??(largeIdContinueRanges=
initLargeIdContinueRanges()))}function initLargeIdStartRanges(){return restoreRanges("4q 0 b 0 5 0 6 m 2 u 2 cp 5 b f 4 8 0 2 0 3m 4 2 1 3 3 2 0 7 0 2 2 2 0 2 j 2 2a 2 3u 9 4l 2 11 2 1 7 14 3 1 1w q 5 3 1a 16 10 1 2 2q 2 0 g 1 8 1 b 2 3 0 h 0 2 t u 2g c 0 p w a 1 5 0 6 l 5 0 a 0 4 0 o o 8 a 6 n 2 6 h 15 1n 1h 4 0 j 0 8 9 g f 5 7 3 1 3 l 2 6 2 0 4 3 4 0 h 0 e 1 2 2 f 1 b 0 9 5 5 1 3 l 2 6 2 1 2 1 2 1 w 3 2 0 k 2 h 8 2 2 2 l 2 6 2 1 2 4 4 0 j 0 g 1 o 0 c 7 3 1 3 l 2 6 2 1 2 4 4 0 v 1 2 2 g 0 i 0 2\
 5 4 2 2 3 4 1 2 0 2 1 4 1 4 2 4 b n 0 1h 7 2 2 2 m 2 f 4 0 r 2 2 1 3 1 v 0 5 7 2 2 2 m 2 9 2 4 4 0 v 2 2 1 g 1 i 8 2 2 2 14 3 0 h 0 6 2 9 2 p 5 6 h 4 n 2 8 2 0 3 6 1n 1b 2 1 d 6 1n 1 2 0 2 4 2 n 2 0 2 9 2 1 a 0 3 4 2 0 m 3 x 0 1s 7 2 z s 4 38 16 l 0 h 5 5 3 4 0 4 1 8 2 5 c d 0 i 11 2 0 6 0 3 16 2 98 2 3 3 6 2 0 2 3 3 14 2 3 3 w 2 3 3 6 2 0 2 3 3 e 2 1k 2 3 3 1u 12 f h 2d 3 5 4 h7 3 g 2 p 6 22 4 a 8 h e i f h f c 2 2 g 1f 10 0 5 0 1w 2g 8 14 2 0 6 1x b u 1e t 3 4 c 17 5 p 1j m a 1g 2b 0 2m 1a i \
7 1j t e 1 b 17 r z 16 2 b z 3 a 6 16 3 2 16 3 2 5 2 1 4 0 6 5b 1t 7p 3 5 3 11 3 5 3 7 2 0 2 0 2 0 2 u 3 1g 2 6 2 0 4 2 2 6 4 3 3 5 5 c 6 2 2 6 39 0 e 0 g g 2r 0 5 0 3 9 2 0 3 5 7 0 2 0 2 0 2 f 3 3 6 4 5 0 i 14 22g 6c 7 3 4 1 d 11 2 0 6 0 3 1j 8 0 h m a 6 2 6 2 6 2 6 2 6 2 6 2 6 2 6 fb 2 q 8 8 4 3 4 5 2d 5 4 2 2h 2 3 6 16 2 2l i v 1d f e9 533 1t h3g 1w 19 3 7g 4 f b 1 l 1a h u 3 27 14 8 3 2u 3 2a 5 0 f g 2 2 2 3 2 m u 1f f 1d 1r 5 4 0 2 1 c r b m q s 8 1a t 0 h 4 2 9 b 4 2 14 o 2 2 7 l m 4 0 4 1\
d 2 0 4 1 3 4 3 0 2 0 p 2 3 a 8 2 d 5 3 5 3 5 a 6 2 6 2 16 2 d 3 1 3 36 u 8mb d m 5 1c 6it a5 3 2x 13 6 d 4 6 0 2 9 2 c 2 4 2 0 2 1 2 1 2 2z y a2 j 1r 3 1h 15 b 39 4 2 3q 11 p 7 p c 2g 4 5 3 5 3 5 3 2 10 b 2 p 2 i 2 1 2 e 3 d z 3e 1y 1g 7g s 4 1c 1c v e t 6 11 b t 3 z 5 7 2 4 17 4d j z 5 z 5 13 9 1f d a 2 e 2 6 2 1 2 a 2 e 2 6 2 1 4 1f d 8m a l b 7 p 5 2 15 2 d 1t 5 3 0 2 17 2 1 4 0 3 m b m a u 1u i 2 1 b l b p 7 p 13 1j 7 1 1t 0 g 3 2 2 2 s 17 s 4 s 10 7 2 r s 1h b l b i e h 33 20 1k 1e e 1e e \
z 13 r a m 6z 15 7 1 h 5 i l i s b 0 9 l 17 h 1b k s m d 1g 1m 1 3 0 e 18 x o r z u 0 3 0 9 y 4 0 d 1b f 3 m 0 2 0 10 h 2 o k 1 1s 6 2 0 2 3 2 e 2 9 8 1a 13 7 3 1 3 l 2 6 2 1 2 4 4 0 j 0 d 4 v 9 2 0 3 0 2 11 2 0 q 0 2 0 19 1g j 3 l 2 v 1b l 1 2 0 55 1a 16 3 11 1b l 0 1o 16 e 0 20 q 12 6 56 17 39 1r w 7 3 0 3 7 2 1 2 n g 0 2 0 2n 7 3 12 h 0 2 0 t 0 b 13 8 0 m 0 c 19 k 0 j 20 i 0 52 w w 8 2 10 i 0 1e t 35 6 2 1 2 11 m 0 q 5 2 1 2 v f 0 o 17 m 0 6n i g 0 2 c 2 x 3h 0 28 pl 2v 33 6 5q d 8m 1sa 2o g \
tr i 5 q 32y 6 g6 5a2 t 1cz fs 8 u i 26 i t j 1b h 3 w k 6 i c1 18 5w 1r x o 3 o 19 22 6 0 1v c 1t 1 2 0 f 4 a 5p6 11 x 2o 36 e pd f 1e 5y6 3 2 6 2 1 2 88 a 0 u 2 3 0 f 4 8 az 1s5 2y 6 c 4 8 8 9 4mf 2c 2 1y 2 1 3 0 3 1 3 3 2 b 2 0 2 6 2 1s 2 3 3 7 2 6 2 r 2 3 2 4 2 0 4 6 2 9g 2 o 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 u 2 o 2 7 1f9 3l f 6 1j 1e 1d 1p 43 18 b 6 h 0 8y t j 17 dh r 6d t 3 0 5s u 2 2 2 1 2 6 3 4 a 1 69 6 2 3 2 1 2 e 2 5g 1o 1v 8 0 xh 3 2 q 2 1 2 0 3 0 2 9 2 3 2 0 2 0 7 0 5 0 2 0 2 0 2 2 2 1 \
2 0 3 0 2 0 2 0 2 0 2 0 2 1 2 0 3 3 2 6 2 3 2 3 2 0 2 9 2 g 6 2 2 4 2 g 3et wyn x 3dq 2 4gd 3 5rk g h9 1wj f1 15v 3t6 6 6jt upz 8qn")}function initLargeIdContinueRanges(){return restoreRanges("53 0 g9 33 o 0 70 4 7e 18 2 0 2 1 2 1 2 2 1z a 1d u 7 0 2u 6 3 5 3 1 2 3 3 9 o 0 v q 2k a g 9 y 8 a 0 p 3 2 8 2 2 2 4 18 2 1o 8 17 n 2 w 1j 2 2 h 2 6 b 1 3 9 i 2 1l 0 2 6 3 1 3 2 a 0 b 1 3 9 f 0 3 2 1l 0 2 4 5 1 3 2 4 0 l b 4 0 c 2 1l 0 2 7 2 2 2 2 l 1 3 9 b 5 2 2 1l 0 2 6 3 1 3 2 6 4 b 1 3 9 j 0 1o 4 4 2 \
2 3 a 0 f 9 h 4 1k 0 2 6 2 2 2 3 8 1 c 1 3 9 i 2 1l 0 2 6 2 2 2 3 8 1 c 1 3 9 4 0 d 3 1k 1 2 6 2 2 2 3 a 0 b 1 3 9 i 2 1z 0 5 5 2 0 2 7 7 9 3 1 1q 0 3 6 d 7 2 9 2g 0 3 8 c 6 2 9 1r 1 7 9 c 0 2 0 2 0 5 1 1e j 2 1 6 a 2 z a 0 2t j 2 9 d 3 5 2 2 2 3 6 4 3 e b 2 e jk 2 a 8 pt 3 t 2 u 1 v 1 1t v a 0 3 9 y 2 2 a 40 0 3b b 5 b b 9 3l a 1p 4 1m 9 2 s 3 a 7 9 n d 2 1d g 4 1c g c 9 i 8 d 2 v c 3 9 19 d 1d j 9 9 7 9 3b 2 2 k 5 0 7 0 3 2 5j 1r el 1 1e 1 k 0 3g c 5 0 4 b 2db 2 3y 0 2p v ff 5 2y 1 2p 0 n51 9 \
1y 0 5 9 x 1 29 1 7l 0 4 0 5 0 o 4 5 0 2c 1 1f h b 9 7 h e a t 7 q c 19 3 1c d g 9 c 0 b 9 1c d d 0 9 1 3 9 y 2 1f 0 2 2 3 1 6 1 2 0 16 4 6 1 6l 7 2 1 3 9 fmt 0 ki f h f 4 1 p 2 5d 9 12 0 12 0 ig 0 6b 0 46 4 86 9 120 2 2 1 6 3 15 2 5 0 4m 1 fy 3 9 9 7 9 w 4 8u 1 v 4 x f 1z a 1e 3 3f 2 1i e w a 3 1 b 3 1a a 8 0 1a 9 7 2 11 d 2 9 6 1 19 0 d 2 1d d 9 3 2 b 2b b 7 0 3 0 4e b 6 9 7 3 1k 1 2 6 3 1 3 2 a 0 b 1 3 6 4 4 1w 8 2 0 3 0 2 3 2 4 2 0 f 1 2b h a 9 5 0 2a j d 9 5y 6 3 8 s 1 2b g g 9 2a c 9 9 7 j\
 1m e 5 9 6r e 4m 9 1z 5 2 1 3 3 2 0 2 1 d 9 3c 6 3 6 4 0 t 9 15 6 2 3 9 0 a a 1b f 5j 7 3t 9 1i 7 2 7 h 9 1l l 2 d 3f 5 4 0 2 1 2 6 2 0 9 9 1d 4 2 1 2 4 9 9 1j 9 7 0 77 3 a 1 2 0 1d 6 4 4 e a 44m 0 7 e 8uh r 1t3 9 2f 9 13 4 1o 6 q 9 ev 9 d2 0 2 1i 8 3 2a 0 c 1 f58 1 382 9 ef 19 3 m dd 1 1p 4 4 5 9 7 3 6 v 3 45 2 c 2 9 1 3 0 x 1 11p 1d e9 1i 5 1d 9 0 f 0 n 4 2 e 11t 6 2 g 3 6 2 1 2 4 2t 0 4h 6 a 9 9x 0 1q d dv d 6t 1 2 9 6h 0 3 0 8 1 6 0 d7 6 32 6 6 9 3o7 9 gvt3 6n")}function isInRange(cp,ranges){
let l=0,r=ranges.length/2|0,i=0,min=0,max=0;for(;l<r;)if(i=(l+r)/2|0,min=ranges[2*i],max=ranges[2*i+1],cp<min)r=i;else if(cp>max)l=i+1;else return!0;return!1}function restoreRanges(data){let last=0;return data.split(" ").map(s=>last+=parseInt(s,36)|0)}var DataSet=class{constructor(raw2018,raw2019,raw2020,raw2021,raw2022,raw2023,raw2024,raw2025,raw2026){this._raw2018=raw2018,this._raw2019=raw2019,this._raw2020=raw2020,this._raw2021=raw2021,this._raw2022=raw2022,this._raw2023=raw2023,this._raw2024=
raw2024,this._raw2025=raw2025,this._raw2026=raw2026}get es2018(){var _a;return(_a=this._set2018)!==null&&_a!==void 0?_a:this._set2018=new Set(this._raw2018.split(" "))}get es2019(){var _a;return(_a=this._set2019)!==null&&_a!==void 0?_a:this._set2019=new Set(this._raw2019.split(" "))}get es2020(){var _a;return(_a=this._set2020)!==null&&_a!==void 0?_a:this._set2020=new Set(this._raw2020.split(" "))}get es2021(){var _a;return(_a=this._set2021)!==null&&_a!==void 0?_a:this._set2021=new Set(this._raw2021.
split(" "))}get es2022(){var _a;return(_a=this._set2022)!==null&&_a!==void 0?_a:this._set2022=new Set(this._raw2022.split(" "))}get es2023(){var _a;return(_a=this._set2023)!==null&&_a!==void 0?_a:this._set2023=new Set(this._raw2023.split(" "))}get es2024(){var _a;return(_a=this._set2024)!==null&&_a!==void 0?_a:this._set2024=new Set(this._raw2024.split(" "))}get es2025(){var _a;return(_a=this._set2025)!==null&&_a!==void 0?_a:this._set2025=new Set(this._raw2025.split(" "))}get es2026(){var _a;return(_a=
this._set2026)!==null&&_a!==void 0?_a:this._set2026=new Set(this._raw2026.split(" "))}},gcNameSet=new Set(["General_Category","gc"]),scNameSet=new Set(["Script","Script_Extensions","sc","scx"]),gcValueSets=new DataSet("C Cased_Letter Cc Cf Close_Punctuation Cn Co Combining_Mark Connector_Punctuation Control Cs Currency_Symbol Dash_Punctuation Decimal_Number Enclosing_Mark Final_Punctuation Format Initial_Punctuation L LC Letter Letter_Number Line_Separator Ll Lm Lo Lowercase_Letter Lt Lu M Mark \
Math_Symbol Mc Me Mn Modifier_Letter Modifier_Symbol N Nd Nl No Nonspacing_Mark Number Open_Punctuation Other Other_Letter Other_Number Other_Punctuation Other_Symbol P Paragraph_Separator Pc Pd Pe Pf Pi Po Private_Use Ps Punctuation S Sc Separator Sk Sm So Space_Separator Spacing_Mark Surrogate Symbol Titlecase_Letter Unassigned Uppercase_Letter Z Zl Zp Zs cntrl digit punct","","","","","","","",""),scValueSets=new DataSet("Adlam Adlm Aghb Ahom Anatolian_Hieroglyphs Arab Arabic Armenian Armi Ar\
mn Avestan Avst Bali Balinese Bamu Bamum Bass Bassa_Vah Batak Batk Beng Bengali Bhaiksuki Bhks Bopo Bopomofo Brah Brahmi Brai Braille Bugi Buginese Buhd Buhid Cakm Canadian_Aboriginal Cans Cari Carian Caucasian_Albanian Chakma Cham Cher Cherokee Common Copt Coptic Cprt Cuneiform Cypriot Cyrillic Cyrl Deseret Deva Devanagari Dsrt Dupl Duployan Egyp Egyptian_Hieroglyphs Elba Elbasan Ethi Ethiopic Geor Georgian Glag Glagolitic Gonm Goth Gothic Gran Grantha Greek Grek Gujarati Gujr Gurmukhi Guru Han\
 Hang Hangul Hani Hano Hanunoo Hatr Hatran Hebr Hebrew Hira Hiragana Hluw Hmng Hung Imperial_Aramaic Inherited Inscriptional_Pahlavi Inscriptional_Parthian Ital Java Javanese Kaithi Kali Kana Kannada Katakana Kayah_Li Khar Kharoshthi Khmer Khmr Khoj Khojki Khudawadi Knda Kthi Lana Lao Laoo Latin Latn Lepc Lepcha Limb Limbu Lina Linb Linear_A Linear_B Lisu Lyci Lycian Lydi Lydian Mahajani Mahj Malayalam Mand Mandaic Mani Manichaean Marc Marchen Masaram_Gondi Meetei_Mayek Mend Mende_Kikakui Merc M\
ero Meroitic_Cursive Meroitic_Hieroglyphs Miao Mlym Modi Mong Mongolian Mro Mroo Mtei Mult Multani Myanmar Mymr Nabataean Narb Nbat New_Tai_Lue Newa Nko Nkoo Nshu Nushu Ogam Ogham Ol_Chiki Olck Old_Hungarian Old_Italic Old_North_Arabian Old_Permic Old_Persian Old_South_Arabian Old_Turkic Oriya Orkh Orya Osage Osge Osma Osmanya Pahawh_Hmong Palm Palmyrene Pau_Cin_Hau Pauc Perm Phag Phags_Pa Phli Phlp Phnx Phoenician Plrd Prti Psalter_Pahlavi Qaac Qaai Rejang Rjng Runic Runr Samaritan Samr Sarb Sa\
ur Saurashtra Sgnw Sharada Shavian Shaw Shrd Sidd Siddham SignWriting Sind Sinh Sinhala Sora Sora_Sompeng Soyo Soyombo Sund Sundanese Sylo Syloti_Nagri Syrc Syriac Tagalog Tagb Tagbanwa Tai_Le Tai_Tham Tai_Viet Takr Takri Tale Talu Tamil Taml Tang Tangut Tavt Telu Telugu Tfng Tglg Thaa Thaana Thai Tibetan Tibt Tifinagh Tirh Tirhuta Ugar Ugaritic Vai Vaii Wara Warang_Citi Xpeo Xsux Yi Yiii Zanabazar_Square Zanb Zinh Zyyy","Dogr Dogra Gong Gunjala_Gondi Hanifi_Rohingya Maka Makasar Medefaidrin Med\
f Old_Sogdian Rohg Sogd Sogdian Sogo","Elym Elymaic Hmnp Nand Nandinagari Nyiakeng_Puachue_Hmong Wancho Wcho","Chorasmian Chrs Diak Dives_Akuru Khitan_Small_Script Kits Yezi Yezidi","Cpmn Cypro_Minoan Old_Uyghur Ougr Tangsa Tnsa Toto Vith Vithkuqi","Berf Beria_Erfe Gara Garay Gukh Gurung_Khema Hrkt Jurc Jurchen Katakana_Or_Hiragana Kawi Kirat_Rai Krai Nag_Mundari Nagm Ol_Onal Onao Pcun Proto_Cuneiform Seal Sidetic Sidt Sunu Sunuwar Tai_Yo Tayo Todhri Todr Tolong_Siki Tols Tulu_Tigalari Tutg Unkn\
own Zzzz","","",""),binPropertySets=new DataSet("AHex ASCII ASCII_Hex_Digit Alpha Alphabetic Any Assigned Bidi_C Bidi_Control Bidi_M Bidi_Mirrored CI CWCF CWCM CWKCF CWL CWT CWU Case_Ignorable Cased Changes_When_Casefolded Changes_When_Casemapped Changes_When_Lowercased Changes_When_NFKC_Casefolded Changes_When_Titlecased Changes_When_Uppercased DI Dash Default_Ignorable_Code_Point Dep Deprecated Dia Diacritic Emoji Emoji_Component Emoji_Modifier Emoji_Modifier_Base Emoji_Presentation Ext Extend\
er Gr_Base Gr_Ext Grapheme_Base Grapheme_Extend Hex Hex_Digit IDC IDS IDSB IDST IDS_Binary_Operator IDS_Trinary_Operator ID_Continue ID_Start Ideo Ideographic Join_C Join_Control LOE Logical_Order_Exception Lower Lowercase Math NChar Noncharacter_Code_Point Pat_Syn Pat_WS Pattern_Syntax Pattern_White_Space QMark Quotation_Mark RI Radical Regional_Indicator SD STerm Sentence_Terminal Soft_Dotted Term Terminal_Punctuation UIdeo Unified_Ideograph Upper Uppercase VS Variation_Selector White_Space XI\
DC XIDS XID_Continue XID_Start space","Extended_Pictographic","","EBase EComp EMod EPres ExtPict","","","","",""),binPropertyOfStringsSets=new DataSet("","","","","","","Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence","","");function isValidUnicodeProperty(version,name,value){return gcNameSet.has(name)?version>=2018&&gcValueSets.es2018.has(value):scNameSet.has(name)?version>=2018&&scValueSets.es2018.has(
value)||version>=2019&&scValueSets.es2019.has(value)||version>=2020&&scValueSets.es2020.has(value)||version>=2021&&scValueSets.es2021.has(value)||version>=2022&&scValueSets.es2022.has(value)||version>=2023&&scValueSets.es2023.has(value):!1}function isValidLoneUnicodeProperty(version,value){return version>=2018&&binPropertySets.es2018.has(value)||version>=2019&&binPropertySets.es2019.has(value)||version>=2021&&binPropertySets.es2021.has(value)}function isValidLoneUnicodePropertyOfString(version,value){
return version>=2024&&binPropertyOfStringsSets.es2024.has(value)}var BACKSPACE=8,CHARACTER_TABULATION=9,LINE_FEED=10,LINE_TABULATION=11,FORM_FEED=12,CARRIAGE_RETURN=13,EXCLAMATION_MARK=33,NUMBER_SIGN=35,DOLLAR_SIGN=36,PERCENT_SIGN=37,AMPERSAND=38,LEFT_PARENTHESIS=40,RIGHT_PARENTHESIS=41,ASTERISK=42,PLUS_SIGN=43,COMMA=44,HYPHEN_MINUS=45,FULL_STOP=46,SOLIDUS=47,DIGIT_ZERO=48,DIGIT_ONE=49,DIGIT_SEVEN=55,DIGIT_NINE=57,COLON=58,SEMICOLON=59,LESS_THAN_SIGN=60,EQUALS_SIGN=61,GREATER_THAN_SIGN=62,QUESTION_MARK=63,
COMMERCIAL_AT=64,LATIN_CAPITAL_LETTER_A=65,LATIN_CAPITAL_LETTER_B=66,LATIN_CAPITAL_LETTER_D=68,LATIN_CAPITAL_LETTER_F=70,LATIN_CAPITAL_LETTER_P=80,LATIN_CAPITAL_LETTER_S=83,LATIN_CAPITAL_LETTER_W=87,LATIN_CAPITAL_LETTER_Z=90,LOW_LINE=95,LATIN_SMALL_LETTER_A=97,LATIN_SMALL_LETTER_B=98,LATIN_SMALL_LETTER_C=99,LATIN_SMALL_LETTER_D=100,LATIN_SMALL_LETTER_F=102,LATIN_SMALL_LETTER_G=103,LATIN_SMALL_LETTER_I=105,LATIN_SMALL_LETTER_K=107,LATIN_SMALL_LETTER_M=109,LATIN_SMALL_LETTER_N=110,LATIN_SMALL_LETTER_P=112,
LATIN_SMALL_LETTER_Q=113,LATIN_SMALL_LETTER_R=114,LATIN_SMALL_LETTER_S=115,LATIN_SMALL_LETTER_T=116,LATIN_SMALL_LETTER_U=117,LATIN_SMALL_LETTER_V=118,LATIN_SMALL_LETTER_W=119,LATIN_SMALL_LETTER_X=120,LATIN_SMALL_LETTER_Y=121,LATIN_SMALL_LETTER_Z=122,LEFT_SQUARE_BRACKET=91,REVERSE_SOLIDUS=92,RIGHT_SQUARE_BRACKET=93,CIRCUMFLEX_ACCENT=94,GRAVE_ACCENT=96,LEFT_CURLY_BRACKET=123,VERTICAL_LINE=124,RIGHT_CURLY_BRACKET=125,TILDE=126,ZERO_WIDTH_NON_JOINER=8204,ZERO_WIDTH_JOINER=8205,LINE_SEPARATOR=8232,PARAGRAPH_SEPARATOR=8233,
MIN_CODE_POINT=0,MAX_CODE_POINT=1114111;function isLatinLetter(code){return code>=LATIN_CAPITAL_LETTER_A&&code<=LATIN_CAPITAL_LETTER_Z||code>=LATIN_SMALL_LETTER_A&&code<=LATIN_SMALL_LETTER_Z}function isDecimalDigit(code){return code>=DIGIT_ZERO&&code<=DIGIT_NINE}function isOctalDigit(code){return code>=DIGIT_ZERO&&code<=DIGIT_SEVEN}function isHexDigit(code){return code>=DIGIT_ZERO&&code<=DIGIT_NINE||code>=LATIN_CAPITAL_LETTER_A&&code<=LATIN_CAPITAL_LETTER_F||code>=LATIN_SMALL_LETTER_A&&code<=LATIN_SMALL_LETTER_F}
function isLineTerminator(code){return code===LINE_FEED||code===CARRIAGE_RETURN||code===LINE_SEPARATOR||code===PARAGRAPH_SEPARATOR}function isValidUnicode(code){return code>=MIN_CODE_POINT&&code<=MAX_CODE_POINT}function digitToInt(code){return code>=LATIN_SMALL_LETTER_A&&code<=LATIN_SMALL_LETTER_F?code-LATIN_SMALL_LETTER_A+10:code>=LATIN_CAPITAL_LETTER_A&&code<=LATIN_CAPITAL_LETTER_F?code-LATIN_CAPITAL_LETTER_A+10:code-DIGIT_ZERO}function isLeadSurrogate(code){return code>=55296&&code<=56319}function isTrailSurrogate(code){
return code>=56320&&code<=57343}function combineSurrogatePair(lead,trail){return(lead-55296)*1024+(trail-56320)+65536}var GroupSpecifiersAsES2018=class{constructor(){this.groupName=new Set}clear(){this.groupName.clear()}isEmpty(){return!this.groupName.size}hasInPattern(name){return this.groupName.has(name)}hasInScope(name){return this.hasInPattern(name)}addToScope(name){this.groupName.add(name)}enterDisjunction(){}enterAlternative(){}leaveDisjunction(){}},BranchID=class _BranchID{constructor(parent,base){
this.mark=null,this.markedChild=null,this.parent=parent,this.base=base??this}static areSeparated(first2,second){var _a;let child=null;for(let branch=first2;branch;branch=branch.parent)branch.mark=first2,branch.markedChild=child,child=branch;child=null;for(let branch=second;branch;branch=branch.parent){if(branch.mark===first2)return child!==null&&((_a=branch.markedChild)===null||_a===void 0?void 0:_a.base)===child.base;child=branch}return!1}child(){return new _BranchID(this,null)}sibling(){return new _BranchID(
this.parent,this.base)}},GroupSpecifiersAsES2025=class{constructor(){this.branchID=new BranchID(null,null),this.groupNames=new Map}clear(){this.branchID=new BranchID(null,null),this.groupNames.clear()}isEmpty(){return!this.groupNames.size}enterDisjunction(){this.branchID=this.branchID.child()}enterAlternative(index){index!==0&&(this.branchID=this.branchID.sibling())}leaveDisjunction(){this.branchID=this.branchID.parent}hasInPattern(name){return this.groupNames.has(name)}hasInScope(name){let branches=this.
groupNames.get(name);if(!branches)return!1;for(let branch of branches)if(!BranchID.areSeparated(branch,this.branchID))return!0;return!1}addToScope(name){let branches=this.groupNames.get(name);if(branches){branches.push(this.branchID);return}this.groupNames.set(name,[this.branchID])}},legacyImpl={at(s,end,i){return i<end?s.charCodeAt(i):-1},width(c){return 1}},unicodeImpl={at(s,end,i){return i<end?s.codePointAt(i):-1},width(c){return c>65535?2:1}},Reader=class{constructor(){this._impl=legacyImpl,
this._s="",this._i=0,this._end=0,this._cp1=-1,this._w1=1,this._cp2=-1,this._w2=1,this._cp3=-1,this._w3=1,this._cp4=-1}get source(){return this._s}get index(){return this._i}get currentCodePoint(){return this._cp1}get nextCodePoint(){return this._cp2}get nextCodePoint2(){return this._cp3}get nextCodePoint3(){return this._cp4}reset(source,start,end,uFlag){this._impl=uFlag?unicodeImpl:legacyImpl,this._s=source,this._end=end,this.rewind(start)}rewind(index){let impl=this._impl;this._i=index,this._cp1=
impl.at(this._s,this._end,index),this._w1=impl.width(this._cp1),this._cp2=impl.at(this._s,this._end,index+this._w1),this._w2=impl.width(this._cp2),this._cp3=impl.at(this._s,this._end,index+this._w1+this._w2),this._w3=impl.width(this._cp3),this._cp4=impl.at(this._s,this._end,index+this._w1+this._w2+this._w3)}advance(){if(this._cp1!==-1){let impl=this._impl;this._i+=this._w1,this._cp1=this._cp2,this._w1=this._w2,this._cp2=this._cp3,this._w2=impl.width(this._cp2),this._cp3=this._cp4,this._w3=impl.width(
this._cp3),this._cp4=impl.at(this._s,this._end,this._i+this._w1+this._w2+this._w3)}}eat(cp){return this._cp1===cp?(this.advance(),!0):!1}eat2(cp1,cp2){return this._cp1===cp1&&this._cp2===cp2?(this.advance(),this.advance(),!0):!1}eat3(cp1,cp2,cp3){return this._cp1===cp1&&this._cp2===cp2&&this._cp3===cp3?(this.advance(),this.advance(),this.advance(),!0):!1}},RegExpSyntaxError=class extends SyntaxError{constructor(message,index){super(message),this.index=index}};function newRegExpSyntaxError(srcCtx,flags,index,message){
let source="";if(srcCtx.kind==="literal"){let literal2=srcCtx.source.slice(srcCtx.start,srcCtx.end);literal2&&(source=`: ${literal2}`)}else if(srcCtx.kind==="pattern"){let pattern=srcCtx.source.slice(srcCtx.start,srcCtx.end),flagsText=`${flags.unicode?"u":""}${flags.unicodeSets?"v":""}`;source=`: /${pattern}/${flagsText}`}return new RegExpSyntaxError(`Invalid regular expression${source}: ${message}`,index)}var SYNTAX_CHARACTER=new Set([CIRCUMFLEX_ACCENT,DOLLAR_SIGN,REVERSE_SOLIDUS,FULL_STOP,ASTERISK,
PLUS_SIGN,QUESTION_MARK,LEFT_PARENTHESIS,RIGHT_PARENTHESIS,LEFT_SQUARE_BRACKET,RIGHT_SQUARE_BRACKET,LEFT_CURLY_BRACKET,RIGHT_CURLY_BRACKET,VERTICAL_LINE]),CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER=new Set([AMPERSAND,EXCLAMATION_MARK,NUMBER_SIGN,DOLLAR_SIGN,PERCENT_SIGN,ASTERISK,PLUS_SIGN,COMMA,FULL_STOP,COLON,SEMICOLON,LESS_THAN_SIGN,EQUALS_SIGN,GREATER_THAN_SIGN,QUESTION_MARK,COMMERCIAL_AT,CIRCUMFLEX_ACCENT,GRAVE_ACCENT,TILDE]),CLASS_SET_SYNTAX_CHARACTER=new Set([LEFT_PARENTHESIS,RIGHT_PARENTHESIS,
LEFT_SQUARE_BRACKET,RIGHT_SQUARE_BRACKET,LEFT_CURLY_BRACKET,RIGHT_CURLY_BRACKET,SOLIDUS,HYPHEN_MINUS,REVERSE_SOLIDUS,VERTICAL_LINE]),CLASS_SET_RESERVED_PUNCTUATOR=new Set([AMPERSAND,HYPHEN_MINUS,EXCLAMATION_MARK,NUMBER_SIGN,PERCENT_SIGN,COMMA,COLON,SEMICOLON,LESS_THAN_SIGN,EQUALS_SIGN,GREATER_THAN_SIGN,COMMERCIAL_AT,GRAVE_ACCENT,TILDE]),FLAG_PROP_TO_CODEPOINT={global:LATIN_SMALL_LETTER_G,ignoreCase:LATIN_SMALL_LETTER_I,multiline:LATIN_SMALL_LETTER_M,unicode:LATIN_SMALL_LETTER_U,sticky:LATIN_SMALL_LETTER_Y,
dotAll:LATIN_SMALL_LETTER_S,hasIndices:LATIN_SMALL_LETTER_D,unicodeSets:LATIN_SMALL_LETTER_V},FLAG_CODEPOINT_TO_PROP=Object.fromEntries(Object.entries(FLAG_PROP_TO_CODEPOINT).map(([k,v])=>[v,k]));function isSyntaxCharacter(cp){return SYNTAX_CHARACTER.has(cp)}function isClassSetReservedDoublePunctuatorCharacter(cp){return CLASS_SET_RESERVED_DOUBLE_PUNCTUATOR_CHARACTER.has(cp)}function isClassSetSyntaxCharacter(cp){return CLASS_SET_SYNTAX_CHARACTER.has(cp)}function isClassSetReservedPunctuator(cp){
return CLASS_SET_RESERVED_PUNCTUATOR.has(cp)}function isIdentifierStartChar(cp){return isIdStart(cp)||cp===DOLLAR_SIGN||cp===LOW_LINE}function isIdentifierPartChar(cp){return isIdContinue(cp)||cp===DOLLAR_SIGN||cp===ZERO_WIDTH_NON_JOINER||cp===ZERO_WIDTH_JOINER}function isUnicodePropertyNameCharacter(cp){return isLatinLetter(cp)||cp===LOW_LINE}function isUnicodePropertyValueCharacter(cp){return isUnicodePropertyNameCharacter(cp)||isDecimalDigit(cp)}function isRegularExpressionModifier(ch){return ch===
LATIN_SMALL_LETTER_I||ch===LATIN_SMALL_LETTER_M||ch===LATIN_SMALL_LETTER_S}var RegExpValidator=class{constructor(options){this._reader=new Reader,this._unicodeMode=!1,this._unicodeSetsMode=!1,this._nFlag=!1,this._lastIntValue=0,this._lastRange={min:0,max:Number.POSITIVE_INFINITY},this._lastStrValue="",this._lastAssertionIsQuantifiable=!1,this._numCapturingParens=0,this._backreferenceNames=new Set,this._srcCtx=null,this._options=options??{},this._groupSpecifiers=this.ecmaVersion>=2025?new GroupSpecifiersAsES2025:
new GroupSpecifiersAsES2018}validateLiteral(source,start=0,end=source.length){if(this._srcCtx={source,start,end,kind:"literal"},this._unicodeSetsMode=this._unicodeMode=this._nFlag=!1,this.reset(source,start,end),this.onLiteralEnter(start),this.eat(SOLIDUS)&&this.eatRegExpBody()&&this.eat(SOLIDUS)){let flagStart=this.index,unicode=source.includes("u",flagStart),unicodeSets=source.includes("v",flagStart);this.validateFlagsInternal(source,flagStart,end),this.validatePatternInternal(source,start+1,flagStart-
1,{unicode,unicodeSets})}else if(start>=end)this.raise("Empty");else{let c=String.fromCodePoint(this.currentCodePoint);this.raise(`Unexpected character '${c}'`)}this.onLiteralLeave(start,end)}validateFlags(source,start=0,end=source.length){this._srcCtx={source,start,end,kind:"flags"},this.validateFlagsInternal(source,start,end)}validatePattern(source,start=0,end=source.length,uFlagOrFlags=void 0){this._srcCtx={source,start,end,kind:"pattern"},this.validatePatternInternal(source,start,end,uFlagOrFlags)}validatePatternInternal(source,start=0,end=source.
length,uFlagOrFlags=void 0){let mode=this._parseFlagsOptionToMode(uFlagOrFlags,end);this._unicodeMode=mode.unicodeMode,this._nFlag=mode.nFlag,this._unicodeSetsMode=mode.unicodeSetsMode,this.reset(source,start,end),this.consumePattern(),!this._nFlag&&this.ecmaVersion>=2018&&!this._groupSpecifiers.isEmpty()&&(this._nFlag=!0,this.rewind(start),this.consumePattern())}validateFlagsInternal(source,start,end){let flags=this.parseFlags(source,start,end);this.onRegExpFlags(start,end,flags)}_parseFlagsOptionToMode(uFlagOrFlags,sourceEnd){
let unicode=!1,unicodeSets=!1;uFlagOrFlags&&this.ecmaVersion>=2015&&(typeof uFlagOrFlags=="object"?(unicode=!!uFlagOrFlags.unicode,this.ecmaVersion>=2024&&(unicodeSets=!!uFlagOrFlags.unicodeSets)):unicode=uFlagOrFlags),unicode&&unicodeSets&&this.raise("Invalid regular expression flags",{index:sourceEnd+1,unicode,unicodeSets});let unicodeMode=unicode||unicodeSets,nFlag=unicode&&this.ecmaVersion>=2018||unicodeSets||!!(this._options.strict&&this.ecmaVersion>=2023);return{unicodeMode,nFlag,unicodeSetsMode:unicodeSets}}get strict(){
return!!this._options.strict||this._unicodeMode}get ecmaVersion(){var _a;return(_a=this._options.ecmaVersion)!==null&&_a!==void 0?_a:latestEcmaVersion}onLiteralEnter(start){this._options.onLiteralEnter&&this._options.onLiteralEnter(start)}onLiteralLeave(start,end){this._options.onLiteralLeave&&this._options.onLiteralLeave(start,end)}onRegExpFlags(start,end,flags){this._options.onRegExpFlags&&this._options.onRegExpFlags(start,end,flags),this._options.onFlags&&this._options.onFlags(start,end,flags.
global,flags.ignoreCase,flags.multiline,flags.unicode,flags.sticky,flags.dotAll,flags.hasIndices)}onPatternEnter(start){this._options.onPatternEnter&&this._options.onPatternEnter(start)}onPatternLeave(start,end){this._options.onPatternLeave&&this._options.onPatternLeave(start,end)}onDisjunctionEnter(start){this._options.onDisjunctionEnter&&this._options.onDisjunctionEnter(start)}onDisjunctionLeave(start,end){this._options.onDisjunctionLeave&&this._options.onDisjunctionLeave(start,end)}onAlternativeEnter(start,index){
this._options.onAlternativeEnter&&this._options.onAlternativeEnter(start,index)}onAlternativeLeave(start,end,index){this._options.onAlternativeLeave&&this._options.onAlternativeLeave(start,end,index)}onGroupEnter(start){this._options.onGroupEnter&&this._options.onGroupEnter(start)}onGroupLeave(start,end){this._options.onGroupLeave&&this._options.onGroupLeave(start,end)}onModifiersEnter(start){this._options.onModifiersEnter&&this._options.onModifiersEnter(start)}onModifiersLeave(start,end){this._options.
onModifiersLeave&&this._options.onModifiersLeave(start,end)}onAddModifiers(start,end,flags){this._options.onAddModifiers&&this._options.onAddModifiers(start,end,flags)}onRemoveModifiers(start,end,flags){this._options.onRemoveModifiers&&this._options.onRemoveModifiers(start,end,flags)}onCapturingGroupEnter(start,name){this._options.onCapturingGroupEnter&&this._options.onCapturingGroupEnter(start,name)}onCapturingGroupLeave(start,end,name){this._options.onCapturingGroupLeave&&this._options.onCapturingGroupLeave(
start,end,name)}onQuantifier(start,end,min,max,greedy){this._options.onQuantifier&&this._options.onQuantifier(start,end,min,max,greedy)}onLookaroundAssertionEnter(start,kind,negate){this._options.onLookaroundAssertionEnter&&this._options.onLookaroundAssertionEnter(start,kind,negate)}onLookaroundAssertionLeave(start,end,kind,negate){this._options.onLookaroundAssertionLeave&&this._options.onLookaroundAssertionLeave(start,end,kind,negate)}onEdgeAssertion(start,end,kind){this._options.onEdgeAssertion&&
this._options.onEdgeAssertion(start,end,kind)}onWordBoundaryAssertion(start,end,kind,negate){this._options.onWordBoundaryAssertion&&this._options.onWordBoundaryAssertion(start,end,kind,negate)}onAnyCharacterSet(start,end,kind){this._options.onAnyCharacterSet&&this._options.onAnyCharacterSet(start,end,kind)}onEscapeCharacterSet(start,end,kind,negate){this._options.onEscapeCharacterSet&&this._options.onEscapeCharacterSet(start,end,kind,negate)}onUnicodePropertyCharacterSet(start,end,kind,key,value,negate,strings){
this._options.onUnicodePropertyCharacterSet&&this._options.onUnicodePropertyCharacterSet(start,end,kind,key,value,negate,strings)}onCharacter(start,end,value){this._options.onCharacter&&this._options.onCharacter(start,end,value)}onBackreference(start,end,ref){this._options.onBackreference&&this._options.onBackreference(start,end,ref)}onCharacterClassEnter(start,negate,unicodeSets){this._options.onCharacterClassEnter&&this._options.onCharacterClassEnter(start,negate,unicodeSets)}onCharacterClassLeave(start,end,negate){
this._options.onCharacterClassLeave&&this._options.onCharacterClassLeave(start,end,negate)}onCharacterClassRange(start,end,min,max){this._options.onCharacterClassRange&&this._options.onCharacterClassRange(start,end,min,max)}onClassIntersection(start,end){this._options.onClassIntersection&&this._options.onClassIntersection(start,end)}onClassSubtraction(start,end){this._options.onClassSubtraction&&this._options.onClassSubtraction(start,end)}onClassStringDisjunctionEnter(start){this._options.onClassStringDisjunctionEnter&&
this._options.onClassStringDisjunctionEnter(start)}onClassStringDisjunctionLeave(start,end){this._options.onClassStringDisjunctionLeave&&this._options.onClassStringDisjunctionLeave(start,end)}onStringAlternativeEnter(start,index){this._options.onStringAlternativeEnter&&this._options.onStringAlternativeEnter(start,index)}onStringAlternativeLeave(start,end,index){this._options.onStringAlternativeLeave&&this._options.onStringAlternativeLeave(start,end,index)}get index(){return this._reader.index}get currentCodePoint(){
return this._reader.currentCodePoint}get nextCodePoint(){return this._reader.nextCodePoint}get nextCodePoint2(){return this._reader.nextCodePoint2}get nextCodePoint3(){return this._reader.nextCodePoint3}reset(source,start,end){this._reader.reset(source,start,end,this._unicodeMode)}rewind(index){this._reader.rewind(index)}advance(){this._reader.advance()}eat(cp){return this._reader.eat(cp)}eat2(cp1,cp2){return this._reader.eat2(cp1,cp2)}eat3(cp1,cp2,cp3){return this._reader.eat3(cp1,cp2,cp3)}raise(message,context){
var _a,_b,_c;throw newRegExpSyntaxError(this._srcCtx,{unicode:(_a=context?.unicode)!==null&&_a!==void 0?_a:this._unicodeMode&&!this._unicodeSetsMode,unicodeSets:(_b=context?.unicodeSets)!==null&&_b!==void 0?_b:this._unicodeSetsMode},(_c=context?.index)!==null&&_c!==void 0?_c:this.index,message)}eatRegExpBody(){let start=this.index,inClass=!1,escaped=!1;for(;;){let cp=this.currentCodePoint;if(cp===-1||isLineTerminator(cp)){let kind=inClass?"character class":"regular expression";this.raise(`Unterm\
inated ${kind}`)}if(escaped)escaped=!1;else if(cp===REVERSE_SOLIDUS)escaped=!0;else if(cp===LEFT_SQUARE_BRACKET)inClass=!0;else if(cp===RIGHT_SQUARE_BRACKET)inClass=!1;else if(cp===SOLIDUS&&!inClass||cp===ASTERISK&&this.index===start)break;this.advance()}return this.index!==start}consumePattern(){let start=this.index;this._numCapturingParens=this.countCapturingParens(),this._groupSpecifiers.clear(),this._backreferenceNames.clear(),this.onPatternEnter(start),this.consumeDisjunction();let cp=this.
currentCodePoint;if(this.currentCodePoint!==-1){cp===RIGHT_PARENTHESIS&&this.raise("Unmatched ')'"),cp===REVERSE_SOLIDUS&&this.raise("\\ at end of pattern"),(cp===RIGHT_SQUARE_BRACKET||cp===RIGHT_CURLY_BRACKET)&&this.raise("Lone quantifier brackets");let c=String.fromCodePoint(cp);this.raise(`Unexpected character '${c}'`)}for(let name of this._backreferenceNames)this._groupSpecifiers.hasInPattern(name)||this.raise("Invalid named capture referenced");this.onPatternLeave(start,this.index)}countCapturingParens(){
let start=this.index,inClass=!1,escaped=!1,count=0,cp=0;for(;(cp=this.currentCodePoint)!==-1;)escaped?escaped=!1:cp===REVERSE_SOLIDUS?escaped=!0:cp===LEFT_SQUARE_BRACKET?inClass=!0:cp===RIGHT_SQUARE_BRACKET?inClass=!1:cp===LEFT_PARENTHESIS&&!inClass&&(this.nextCodePoint!==QUESTION_MARK||this.nextCodePoint2===LESS_THAN_SIGN&&this.nextCodePoint3!==EQUALS_SIGN&&this.nextCodePoint3!==EXCLAMATION_MARK)&&(count+=1),this.advance();return this.rewind(start),count}consumeDisjunction(){let start=this.index,
i=0;this._groupSpecifiers.enterDisjunction(),this.onDisjunctionEnter(start);do this.consumeAlternative(i++);while(this.eat(VERTICAL_LINE));this.consumeQuantifier(!0)&&this.raise("Nothing to repeat"),this.eat(LEFT_CURLY_BRACKET)&&this.raise("Lone quantifier brackets"),this.onDisjunctionLeave(start,this.index),this._groupSpecifiers.leaveDisjunction()}consumeAlternative(i){let start=this.index;for(this._groupSpecifiers.enterAlternative(i),this.onAlternativeEnter(start,i);this.currentCodePoint!==-1&&
this.consumeTerm(););this.onAlternativeLeave(start,this.index,i)}consumeTerm(){return this._unicodeMode||this.strict?this.consumeAssertion()||this.consumeAtom()&&this.consumeOptionalQuantifier():this.consumeAssertion()&&(!this._lastAssertionIsQuantifiable||this.consumeOptionalQuantifier())||this.consumeExtendedAtom()&&this.consumeOptionalQuantifier()}consumeOptionalQuantifier(){return this.consumeQuantifier(),!0}consumeAssertion(){let start=this.index;if(this._lastAssertionIsQuantifiable=!1,this.
eat(CIRCUMFLEX_ACCENT))return this.onEdgeAssertion(start,this.index,"start"),!0;if(this.eat(DOLLAR_SIGN))return this.onEdgeAssertion(start,this.index,"end"),!0;if(this.eat2(REVERSE_SOLIDUS,LATIN_CAPITAL_LETTER_B))return this.onWordBoundaryAssertion(start,this.index,"word",!0),!0;if(this.eat2(REVERSE_SOLIDUS,LATIN_SMALL_LETTER_B))return this.onWordBoundaryAssertion(start,this.index,"word",!1),!0;if(this.eat2(LEFT_PARENTHESIS,QUESTION_MARK)){let lookbehind=this.ecmaVersion>=2018&&this.eat(LESS_THAN_SIGN),
negate=!1;if(this.eat(EQUALS_SIGN)||(negate=this.eat(EXCLAMATION_MARK))){let kind=lookbehind?"lookbehind":"lookahead";return this.onLookaroundAssertionEnter(start,kind,negate),this.consumeDisjunction(),this.eat(RIGHT_PARENTHESIS)||this.raise("Unterminated group"),this._lastAssertionIsQuantifiable=!lookbehind&&!this.strict,this.onLookaroundAssertionLeave(start,this.index,kind,negate),!0}this.rewind(start)}return!1}consumeQuantifier(noConsume=!1){let start=this.index,min=0,max=0,greedy=!1;if(this.
eat(ASTERISK))min=0,max=Number.POSITIVE_INFINITY;else if(this.eat(PLUS_SIGN))min=1,max=Number.POSITIVE_INFINITY;else if(this.eat(QUESTION_MARK))min=0,max=1;else if(this.eatBracedQuantifier(noConsume))({min,max}=this._lastRange);else return!1;return greedy=!this.eat(QUESTION_MARK),noConsume||this.onQuantifier(start,this.index,min,max,greedy),!0}eatBracedQuantifier(noError){let start=this.index;if(this.eat(LEFT_CURLY_BRACKET)){if(this.eatDecimalDigits()){let min=this._lastIntValue,max=min;if(this.
eat(COMMA)&&(max=this.eatDecimalDigits()?this._lastIntValue:Number.POSITIVE_INFINITY),this.eat(RIGHT_CURLY_BRACKET))return!noError&&max<min&&this.raise("numbers out of order in {} quantifier"),this._lastRange={min,max},!0}!noError&&(this._unicodeMode||this.strict)&&this.raise("Incomplete quantifier"),this.rewind(start)}return!1}consumeAtom(){return this.consumePatternCharacter()||this.consumeDot()||this.consumeReverseSolidusAtomEscape()||!!this.consumeCharacterClass()||this.consumeCapturingGroup()||
this.consumeUncapturingGroup()}consumeDot(){return this.eat(FULL_STOP)?(this.onAnyCharacterSet(this.index-1,this.index,"any"),!0):!1}consumeReverseSolidusAtomEscape(){let start=this.index;if(this.eat(REVERSE_SOLIDUS)){if(this.consumeAtomEscape())return!0;this.rewind(start)}return!1}consumeUncapturingGroup(){let start=this.index;return this.eat2(LEFT_PARENTHESIS,QUESTION_MARK)?(this.onGroupEnter(start),this.ecmaVersion>=2025&&this.consumeModifiers(),this.eat(COLON)||(this.rewind(start+1),this.raise(
"Invalid group")),this.consumeDisjunction(),this.eat(RIGHT_PARENTHESIS)||this.raise("Unterminated group"),this.onGroupLeave(start,this.index),!0):!1}consumeModifiers(){let start=this.index,hasAddModifiers=this.eatModifiers(),addModifiersEnd=this.index,hasHyphen=this.eat(HYPHEN_MINUS);if(!hasAddModifiers&&!hasHyphen)return!1;this.onModifiersEnter(start);let addModifiers=this.parseModifiers(start,addModifiersEnd);if(this.onAddModifiers(start,addModifiersEnd,addModifiers),hasHyphen){let modifiersStart=this.
index;!this.eatModifiers()&&!hasAddModifiers&&this.currentCodePoint===COLON&&this.raise("Invalid empty flags");let modifiers=this.parseModifiers(modifiersStart,this.index);for(let[flagName]of Object.entries(modifiers).filter(([,enable])=>enable))addModifiers[flagName]&&this.raise(`Duplicated flag '${String.fromCodePoint(FLAG_PROP_TO_CODEPOINT[flagName])}'`);this.onRemoveModifiers(modifiersStart,this.index,modifiers)}return this.onModifiersLeave(start,this.index),!0}consumeCapturingGroup(){let start=this.
index;if(this.eat(LEFT_PARENTHESIS)){let name=null;if(this.ecmaVersion>=2018){if(this.consumeGroupSpecifier())name=this._lastStrValue;else if(this.currentCodePoint===QUESTION_MARK)return this.rewind(start),!1}else if(this.currentCodePoint===QUESTION_MARK)return this.rewind(start),!1;return this.onCapturingGroupEnter(start,name),this.consumeDisjunction(),this.eat(RIGHT_PARENTHESIS)||this.raise("Unterminated group"),this.onCapturingGroupLeave(start,this.index,name),!0}return!1}consumeExtendedAtom(){
return this.consumeDot()||this.consumeReverseSolidusAtomEscape()||this.consumeReverseSolidusFollowedByC()||!!this.consumeCharacterClass()||this.consumeCapturingGroup()||this.consumeUncapturingGroup()||this.consumeInvalidBracedQuantifier()||this.consumeExtendedPatternCharacter()}consumeReverseSolidusFollowedByC(){let start=this.index;return this.currentCodePoint===REVERSE_SOLIDUS&&this.nextCodePoint===LATIN_SMALL_LETTER_C?(this._lastIntValue=this.currentCodePoint,this.advance(),this.onCharacter(start,
this.index,REVERSE_SOLIDUS),!0):!1}consumeInvalidBracedQuantifier(){return this.eatBracedQuantifier(!0)&&this.raise("Nothing to repeat"),!1}consumePatternCharacter(){let start=this.index,cp=this.currentCodePoint;return cp!==-1&&!isSyntaxCharacter(cp)?(this.advance(),this.onCharacter(start,this.index,cp),!0):!1}consumeExtendedPatternCharacter(){let start=this.index,cp=this.currentCodePoint;return cp!==-1&&cp!==CIRCUMFLEX_ACCENT&&cp!==DOLLAR_SIGN&&cp!==REVERSE_SOLIDUS&&cp!==FULL_STOP&&cp!==ASTERISK&&
cp!==PLUS_SIGN&&cp!==QUESTION_MARK&&cp!==LEFT_PARENTHESIS&&cp!==RIGHT_PARENTHESIS&&cp!==LEFT_SQUARE_BRACKET&&cp!==VERTICAL_LINE?(this.advance(),this.onCharacter(start,this.index,cp),!0):!1}consumeGroupSpecifier(){let start=this.index;if(this.eat(QUESTION_MARK)){if(this.eatGroupName()){if(!this._groupSpecifiers.hasInScope(this._lastStrValue))return this._groupSpecifiers.addToScope(this._lastStrValue),!0;this.raise("Duplicate capture group name")}this.rewind(start)}return!1}consumeAtomEscape(){return this.
consumeBackreference()||this.consumeCharacterClassEscape()||this.consumeCharacterEscape()||this._nFlag&&this.consumeKGroupName()?!0:((this.strict||this._unicodeMode)&&this.raise("Invalid escape"),!1)}consumeBackreference(){let start=this.index;if(this.eatDecimalEscape()){let n=this._lastIntValue;if(n<=this._numCapturingParens)return this.onBackreference(start-1,this.index,n),!0;(this.strict||this._unicodeMode)&&this.raise("Invalid escape"),this.rewind(start)}return!1}consumeCharacterClassEscape(){
var _a;let start=this.index;if(this.eat(LATIN_SMALL_LETTER_D))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.index,"digit",!1),{};if(this.eat(LATIN_CAPITAL_LETTER_D))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.index,"digit",!0),{};if(this.eat(LATIN_SMALL_LETTER_S))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.index,"space",!1),{};if(this.eat(LATIN_CAPITAL_LETTER_S))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.
index,"space",!0),{};if(this.eat(LATIN_SMALL_LETTER_W))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.index,"word",!1),{};if(this.eat(LATIN_CAPITAL_LETTER_W))return this._lastIntValue=-1,this.onEscapeCharacterSet(start-1,this.index,"word",!0),{};let negate=!1;if(this._unicodeMode&&this.ecmaVersion>=2018&&(this.eat(LATIN_SMALL_LETTER_P)||(negate=this.eat(LATIN_CAPITAL_LETTER_P)))){this._lastIntValue=-1;let result=null;if(this.eat(LEFT_CURLY_BRACKET)&&(result=this.eatUnicodePropertyValueExpression())&&
this.eat(RIGHT_CURLY_BRACKET))return negate&&result.strings&&this.raise("Invalid property name"),this.onUnicodePropertyCharacterSet(start-1,this.index,"property",result.key,result.value,negate,(_a=result.strings)!==null&&_a!==void 0?_a:!1),{mayContainStrings:result.strings};this.raise("Invalid property name")}return null}consumeCharacterEscape(){let start=this.index;return this.eatControlEscape()||this.eatCControlLetter()||this.eatZero()||this.eatHexEscapeSequence()||this.eatRegExpUnicodeEscapeSequence()||
!this.strict&&!this._unicodeMode&&this.eatLegacyOctalEscapeSequence()||this.eatIdentityEscape()?(this.onCharacter(start-1,this.index,this._lastIntValue),!0):!1}consumeKGroupName(){let start=this.index;if(this.eat(LATIN_SMALL_LETTER_K)){if(this.eatGroupName()){let groupName=this._lastStrValue;return this._backreferenceNames.add(groupName),this.onBackreference(start-1,this.index,groupName),!0}this.raise("Invalid named reference")}return!1}consumeCharacterClass(){let start=this.index;if(this.eat(LEFT_SQUARE_BRACKET)){
let negate=this.eat(CIRCUMFLEX_ACCENT);this.onCharacterClassEnter(start,negate,this._unicodeSetsMode);let result=this.consumeClassContents();return this.eat(RIGHT_SQUARE_BRACKET)||(this.currentCodePoint===-1&&this.raise("Unterminated character class"),this.raise("Invalid character in character class")),negate&&result.mayContainStrings&&this.raise("Negated character class may contain strings"),this.onCharacterClassLeave(start,this.index,negate),result}return null}consumeClassContents(){if(this._unicodeSetsMode)
return this.currentCodePoint===RIGHT_SQUARE_BRACKET?{}:this.consumeClassSetExpression();let strict=this.strict||this._unicodeMode;for(;;){let rangeStart=this.index;if(!this.consumeClassAtom())break;let min=this._lastIntValue;if(!this.eat(HYPHEN_MINUS))continue;if(this.onCharacter(this.index-1,this.index,HYPHEN_MINUS),!this.consumeClassAtom())break;let max=this._lastIntValue;if(min===-1||max===-1){strict&&this.raise("Invalid character class");continue}min>max&&this.raise("Range out of order in ch\
aracter class"),this.onCharacterClassRange(rangeStart,this.index,min,max)}return{}}consumeClassAtom(){let start=this.index,cp=this.currentCodePoint;if(cp!==-1&&cp!==REVERSE_SOLIDUS&&cp!==RIGHT_SQUARE_BRACKET)return this.advance(),this._lastIntValue=cp,this.onCharacter(start,this.index,this._lastIntValue),!0;if(this.eat(REVERSE_SOLIDUS)){if(this.consumeClassEscape())return!0;if(!this.strict&&this.currentCodePoint===LATIN_SMALL_LETTER_C)return this._lastIntValue=REVERSE_SOLIDUS,this.onCharacter(start,
this.index,this._lastIntValue),!0;(this.strict||this._unicodeMode)&&this.raise("Invalid escape"),this.rewind(start)}return!1}consumeClassEscape(){let start=this.index;if(this.eat(LATIN_SMALL_LETTER_B))return this._lastIntValue=BACKSPACE,this.onCharacter(start-1,this.index,this._lastIntValue),!0;if(this._unicodeMode&&this.eat(HYPHEN_MINUS))return this._lastIntValue=HYPHEN_MINUS,this.onCharacter(start-1,this.index,this._lastIntValue),!0;let cp=0;return!this.strict&&!this._unicodeMode&&this.currentCodePoint===
LATIN_SMALL_LETTER_C&&(isDecimalDigit(cp=this.nextCodePoint)||cp===LOW_LINE)?(this.advance(),this.advance(),this._lastIntValue=cp%32,this.onCharacter(start-1,this.index,this._lastIntValue),!0):!!this.consumeCharacterClassEscape()||this.consumeCharacterEscape()}consumeClassSetExpression(){let start=this.index,mayContainStrings=!1,result=null;if(this.consumeClassSetCharacter()){if(this.consumeClassSetRangeFromOperator(start))return this.consumeClassUnionRight({}),{};mayContainStrings=!1}else if(result=
this.consumeClassSetOperand())mayContainStrings=result.mayContainStrings;else{let cp=this.currentCodePoint;cp===REVERSE_SOLIDUS&&(this.advance(),this.raise("Invalid escape")),cp===this.nextCodePoint&&isClassSetReservedDoublePunctuatorCharacter(cp)&&this.raise("Invalid set operation in character class"),this.raise("Invalid character in character class")}if(this.eat2(AMPERSAND,AMPERSAND)){for(;this.currentCodePoint!==AMPERSAND&&(result=this.consumeClassSetOperand());)if(this.onClassIntersection(start,
this.index),result.mayContainStrings||(mayContainStrings=!1),!this.eat2(AMPERSAND,AMPERSAND))return{mayContainStrings};this.raise("Invalid character in character class")}if(this.eat2(HYPHEN_MINUS,HYPHEN_MINUS)){for(;this.consumeClassSetOperand();)if(this.onClassSubtraction(start,this.index),!this.eat2(HYPHEN_MINUS,HYPHEN_MINUS))return{mayContainStrings};this.raise("Invalid character in character class")}return this.consumeClassUnionRight({mayContainStrings})}consumeClassUnionRight(leftResult){let mayContainStrings=leftResult.
mayContainStrings;for(;;){let start=this.index;if(this.consumeClassSetCharacter()){this.consumeClassSetRangeFromOperator(start);continue}let result=this.consumeClassSetOperand();if(result){result.mayContainStrings&&(mayContainStrings=!0);continue}break}return{mayContainStrings}}consumeClassSetRangeFromOperator(start){let currentStart=this.index,min=this._lastIntValue;if(this.eat(HYPHEN_MINUS)){if(this.consumeClassSetCharacter()){let max=this._lastIntValue;return(min===-1||max===-1)&&this.raise("\
Invalid character class"),min>max&&this.raise("Range out of order in character class"),this.onCharacterClassRange(start,this.index,min,max),!0}this.rewind(currentStart)}return!1}consumeClassSetOperand(){let result=null;return(result=this.consumeNestedClass())||(result=this.consumeClassStringDisjunction())?result:this.consumeClassSetCharacter()?{}:null}consumeNestedClass(){let start=this.index;if(this.eat(LEFT_SQUARE_BRACKET)){let negate=this.eat(CIRCUMFLEX_ACCENT);this.onCharacterClassEnter(start,
negate,!0);let result=this.consumeClassContents();return this.eat(RIGHT_SQUARE_BRACKET)||this.raise("Unterminated character class"),negate&&result.mayContainStrings&&this.raise("Negated character class may contain strings"),this.onCharacterClassLeave(start,this.index,negate),result}if(this.eat(REVERSE_SOLIDUS)){let result=this.consumeCharacterClassEscape();if(result)return result;this.rewind(start)}return null}consumeClassStringDisjunction(){let start=this.index;if(this.eat3(REVERSE_SOLIDUS,LATIN_SMALL_LETTER_Q,
LEFT_CURLY_BRACKET)){this.onClassStringDisjunctionEnter(start);let i=0,mayContainStrings=!1;do this.consumeClassString(i++).mayContainStrings&&(mayContainStrings=!0);while(this.eat(VERTICAL_LINE));if(this.eat(RIGHT_CURLY_BRACKET))return this.onClassStringDisjunctionLeave(start,this.index),{mayContainStrings};this.raise("Unterminated class string disjunction")}return null}consumeClassString(i){let start=this.index,count=0;for(this.onStringAlternativeEnter(start,i);this.currentCodePoint!==-1&&this.
consumeClassSetCharacter();)count++;return this.onStringAlternativeLeave(start,this.index,i),{mayContainStrings:count!==1}}consumeClassSetCharacter(){let start=this.index,cp=this.currentCodePoint;if((cp!==this.nextCodePoint||!isClassSetReservedDoublePunctuatorCharacter(cp))&&cp!==-1&&!isClassSetSyntaxCharacter(cp))return this._lastIntValue=cp,this.advance(),this.onCharacter(start,this.index,this._lastIntValue),!0;if(this.eat(REVERSE_SOLIDUS)){if(this.consumeCharacterEscape())return!0;if(isClassSetReservedPunctuator(
this.currentCodePoint))return this._lastIntValue=this.currentCodePoint,this.advance(),this.onCharacter(start,this.index,this._lastIntValue),!0;if(this.eat(LATIN_SMALL_LETTER_B))return this._lastIntValue=BACKSPACE,this.onCharacter(start,this.index,this._lastIntValue),!0;this.rewind(start)}return!1}eatGroupName(){if(this.eat(LESS_THAN_SIGN)){if(this.eatRegExpIdentifierName()&&this.eat(GREATER_THAN_SIGN))return!0;this.raise("Invalid capture group name")}return!1}eatRegExpIdentifierName(){if(this.eatRegExpIdentifierStart()){
for(this._lastStrValue=String.fromCodePoint(this._lastIntValue);this.eatRegExpIdentifierPart();)this._lastStrValue+=String.fromCodePoint(this._lastIntValue);return!0}return!1}eatRegExpIdentifierStart(){let start=this.index,forceUFlag=!this._unicodeMode&&this.ecmaVersion>=2020,cp=this.currentCodePoint;return this.advance(),cp===REVERSE_SOLIDUS&&this.eatRegExpUnicodeEscapeSequence(forceUFlag)?cp=this._lastIntValue:forceUFlag&&isLeadSurrogate(cp)&&isTrailSurrogate(this.currentCodePoint)&&(cp=combineSurrogatePair(
cp,this.currentCodePoint),this.advance()),isIdentifierStartChar(cp)?(this._lastIntValue=cp,!0):(this.index!==start&&this.rewind(start),!1)}eatRegExpIdentifierPart(){let start=this.index,forceUFlag=!this._unicodeMode&&this.ecmaVersion>=2020,cp=this.currentCodePoint;return this.advance(),cp===REVERSE_SOLIDUS&&this.eatRegExpUnicodeEscapeSequence(forceUFlag)?cp=this._lastIntValue:forceUFlag&&isLeadSurrogate(cp)&&isTrailSurrogate(this.currentCodePoint)&&(cp=combineSurrogatePair(cp,this.currentCodePoint),
this.advance()),isIdentifierPartChar(cp)?(this._lastIntValue=cp,!0):(this.index!==start&&this.rewind(start),!1)}eatCControlLetter(){let start=this.index;if(this.eat(LATIN_SMALL_LETTER_C)){if(this.eatControlLetter())return!0;this.rewind(start)}return!1}eatZero(){return this.currentCodePoint===DIGIT_ZERO&&!isDecimalDigit(this.nextCodePoint)?(this._lastIntValue=0,this.advance(),!0):!1}eatControlEscape(){return this.eat(LATIN_SMALL_LETTER_F)?(this._lastIntValue=FORM_FEED,!0):this.eat(LATIN_SMALL_LETTER_N)?
(this._lastIntValue=LINE_FEED,!0):this.eat(LATIN_SMALL_LETTER_R)?(this._lastIntValue=CARRIAGE_RETURN,!0):this.eat(LATIN_SMALL_LETTER_T)?(this._lastIntValue=CHARACTER_TABULATION,!0):this.eat(LATIN_SMALL_LETTER_V)?(this._lastIntValue=LINE_TABULATION,!0):!1}eatControlLetter(){let cp=this.currentCodePoint;return isLatinLetter(cp)?(this.advance(),this._lastIntValue=cp%32,!0):!1}eatRegExpUnicodeEscapeSequence(forceUFlag=!1){let start=this.index,uFlag=forceUFlag||this._unicodeMode;if(this.eat(LATIN_SMALL_LETTER_U)){
if(uFlag&&this.eatRegExpUnicodeSurrogatePairEscape()||this.eatFixedHexDigits(4)||uFlag&&this.eatRegExpUnicodeCodePointEscape())return!0;(this.strict||uFlag)&&this.raise("Invalid unicode escape"),this.rewind(start)}return!1}eatRegExpUnicodeSurrogatePairEscape(){let start=this.index;if(this.eatFixedHexDigits(4)){let lead=this._lastIntValue;if(isLeadSurrogate(lead)&&this.eat(REVERSE_SOLIDUS)&&this.eat(LATIN_SMALL_LETTER_U)&&this.eatFixedHexDigits(4)){let trail=this._lastIntValue;if(isTrailSurrogate(
trail))return this._lastIntValue=combineSurrogatePair(lead,trail),!0}this.rewind(start)}return!1}eatRegExpUnicodeCodePointEscape(){let start=this.index;return this.eat(LEFT_CURLY_BRACKET)&&this.eatHexDigits()&&this.eat(RIGHT_CURLY_BRACKET)&&isValidUnicode(this._lastIntValue)?!0:(this.rewind(start),!1)}eatIdentityEscape(){let cp=this.currentCodePoint;return this.isValidIdentityEscape(cp)?(this._lastIntValue=cp,this.advance(),!0):!1}isValidIdentityEscape(cp){return cp===-1?!1:this._unicodeMode?isSyntaxCharacter(
cp)||cp===SOLIDUS:this.strict?!isIdContinue(cp):this._nFlag?!(cp===LATIN_SMALL_LETTER_C||cp===LATIN_SMALL_LETTER_K):cp!==LATIN_SMALL_LETTER_C}eatDecimalEscape(){this._lastIntValue=0;let cp=this.currentCodePoint;if(cp>=DIGIT_ONE&&cp<=DIGIT_NINE){do this._lastIntValue=10*this._lastIntValue+(cp-DIGIT_ZERO),this.advance();while((cp=this.currentCodePoint)>=DIGIT_ZERO&&cp<=DIGIT_NINE);return!0}return!1}eatUnicodePropertyValueExpression(){let start=this.index;if(this.eatUnicodePropertyName()&&this.eat(
EQUALS_SIGN)){let key=this._lastStrValue;if(this.eatUnicodePropertyValue()){let value=this._lastStrValue;if(isValidUnicodeProperty(this.ecmaVersion,key,value))return{key,value:value||null};this.raise("Invalid property name")}}if(this.rewind(start),this.eatLoneUnicodePropertyNameOrValue()){let nameOrValue=this._lastStrValue;if(isValidUnicodeProperty(this.ecmaVersion,"General_Category",nameOrValue))return{key:"General_Category",value:nameOrValue||null};if(isValidLoneUnicodeProperty(this.ecmaVersion,
nameOrValue))return{key:nameOrValue,value:null};if(this._unicodeSetsMode&&isValidLoneUnicodePropertyOfString(this.ecmaVersion,nameOrValue))return{key:nameOrValue,value:null,strings:!0};this.raise("Invalid property name")}return null}eatUnicodePropertyName(){for(this._lastStrValue="";isUnicodePropertyNameCharacter(this.currentCodePoint);)this._lastStrValue+=String.fromCodePoint(this.currentCodePoint),this.advance();return this._lastStrValue!==""}eatUnicodePropertyValue(){for(this._lastStrValue="";isUnicodePropertyValueCharacter(
this.currentCodePoint);)this._lastStrValue+=String.fromCodePoint(this.currentCodePoint),this.advance();return this._lastStrValue!==""}eatLoneUnicodePropertyNameOrValue(){return this.eatUnicodePropertyValue()}eatHexEscapeSequence(){let start=this.index;if(this.eat(LATIN_SMALL_LETTER_X)){if(this.eatFixedHexDigits(2))return!0;(this._unicodeMode||this.strict)&&this.raise("Invalid escape"),this.rewind(start)}return!1}eatDecimalDigits(){let start=this.index;for(this._lastIntValue=0;isDecimalDigit(this.
currentCodePoint);)this._lastIntValue=10*this._lastIntValue+digitToInt(this.currentCodePoint),this.advance();return this.index!==start}eatHexDigits(){let start=this.index;for(this._lastIntValue=0;isHexDigit(this.currentCodePoint);)this._lastIntValue=16*this._lastIntValue+digitToInt(this.currentCodePoint),this.advance();return this.index!==start}eatLegacyOctalEscapeSequence(){if(this.eatOctalDigit()){let n1=this._lastIntValue;if(this.eatOctalDigit()){let n2=this._lastIntValue;n1<=3&&this.eatOctalDigit()?
this._lastIntValue=n1*64+n2*8+this._lastIntValue:this._lastIntValue=n1*8+n2}else this._lastIntValue=n1;return!0}return!1}eatOctalDigit(){let cp=this.currentCodePoint;return isOctalDigit(cp)?(this.advance(),this._lastIntValue=cp-DIGIT_ZERO,!0):(this._lastIntValue=0,!1)}eatFixedHexDigits(length){let start=this.index;this._lastIntValue=0;for(let i=0;i<length;++i){let cp=this.currentCodePoint;if(!isHexDigit(cp))return this.rewind(start),!1;this._lastIntValue=16*this._lastIntValue+digitToInt(cp),this.
advance()}return!0}eatModifiers(){let ate=!1;for(;isRegularExpressionModifier(this.currentCodePoint);)this.advance(),ate=!0;return ate}parseModifiers(start,end){let{ignoreCase,multiline,dotAll}=this.parseFlags(this._reader.source,start,end);return{ignoreCase,multiline,dotAll}}parseFlags(source,start,end){let flags={global:!1,ignoreCase:!1,multiline:!1,unicode:!1,sticky:!1,dotAll:!1,hasIndices:!1,unicodeSets:!1},validFlags=new Set;validFlags.add(LATIN_SMALL_LETTER_G),validFlags.add(LATIN_SMALL_LETTER_I),
validFlags.add(LATIN_SMALL_LETTER_M),this.ecmaVersion>=2015&&(validFlags.add(LATIN_SMALL_LETTER_U),validFlags.add(LATIN_SMALL_LETTER_Y),this.ecmaVersion>=2018&&(validFlags.add(LATIN_SMALL_LETTER_S),this.ecmaVersion>=2022&&(validFlags.add(LATIN_SMALL_LETTER_D),this.ecmaVersion>=2024&&validFlags.add(LATIN_SMALL_LETTER_V))));for(let i=start;i<end;++i){let flag=source.charCodeAt(i);if(validFlags.has(flag)){let prop=FLAG_CODEPOINT_TO_PROP[flag];flags[prop]&&this.raise(`Duplicated flag '${source[i]}'`,
{index:start}),flags[prop]=!0}else this.raise(`Invalid flag '${source[i]}'`,{index:start})}return flags}},DUMMY_PATTERN={},DUMMY_FLAGS={},DUMMY_CAPTURING_GROUP={};function isClassSetOperand(node){return node.type==="Character"||node.type==="CharacterSet"||node.type==="CharacterClass"||node.type==="ExpressionCharacterClass"||node.type==="ClassStringDisjunction"}var RegExpParserState=class{constructor(options){var _a;this._node=DUMMY_PATTERN,this._expressionBufferMap=new Map,this._flags=DUMMY_FLAGS,
this._backreferences=[],this._capturingGroups=[],this.source="",this.strict=!!options?.strict,this.ecmaVersion=(_a=options?.ecmaVersion)!==null&&_a!==void 0?_a:latestEcmaVersion}get pattern(){if(this._node.type!=="Pattern")throw new Error("UnknownError");return this._node}get flags(){if(this._flags.type!=="Flags")throw new Error("UnknownError");return this._flags}onRegExpFlags(start,end,{global,ignoreCase,multiline,unicode,sticky,dotAll,hasIndices,unicodeSets}){this._flags={type:"Flags",parent:null,
start,end,raw:this.source.slice(start,end),global,ignoreCase,multiline,unicode,sticky,dotAll,hasIndices,unicodeSets}}onPatternEnter(start){this._node={type:"Pattern",parent:null,start,end:start,raw:"",alternatives:[]},this._backreferences.length=0,this._capturingGroups.length=0}onPatternLeave(start,end){this._node.end=end,this._node.raw=this.source.slice(start,end);for(let reference of this._backreferences){let ref=reference.ref,groups=typeof ref=="number"?[this._capturingGroups[ref-1]]:this._capturingGroups.
filter(g=>g.name===ref);if(groups.length===1){let group=groups[0];reference.ambiguous=!1,reference.resolved=group}else reference.ambiguous=!0,reference.resolved=groups;for(let group of groups)group.references.push(reference)}}onAlternativeEnter(start){let parent=this._node;if(parent.type!=="Assertion"&&parent.type!=="CapturingGroup"&&parent.type!=="Group"&&parent.type!=="Pattern")throw new Error("UnknownError");this._node={type:"Alternative",parent,start,end:start,raw:"",elements:[]},parent.alternatives.
push(this._node)}onAlternativeLeave(start,end){let node=this._node;if(node.type!=="Alternative")throw new Error("UnknownError");node.end=end,node.raw=this.source.slice(start,end),this._node=node.parent}onGroupEnter(start){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");let group={type:"Group",parent,start,end:start,raw:"",modifiers:null,alternatives:[]};this._node=group,parent.elements.push(this._node)}onGroupLeave(start,end){let node=this._node;if(node.type!==
"Group"||node.parent.type!=="Alternative")throw new Error("UnknownError");node.end=end,node.raw=this.source.slice(start,end),this._node=node.parent}onModifiersEnter(start){let parent=this._node;if(parent.type!=="Group")throw new Error("UnknownError");this._node={type:"Modifiers",parent,start,end:start,raw:"",add:null,remove:null},parent.modifiers=this._node}onModifiersLeave(start,end){let node=this._node;if(node.type!=="Modifiers"||node.parent.type!=="Group")throw new Error("UnknownError");node.
end=end,node.raw=this.source.slice(start,end),this._node=node.parent}onAddModifiers(start,end,{ignoreCase,multiline,dotAll}){let parent=this._node;if(parent.type!=="Modifiers")throw new Error("UnknownError");parent.add={type:"ModifierFlags",parent,start,end,raw:this.source.slice(start,end),ignoreCase,multiline,dotAll}}onRemoveModifiers(start,end,{ignoreCase,multiline,dotAll}){let parent=this._node;if(parent.type!=="Modifiers")throw new Error("UnknownError");parent.remove={type:"ModifierFlags",parent,
start,end,raw:this.source.slice(start,end),ignoreCase,multiline,dotAll}}onCapturingGroupEnter(start,name){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");this._node={type:"CapturingGroup",parent,start,end:start,raw:"",name,alternatives:[],references:[]},parent.elements.push(this._node),this._capturingGroups.push(this._node)}onCapturingGroupLeave(start,end){let node=this._node;if(node.type!=="CapturingGroup"||node.parent.type!=="Alternative")throw new Error("U\
nknownError");node.end=end,node.raw=this.source.slice(start,end),this._node=node.parent}onQuantifier(start,end,min,max,greedy){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");let element=parent.elements.pop();if(element==null||element.type==="Quantifier"||element.type==="Assertion"&&element.kind!=="lookahead")throw new Error("UnknownError");let node={type:"Quantifier",parent,start:element.start,end,raw:this.source.slice(element.start,end),min,max,greedy,element};
parent.elements.push(node),element.parent=node}onLookaroundAssertionEnter(start,kind,negate){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");let node=this._node={type:"Assertion",parent,start,end:start,raw:"",kind,negate,alternatives:[]};parent.elements.push(node)}onLookaroundAssertionLeave(start,end){let node=this._node;if(node.type!=="Assertion"||node.parent.type!=="Alternative")throw new Error("UnknownError");node.end=end,node.raw=this.source.slice(start,end),
this._node=node.parent}onEdgeAssertion(start,end,kind){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");parent.elements.push({type:"Assertion",parent,start,end,raw:this.source.slice(start,end),kind})}onWordBoundaryAssertion(start,end,kind,negate){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");parent.elements.push({type:"Assertion",parent,start,end,raw:this.source.slice(start,end),kind,negate})}onAnyCharacterSet(start,end,kind){
let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");parent.elements.push({type:"CharacterSet",parent,start,end,raw:this.source.slice(start,end),kind})}onEscapeCharacterSet(start,end,kind,negate){let parent=this._node;if(parent.type!=="Alternative"&&parent.type!=="CharacterClass")throw new Error("UnknownError");parent.elements.push({type:"CharacterSet",parent,start,end,raw:this.source.slice(start,end),kind,negate})}onUnicodePropertyCharacterSet(start,end,kind,key,value,negate,strings){
let parent=this._node;if(parent.type!=="Alternative"&&parent.type!=="CharacterClass")throw new Error("UnknownError");let base={type:"CharacterSet",parent:null,start,end,raw:this.source.slice(start,end),kind,strings:null,key};if(strings){if(parent.type==="CharacterClass"&&!parent.unicodeSets||negate||value!==null)throw new Error("UnknownError");parent.elements.push(Object.assign(Object.assign({},base),{parent,strings,value,negate}))}else parent.elements.push(Object.assign(Object.assign({},base),{
parent,strings,value,negate}))}onCharacter(start,end,value){let parent=this._node;if(parent.type!=="Alternative"&&parent.type!=="CharacterClass"&&parent.type!=="StringAlternative")throw new Error("UnknownError");parent.elements.push({type:"Character",parent,start,end,raw:this.source.slice(start,end),value})}onBackreference(start,end,ref){let parent=this._node;if(parent.type!=="Alternative")throw new Error("UnknownError");let node={type:"Backreference",parent,start,end,raw:this.source.slice(start,
end),ref,ambiguous:!1,resolved:DUMMY_CAPTURING_GROUP};parent.elements.push(node),this._backreferences.push(node)}onCharacterClassEnter(start,negate,unicodeSets){let parent=this._node,base={type:"CharacterClass",parent,start,end:start,raw:"",unicodeSets,negate,elements:[]};if(parent.type==="Alternative"){let node=Object.assign(Object.assign({},base),{parent});this._node=node,parent.elements.push(node)}else if(parent.type==="CharacterClass"&&parent.unicodeSets&&unicodeSets){let node=Object.assign(
Object.assign({},base),{parent,unicodeSets});this._node=node,parent.elements.push(node)}else throw new Error("UnknownError")}onCharacterClassLeave(start,end){let node=this._node;if(node.type!=="CharacterClass"||node.parent.type!=="Alternative"&&node.parent.type!=="CharacterClass")throw new Error("UnknownError");let parent=node.parent;node.end=end,node.raw=this.source.slice(start,end),this._node=parent;let expression=this._expressionBufferMap.get(node);if(!expression)return;if(node.elements.length>
0)throw new Error("UnknownError");this._expressionBufferMap.delete(node);let newNode={type:"ExpressionCharacterClass",parent,start:node.start,end:node.end,raw:node.raw,negate:node.negate,expression};if(expression.parent=newNode,node!==parent.elements.pop())throw new Error("UnknownError");parent.elements.push(newNode)}onCharacterClassRange(start,end){let parent=this._node;if(parent.type!=="CharacterClass")throw new Error("UnknownError");let elements=parent.elements,max=elements.pop();if(!max||max.
type!=="Character")throw new Error("UnknownError");if(!parent.unicodeSets){let hyphen=elements.pop();if(!hyphen||hyphen.type!=="Character"||hyphen.value!==HYPHEN_MINUS)throw new Error("UnknownError")}let min=elements.pop();if(!min||min.type!=="Character")throw new Error("UnknownError");let node={type:"CharacterClassRange",parent,start,end,raw:this.source.slice(start,end),min,max};min.parent=node,max.parent=node,elements.push(node)}onClassIntersection(start,end){var _a;let parent=this._node;if(parent.
type!=="CharacterClass"||!parent.unicodeSets)throw new Error("UnknownError");let right=parent.elements.pop(),left=(_a=this._expressionBufferMap.get(parent))!==null&&_a!==void 0?_a:parent.elements.pop();if(!left||!right||left.type==="ClassSubtraction"||left.type!=="ClassIntersection"&&!isClassSetOperand(left)||!isClassSetOperand(right))throw new Error("UnknownError");let node={type:"ClassIntersection",parent,start,end,raw:this.source.slice(start,end),left,right};left.parent=node,right.parent=node,
this._expressionBufferMap.set(parent,node)}onClassSubtraction(start,end){var _a;let parent=this._node;if(parent.type!=="CharacterClass"||!parent.unicodeSets)throw new Error("UnknownError");let right=parent.elements.pop(),left=(_a=this._expressionBufferMap.get(parent))!==null&&_a!==void 0?_a:parent.elements.pop();if(!left||!right||left.type==="ClassIntersection"||left.type!=="ClassSubtraction"&&!isClassSetOperand(left)||!isClassSetOperand(right))throw new Error("UnknownError");let node={type:"Cla\
ssSubtraction",parent,start,end,raw:this.source.slice(start,end),left,right};left.parent=node,right.parent=node,this._expressionBufferMap.set(parent,node)}onClassStringDisjunctionEnter(start){let parent=this._node;if(parent.type!=="CharacterClass"||!parent.unicodeSets)throw new Error("UnknownError");this._node={type:"ClassStringDisjunction",parent,start,end:start,raw:"",alternatives:[]},parent.elements.push(this._node)}onClassStringDisjunctionLeave(start,end){let node=this._node;if(node.type!=="\
ClassStringDisjunction"||node.parent.type!=="CharacterClass")throw new Error("UnknownError");node.end=end,node.raw=this.source.slice(start,end),this._node=node.parent}onStringAlternativeEnter(start){let parent=this._node;if(parent.type!=="ClassStringDisjunction")throw new Error("UnknownError");this._node={type:"StringAlternative",parent,start,end:start,raw:"",elements:[]},parent.alternatives.push(this._node)}onStringAlternativeLeave(start,end){let node=this._node;if(node.type!=="StringAlternativ\
e")throw new Error("UnknownError");node.end=end,node.raw=this.source.slice(start,end),this._node=node.parent}},RegExpParser=class{constructor(options){this._state=new RegExpParserState(options),this._validator=new RegExpValidator(this._state)}parseLiteral(source,start=0,end=source.length){this._state.source=source,this._validator.validateLiteral(source,start,end);let pattern=this._state.pattern,flags=this._state.flags,literal2={type:"RegExpLiteral",parent:null,start,end,raw:source,pattern,flags};
return pattern.parent=literal2,flags.parent=literal2,literal2}parseFlags(source,start=0,end=source.length){return this._state.source=source,this._validator.validateFlags(source,start,end),this._state.flags}parsePattern(source,start=0,end=source.length,uFlagOrFlags=void 0){return this._state.source=source,this._validator.validatePattern(source,start,end,uFlagOrFlags),this._state.pattern}};var FOREIGN=/(?<!\\)(\\\\)*\\[AZzQhRpP]|\[:[a-z]+:\]/,known=new Map;function patternOf(source){return known.has(source)||known.set(source,parse(source,"u")??(FOREIGN.test(source)?void 0:parse(source,""))),known.get(source)}function parse(source,flags){try{return{tree:new RegExpParser({ecmaVersion:2023}).parsePattern(source,0,source.length,{unicode:flags==="u"}),regExp:new RegExp(source,flags),code:`new RegExp(${stringLiteral(source)}${flags&&`, "${flags}"`})`}}catch{return}}var DEEPEST_MERGE=3;function mergedVariants(schema,schemas,depth){let parts=schema.members.flatMap(member2=>variantsOf(member2,schemas)??[]),limitsKeys=part=>part.kind==="object"&&(part.additional??UNKNOWN).kind!=="unknown",letsOthersPass=part=>"implied"in part&&part.implied===!0&&parts.some(({kind})=>kind!==part.kind);return parts.some(part=>limitsKeys(part)||letsOthersPass(part))&&depth<DEEPEST_MERGE?variantsOf(schema,schemas):void 0}function otherKeys({patterns,additional}){let matching2=patterns.
flatMap(({pattern,schema})=>{let code=patternOf(pattern)?.code;return code?[{code,schema}]:[]});return{matching:matching2,rest:matching2.length===patterns.length&&additional||UNKNOWN}}function splitNull(members){let choices=members.filter(({kind})=>kind!=="null");return{choices,nullable:choices.length<members.length}}function isInherited(key){return key in Object.prototype}function soleObject(schema,schemas){let[only,other]=variantsOf(schema,schemas)??[];return only?.kind==="object"&&!other?only:
void 0}function tupleOf({prefix,items,minItems=0,maxItems=1/0}){return{elements:prefix.slice(0,Math.max(0,maxItems)).map((schema,index)=>({schema,required:index<minItems})),rest:maxItems>prefix.length?items:NEVER}}function splitLiterals(values){let isStructured=value=>typeof value=="object"&&value!==null;return{primitives:values.filter(value=>!isStructured(value)).map(valueLiteral),structured:values.filter(isStructured).map(exactly)}}function exactly(value){if(value===null)return NULL;if(typeof value!=
"object")return{kind:"enum",values:[value]};if(Array.isArray(value)){let{length}=value;return{kind:"array",prefix:value.map(exactly),items:NEVER,minItems:length}}let properties=entriesOf(value).map(([name,item])=>({name,schema:exactly(item),required:!0}));return{...objectOf(properties),additional:NEVER}}function isWideInteger({format,minimum,maximum}){let isHuge=(bound=0)=>Math.abs(bound)>Number.MAX_SAFE_INTEGER;return format?.endsWith("64")||isHuge(minimum?.value)||isHuge(maximum?.value)}var guardsOutput={entry:(group,file)=>[exportAll(group,file,"guards")],unit(unit,file){let module=createModule(unit,file,"guards",guards_default),blocks=unit.types.map(({name,schema})=>{let guard=prefixed("is",name,unit.layout),check=checkOf(schema,{unit,module,merges:0});return`${deprecation(schema)}export function ${guard}(value: unknown): value is ${module.ref(name)} {
return ${check}(value);
}`});return module.finish(blocks)}};function checkOf(schema,scope){let{unit,module}=scope;switch(schema.kind){case"ref":return module.sibling(schema.name,prefixed("is",schema.name,unit.layout));case"unknown":return module.helper("present");case"never":return call("nothing",[],scope);case"null":return enumCheck([null],scope);case"binary":return module.helper("blob");case"number":return module.helper(schema.integer?"integer":"number");case"enum":return enumCheck(schema.values,scope);case"array":return arrayCheck(
schema,scope);case"object":return objectCheck(schema,scope);case"union":return unionCheck(schema.members,scope);case"intersection":{let variants=mergedVariants(schema,unit.schemas,scope.merges);if(variants)return unionCheck(variants,{...scope,merges:scope.merges+1});let checks=schema.members.toReversed().map(member2=>checkOf(member2,scope));return call("allOf",checks,scope)}default:return module.helper(schema.kind)}}function call(helper,args,{module}){return`${module.helper(helper)}(${args.join(
", ")})`}function anyOf2(checks,scope){return checks.length===1?checks.join(""):call("anyOf",checks,scope)}function unionCheck(members,scope){let{choices,nullable}=splitNull(members),check=anyOf2(choices.map(member2=>checkOf(member2,scope)),scope);return nullable?call("nullable",[check],scope):check}function enumCheck(values,scope){let{primitives,structured}=splitLiterals(values),literals2=primitives.length>0?[call("literal",primitives,scope)]:[];return anyOf2([...literals2,...structured.map(each=>checkOf(
each,scope))],scope)}function arrayCheck(schema,scope){if(schema.prefix.length===0)return call("array",[checkOf(schema.items,scope)],scope);let{elements,rest}=tupleOf(schema),checks=elements.map(element=>memberCheck(element,scope));return call("tuple",[`[${checks.join(", ")}]`,checkOf(rest,scope)],scope)}function memberCheck({schema,required},scope){let check=checkOf(schema,scope);return required?check:call("optional",[check],scope)}function objectCheck(schema,scope){let isTag=each=>each.required&&
each.schema.kind==="enum",properties=schema.properties.toSorted((a,b)=>Number(isTag(b))-Number(isTag(a))).map(each=>[each.name,memberCheck(each,scope)]),{matching:matching2,rest}=otherKeys(schema),patterns=matching2.map(each=>`[${each.code}, ${checkOf(each.schema,scope)}]`),args=[objectLiteral(properties)];return(rest.kind!=="unknown"||patterns.length>0)&&args.push(checkOf(rest,scope)),patterns.length>0&&args.push(`[${patterns.join(", ")}]`),call("object",args,scope)}var EVERY_KIND=[objectOf([]),{kind:"array",prefix:[],items:UNKNOWN},STRING,{kind:"number",integer:!1},{kind:"boolean"},NULL],known2=new WeakMap;function conditionsOf(schema){if(!schema.opaque)return[];let conditions=known2.get(schema)??readConditions(schema.opaque,schema.kind);return known2.set(schema,conditions),conditions}function readConditions(node,kind){let read=(value,on)=>widen(readSchema(value,new Map),on),found=asArray(node.allOf).flatMap(part=>readConditions(asObject(part),kind)),add=(condition,...sources)=>{
if(sources[0]===void 0)return;let refers=JSON.stringify(sources).includes('"$ref":"');found.push(refers?{kind:"unread",keyword:condition.keyword}:condition)},branch=(keyword,test,pass,fail=UNKNOWN)=>({kind:"if",keyword,test,pass,fail}),having=name=>objectOf([{name,schema:UNKNOWN,required:!0}]);add(branch("not",read(node.not,kind),NEVER),node.not),add(branch("if",read(node.if,kind),read(node.then,kind),read(node.else,kind)),node.if,node.then,node.else);for(let[name,required]of entriesOf(node.dependentRequired))
add(branch("dependentRequired",having(name),read({required},"object")),required);for(let[name,schema]of entriesOf(node.dependentSchemas))add(branch("dependentSchemas",having(name),read(schema,"object")),schema);let[min=1,max=1/0]=[node.minContains,node.maxContains].map(asNumber);return add({kind:"contains",keyword:"contains",item:read(node.contains),min,max},node.contains),add({kind:"keys",keyword:"propertyNames",key:read(node.propertyNames,"string")},node.propertyNames),found}function widen(schema,on){
let alternatives=schema.kind==="union"&&!schema.exclusive?schema.members:[schema],kinds=new Set(alternatives.map(({kind})=>kind));if(!alternatives.every(each=>"implied"in each&&each.implied)||kinds.size<alternatives.length){let sameValue=schema.kind==="union"||schema.kind==="intersection";return mapChildren(schema,child=>widen(child,sameValue?on:void 0))}let members=alternatives.map(each=>({...mapChildren(each,child=>widen(child)),implied:void 0})),others=on&&kinds.has(on)?[]:EVERY_KIND.filter(({
kind})=>!kinds.has(kind)),opaque=schema.kind==="union"?schema.opaque:void 0;return{kind:"union",members:[...members,...others],opaque}}function dependenciesFirst(schemas,visit){let positions=new Map,stack=[];function walk(name){let known4=positions.get(name);if(known4!==void 0)return known4;let position=stack.push(name)-1;positions.set(name,position);let lowest=1/0;for(let other of refsOf([schemas.get(name)??UNKNOWN]))lowest=Math.min(lowest,walk(other));if(lowest<position)return lowest;let group=stack.splice(position);for(let member2 of group)positions.set(member2,1/0);return visit(group,lowest===position),1/0}return walk}function perLayout(compute){
let known4=new WeakMap;return group=>{let value=known4.get(group.schemas)??compute(group);return known4.set(group.schemas,value),value}}import{createHash}from"node:crypto";var FILE=Symbol("file"),LARGEST_OPTIONAL=1e3,DEEPEST_OPTIONAL=3;function isGenerous({within}){return within.length<=DEEPEST_OPTIONAL&&new Set(within).size===within.length}function isWorthAdding(sample){return sample!==void 0&&!sample.flaw&&sample.size<=LARGEST_OPTIONAL}function literal(value){let typed=typeof value!="object"||value===null||JSON.stringify(value)==="[]";return{value,code:()=>valueLiteral(value),size:1,typed}}function text(value){let code=()=>(value.match(/(\w)\1{199,}|(?:(?!(\w)\2{199})[^])+/g)??
[""]).map(part=>/^(\w)\1{199}/.test(part)?`"${part[0]}".repeat(${part.length})`:valueLiteral(part)).join(" + ");return{...literal(value),code}}function composed(parts,value,code){return{value,code,size:parts.reduce((sum,{size})=>sum+size,1),typed:parts.every(({typed})=>typed),flaw:parts.find(({flaw})=>flaw)?.flaw}}function below(place,name){return{...place,path:`${place.path}.${name}`,name}}function hintOf({name}){return wordsOf(name).join(" ").toLowerCase()}function first(samples){let[sample]=samples;
return sample}function digestOf2(text2){return createHash("sha256").update(text2).digest("hex")}function seedOf(text2){return Number.parseInt(digestOf2(text2).slice(0,8),16)}var TIME="([01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d+)?(Z|[+-]([01]\\d|2[0-3]):[0-5]\\d)",HOST="([a-z\\d]+(-[a-z\\d]+)*\\.)+[a-z]{2,}",PATH="([\\w.~!$&'()*+,;=:@/?-]|%[\\dA-F]{2})*",OCTET="(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)",DAY=864e5;function matching(source,flags=""){let pattern=new RegExp(`^(${source})$`,flags);return text2=>pattern.test(text2)}function isDate(text2){let date=new Date(`${text2}T00:00:00Z`);return/^\d{4}-\d\d-\d\d$/.test(text2)&&date.toJSON()?.startsWith(text2)===!0}function dateOf(n){
return new Date(Date.UTC(2024,0,15)+n*DAY).toISOString().slice(0,10)}function timeOf(n){return new Date(Date.UTC(2024,0,15,9,30+n)).toISOString().slice(11,19)}var suffix=n=>n>0?`${n+1}`:"",filler=length=>"a".repeat(Math.max(1,length)),isTime=matching(TIME),DATE_TIME={test:text2=>isDate(text2.slice(0,10))&&text2[10]==="T"&&isTime(text2.slice(11)),make:({n})=>["Z",".000Z","+00:00",".000000Z"].map(end=>`${dateOf(n)}T09:30:00${end}`)},CLOCK_TIME={test:isTime,make:({n})=>[`${timeOf(n)}Z`,`${timeOf(n)}\
+00:00`]},EMAIL={test:matching(`[\\w+-]+(\\.[\\w+-]+)*@${HOST}`,"i"),make:({n})=>[`user${suffix(n)}@example.com`,`a${suffix(n)}@a.test`],sized:length=>`${filler(length-12)}@example.com`},HOSTNAME={test:matching(`(?!.*[^.]{64})(?!.{254})(${HOST}|localhost)`,"i"),make:({n})=>[`host${suffix(n)}.example.com`,`a${suffix(n)}.test`]},WEB_ADDRESS={test:matching(`https?://${HOST}(:[1-9]\\d{1,3})?(/${PATH}(#${PATH})?)?`,"i"),make:({n,word})=>[`https://example.com/${word}${suffix(n)}`,`http://a${suffix(n)}\
.test`],sized:length=>`https://example.com/${filler(length-20)}`},isOtherUri=matching(`(?!(https?|wss?|ftp|file):)[a-z][a-z\\d+.-]*:(//${HOST}/|//\\w+/|\\w)${PATH}`,"i"),URI={...WEB_ADDRESS,test:text2=>WEB_ADDRESS.test(text2)||isOtherUri(text2)},isPath=matching(`/(?!/)${PATH}`,"i"),URI_REFERENCE={...URI,test:text2=>URI.test(text2)||isPath(text2)};function pointer(start){return{test:matching(`${start}(/[\\w.-]*)*`),make:({n,word})=>[`${start}/${word}${suffix(n)}`]}}var FORMATS={byte:{test:matching(
"([A-Za-z\\d+/]{4})*([A-Za-z\\d+/]{2}==|[A-Za-z\\d+/]{3}=)?"),make:({n,word})=>[btoa(word+suffix(n)),btoa(`${n}`)],sized:length=>"AAAA".repeat(Math.ceil(length/4))},date:{test:isDate,make:({n})=>[dateOf(n)]},"date-time":DATE_TIME,"iso-date-time":DATE_TIME,time:CLOCK_TIME,"iso-time":CLOCK_TIME,duration:{test:matching("P(?=.)(\\d+Y)?(\\d+M)?(\\d+D)?(T(?=.)(\\d+H)?(\\d+M)?(\\d+S)?)?|P\\d+W"),make:({n})=>[`PT${n+1}H`,`P${n+1}D`]},email:EMAIL,"idn-email":EMAIL,hostname:HOSTNAME,"idn-hostname":HOSTNAME,
ipv4:{test:matching(`(${OCTET}\\.){3}${OCTET}`),make:({n})=>[`192.0.2.${n+1}`]},ipv6:{test:matching("([\\da-f]{1,4}:){7}[\\da-f]{1,4}|([\\da-f]{1,4}:){1,4}(:[\\da-f]{1,4}){1,2}","i"),make:({n})=>[`2001:db8::${n+1}`]},"json-pointer":pointer(""),"json-pointer-uri-fragment":pointer("#"),"relative-json-pointer":pointer("0"),regex:{test:matching("\\^?([\\w -]|\\.\\*)*\\$?"),make:({n,word})=>[`^${word}${suffix(n)}$`]},uri:URI,iri:URI,url:WEB_ADDRESS,"uri-reference":URI_REFERENCE,"iri-reference":URI_REFERENCE,
"uri-template":{...URI,test:text2=>!text2.includes("'")&&URI_REFERENCE.test(text2.replace(/\{[/?+]?\w+(,\w+)*\}/g,"/a"))},uuid:{test:matching("[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}","i"),make:({hex})=>[hex.replace(/(.{8})(.{4})(.{3})(.{3})(.{12}).*/,"$1-$2-4$3-8$4-$5")]}};function formatOf(name){return own(FORMATS,name??"")}function createJudges(schemas){let matches=judge(!0);return{satisfies:judge(!1),matches};function judge(literally){let verdicts=new WeakMap;function check(value,schema){let verdict=(typeof value=="object"&&value?verdicts.get(value):void 0)?.get(schema)??(hasShape(value,schema)&&conditionsOf(schema).every(each=>meets(value,each)));return typeof value=="object"&&value&&verdicts.set(value,(verdicts.get(value)??new Map).set(schema,verdict)),verdict}function hasShape(value,schema){let otherwise=literally&&
isImpliedOther(schema,value);switch(schema.kind){case"ref":return check(value,schemas.get(schema.name)??UNKNOWN);case"binary":return value===FILE||literally&&typeof value=="string";case"enum":return literally&&schema.tags===!0||schema.values.some(each=>each===value||typeof each=="object"&&identityOf(each)===identityOf(value));case"string":return typeof value=="string"?isText(value,schema):otherwise;case"number":return typeof value=="number"?isNumber(value,schema):otherwise;case"array":return Array.
isArray(value)?isList(value,schema,check):otherwise;case"object":return isObject(value)?isRecord(value,schema,check):otherwise;case"union":return schema.members.some(member2=>check(value,member2))&&(literally||rivalsOf(value,schema,matches).length<=1);case"intersection":{let binding=schema.members.filter(member2=>!isImpliedOther(member2,value));return(literally||binding.length>0)&&binding.every(each=>check(value,each))}default:return admits(schema,value)}}return check}function meets(value,condition){
switch(condition.kind){case"if":return matches(value,matches(value,condition.test)?condition.pass:condition.fail);case"contains":{if(!Array.isArray(value))return!0;let{length}=value.filter(item=>matches(item,condition.item));return length>=condition.min&&length<=condition.max}case"keys":return!isObject(value)||Object.keys(value).every(key=>matches(key,condition.key));case"unread":return!0}}}function isImpliedOther(schema,value){let kind=Array.isArray(value)?"array":value===null?"null":typeof value;
return"implied"in schema&&schema.implied===!0&&schema.kind!==kind}function rivalsOf(value,union,matches){return union.exclusive?union.members.filter(member2=>member2.kind!=="null"&&matches(value,member2)):[]}function identityOf(value){return value===FILE?Symbol():JSON.stringify(canonical(value))}function isText(text2,schema){return admits(schema,text2)&&(formatOf(schema.format)?.test(text2)??!0)&&schema.patterns.every(source=>patternOf(source)?.regExp.test(text2)??!0)}function isNumber(value,schema){
let{format,multipleOf,integer}=schema;return!Number.isFinite(value)||!admits(schema,value)||multipleOf!==void 0&&!Number.isInteger(value/multipleOf)?!1:format==="int32"?value===(value|0):format==="int64"?Number.isInteger(value):!integer||Number.isSafeInteger(value)||isWideInteger(schema)}function isList(items,schema,check){return items.length>=(schema.minItems??0)&&items.length<=(schema.maxItems??1/0)&&items.every((item,index)=>check(item,schema.prefix[index]??schema.items))&&(!schema.unique||new Set(
items.map(identityOf)).size===items.length)}function isRecord(value,schema,check){let entries=Object.entries(value);return entries.length>=(schema.minProperties??0)&&entries.length<=(schema.maxProperties??1/0)&&schema.properties.every(({name,required})=>!required||Object.hasOwn(value,name))&&entries.every(([key,item])=>schemasAt(key,schema).every(each=>check(item,each)))}function schemasAt(key,{properties,patterns,additional}){let found=[...properties.filter(({name})=>name===key),...patterns.filter(
({pattern})=>patternOf(pattern)?.regExp.test(key))].map(({schema})=>schema);return found.length>0?found:[additional??UNKNOWN]}var LONGEST=1e3;function*arrayCandidates(schema,place,search){let{prefix,minItems=0,maxItems=1/0}=schema,wanted=conditionsOf(schema).flatMap(each=>each.kind==="contains"?Array(Math.min(each.min,LONGEST)).fill(each.item):[]),least=Math.min(Math.max(minItems,wanted.length>0?prefix.length+wanted.length:0),LONGEST),usual=isGenerous(place)?Math.max(least,Math.min(maxItems,prefix.length||1)):least,streams=new Map,latest=new Map;function next(item,index,seen){let extra=wanted[index-prefix.length],key=extra??
item,stream=streams.get(key)??search.samples(extra?intersectionOf([item,extra]):item,place);streams.set(key,stream);for(let step=stream.next();!step.done&&(latest.set(key,step.value),!(!schema.unique||!seen.has(identityOf(step.value.value))));step=stream.next());return latest.get(key)}function listOf2(length){let items2=[],seen=new Set;for(let index=0;index<length;index++){let item=!schema.unique&&index>prefix.length+wanted.length?items2.at(-1):next(prefix[index]??schema.items,index,seen);if(!item||
index>=least&&!isWorthAdding(item))break;schema.unique&&seen.add(identityOf(item.value)),items2.push(item)}return items2}let items=listOf2(usual);if(!(items.length<Math.min(minItems,LONGEST))){yield sampleOf(items),items.length>least&&(yield sampleOf(items.slice(0,least)));for(let round=0;items.length>0;round++)yield sampleOf(listOf2(usual+round%2))}}function sampleOf(items){return composed(items,items.map(({value})=>value),mockOf=>`[${items.map(({code})=>code(mockOf)).join(", ")}]`)}var MOST_KEYS=1e3,FEW=10;function*objectCandidates(schema,place,search,{bases=[],inherited=[]}={}){let fields=[];for(let{name,required:required2}of schema.properties){if(inherited.includes(name)||!required2&&!isGenerous(place))continue;let field=fieldOf(name,required2,schema,place,search);if(field)fields.push(field);else if(required2)return}let{minProperties=0,maxProperties=1/0}=schema,isMap=schema.properties.length===0&&(schema.additional??schema.patterns[0]),missing=Math.max(minProperties-fields.
length-inherited.length,isMap&&isGenerous(place)?1:0);fields.push(...unnamedFields(Math.min(missing,MOST_KEYS),schema,place,search));let required=fields.filter(field=>field.required),optional=fields.filter(field=>!field.required),objectWith=(chosen,change)=>sampleOf2(fields.filter(field=>field.required||chosen.includes(field)).map(field=>field.name===change?.name?change:field),schema,bases),most=optional.slice(0,Math.max(0,maxProperties-required.length));if(yield objectWith(most),required.some(({
sample})=>sample.flaw))return;function*withOtherValues(){let found=!1;for(let field of[...required,...most]){let{value:sample}=field.others.next();sample&&(yield objectWith(most,{...field,sample})),found||=!!sample}return found}if(optional.length>1&&optional.length<=FEW)for(let field of optional)yield objectWith(optional.filter(each=>each!==field));if(optional.length>0&&(yield objectWith([])),optional.length>2)for(let field of optional)yield objectWith([field]);for(;yield*withOtherValues(););}function fieldOf(name,required,schema,place,search){
let all=schemasAt(name,schema),others=search.samples(all.length>1?intersectionOf(all):all[0]??STRING,below(place,name)),{value:sample}=others.next();return sample&&(required||isWorthAdding(sample))?{name,required,sample,others}:void 0}function unnamedFields(count,schema,place,search){let rules=conditionsOf(schema).flatMap(each=>each.kind==="keys"?each.key:[]),kinds=[...schema.patterns.map(({pattern})=>({...STRING,patterns:[pattern]})),STRING],fields=new Map;for(let kind of count>0?kinds:[])for(let{
value:key}of search.samples(intersectionOf([kind,...rules]),below(place,"key"))){if(typeof key!="string"||schema.properties.some(({name})=>name===key))continue;let field=fieldOf(key,!1,schema,place,search);if(!field)break;if(fields.set(key,field).size>=count)return[...fields.values()]}return[...fields.values()]}function sampleOf2(fields,schema,bases){let{properties}=schema,sample=composed([...bases,...fields.map(field=>field.sample)],Object.fromEntries([...bases.flatMap(({value})=>Object.entries(
value)),...fields.map(({name,sample:sample2})=>[name,sample2.value])]),mockOf=>braces([...bases.map(({code})=>`...${code(mockOf)},`),...fields.map(({name,sample:sample2})=>`${literalKey(name)}: ${sample2.code(mockOf)},`)]));return(properties.length===0||fields.every(field=>properties.some(({name})=>name===field.name)))&&schema.patterns.length===0&&!properties.some(({name})=>isInherited(name))?sample:{...sample,typed:!1}}var ROUNDS_BEFORE_SPOILING=20,SPOILERS=[null,!1,0];function*unionCandidates(union,place,search,matches){let{choices}=splitNull(union.members),streams=[...choices,...union.members.filter(({kind})=>kind==="null")].map(member2=>search.samples(member2,place));for(let round=0;streams.length>0;round++){let alive=[];for(let stream of streams){let{value:sample}=stream.next();sample&&(alive.push(stream),yield sample)}if(streams=alive,!(!union.exclusive||round>ROUNDS_BEFORE_SPOILING)&&!(round<ROUNDS_BEFORE_SPOILING&&
streams.length>0))for(let member2 of choices)yield*spoilt(member2,union,place,search,matches)}}function*spoilt(member2,union,place,search,matches){let sample=first(search.samples(member2,place));if(!sample||!isObject(sample.value))return;let{value}=sample,added=[];for(let rival of union.members.filter(each=>each!==member2)){if(!rivalsOf(value,union,matches).includes(rival))continue;let found=(soleObject(rival,search.schemas)?.properties??[]).filter(({name})=>!Object.hasOwn(value,name)).flatMap(({
name})=>SPOILERS.map(wrong=>({name,wrong,next:{...value,[name]:wrong}}))).find(({next})=>!matches(next,rival)&&matches(next,member2));if(!found)return;value=found.next,added.push(`${literalKey(found.name)}: ${valueLiteral(found.wrong)},`)}added.length!==0&&(yield{...sample,value,typed:!1,code:mockOf=>braces([`...${sample.code(mockOf)},`,...added])})}function*intersectionCandidates(schema,place,search){let types=schema.members.flatMap(member2=>member2.kind==="ref"?member2.name:[]),inner={...place,
within:[...place.within,...types]},merged=soleObject(schema,search.schemas),extended=merged&&extension(schema,merged,inner,search);extended&&(yield extended);let variants=variantsOf(schema,search.schemas)??schema.members,plain=schema.members.every(member2=>variantsOf(member2,search.schemas)?.every(({kind})=>!/object|array|binary/.test(kind)));for(let sample of search.samples({kind:"union",members:variants},inner))yield plain?sample:{...sample,typed:!1}}function extension(schema,merged,place,search){
let parts=schema.members.map(member2=>soleObject(member2,search.schemas)),parents=schema.members.flatMap((member2,index)=>{let sample2=member2.kind==="ref"?search.mockOf(member2.name):void 0,object=parts[index];return sample2&&object&&isObject(sample2.value)?[{sample:sample2,object}]:[]}),isInherited2=({name,schema:schema2,required})=>parents.some(({object})=>object.properties.some(each=>each.name===name&&each.schema===schema2&&each.required===required)),inherited=merged.properties.filter(isInherited2),
bases=parents.map(({sample:sample2})=>sample2),sample=first(objectCandidates(merged,place,search,{bases,inherited:inherited.map(({name})=>name)})),plain=parts.every(part=>part?.properties.length&&!part.additional&&!part.patterns.length),isSettled=property=>inherited.includes(property)||property.required||!parents.some(({object})=>object.properties.some(({name})=>name===property.name));return sample&&{...sample,typed:sample.typed&&plain&&merged.properties.every(isSettled)}}function*numberCandidates(schema,place){let{integer,multipleOf,minimum,maximum}=schema,[low,high]=[minimum?.value??-1/0,maximum?.value??1/0],narrow=!integer&&high>low&&high-low<=2,step=(integer&&multipleOf!==void 0&&Number.isInteger(1/multipleOf)?1:multipleOf)??(narrow?(high-low)/4:1),wanted=narrow?(low+high)/2:Math.min(high,Math.max(low,plausible(schema,place))),start=integer||multipleOf?Math.ceil(wanted/step)*step:wanted,tidy=value=>Number.isInteger(value)?value+0:Number(value.toPrecision(12));
yield tidy(start);let stride=Math.max(step,Math.abs(start)*Number.EPSILON);for(let n=1;;n++)yield*[tidy(start+n*stride),tidy(start-n*stride)],!integer&&!multipleOf&&(yield tidy(start+stride/(n+1)))}function plausible({integer,format},place){let[words,seed]=[hintOf(place),seedOf(place.path)];return/\b(id|pk)$/.test(words)?1+seed%999:/\byear$/.test(words)?2024:format==="unix-time"||/\btimestamp$|\w at$/.test(words)?1705311e3:/\b(offset|skip|index)$/.test(words)?0:/\b(count|total|pages?|elements)$/.
test(words)?1:1+seed%99+(integer?0:.5)}var KINDS=["abcdefghijklmnopqrstuvwxyz","0123456789","ABCDEFGHIJKLMNOPQRSTUVWXYZ"],SIGNS=`_-.!@#$%&*+=?:/,;^~ ()[]{}<>|'"\`\\	
`;function textMatching(pattern,length,seed,attempt){let shortest=write(pattern,0,seed,attempt);return shortest.length<length?write(pattern,length-shortest.length,seed,attempt):shortest}function write({tree,regExp},spare,seed,attempt){let state=seed+attempt*2654435769>>>0,steps=0,groups=new Map;function pick(items){return state=Math.imul(state,1664525)+1013904223>>>0,items[Math.floor(state/2**32*items.length)]}function choose(alternatives){return(attempt===0?alternatives[0]:pick(alternatives))?.elements.
map(visit).join("")??""}function repeat({element,min,max}){let text2="";for(let count=0;count<max&&(count<min||spare>0)&&!(steps++>2e4||text2.length>1e6);count++){let before=spare,more=visit(element);count>=min&&(spare=before-Math.max(1,more.length));let copies=count>=200&&count<min?min-count:1;if(copies*more.length>1e6)break;text2+=more.repeat(copies),count+=copies-1}return text2}function visit(node){switch(node.type){case"Character":return String.fromCodePoint(node.value);case"Quantifier":return repeat(
node);case"Group":case"CapturingGroup":return groups.set(node,choose(node.alternatives)),groups.get(node)??"";case"Backreference":return groups.get([node.resolved].flat()[0]??node)??"";case"Assertion":return"";default:{let kinds=charactersOf(node,regExp.flags),plain=kinds.slice(0,2).filter(kind=>/^[a-z\d]/i.test(kind[0]??"")),options=attempt<3&&plain.length>0?plain.flat():pick(kinds);return pick(options??[])??""}}}return choose(tree.alternatives)}var known3=new WeakMap;function charactersOf(node,flags){
let kinds=known3.get(node);if(!kinds){let member2=new RegExp(`^${node.raw}$`,flags);kinds=[...KINDS,SIGNS].map(kind=>[...kind].filter(character=>member2.test(character))).filter(kind=>kind.length>0),known3.set(node,kinds=kinds.length>0?kinds:[beyondAscii(member2)])}return kinds}function beyondAscii(member2){let found=[];for(let point=0;point<131072&&found.length<8;point++)member2.test(String.fromCodePoint(point))&&found.push(String.fromCodePoint(point));return found}var LONGEST2=1e4,LONGEST_GUESS=22,USUAL_LENGTH=8,FORMAT_HINTS=[[/\be ?mail( address)?$/,"email"],[/\b(url|uri|href|link|website|homepage)$/,"uri"],[/\b(uuid|guid)$/,"uuid"],[/(\w at|\b(timestamp|datetime|created|updated|modified))$/,"date-time"],[/\b(date|birthday)$/,"date"],[/\b(host|hostname|domain)$/,"hostname"],[/\bip( address)?$/,"ipv4"]],VALUE_HINTS=[[/\b(phone|mobile)( number)?$/,"+12025550123"],[/\bcurrency( code)?$/,"USD"],[/\bcountry( code)?$/,"US"],[/\b(lang|language|locale)( code)?$/,
"en"],[/\btime ?zone$/,"UTC"],[/\bcolou?r$/,"#336699"],[/\bversion$/,"1.0.0"],[/\b(mime|content|media) type$/,"text/plain"]];function*stringCandidates(schema,place){let patterns=schema.patterns.flatMap(source=>patternOf(source)??[]),stated=formatOf(schema.format),words=hintOf(place)||"text",word=words.replace(/[^a-z\d]+/g,"-").replace(/^-|-$/g,"")||"text",format=stated??formatOf(FORMAT_HINTS.find(([hint])=>hint.test(words))?.[1]),[least,most]=[Math.min(schema.minLength??0,LONGEST2),schema.maxLength??
1/0],seed=seedOf(place.path);for(let n=0;;n++){let guesses=format?.make({n,word,hex:digestOf2(`${place.path} ${n}`)})??[];if(n===0&&format?.sized&&least>0&&guesses.push(format.sized(least)),stated||guesses.push(fitted(plainText(schema,words,seed,n),least,most)),!stated&&patterns.length===0&&guesses.push(n.toString(36).padStart(least,"x")),yield*guesses.filter(({length:length2})=>stated??(patterns.length===0||length2<=LONGEST_GUESS)),patterns.length===0)continue;let length=Math.min(most,n%2===0?Math.
max(least,USUAL_LENGTH):least),texts=patterns.map(pattern=>textMatching(pattern,length,seed,n>>1));yield*texts,yield texts.join("").padEnd(least,"a"),yield texts.toReversed().join("").padStart(least,"a")}}function plainText({format=""},words,seed,n){return/\bid$/.test(words)||/^(u?int\d+|decimal|snowflake)$/.test(format)?`${1+(seed+n)%9999}`:n>0?`${words} ${n+1}`:VALUE_HINTS.find(([hint])=>hint.test(words))?.[1]??words}function fitted(text2,least,most){return[...text2.padEnd(least,"x")].slice(0,
Math.max(0,most)).join("")}var MOST_MISSES=400,MOST_STEPS=3e4,DEEPEST=12,ANY_VALUE={kind:"union",members:[STRING,{kind:"number",integer:!0},{kind:"boolean"},objectOf([]),NULL]};function createSearch(schemas,judges,mockOf){let search={schemas,samples,mockOf},steps=0;function*samples(schema,place){if(place.within.length>DEEPEST)return;let fitting=[...schema.examples??[],schema.default??null].filter(each=>each!==null).filter(preset=>judges.satisfies(preset,schema));yield*fitting.map(literal);let[found,misses]=[fitting.length>
0,0],fallback;for(let candidate of candidatesOf(schema,place))if(!candidate.flaw&&judges.satisfies(candidate.value,schema)&&([found,misses]=[!0,0],yield candidate),fallback??=candidate,misses++>MOST_MISSES||steps++>MOST_STEPS)break;!found&&fallback&&(yield{...fallback,flaw:fallback.flaw??place.path})}function*candidatesOf(schema,place){let plain=shapeCandidates(schema,place),branches=conditionsOf(schema).filter(each=>each.kind==="if");if(branches.length>0){let usual=plain.next();usual.done||(yield usual.
value)}let bare={...schema,opaque:void 0},inner={...place,within:[...place.within,""]};for(let{test,pass,fail}of branches)for(let demands of[[test,pass],[fail]]){let sample=first(samples(intersectionOf([bare,...demands]),inner));sample&&(yield{...sample,typed:!1})}yield*plain}function*shapeCandidates(schema,place){switch(schema.kind){case"never":return;case"unknown":return yield*samples(ANY_VALUE,place);case"null":return yield literal(null);case"boolean":return yield*literals([!0,!1]);case"enum":
return yield*literals(schema.values);case"number":return yield*literals(numberCandidates(schema,place));case"string":for(let value of stringCandidates(schema,place))yield text(value);return;case"binary":return yield{value:FILE,code:()=>'new Blob(["file"])',size:1,typed:!0};case"array":return yield*arrayCandidates(schema,place,search);case"object":return yield*objectCandidates(schema,place,search);case"union":return yield*unionCandidates(schema,place,search,judges.matches);case"intersection":return yield*intersectionCandidates(
schema,place,search);case"ref":return yield*refCandidates(schema.name,place)}}function*refCandidates(type,place){let mock=mockOf(type);mock&&(yield mock,!mock.flaw&&(yield*samples(schemas.get(type)??UNKNOWN,{...place,within:[...place.within,type]})))}return search}function*literals(values){for(let value of values)yield literal(value)}var samplerOf=perLayout(({schemas})=>{let judges=createJudges(schemas),made=new Map;function callOf(type){let sample=made.get(type);return sample&&{...sample,typed:!0,code:mockOf=>`${mockOf(type)}()`}}function search(schema,name){let{samples}=createSearch(schemas,judges,callOf);return first(samples(schema,{path:name,name,within:[]}))}let prepare=dependenciesFirst(schemas,names=>{let waiting=names;for(;waiting.length>0;){let found=waiting.flatMap(name=>{let sample=search(schemas.get(name)??UNKNOWN,
name);return sample?[{name,sample}]:[]});if(found.length===0)return;let sound=found.filter(({sample})=>!sample.flaw);for(let{name,sample}of sound.length>0?sound:found)made.set(name,sample);waiting=waiting.filter(name=>!made.has(name))}});return{ofType(name){return prepare(name),made.get(name)},sample(schema,name){for(let type of refsOf([schema]))prepare(type);return search(schema,name)}}});var mocksOutput={entry:(group,file)=>[exportAll(group,file,"mocks")],unit(unit,file){let module=createModule(unit,file,"mocks"),sampler=samplerOf(unit),types=unit.types.map(({name,schema})=>({name:prefixed("mock",name,unit.layout),type:module.ref(name),schema,sample:sampler.ofType(name)})),responses=unit.endpoints.flatMap(endpoint=>{let schema=responseSchema(endpoint);if(!schema)return[];let name=responseMockName(endpoint,unit.layout),sample=sampler.sample(schema,endpoint.name),type=responseType(
endpoint,unit,module);return[{name,type:endpoint.mayBeEmpty?`Exclude<${type}, undefined>`:type,schema,sample}]}),mocks=[...types,...responses];for(let warning of[...failuresOf(mocks),...doubtsOf(mocks)])file.warn(warning);return module.finish(mocks.map(mock=>deprecation(mock.schema)+functionOf(mock,unit,module)))}};function responseSchema(endpoint){let{result}=endpoint;return result&&isStream(endpoint)?{kind:"array",prefix:[],items:result}:result}function responseType(endpoint,{layout},module){return isStream(
endpoint)?typeOf(responseSchema(endpoint)??UNKNOWN,module):module.ref(exportsOf(endpoint,layout).response)}function failuresOf(mocks){let failed=mocks.filter(({sample})=>!sample||sample.flaw);return Array.from(groupBy(failed,({sample})=>sample?.flaw),([flaw,group])=>{let names=group.map(({name})=>name).join(", ");return flaw===void 0?`These mocks throw, as their schemas allow no value, or only an endless one: ${names}`:`No valid value was found for ${stringLiteral(flaw)}, so these mocks break th\
eir schemas: ${names}`})}function doubtsOf(mocks){let isUnread=schema=>conditionsOf(schema).some(({kind})=>kind==="unread"),names=mocks.filter(({schema})=>someSchema(schema,isUnread)).map(({name})=>name);return names.length===0?[]:[`A condition that holds a $ref is not checked, so these mocks may break their schemas: ${names.join(", ")}`]}function functionOf({name,type,schema,sample},unit,module){let declaration3=(parameter,body)=>`export function ${name}(${parameter}): ${type} {
${body}
}`;if(!sample){let message=stringLiteral(`${name} has no value to give: pass one`);return declaration3(`value?: ${type}`,`if (value === undefined) throw new Error(${message});
return value;`)}let code=sample.code(other=>module.sibling(other,prefixed("mock",other,unit.layout))),typed=sample.typed&&!sample.flaw,cast=sure=>sure?"":` as unknown as ${type}`,variants=variantsOf(schema,unit.schemas)??[];if(!isObject(sample.value)||!variants.every(({kind})=>kind==="object"||kind==="null"))return declaration3(`value: ${type} = ${code}${cast(typed)}`,"return value;");let object=soleObject(schema,unit.schemas),closed=object&&!object.patterns.length&&(object.additional?.kind??"ne\
ver")==="never",members=code.startsWith("{")?code.slice(1,-1).trim():`...${code},`,value=braces([...members?[members]:[],"...overrides,"]);return declaration3(`overrides?: Partial<${type}>`,`return ${value}${cast(typed&&!!closed&&object.properties.length>0)};`)}var msw_default=`// Copied out as \`shared.msw.ts\`.
import { HttpHandler, HttpResponse, type RequestHandlerOptions } from "msw";
import { client } from "../../../runtime/client.ts";

export type Handler = HttpHandler;

export type Options = RequestHandlerOptions;

export interface RequestInfo<Param extends string> {
  request: Request;
  params: Record<Param, string>;
  cookies: Record<string, string>;
}

type Reply<Data> = (unknown extends Data ? NonNullable<unknown> | null : Data) | Response;

/** What the call should resolve to, or a whole \`Response\`, or a function that gives either. */
export type Answer<Data, Param extends string = never> =
  Reply<Data> | ((info: RequestInfo<Param>) => Reply<Data> | Promise<Reply<Data>>);

export interface Route {
  method: string;
  /** The template, such as \`/pets/{id}\`. */
  path: string;
  /** Of a response with a body, if not 200. */
  status?: number;
  /** Of a response without one, if not \`status\`. */
  emptyStatus?: number;
  /** If not \`application/json\`. */
  contentType?: string;
  /** Set where the data is a list of events, each sent as JSON or as it is. */
  events?: "json" | "text";
  mock?: () => unknown;
  /** Puts the data in its envelope. */
  wrap?: (data: unknown) => unknown;
}

export function handler(answer: unknown, options: Options | undefined, route: Route): Handler {
  const result = new HttpHandler(
    route.method,
    (info) => {
      const params = match(route.path, new URL(info.request.url));
      return {
        matches: params !== undefined,
        params: params ?? {},
      };
    },
    async (info) => {
      if (answer === undefined) return respond(route.mock?.(), route);
      const reply =
        typeof answer === "function" ? await (answer as (info: unknown) => unknown)(info) : answer;
      // A body can be read only once, and the same \`Response\` may have to answer again.
      if (reply instanceof Response) return reply === answer && reply.body ? reply.clone() : reply;
      return respond(reply, route);
    },
    options,
  );
  result.info.header = \`\${route.method} \${route.path}\`;
  return result;
}

/** The handlers with the most exact path first, so that \`/pets/search\` wins over \`/pets/{id}\`. */
export function ordered(...handlers: ((() => Handler) | Handler[])[]): Handler[] {
  const fixed = (each: Handler): number => each.info.header.replace(/\\{[^{}]*\\}|\\//g, "").length;
  const depth = (each: Handler): number => each.info.header.split("/").length;
  return handlers
    .flatMap((each) => (typeof each === "function" ? each() : each))
    .sort((a, b) => fixed(b) - fixed(a) || depth(b) - depth(a));
}

function respond(data: unknown, route: Route): Response {
  const body = route.wrap ? route.wrap(data) : data;
  const status = route.status ?? 200;
  if (body === undefined) {
    return new HttpResponse(null, {
      status: route.emptyStatus ?? status,
    });
  }
  const [content, type] = encode(body, route);
  return new HttpResponse(content, {
    status,
    headers: {
      "Content-Type": type,
    },
  });
}

function encode(body: unknown, route: Route): [content: string | Blob, type: string] {
  const type = route.contentType ?? "application/json";
  if (route.events) {
    const events = (body as unknown[])
      .map((data) => (route.events === "json" ? JSON.stringify(data) : String(data)))
      .map((text) => \`data: \${text.replace(/\\r\\n?|\\n/g, "\\ndata: ")}\\n\\n\`);
    return [events.join(""), type];
  }
  if (body instanceof Blob) return [body, body.type || type];
  if (/[/+]json\\s*(;|$)/i.test(type)) return [JSON.stringify(body), type];
  return typeof body === "string" ? [body, type] : [JSON.stringify(body), "application/json"];
}

/** The path's parameters, if the URL is the template's under some base URL. */
function match(template: string, url: URL): Record<string, string> | undefined {
  const [path = "", search] = template.replace(/#.*/, "").split("?");
  const wanted = path.split("/").slice(1);
  const segments = url.pathname.split("/").slice(1);
  const start = segments.length - wanted.length;
  if (start < 0 || start !== (baseLength(url) ?? start)) return undefined;
  let matches = true;
  new URLSearchParams(search).forEach((value, name) => {
    matches &&= url.searchParams.getAll(name).includes(value);
  });
  const params = wanted.flatMap((segment, index) => {
    const parts = segment.split(/\\{([^{}]*)\\}/);
    const source = parts.map((part, at) =>
      at % 2 ? "([^]+)" : decode(part).replace(/[^\\w]/g, "\\\\$&"),
    );
    const found = new RegExp(\`^\${source.join("")}$\`).exec(decode(segments[start + index] ?? ""));
    matches &&= found !== null;
    return (found?.slice(1) ?? []).map((value, at) => [parts[2 * at + 1] ?? "", value] as const);
  });
  return matches ? Object.fromEntries(params) : undefined;
}

/** How many segments the client's base URL has, if the URL lies under it. Else any number will do. */
function baseLength(url: URL): number | undefined {
  if (!client.baseUrl) return undefined;
  const base = new URL(client.baseUrl.replace(/\\/*$/, "/"), url.origin);
  return url.href.startsWith(base.href) ? base.pathname.split("/").length - 2 : undefined;
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
`;var mswOutput={entry(group,file){let from=home=>file.importOf(unitPath(group.folder,home,"msw")),lists=group.tags.map(home=>tagName(home,"Handlers")),imports=group.tags.map((home,index)=>`import { ${lists[index]} } from ${from(home)};`);return[[`import * as server from ${from("")};`,...imports].join(`
`),...exportTags(group,file,"msw"),`/** A handler for every operation, answering with its mock. */
${listOf("handlers",lists)}`]},unit(unit,file){if(unit.home==="")return sharedBlocks(unit,file);let module=createModule(unit,file,"mocks");module.need(`import * as server from ${file.importOf(unitPath(unit.folder,"","msw"))};`);let mocks=(name,home=unit.home)=>{let alias=home===""?"sharedMocks":"mocks";return module.need(`import * as ${alias} from ${file.importOf(unitPath(unit.folder,home,"mocks"))};`),`${alias}.${name}`},names=unit.endpoints.map(({name})=>`${name}Handler`);return module.finish(
[...unit.endpoints.map(endpoint=>handlerOf(endpoint,unit,module,mocks)),listOf(tagName(unit.home,"Handlers"),names)])}};function sharedBlocks({options},file){let msw='import { HttpHandler, HttpResponse, type RequestHandlerOptions } from "msw";';return[...options.request===void 0?[`${msw}
import { client } from ${file.importOf(CLIENT_PATH)};`]:[msw,`/** Only your own \`request\` function knows. */
const client = ${objectLiteral([["baseUrl",'""']])};`],...blocksOf(msw_default)]}function listOf(name,items){return`export const ${name}: server.Handler[] = /* @__PURE__ */ server.ordered(${items.join(", ")});`}function handlerOf(endpoint,unit,module,mocks){let params=unique(placeholdersOf(endpoint.path)).map(stringLiteral).join(" | "),data=responseType(endpoint,unit,module),{full,empty}=successesOf(endpoint),status=statusOf(full??empty),contentType=contentTypeOf(full,endpoint),route=objectLiteral(
[["method",stringLiteral(endpoint.method)],["path",stringLiteral(endpoint.prefix+endpoint.path)],["status",status==="200"?void 0:status],["emptyStatus",full&&empty&&statusOf(empty)],["contentType",contentType==="application/json"?void 0:stringLiteral(contentType)],["events",isStream(endpoint)?endpoint.reads==="events"?'"json"':'"text"':void 0],["mock",endpoint.result&&mocks(responseMockName(endpoint,unit.layout))],["wrap",full&&wrapperOf(endpoint,full,unit,mocks)]]);return`${deprecation(endpoint)}\
export function ${endpoint.name}Handler(answer?: server.Answer<${data}${params&&`, ${params}`}>, options?: server.Options): server.Handler {
return server.handler(answer, options, ${route});
}`}function successesOf(endpoint){let listed=endpoint.responses.filter(({status})=>status.startsWith("2")),all=listed.length>0?listed:endpoint.responses.filter(({status})=>status==="default"),hasBody=({status,contents})=>endpoint.result!==void 0&&contents.length>0&&status!=="204"&&status!=="205";return{full:all.find(hasBody),empty:all.find(each=>!hasBody(each))}}function statusOf(response){return response&&/^2\d\d$/.test(response.status)?response.status:"200"}function contentTypeOf(response,endpoint){
let type=response?.contents[0]?.mediaType??"application/json";return isStream(endpoint)?"text/event-stream":/^[ -)+-~]+$/.test(type)?type:endpoint.reads==="binary"?"application/octet-stream":mediaKind(type)==="text"?"text/plain":"application/json"}function wrapperOf(endpoint,response,unit,mocks){let[content]=response.contents;if(endpoint.unwrap===void 0||!content)return;let envelope=samplerOf(unit).sample(content.schema,endpoint.name)?.code(type=>mocks(prefixed("mock",type,unit.layout),unit.layout.
types.get(type)?.home)),members=[...envelope?[`...${envelope},`]:[],`${literalKey(endpoint.unwrap)}: data,`];return`(data) => (${braces(members)})`}var EXPORTS=["paths","components","operations"],EMPTY="Record<never, never>",LOCATIONS={query:"query",header:"headers",path:"path",cookie:"cookies"},pathsOutput={entry({folder,tags},file){let homes=["",...tags],alias=home=>home===""?"shared":tagName(home,"Tag"),imports=homes.map(home=>`import type * as ${alias(home)} from ${file.importOf(unitPath(folder,home,"paths"))};`),whole=name=>`export type ${name} = ${homes.map(home=>`${alias(home)}.${name}`).join(" & ")};`;return[imports.join(`
`),...EXPORTS.map(whole)]},unit(unit,file){let module=createModule(unit,file,"paths"),named=uniqueBy(unit.endpoints.filter(({id})=>id!==void 0),({id})=>id),operations=named.map(each=>member(each.id??"",operationType(each,module)));return module.finish([declaration("paths",pathMembers(unit,new Set(named),module)),declaration("components",[member("schemas",record(schemaMembers(unit,module)))]),declaration("operations",operations)])}};function declaration(name,members){return members.length>0?`expo\
rt interface ${name} ${braces(members)}`:`export type ${name} = ${EMPTY};`}function record(members){return members.length>0?braces(members):EMPTY}function member(key,type,required=!0){return`${propertyKey(key)}${required?"":"?"}: ${type};`}function pathMembers({endpoints},named,module){let sorted=sortBy(uniqueBy(endpoints,labelOf),({path,method:method2})=>`${path} ${method2}`);return Array.from(groupBy(sorted,({path})=>path),([path,methods])=>{let members=methods.map(endpoint=>{let type=named.has(
endpoint)?`operations[${stringLiteral(endpoint.id??"")}]`:operationType(endpoint,module);return deprecation(endpoint)+member(endpoint.method.toLowerCase(),type)});return member(path,braces(members))})}function schemaMembers({types},module){let schemas=types.filter(({role})=>role==="schema");return uniqueBy(schemas,({source})=>source).map(({name,source})=>member(source,module.ref(name)))}function operationType({params,body,responses},module){let groups=params.kind==="object"?params.properties:[],
parameters=Object.entries(LOCATIONS).map(([key,ours])=>{let group=groups.find(({name})=>name===ours);return member(key,typeOf(group?.schema??NEVER,module),group?.required===!0)}),request=body?braces([contentMember(body.contents,module)]):"never";return braces([member("parameters",braces(parameters)),member("requestBody",request,body?.required===!0),member("responses",record(responses.map(each=>responseMember(each,module))))])}function responseMember({status,headers,contents},module){let named=headers.
map(({name,schema,required})=>member(name,typeOf(schema,module),required)),type=braces([member("headers",braces([...named,"[name: string]: unknown;"])),contentMember(contents,module)]);return/^[1-9]\d*$/.test(status)?`${status}: ${type};`:member(status,type)}function contentMember(contents,module){if(contents.length===0)return member("content","never",!1);let types=contents.map(({mediaType,schema})=>member(mediaType,typeOf(schema,module)));return member("content",braces(types))}import{posix}from"node:path";var query_default=`// Copied out as \`shared.query.ts\`. It needs only types from TanStack, which every adapter exports.
import type { DataTag, InfiniteData, QueryKey, SkipToken } from "@tanstack/query-core";
import type { Call, RequestOptions } from "../../../runtime/client.ts";

type Send<Params, Data, Failure> = (
  params: Params,
  options?: RequestOptions,
) => Call<Data, Failure>;

/** TanStack takes \`undefined\` for a fault, so an empty response is cached as \`null\`. */
export type Cached<Data> = Data extends void ? null : Data;

type Args<Params, Skip = never> =
  Record<string, never> extends Params
    ? [params?: Params | Skip, options?: RequestOptions]
    : [params: Params | Skip, options?: RequestOptions];

export interface Failing<Failure> {
  /** Not set. These two are where TanStack learns the type of \`error\`. */
  retryDelay?: (failureCount: number, error: Failure) => number;
  throwOnError?: (error: Failure) => boolean;
}

export interface Context<Page = unknown> {
  signal: AbortSignal;
  pageParam?: Page;
}

export interface Query<Data, Failure, Skip = never> extends Failing<Failure> {
  queryKey: DataTag<QueryKey, Cached<Data>, Failure>;
  queryFn: ((context: Context) => Promise<Cached<Data>>) | Skip;
}

export interface InfiniteQuery<Data, Failure, Page, Skip = never> extends Failing<Failure> {
  queryKey: DataTag<QueryKey, InfiniteData<Cached<Data>, Page>, Failure>;
  queryFn: ((context: Context<Page | null>) => Promise<Cached<Data>>) | Skip;
  initialPageParam: Page;
}

export interface Mutation<Params, Data, Failure> extends Failing<Failure> {
  mutationKey: QueryKey;
  mutationFn: (
    params: Record<string, never> extends Params ? Params | void : Params,
  ) => Promise<Data>;
}

/** With params, the key of that request. Without, it matches every request of the operation. */
export type KeyFactory<Params, Data, Failure> = (
  params?: Params,
) => DataTag<QueryKey, Cached<Data>, Failure>;

/** Suspense takes only options that cannot be skipped, so those have a type of their own. */
export interface QueryFactory<Params, Data, Failure> {
  (...args: Args<Params>): Query<Data, Failure>;
  (...args: Args<Params, SkipToken>): Query<Data, Failure, SkipToken>;
}

/** The first page is the one that \`params\` asks for. Add \`getNextPageParam\` to the result. */
export interface InfiniteQueryFactory<Params, Data, Failure, Page> {
  (...args: Args<Params>): InfiniteQuery<Data, Failure, Page>;
  (...args: Args<Params, SkipToken>): InfiniteQuery<Data, Failure, Page, SkipToken>;
}

export interface Paged<Name extends string> {
  query?: Partial<Record<Name, unknown>>;
}

export type PageOf<Params extends Paged<Name>, Name extends string> =
  NonNullable<Params["query"]>[Name] | (undefined extends Params["query"] ? undefined : never);

export function queryKey<Params extends object, Data, Failure>(
  tag: string,
  name: string,
): KeyFactory<Params, Data, Failure> {
  return (params) => {
    const given = Object.values(params ?? []).some((group) => group !== undefined);
    return (given ? [tag, name, params] : [tag, name]) as never;
  };
}

export function query<Params, Data, Failure>(
  keyOf: KeyFactory<Params, Data, Failure>,
  send: NoInfer<Send<Params, Data, Failure>>,
): QueryFactory<Params, Data, Failure> {
  const factory = (params: Params | SkipToken, options?: RequestOptions): unknown => {
    if (isSkipped(params)) {
      return {
        queryKey: [...keyOf(), "skipped"],
        queryFn: params,
      };
    }
    return {
      queryKey: keyOf(params),
      queryFn: async (context: Context) =>
        (await send(params, abortable(options, context))) ?? null,
    };
  };
  return factory as never;
}

export function infiniteQuery<Params extends Paged<Name>, Data, Failure, Name extends string>(
  keyOf: KeyFactory<Params, Data, Failure>,
  send: NoInfer<Send<Params, Data, Failure>>,
  name: Name,
): InfiniteQueryFactory<Params, Data, Failure, PageOf<Params, Name>> {
  const factory = (params?: Params | SkipToken, options?: RequestOptions): unknown => {
    if (isSkipped(params)) {
      return {
        queryKey: [...keyOf(), "skipped", "infinite"],
        queryFn: params,
        initialPageParam: undefined,
      };
    }
    return {
      queryKey: [...keyOf(), params ?? {}, "infinite"],
      queryFn: async (context: Context) => {
        const paged = {
          ...params,
          query: {
            ...params?.query,
            [name]: context.pageParam ?? params?.query?.[name],
          },
        };
        return (await send(paged as Params, abortable(options, context))) ?? null;
      },
      initialPageParam: params?.query?.[name],
    };
  };
  return factory as never;
}

export function mutation<Params, Data, Failure>(
  tag: string,
  name: string,
  send: Send<Params, Data, Failure>,
): (options?: RequestOptions) => Mutation<Params, Data, Failure> {
  return (options) => ({
    mutationKey: [tag, name],
    mutationFn: (params) => send(params as Params, options),
  });
}

function isSkipped(params: unknown): params is SkipToken {
  return typeof params === "symbol";
}

/** The request ends when TanStack cancels the query, or the caller's own signal says so. */
function abortable(options: RequestOptions | undefined, context: Context): RequestOptions {
  return {
    ...options,
    signal: options?.signal ? AbortSignal.any([options.signal, context.signal]) : context.signal,
  };
}
`;var SAFE_METHODS=["GET","HEAD","OPTIONS","QUERY"],queryOutput={entry:(group,file)=>exportTags(group,file,"query"),unit(unit,file){if(unit.home==="")return sharedBlocks2(unit,file);if(unit.endpoints.length===0)return[];let{name="api"}=unit.options,tag=stringLiteral(posix.join(name==="api"?"":name,unit.folder,unit.home));return[`import * as define from ${file.importOf(unitPath(unit.folder,"","query"))};
import * as api from ${file.importOf(unitPath(unit.folder,unit.home))};`,`/** Matches every query of this tag. */
export const ${tagName(unit.home,"TagKey")} = [${tag}] as const;`,...unit.endpoints.flatMap(endpoint=>factoriesOf(endpoint,tag,unit))]}};function sharedBlocks2({options},file){return[`import type { DataTag, InfiniteData, QueryKey, SkipToken } from ${stringLiteral(options.queryPackage??"@tanstack/query-core")};
import type { Call, RequestOptions } from ${file.importOf(CLIENT_PATH)};`,...blocksOf(query_default)]}function factoriesOf(endpoint,tag,{layout,options}){let names=exportsOf(endpoint,layout),types=`<api.${names.params}, api.${names.response}, api.${names.error}>`,key=`${tag}, ${stringLiteral(endpoint.name)}`,send=`api.${names.function}`,declare=(name,call2)=>`${deprecation(endpoint)}export const ${name} = /* @__PURE__ */ define.${call2};`;if(!SAFE_METHODS.includes(endpoint.method)||isStream(endpoint))
return[declare(`${endpoint.name}Mutation`,`mutation${types}(${key}, ${send})`)];let stem=endpoint.name.replace(/Infinite_*$/,"$&_"),keyOf=`${stem}QueryKey`,page=options.pageParams.find(name=>queryNames(endpoint).includes(name));return[declare(keyOf,`queryKey${types}(${key})`),declare(`${stem}Query`,`query(${keyOf}, ${send})`),...page===void 0?[]:[declare(`${stem}InfiniteQuery`,`infiniteQuery(${keyOf}, ${send}, ${stringLiteral(page)})`)]]}function queryNames({parameters}){return parameters.some(each=>each.
in==="querystring")?[]:parameters.filter(each=>each.in==="query").map(({name})=>name)}var zod_default=`// Copied into the Zod files that use them. No name here may end in \`Schema\`.
import { z } from "zod";

type Exact<Shape extends z.ZodRawShape> = {
  -readonly [Key in keyof Shape]: Shape[Key] extends z.ZodOptional<infer Inner>
    ? z.ZodExactOptional<Inner>
    : Shape[Key];
};

/** Keeps the keys that the spec does not name, and has the type of the generated interface. */
export function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Exact<Shape>> {
  return z.looseObject(shape) as unknown as z.ZodObject<Exact<Shape>>;
}

/** For a schema whose type Zod cannot work out. */
export function typed<Type>(schema: z.ZodType): z.ZodType<Type, Type> {
  return schema as z.ZodType<Type, Type>;
}

/** \`z.int()\` would refuse what lies beyond 2^53. */
export function int64(): z.ZodNumber {
  return z.number().refine(Number.isInteger, "Invalid input: expected an integer");
}

export function dateTime(): z.ZodISODateTime {
  return z.iso.datetime({
    offset: true,
  });
}

/** \`z.iso.time()\` would refuse an offset. */
export function time(): z.ZodString {
  return z.string().regex(/^([01]\\d|2[0-3]):[0-5]\\d:([0-5]\\d|60)(\\.\\d+)?(Z|[+-]\\d\\d:\\d\\d)?$/i);
}

/** Unlike \`z.discriminatedUnion\`, it takes members of any kind, such as intersections. */
export function discriminated<Members extends Record<string, z.ZodType>>(
  key: string,
  members: Members,
): z.ZodType<z.output<Members[keyof Members]>, z.input<Members[keyof Members]>> {
  const options = Object.entries(members).map(([tag, member]) => {
    const tagged = z.looseObject({
      [key]: z.literal(tag),
    });
    return tagged.pipe(member as typeof tagged);
  });
  return z.discriminatedUnion(key, options as never);
}

/** An object that Zod's own cannot describe: it has patterns, or a key such as \`constructor\`. */
export function keyed(
  properties: Record<string, z.ZodType>,
  others: z.ZodType,
  patterns: [RegExp, z.ZodType][] = [],
): z.ZodType {
  const named = new Map(Object.entries(properties));
  return z
    .custom<object>((value) => isRecord(value), "Invalid input: expected object")
    .superRefine((value, context) => {
      const own = new Map<string, unknown>(Object.entries(value));
      for (const key of new Set([...named.keys(), ...own.keys()])) {
        const [schema, item] = [named.get(key), own.get(key)];
        const matching = patterns.filter(([pattern]) => pattern.test(key)).map(([, each]) => each);
        const schemas = schema ? [schema, ...matching] : matching.length > 0 ? matching : [others];
        if (item === undefined && (!schema || schema instanceof z.ZodOptional)) continue;
        const issues = schemas.flatMap(
          (each) => each.nonoptional().safeParse(item).error?.issues ?? [],
        );
        for (const issue of issues) {
          context.addIssue({
            ...issue,
            path: [key, ...issue.path],
          });
        }
      }
    });
}

export function distinct(items: readonly unknown[]): boolean {
  const inOrder = (_: string, item: unknown): unknown =>
    isRecord(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item;
  const texts = items.map((item) => (item instanceof Blob ? item : JSON.stringify(item, inOrder)));
  return new Set(texts).size === items.length;
}

export function keyCount(min: number, max = Infinity): (value: unknown) => boolean {
  return (value) => {
    const count = Object.values(value as object).filter((item) => item !== undefined).length;
    return count >= min && count <= max;
  };
}

export function keysMatch(key: z.ZodType): (value: unknown) => boolean {
  return (value) =>
    !isRecord(value) || Object.keys(value).every((each) => key.safeParse(each).success);
}

export function contains(
  item: z.ZodType,
  min: number,
  max = Infinity,
): (value: unknown) => boolean {
  return (value) => {
    if (!Array.isArray(value)) return true;
    const count = value.filter((each) => item.safeParse(each).success).length;
    return count >= min && count <= max;
  };
}

export function when(
  test: z.ZodType,
  pass: z.ZodType,
  fail: z.ZodType,
): (value: unknown) => boolean {
  return (value) => (test.safeParse(value).success ? pass : fail).safeParse(value).success;
}

function isRecord(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
`;var FORMATS2={byte:"z.base64()",date:"z.iso.date()",duration:"z.iso.duration()",email:"z.email()",hostname:"z.hostname()",ipv4:"z.ipv4()",ipv6:"z.ipv6()",uri:"z.url()",url:"z.url()",uuid:"z.guid()"},HELPED_FORMATS={"date-time":"dateTime",time:"time"};function stringSchema(schema,module){let{format="",minLength,maxLength,patterns}=schema,helper=own(HELPED_FORMATS,format);return[helper?`${module.helper(helper)}()`:own(FORMATS2,format)??"z.string()",method("min",minLength),method("max",maxLength),...patterns.
map(pattern=>method("regex",patternOf(pattern)?.code))].join("")}function numberSchema(schema,module){let{minimum,maximum,multipleOf}=schema;return[schema.integer?integerSchema(schema,module):"z.number()",method(minimum?.exclusive?"gt":"min",minimum?.value),method(maximum?.exclusive?"lt":"max",maximum?.value),method("multipleOf",multipleOf)].join("")}function integerSchema(schema,module){return schema.format==="int32"?"z.int32()":isWideInteger(schema)?`${module.helper("int64")}()`:"z.int()"}function method(name,argument){
return argument===void 0?"":`.${name}(${argument})`}function membersByTag(members,key,schemas){let found=new Map;for(let member2 of members){let lists=variantsOf(member2,schemas)?.map(each=>constantsAt(key,each,schemas));if(!lists?.length||lists.includes(void 0))return;for(let tag of unique(lists.flat())){if(typeof tag!="string"||found.has(tag))return;found.set(tag,member2)}}return isInherited(key)||found.size===0?void 0:found}function constantsAt(key,variant,schemas){let property=variant.kind==="object"&&variant.properties.find(({name})=>name===
key),values=property&&property.required&&variantsOf(property.schema,schemas);if(!(!values||!values.every(each=>each.kind==="enum")))return values.flatMap(each=>each.values)}function needsExclusion(members,schemas){let lists=members.map(member2=>variantsOf(member2,schemas)??[]),takesAnyObject=variant=>variant.kind==="object"&&variant.additional?.kind!=="never"&&!variant.properties.some(({required})=>required);if(lists.flat().some(takesAnyObject))return!1;return lists.some((list,index)=>lists.slice(
0,index).some(other=>list.some(a=>other.some(b=>mayOverlap(a,b)))));function mayOverlap(a,b){return a.kind==="enum"?a.values.some(value=>admits(b,value)):b.kind==="enum"?mayOverlap(b,a):a.kind!=="object"||b.kind!=="object"?a.kind===b.kind||a.kind==="unknown"||b.kind==="unknown":a.properties.every(({name})=>{let[left,right]=[constantsAt(name,a,schemas),constantsAt(name,b,schemas)];return!left||!right||left.some(each=>typeof each=="object"||right.includes(each))})}}function zodOf(schema,scope){if(scope.inferred&&!isInferable(schema,scope.schemas)){let inner=zodOf(schema,{...scope,inferred:!1});return`${scope.module.helper("typed")}<${typeOf(schema,scope.module)}>(${inner})`}if(schema.kind==="intersection"){let members=mergedVariants(schema,scope.schemas,scope.merges);if(members)return zodOf({kind:"union",members},{...scope,merges:scope.merges+1})}let refinements=conditionsOf(schema).map(each=>refinementOf(each,scope));return shapeOf(schema,scope)+refinements.
join("")}function isInferable(schema,schemas){if(schema.kind==="intersection"){let isEmpty=each=>each.kind==="object"&&!each.properties.length;return!schema.members.some(isEmpty)&&!mergedVariants(schema,schemas,0)}if(schema.kind==="enum")return schema.values.every(value=>typeof value!="object");if(schema.kind==="array")return tupleOf(schema).elements.every(({required})=>required);if(schema.kind!=="object")return!0;let rest=schema.additional?.kind??"never";return(schema.properties.length===0||rest===
"never"||rest==="unknown")&&isOrdinary(schema)}function isOrdinary({patterns,properties}){return patterns.length===0&&!properties.some(({name})=>isInherited(name))}function shapeOf(schema,scope){switch(schema.kind){case"ref":{let name=scope.module.sibling(schema.name,`${schema.name}Schema`);return scope.comesLater(schema.name)?`z.lazy(() => ${name})`:name}case"string":return stringSchema(schema,scope.module);case"number":return numberSchema(schema,scope.module);case"binary":return"z.instanceof(B\
lob)";case"enum":return enumSchema(schema.values,scope);case"array":return arraySchema(schema,scope);case"object":return objectSchema(schema,scope)+keyCountOf(schema,scope);case"union":return unionSchema(schema,scope);case"intersection":return schema.members.map(member2=>zodOf(member2,scope)).reduce((left,right)=>`${left}.and(${right})`);default:return`z.${schema.kind}()`}}function anyOf3(options,combine="z.union"){return options.length>1?`${combine}([${options.join(", ")}])`:options[0]??"z.neve\
r()"}function enumSchema(values,scope){let{primitives,structured}=splitLiterals(values),list=primitives.length>1?`[${primitives.join(", ")}]`:primitives[0],isEnum=values.length>1&&values.every(value=>typeof value=="string"),literals2=list?[`z.${isEnum?"enum":"literal"}(${list})`]:[];return anyOf3([...literals2,...structured.map(each=>zodOf(each,scope))])}function unionSchema(schema,scope){let{choices,nullable}=splitNull(schema.members),{discriminator:key,exclusive}=schema,suffix2=nullable?".null\
able()":"",tagged=key!==void 0&&choices.length>1&&membersByTag(choices,key,scope.schemas);if(tagged){let members=objectLiteral([...tagged].map(([tag,each])=>[tag,zodOf(each,scope)]));return`${scope.module.helper("discriminated")}(${stringLiteral(key)}, ${members})${suffix2}`}let options=choices.map(member2=>zodOf(member2,scope)),xor=exclusive&&needsExclusion(choices,scope.schemas);return anyOf3(options,xor?"z.xor":"z.union")+suffix2}function memberSchema({schema,required},scope){return zodOf(schema,
scope)+(required?"":".optional()")}function arraySchema(schema,scope){let{prefix,items,minItems,maxItems}=schema,unique2=schema.unique?refine(scope.module.helper("distinct"),"uniqueItems"):"";if(prefix.length===0)return`z.array(${zodOf(items,scope)})${method("min",minItems)}${method("max",maxItems)}${unique2}`;let{elements,rest}=tupleOf(schema),open=rest.kind!=="never";return[`z.tuple([${elements.map(element=>memberSchema(element,scope)).join(", ")}])`,open?method("rest",zodOf(rest,scope)):"",minItems?
method("check",`z.minLength(${minItems})`):"",open&&maxItems!==void 0?method("check",`z.maxLength(${maxItems})`):"",unique2].join("")}function objectSchema(schema,scope){let{matching:matching2,rest}=otherKeys(schema),shape=objectLiteral(schema.properties.map(each=>[each.name,memberSchema(each,scope)]));if(!isOrdinary(schema)){let patterns=matching2.map(each=>`[${each.code}, ${zodOf(each.schema,scope)}]`),last=patterns.length>0?`, [${patterns.join(", ")}]`:"";return`${scope.module.helper("keyed")}\
(${shape}, ${zodOf(rest,scope)}${last})`}if(schema.properties.length===0)return`z.record(z.string(), ${zodOf(rest,scope)})`;let object=`${scope.module.helper("object")}(${shape})`;return schema.additional?object+(rest.kind==="never"?".strict()":method("catchall",zodOf(rest,scope))):object}function keyCountOf({minProperties:min,maxProperties:max},scope){if(min===void 0&&max===void 0)return"";let keywords=[min!==void 0&&"minProperties",max!==void 0&&"maxProperties"],check=`${scope.module.helper("k\
eyCount")}(${range(min??0,max)})`;return refine(check,keywords.filter(Boolean).join(" or "))}function refinementOf(condition,scope){let of=schema=>zodOf(schema,{...scope,inferred:!1}),by=(helper,...args)=>refine(`${scope.module.helper(helper)}(${args.join(", ")})`,condition.keyword);switch(condition.kind){case"if":return by("when",of(condition.test),of(condition.pass),of(condition.fail));case"contains":return by("contains",of(condition.item),range(condition.min,condition.max));case"keys":return by(
"keysMatch",of(condition.key));case"unread":return""}}function range(min,max=1/0){return max===1/0?`${min}`:`${min}, ${max}`}function refine(check,keyword){return`.refine(${check}, ${stringLiteral(`Invalid input: breaks ${keyword}`)})`}var LARGEST_INFERRED=2e3,SIZE_OF_REF=20,zodOutput={entry:(group,file)=>[exportAll(group,file,"zod")],unit(unit,file){let module=createModule(unit,file,"zod",zod_default),blocks=[...unit.types.map(({name,schema})=>deprecation(schema)+declaration2({name,schema},unit,module)),...unit.endpoints.flatMap(endpoint=>subjectsOf(endpoint,unit)).map(subject=>declaration2(subject,unit,module))];return module.finish(blocks).some(block=>/\bz\./.test(block))&&module.need('import { z } from "zod";'),module.finish(
blocks)}};function subjectsOf(endpoint,{layout}){let{params,response}=exportsOf(endpoint,layout),{result=NEVER,mayBeEmpty}=endpoint;return[{name:params,schema:endpoint.params},{name:response,schema:result,mayBeEmpty,streamed:isStream(endpoint)}]}function declaration2(subject,unit,module){let{name,schema,mayBeEmpty,streamed}=subject,{schemas}=unit,inferred=isInferable(schema,schemas)&&sizer(unit)(name,schema)<=LARGEST_INFERRED,body=zodOf(schema,{module,schemas,comesLater:other=>schemas.has(name)&&
other>=name,inferred,merges:0}),code=mayBeEmpty?schema.kind==="never"?"z.void()":`${body}.optional()`:body;if(inferred)return`export const ${name}Schema = ${code};`;let type=streamed?typeOf(schema,module):module.ref(name);return`export const ${name}Schema: z.ZodType<${type}, ${type}> = ${module.helper("typed")}(${code});`}var sizer=perLayout(({schemas})=>{let sizes=new Map,measure=dependenciesFirst(schemas,(names,recursive)=>{for(let name of names)sizes.set(name,recursive?1/0:sizeOf(schemas.get(
name)??UNKNOWN))});function sizeOfType(name){return measure(name),sizes.get(name)??0}function sizeOf(schema){if(schema.kind!=="ref")return childrenOf(schema).reduce((sum,each)=>sum+sizeOf(each),1);let size=sizes.get(schema.name)??sizeOfType(schema.name);return SIZE_OF_REF+(size>LARGEST_INFERRED?0:size)}return(name,schema)=>schemas.has(name)?sizeOfType(name):sizeOf(schema)});var OUTPUTS={guards:guardsOutput,zod:zodOutput,query:queryOutput,mocks:mocksOutput,msw:mswOutput,paths:pathsOutput};function createRenderer(options){let outputs=[[void 0,mainOutput],...options.emit.map(emit=>[emit,OUTPUTS[emit]])],previous=new Map;function renderEach(pathOf,blocksOf2){let warnings=[];return{files:outputs.map(([emit,output])=>{let path=pathOf(emit),blocks=lazy(()=>{let own2=blocksOf2(output,{importOf:other=>specifier(path,other,options),warn:message=>warnings.push(message)});return[headerOf(path),...own2.length>0?own2:["export {};"]]});return{path,blocks}}),warnings:()=>warnings}}function renderUnit(unit,shared){
let key=unitPath(unit.folder,unit.home),inputs=[unit.layout.reserved,...shared,...unit.types,...unit.endpoints],last=previous.get(key);if(last?.inputs.length===inputs.length&&last.inputs.every((each,index)=>each===inputs[index]))return last.rendering;let rendering=renderEach(emit=>unitPath(unit.folder,unit.home,emit),(output,file)=>output.unit(unit,file));return previous.set(key,{inputs,rendering}),rendering}return({client,layouts})=>{let parts=[...layouts].flatMap(([folder,layout])=>{let{group,
units}=unitsOf(folder,layout,options),shared=units[0]?.types??[];return[...units.map(unit=>renderUnit(unit,shared)),renderEach(emit=>entryPath(folder,emit),(output,file)=>output.entry(group,file))]}),files=parts.flatMap(part=>part.files);return options.client!=="none"&&files.push({path:CLIENT_PATH,blocks:lazy(()=>[`${headerOf(CLIENT_PATH)}

${clientText(client,options)}`])}),{files,warnings:()=>unique(parts.flatMap(part=>part.warnings()))}}}function unitsOf(folder,layout,options){let types=groupBy(layout.types.values(),({home})=>home),endpoints=groupBy(layout.endpoints,({home})=>home),tags=unique([...types.keys(),...endpoints.keys()]).filter(home=>home!=="").sort(),group={folder,layout,tags,options,schemas:mapValues(layout.types,({schema})=>schema)},unitOf=home=>({...group,home,types:types.get(home)??[],endpoints:endpoints.get(home)??
[]});return{group,units:["",...tags].map(unitOf)}}function textOf({blocks}){return`${blocks().join(`

`)}
`}import{join as join2}from"node:path";var COMMENT=/^(\/\*\*| \*)/,PLAIN_MEMBER=/^(?:[a-z_$][\w$]*|[1-9]\d\d)\??: [\w$]+(?:\[\])*( \| null)?;$/i,LEADING_COMMENT=/^\/\*\*[^]*?\*\/\n/,PLAIN_ALIAS=/^export type [\w$]+ = ([\w$.]+(\[\])*|Record<string, [\w$]+>);$/,STAND_IN=/^([ \t]*)_(\d+): _(;?)$/gm;function withoutPrettier(block,{printWidth=80,semi=!0}){let line=block.replace(LEADING_COMMENT,"");if(!(line.length>printWidth||!PLAIN_ALIAS.test(line)))return semi?block:block.slice(0,-1)}function abridge(block,options){if(options.objectWrap==="collapse"||block.includes(": _;"))return unabridged(block);let{printWidth=80,tabWidth=2}=options,head=LEADING_COMMENT.exec(block)?.[0]??"",runs=[],kept=[],run=[];for(let line of block.slice(head.length).split(`
`)){let member2=PLAIN_MEMBER.exec(line);if(member2?!member2[1]||line.length+24<=printWidth:COMMENT.test(line)){run.push(line);continue}run.some(each=>!COMMENT.test(each))?kept.push(`_${runs.push(run)-1}: _;`,line):kept.push(...run,line),run=[]}function restore(formatted){let restored=0,text2=formatted.replace(STAND_IN,(_,indent,index,end)=>(indent.replaceAll("	"," ".repeat(tabWidth)).length<=24&&restored++,(runs[Number(index)]??[]).map(line=>indent+(COMMENT.test(line)?line:line.slice(0,-1)+end)).
join(`
`)));return restored===runs.length?head+text2:void 0}return{text:[...kept,...run].join(`
`),restore}}function unabridged(text2){return{text:text2,restore:formatted=>formatted}}import{dirname}from"node:path";async function findPrettier(folders){let installed=findInstalled("prettier",folders),entry=installed&&entryFile(installed.folder,installed.folder,installed),prettier=await loadPrettier(entry),declared=declaredPackages(folders),range2=declared.get("prettier"),asked=lockedPrettier(folders)??range2,majorOf=version=>/^[\^~=v]*(\d+)[\w.*-]*$/.exec(version)?.[1],major=Number(majorOf(prettier.version));if(major<2)throw new TagsyncError(`Prettier ${prettier.version} is too old for the generated code. In\
stall Prettier 2.8 or later.`);if(range2!==void 0&&asked!==void 0&&Number(majorOf(asked)??major)!==major)throw notInstalled(`prettier@${asked}`);let isExact=asked!==void 0&&/^\d+\.\d+\.\d+/.test(asked),inDoubt=asked!==prettier.version&&(isExact||!installed),isPlugin=name=>/^(@[^/]+\/)?prettier-plugin-|^@prettier\/plugin-/.test(name),configFiles=new Map;return{configFileOf(file){let found=configFiles.get(dirname(file))??prettier.resolveConfigFile(file);return configFiles.set(dirname(file),found),
found},prettier,entry,wanted:inDoubt?asked:void 0,implicitPlugins:major===2?[...declared.keys()].filter(isPlugin).sort():[]}}function notInstalled(what){return new TagsyncError(`This repository is formatted with ${what}, which is not installed, and the generated files would come out differently without it. Install the repository's dependencies (such as with "npm ci") before tagsync runs.`)}import{availableParallelism}from"node:os";import{Worker}from"node:worker_threads";var WORTH_A_THREAD=3e5,MOST_THREADS=4;async function formatAll(entry,jobs){let size=jobs.reduce((sum,{text:text2})=>sum+text2.length,0),threads=jobs.every(({options})=>!options.plugins?.length)?Math.min(availableParallelism(),MOST_THREADS,size/WORTH_A_THREAD):1,queue={entry,jobs,taken:new Int32Array(new SharedArrayBuffer(4))},helpers=Array.from({length:Math.floor(threads)-1},()=>drainOnThread(queue)),results=new Map((await Promise.all([drain(queue),...helpers])).flatMap(each=>[...each])),engine=await loadPrettier(
entry);return Promise.all(jobs.map(async({text:text2,options},index)=>results.get(index)??engine.format(text2,options)))}function drainOnThread(queue){return new Promise(resolve=>{new Worker(new URL("./format-worker.js",import.meta.url),{workerData:queue}).once("message",resolve).once("error",()=>resolve(new Map))})}import{existsSync,readFileSync}from"node:fs";import{devNull}from"node:os";import{dirname as dirname2,isAbsolute,join}from"node:path";import{fileURLToPath}from"node:url";var UNRELATED=/(^|\/)(prettier-)?plugin-(tailwindcss|classnames|svelte|astro|packagejson|pkg|sh|sql|toml|xml|php|pug|ruby|java|prisma|solidity|properties|sort-json|css-order|organize-attributes|go-template|blade|nginx|ini)($|\/)/,NOT_STYLE=/^(plugins|parser|filepath|endOfLine|requirePragma|checkIgnorePragma|range(Start|End)|\$schema|overrides)$/;async function styleOf2(file,installation,folders){let{prettier,implicitPlugins,configFileOf}=installation,config=await isIgnored(file,installation,folders)?
void 0:await configOf(file,installation,folders.at(-1)??""),related=[...config?.plugins??[],...config?implicitPlugins:[]].filter(plugin=>typeof plugin!="string"||!UNRELATED.test(plugin.replaceAll("\\","/"))),from=related.length>0?dirname2(await configFileOf(file)??file):"",plugins=await Promise.all([...new Set(related)].map(plugin=>loadPlugin(plugin,from,folders))),settings=Object.entries(config??{}).filter(([key])=>!NOT_STYLE.test(key)).sort(),crlf=config?.endOfLine==="crlf",parser=plugins.some(
({plugin})=>plugin.parsers?.typescript)||plugins.length>0&&installation.entry||prettier.version.startsWith("2.")?"typescript":"babel-ts",wholeFile=plugins.length>0||config?.insertPragma===!0,root=JSON.stringify(folders.at(-1)).slice(1,-1);return{id:digestOf([JSON.stringify(settings).replaceAll(`"${root}`,'"'),String(crlf),...plugins.map(({id})=>id)]),options:{...Object.fromEntries(settings),parser,endOfLine:"lf",embeddedLanguageFormatting:"off",plugins:plugins.map(({plugin})=>plugin),filepath:wholeFile?
file:"generated.ts"},crlf,wholeFile}}async function isIgnored(file,{prettier},folders){for(let ignorePath of folders.map(folder=>join(folder,".prettierignore")).filter(existsSync))if((await prettier.getFileInfo(file,{ignorePath,resolveConfig:!1})).ignored)return!0;return!1}async function configOf(file,{prettier,configFileOf},root){try{let found=await configFileOf(file),config=found&&isInside(found,root)?found:devNull;return await prettier.resolveConfig(file,{editorconfig:!0,config})??{}}catch(error){
let missing=/Cannot find (?:package|module) ['"]([^'"]+)/.exec(messageOf(error))?.[1];throw missing?notInstalled(missing):new TagsyncError(`Prettier cannot read its config: ${messageOf(error)}`)}}async function loadPlugin(written,from,folders){if(typeof written!="string"&&!(written instanceof URL))return{plugin:written,id:Object.keys({...written.parsers,...written.options}).join()};let specifier2=String(written).startsWith("file:")?fileURLToPath(written):String(written),isPath2=specifier2.startsWith(
".")||isAbsolute(specifier2),name=/^(@[^/]+\/)?[^/]+/.exec(specifier2)?.[0]??specifier2,installed=isPath2?void 0:findInstalled(name,folders),entry=isPath2||installed?entryFile(specifier2,from,installed):void 0;if(!entry)throw notInstalled(`the Prettier plugin ${specifier2}`);try{let id=installed?`${specifier2}@${installed.version}`:withLineFeeds(readFileSync(entry,"utf8"));return{plugin:await importFile(entry),id}}catch(error){throw new TagsyncError(`The Prettier plugin ${specifier2} does not lo\
ad: ${messageOf(error)}`)}}var BATCH=15e3,Formatter=class _Formatter{#out;#folders;#installation;#allowsCrlf;#styles=new Map;#lastLookup=Promise.resolve();#known=new Map;constructor(out,folders,installation,allowsCrlf){this.#out=out,this.#folders=folders,this.#installation=installation;let answer;this.#allowsCrlf=()=>answer??=allowsCrlf()}static async open(out,allowsCrlf=()=>Promise.resolve(!0)){let folders=ancestorsOf(out),installation=await findPrettier(folders);return await installation.prettier.clearConfigCache(),new _Formatter(
out,folders,installation,allowsCrlf)}get version(){return this.#installation.prettier.version}get wanted(){return this.#installation.wanted}styleOf(path){let style=this.#styles.get(path);return style||(style=this.#lastLookup.then(()=>this.#findStyle(path)),this.#styles.set(path,style),this.#lastLookup=style),style}async learn(file,formatted){let pieces=await this.#piecesOf(file),text2=withLineFeeds(formatted).trimEnd(),parts=pieces.length>1?text2.split(`

`):[text2];parts.length===pieces.length&&pieces.forEach((piece,index)=>this.#cacheOf(piece).set(piece.text,parts[index]??""))}async format(files){let split=await Promise.all(unique(files).map(async file=>({file,pieces:await this.#piecesOf(file)})));return await this.#formatMissing(split.flatMap(({pieces})=>pieces)),new Map(split.map(({file,pieces})=>{let text2=`${pieces.map(piece=>this.#cacheOf(piece).get(piece.text)).join(`

`)}
`;return[file,withLineEnds(text2,pieces[0]?.style)]}))}async reformat(path,text2){let style=await this.styleOf(path);try{return withLineEnds(await this.#installation.prettier.format(text2,style.options),style)}catch{return}}async#findStyle(path){let style=await styleOf2(join2(this.#out,path),this.#installation,this.#folders);return{...style,crlf:style.crlf&&await this.#allowsCrlf()}}async#piecesOf(file){let style=await this.styleOf(file.path);return style.wholeFile||file.blocks().some(block=>block.
includes(`

`))?[{text:textOf(file),style,joins:!1}]:file.blocks().map(text2=>({text:text2,style,joins:!0}))}async#formatMissing(pieces){let missing=pieces.filter(piece=>{let cache=this.#cacheOf(piece);if(cache.has(piece.text))return!1;let plain=piece.joins?withoutPrettier(piece.text,piece.style.options):void 0;return cache.set(piece.text,plain??""),plain===void 0}),failed=await this.#formatAs(missing,({text:text2,style,joins})=>joins?abridge(text2,style.options):unabridged(text2));await this.#formatAs(failed,
({text:text2})=>unabridged(text2))}async#formatAs(pieces,shorten){let tasks=pieces.map(piece=>({piece,...shorten(piece)})),batches=[...groupBy(tasks,({piece})=>piece.joins?piece.style.id:piece).values()].flatMap(inBatches),jobs=batches.map(batch=>({text:batch.map(({text:text2})=>text2).join(`

`),options:batch[0].piece.style.options})),results=await formatAll(this.#installation.entry,jobs).catch(error=>{let[reason]=messageOf(error).split(`
`);throw new TagsyncError(`Prettier ${this.version} cannot format the generated code: ${reason}`)});return batches.flatMap((batch,at)=>{let text2=results[at]?.trimEnd()??"",parts=batch.length>1?text2.split(`

`):[text2];if(parts.length!==batch.length)throw new Error("Prettier moved a blank line");return batch.flatMap(({piece,restore},index)=>{let whole=restore(parts[index]??"");return whole===void 0?piece:(this.#cacheOf(piece).set(piece.text,whole),[])})})}#cacheOf({style}){let cache=this.#known.get(style.id)??new Map;return this.#known.set(style.id,cache),cache}};function withLineEnds(text2,style){return style?.crlf?text2.replaceAll(`
`,`\r
`):text2}function inBatches(pieces){let size=0;return[...groupBy(pieces,({text:text2})=>Math.floor((size+=text2.length)/BATCH)).values()]}export{declarationsOf,createRenderer,unitsOf,notInstalled,Formatter};
