// Lists what the module's types declare, one fact to a line. At a release, add its new lines to javascript.txt.
import { readFileSync } from "node:fs";
import ts from "typescript";

const text = readFileSync(new URL("../../web/module/jazzccg.d.mts", import.meta.url), "utf8");
const facts = new Set();

function visit(node, scope) {
  const name = node.name?.text ?? (ts.isStringLiteral(node) ? JSON.stringify(node.text) : undefined);
  const path = name === undefined ? scope : [...scope, name];
  if (name !== undefined && !ts.isTypeParameterDeclaration(node)) facts.add(path.join("."));
  ts.forEachChild(node, (child) => visit(child, path));
}

visit(ts.createSourceFile("jazzccg.d.mts", text, ts.ScriptTarget.Latest), []);
console.log([...facts].sort().join("\n"));
