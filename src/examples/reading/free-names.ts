import { boundNames, childrenOf, nodesIn, statementsIn, type Node } from "./syntax";

/** The names that some code uses and does not declare. */
export interface FreeNames {
  /** Those that it needs when it runs. */
  readonly values: Set<string>;
  /** Those that only the compiler needs. */
  readonly types: Set<string>;
}

/** The fields of a node that hold a name which is no variable, unless the node is `computed`. */
const LABELS = ["key", "property", "label", "meta", "exported", "qualifier", "parameterName"];
const TYPE_FIELDS = ["typeAnnotation", "typeArguments", "typeParameters", "returnType", "superTypeArguments"];
const TYPE_NODES = /^TS(?:TypeAliasDeclaration|InterfaceDeclaration|DeclareFunction|ClassImplements)$/;

const hoistedVariables = (node: Node): string[] =>
  nodesIn(node).flatMap((each) => (each.type === "VariableDeclaration" && each.kind === "var" ? boundNames(each) : []));

/** The names that a node declares for the code inside it. */
function namesDeclaredBy(node: Node): string[] {
  const generics = "typeParameters" in node ? (node.typeParameters?.params ?? []).map(({ name }) => name.name) : [];
  if ("params" in node && node.type !== "TSTypeParameterDeclaration" && node.type !== "TSTypeParameterInstantiation") {
    const own = "id" in node ? boundNames(node.id) : [];
    return [
      ...generics,
      ...own,
      "arguments",
      ...(node.params as Node[]).flatMap(boundNames),
      ...hoistedVariables(node),
    ];
  }
  switch (node.type) {
    case "Program":
      return [
        ...node.body.flatMap(boundNames),
        ...hoistedVariables({ ...node, body: node.body.filter(isControlFlow) }),
      ];
    case "ForStatement":
      return node.init?.type === "VariableDeclaration" ? boundNames(node.init) : [];
    case "ForInStatement":
    case "ForOfStatement":
      return node.left.type === "VariableDeclaration" ? boundNames(node.left) : [];
    case "CatchClause":
      return boundNames(node.param);
    case "ClassExpression":
      return [...generics, ...boundNames(node.id)];
    case "SwitchStatement":
      return node.cases.flatMap(statementsIn).flatMap(boundNames);
    case "TSEnumDeclaration":
      return node.body.members.flatMap(({ id }) => boundNames(id));
    default:
      return [...generics, ...statementsIn(node).flatMap(boundNames)];
  }
}

const isControlFlow = ({ type }: Node): boolean => type.endsWith("Statement") && type !== "ExpressionStatement";

/** The names that a program, a statement or an expression takes from around it. */
export function freeNames(root: Node): FreeNames {
  const found: FreeNames = { values: new Set(), types: new Set() };
  function visit(node: Node, outerScopes: readonly ReadonlySet<string>[], isInType: boolean): void {
    if (node.type === "ImportDeclaration" || (node.type === "JSXAttribute" && !node.value)) return;
    const declared = namesDeclaredBy(node);
    const scopes = declared.length > 0 ? [...outerScopes, new Set(declared)] : outerScopes;
    const isName = node.type === "Identifier" || (node.type === "JSXIdentifier" && /^[^a-z]/.test(node.name));
    if (isName && !scopes.some((scope) => scope.has(node.name))) found[isInType ? "types" : "values"].add(node.name);
    const fields = node as unknown as Record<string, unknown>;
    const isLabel = (child: Node): boolean =>
      (!fields.computed && LABELS.some((label) => fields[label] === child) && fields.value !== child) ||
      (node.type === "TSQualifiedName" && node.right === child);
    for (const child of childrenOf(node)) {
      const isType = isInType || TYPE_NODES.test(node.type) || TYPE_FIELDS.some((field) => fields[field] === child);
      if (!isLabel(child)) visit(child, scopes, isType);
    }
  }
  visit(root, [new Set(root.type === "Identifier" ? [] : boundNames(root))], false);
  return found;
}
