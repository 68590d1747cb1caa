import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{fixCommand,forShell}from"./chunk-CGX4QNKT.js";import"./chunk-ADCLF3CS.js";import"./chunk-DENY6CM5.js";import"./chunk-EAS4T65K.js";import"./chunk-6EC2WBEV.js";import"./chunk-V4FZX3SB.js";export{fixCommand,forShell};
