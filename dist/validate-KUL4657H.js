import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{validateConfig}from"./chunk-DLMNW3QJ.js";import"./chunk-46YOH63G.js";import"./chunk-W4W5TOQB.js";import"./chunk-6AHXTF5N.js";import"./chunk-MY45R6QE.js";import"./chunk-WWQYYUST.js";import"./chunk-I24CKQWA.js";import"./chunk-V4FZX3SB.js";export{validateConfig};
