import binaryen from 'binaryen';

function functionsOf(module: binaryen.Module): binaryen.FunctionInfo[] {
  return Array.from({ length: module.getNumFunctions() }, (_, index) =>
    binaryen.getFunctionInfo(module.getFunctionByIndex(index)),
  );
}

/** Copies the core's code into the guest, serves the guest's imports from it, and exports the named functions. */
export function adoptCore(guest: binaryen.Module, core: binaryen.Module, exported: string[]): void {
  const nameOfExport = (name: string): string => binaryen.getExportInfo(core.getExport(name)).value;

  for (const { name, module, base, params, results } of functionsOf(guest)) {
    if (module !== 'env' || !core.getExport(base!)) continue;
    const args = binaryen.expandType(params).map((type, index) => guest.local.get(index, type));
    guest.removeFunction(name);
    guest.addFunction(name, params, results, [], guest.call(nameOfExport(base!), args, results));
  }
  for (const { name, module, base, params, results, vars, body } of functionsOf(core)) {
    if (module) guest.addFunctionImport(name, module, base!, params, results);
    else guest.addFunction(name, params, results, vars, guest.copyExpression(body));
  }
  for (let index = 0; index < core.getNumGlobals(); index++) {
    const { name, type, mutable, init } = binaryen.getGlobalInfo(core.getGlobalByIndex(index));
    guest.addGlobal(name, type, mutable, guest.copyExpression(init));
  }
  // The link step has removed the guest's own start function.
  if (core.getStart()) guest.setStart(guest.getFunction(binaryen.getFunctionInfo(core.getStart()).name));
  for (const name of exported) guest.addFunctionExport(nameOfExport(name), name);
}
