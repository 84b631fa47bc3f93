import type { Optimiser } from '../../core/solver/optimiser';
import type { Order } from '../work/messages';
import { OPTIMISER_WANTED } from '../work/messages';
import { performer } from '../work/perform';

declare function importScripts(url: string): void;
/** What the optimiser's script defines. */
declare const irredundantOptimiser: () => Promise<Optimiser>;

let receiveUrl: (url: string) => void = () => undefined;

/** Only the extension can read its own files, so the worker gets the optimiser's script from it, through the server. */
async function fetchOptimiser(): Promise<Optimiser> {
  const url = await new Promise<string>((resolve) => {
    receiveUrl = resolve;
    self.postMessage(OPTIMISER_WANTED);
  });
  importScripts(url);
  return irredundantOptimiser();
}

const perform = performer((reply, transfer) => self.postMessage(reply, { transfer }), fetchOptimiser);
self.onmessage = ({ data }: MessageEvent<Order | string>) =>
  typeof data === 'string' ? receiveUrl(data) : perform(data);
