import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import"./chunk-V4FZX3SB.js";var flow_default={};export{flow_default as default};
