import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{fixCommand,forShell}from"./chunk-HGIE2NSG.js";import"./chunk-WIKZG5BR.js";import"./chunk-KVWBF2PS.js";import"./chunk-EAS4T65K.js";import"./chunk-JNKRR6NG.js";import"./chunk-V4FZX3SB.js";export{fixCommand,forShell};
