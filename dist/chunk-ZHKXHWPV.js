import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function decodeLeniently(text){try{return decodeURIComponent(text)}catch{return text}}export{decodeLeniently};
