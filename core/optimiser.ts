// HiGHS with its WebAssembly inside, for any platform. It is a bundle of its own, which only some shapes load.
import loadHighs, { type InitOptions } from 'highs';
import packed from 'highs/runtime';
import type { Optimiser } from './solver/optimiser';

export default async function loadOptimiser(): Promise<Optimiser> {
  const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream('gzip'));
  // Not through a `Response`: in Node that loads WebAssembly of its own, whose failure cannot be caught.
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  await unpacked.pipeTo(new WritableStream({ write: (chunk: Uint8Array<ArrayBuffer>) => void chunks.push(chunk) }));
  const module = await WebAssembly.compile(await new Blob(chunks).arrayBuffer());
  // The loader's hook has no way to report a failure, such as a lack of address space.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) =>
      void WebAssembly.instantiate(module, imports).then(receive).catch(reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
