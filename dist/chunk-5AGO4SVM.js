import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
function quote(text){let plain=text.replaceAll("`","'").replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]+/gu," ").trim(),characters=[...plain];return`\`${(characters.length>120?`${characters.slice(0,119).join("")}\u2026`:plain)||'""'}\``}export{quote};
