import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);
import{drain}from"./chunk-VWRNWAG2.js";import"./chunk-V4FZX3SB.js";import{parentPort,workerData}from"node:worker_threads";parentPort?.postMessage(await drain(workerData));
