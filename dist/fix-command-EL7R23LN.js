import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{fixCommand,forShell}from"./chunk-TOBO2BPO.js";import"./chunk-K7VGZEXY.js";import"./chunk-KVWBF2PS.js";import"./chunk-3G2TGGLO.js";import"./chunk-JNKRR6NG.js";import"./chunk-V4FZX3SB.js";export{fixCommand,forShell};
