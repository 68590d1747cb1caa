import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function lazy(make){let made;return()=>(made??={value:make()}).value}export{lazy};
