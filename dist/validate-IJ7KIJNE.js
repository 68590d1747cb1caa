import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{validateConfig}from"./chunk-GKT37MAE.js";import"./chunk-VCDMV4YP.js";import"./chunk-KYYJGJP7.js";import"./chunk-6AHXTF5N.js";import"./chunk-AFQ5RYOE.js";import"./chunk-I24CKQWA.js";import"./chunk-XD5W4TGU.js";import"./chunk-V4FZX3SB.js";export{validateConfig};
