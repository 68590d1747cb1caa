import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import"./chunk-V4FZX3SB.js";var typescript_default={};export{typescript_default as default};
