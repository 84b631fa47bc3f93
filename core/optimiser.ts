// HiGHS with its WebAssembly inside, for any platform. It is a bundle of its own, which only some shapes load.
import loadHighs, { type InitOptions } from 'highs';
import binary from 'highs/runtime';
import type { Optimiser } from './solver/shape/program';

export default async function loadOptimiser(): Promise<Optimiser> {
  const module = await WebAssembly.compile(binary);
  const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
    void WebAssembly.instantiate(module, imports).then(receive);
  return loadHighs({ instantiateWasm } as InitOptions);
}
