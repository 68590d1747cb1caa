import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{validateConfig}from"./chunk-SH22UQO3.js";import"./chunk-2H5VP5DF.js";import"./chunk-DT2WGVGI.js";import"./chunk-6AHXTF5N.js";import"./chunk-AFQ5RYOE.js";import"./chunk-I24CKQWA.js";import"./chunk-XD5W4TGU.js";import"./chunk-V4FZX3SB.js";export{validateConfig};
