// In a browser `FAMILIES` starts with only those that the core imports. A program that needs no more downloads no more.
import { FAMILIES } from '../../generated/families.ts';
import { loadProgram, type AssetReader, type Program } from '../../host/load.ts';
import type { Module } from '../../host/options.ts';

let isComplete = false;

export async function addOtherFamilies(): Promise<void> {
  const { OTHER_FAMILIES } = await import('wasmcrt:other-families');
  if (!isComplete) FAMILIES.push(...OTHER_FAMILIES);
  isComplete = true;
}

export async function loadWithFamilies(module: Module, readAsset: AssetReader): Promise<Program> {
  const program = await loadProgram(module, readAsset);
  const names = new Set(FAMILIES.flatMap(([list]) => list.split(' ')));
  const isServed = (name: string): boolean => names.has(name) || !!program.core?.outline.exportedFunctions.has(name);
  if (isComplete || program.outline.imports.every(({ kind, name }) => kind !== 'function' || isServed(name)))
    return program;
  await addOtherFamilies();
  return loadProgram(module, readAsset);
}
