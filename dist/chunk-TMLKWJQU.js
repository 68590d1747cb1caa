import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{fetchVersion}from"./chunk-GL4MTAYS.js";import{packageManagerOf}from"./chunk-K7VGZEXY.js";import{findInstalled,manifestOf}from"./chunk-KVWBF2PS.js";import{CONFIG_FILES,loadOneConfig}from"./chunk-C7LZZTBP.js";import{ancestorsOf,pathFrom,workspaceOf}from"./chunk-3G2TGGLO.js";import{kebabCase}from"./chunk-DT2WGVGI.js";import{VARIABLE}from"./chunk-AFQ5RYOE.js";import{TagsyncError}from"./chunk-I24CKQWA.js";import{unique}from"./chunk-XD5W4TGU.js";import{existsSync,mkdirSync,writeFileSync}from"node:fs";import{dirname,join,posix,resolve}from"node:path";import{createInterface}from"node:readline/promises";function withoutSecrets({spec="",headers,basicAuth,specToken}){let hidden=(value,name)=>value.includes("${")?value:`\${SPEC_${name.toUpperCase().replace(/\W/g,"_")}}`,[,login]=/^\w+:\/\/([^/@]+)@/.exec(spec)??[],credentials=login??basicAuth,safeHeaders=Object.entries(headers).map(([name,value])=>{let[,scheme="",credential=""]=/^((?:Bearer|Basic|Token) )?(.*)$/is.exec(value)??[];return[name,/^accept(-|$)/i.test(name)?value:scheme+hidden(credential,name)]}),source={spec:spec.replace(/^(\w+:\/\/)[^/@]+@/,
"$1").replace(/([?&])([\w-]*(?:token|key|secret|password|sig)\w*)=([^&#]*)/gi,(_,mark,name,value)=>`${mark}${name}=${hidden(value,name)}`),headers:safeHeaders.length>0?Object.fromEntries(safeHeaders):void 0,basicAuth:credentials&&hidden(credentials,"login"),specToken:specToken&&hidden(specToken,"token")};return{source,variables:unique(Array.from(JSON.stringify(source).matchAll(VARIABLE),([,name=""])=>name))}}function workflowsFor(facts){let id=["tagsync",kebabCase(facts.directory)].filter(Boolean).join("-"),of=facts.directory&&` of ${kebabCase(facts.directory)}`,sync=`name: Sync the API client${of}

on:
  schedule:
    - cron: "17 6 * * 1-5"
  repository_dispatch:
    types: [api-changed]
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: ${id}

${job("sync",facts)}`,check=`name: Check the API client${of}

on:
  pull_request:
  merge_group:

permissions:
  contents: read
  pull-requests: write

concurrency:
  group: ${id}-check-\${{ github.ref }}
  cancel-in-progress: true

${job("check",facts)}`;return new Map([[`${id}.yml`,sync],[`${id}-check.yml`,check]])}function job(name,facts){let{manager,installIn,action,directory,config,variables}=facts,section=(title,lines)=>{let given=lines.filter(line=>typeof line=="string"&&line!=="");return given.length>0?[`  ${title}:`,...given.map(line=>`    ${String(line)}`)]:[]},steps=["- uses: actions/checkout@v6","- uses: actions/setup-node@v6",...section("with",["node-version: 24"]),...setUp(facts),`- run: ${manager.install}`,...installIn?
[`  working-directory: ${JSON.stringify(installIn)}`]:[],`- uses: ${action}`,...section("with",[directory&&`working-directory: ${JSON.stringify(directory)}`,directory&&`branch: tagsync/${kebabCase(directory)}`,config&&`config: ${JSON.stringify(config)}`]),...section("env",variables.map(variable=>`${variable}: \${{ secrets.${variable} }}`))];return`jobs:
  ${name}:
    runs-on: ubuntu-latest
    steps:
${steps.map(line=>`      ${line}
`).join("")}`}function setUp({manager:{name},pinsManager}){return name==="bun"?["- uses: oven-sh/setup-bun@v2"]:name!=="npm"&&pinsManager?["- run: corepack enable"]:name==="pnpm"?["- run: npm install --global pnpm"]:[]}var USUAL_FILES=["openapi","swagger"].flatMap(name=>["yaml","yml","json"].map(ending=>`${name}.${ending}`));async function initProject(request,io){let{cwd}=request,configFile=request.config??CONFIG_FILES.find(name=>existsSync(join(cwd,name)))??"tagsync.config.json",hasConfig=existsSync(resolve(cwd,configFile)),loaded=await loadOneConfig({...request,config:hasConfig?configFile:void 0}),config=hasConfig?loaded:{...loaded,spec:loaded.spec??await askForSpec(cwd)},root=workspaceOf(cwd),manager=packageManagerOf(
cwd),installed=findInstalled("tagsync",ancestorsOf(cwd)),packageFolder=installed?.folder??join(cwd,"node_modules/tagsync"),{variables}=withoutSecrets(config),workflows=workflowsFor({manager,pinsManager:manifestOf(manager.folder).packageManager!==void 0,installIn:pathFrom(root,manager.folder),action:`./${pathFrom(root,packageFolder)}`,directory:pathFrom(root,cwd),config:request.config,variables}),configText=hasConfig?"":await configTextOf(config,request,packageFolder,io),{written,kept}=writeNew([
[resolve(cwd,configFile),configText],...Array.from(workflows,([name,text])=>[join(root,".github/workflows",name),text])]),remaining=[!installed&&"Add tagsync to devDependencies: the workflows run it from node_modules.",variables.length>0&&`Set ${variables.join(" and ")} in your shell, and as repository secrets (Settings > Secrets and variables > Actions).`,/^(\w+:\/\/)?(localhost|127\.|\[::1\])/.test(config.spec??"")&&`Point "spec" at an address that GitHub's runners can reach.`,`Run "${manager.
run} tagsync generate", and commit the result.`,'Turn on "Allow GitHub Actions to create and approve pull requests" (Settings > Actions > General).'];return{written:written.map(path=>pathFrom(cwd,path)),kept:kept.map(path=>pathFrom(cwd,path)),remaining:remaining.filter(step=>step!==!1)}}async function configTextOf(config,{cwd,api,overrides},packageFolder,io){let operations=[...(await fetchVersion(config,io)).apis().values()].flatMap(each=>each.operations),isUntagged=operations.length>0&&operations.
every(({tag})=>tag===void 0),{spec,headers,basicAuth,specToken,...given}=overrides??{},options={...withoutSecrets(config).source,out:config.out,groupBy:isUntagged?"path":void 0,...given},$schema=posix.join(pathFrom(cwd,packageFolder),"dist/config.schema.json").replace(/^(?!\.)/,"./"),content=api?{$schema,apis:{[api]:options}}:{$schema,...options};return`${JSON.stringify(content,null,2)}
`}function writeNew(files){let kept=files.map(([path])=>path).filter(path=>existsSync(path)),due=files.filter(([path])=>!kept.includes(path));for(let[path,text]of due)mkdirSync(dirname(path),{recursive:!0}),writeFileSync(path,text,{flag:"wx"});return{written:due.map(([path])=>path),kept}}async function askForSpec(cwd){let usual=USUAL_FILES.find(name=>existsSync(join(cwd,name)));if(usual)return usual;if(!process.stdin.isTTY)throw new TagsyncError('Say where the API is, as in "tagsync init localho\
st:8080" or "tagsync init openapi.yaml".');let terminal=createInterface({input:process.stdin,output:process.stderr}),answer=await terminal.question("The backend's address, its docs page or a spec file: ");return terminal.close(),answer.trim()}export{initProject};
