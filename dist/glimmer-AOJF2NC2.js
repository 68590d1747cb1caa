import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import"./chunk-V4FZX3SB.js";var glimmer_default={};export{glimmer_default as default};
