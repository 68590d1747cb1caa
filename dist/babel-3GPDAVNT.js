import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{Oa,hi}from"./chunk-46NLI2EO.js";import"./chunk-V4FZX3SB.js";export{hi as default,Oa as parsers};
