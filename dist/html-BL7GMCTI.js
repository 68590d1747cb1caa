import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import"./chunk-V4FZX3SB.js";var html_default={};export{html_default as default};
