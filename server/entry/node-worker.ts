import { parentPort } from 'node:worker_threads';
import { loadOptimiser } from '../../core/load-optimiser';
import { performer } from '../work/perform';

parentPort?.on(
  'message',
  performer((reply, transfer) => parentPort?.postMessage(reply, transfer), loadOptimiser),
);
