import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

/** Writes the declarations of an entry, and of just the modules that those import. */
export function writeDeclarations(root, entry, outDir) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const rootDir = join(root, "src");
  const program = ts.createProgram(fileNames, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir,
    outDir,
  });

  const wanted = new Set([join(root, entry)]);
  for (const file of wanted) {
    program.emit(program.getSourceFile(file), (path, text) => {
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith("."))
          throw new Error(`${relative(root, file)} exposes ${fileName}, which users do not have`);
        wanted.add(join(dirname(file), fileName));
      }
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text.replace(/(from "\.[^"]*)\.ts"/g, '$1.js"'));
    });
  }
}
