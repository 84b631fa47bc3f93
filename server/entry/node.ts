// The server and its workers share most of their code, and so under Node one bundle. Each starts only its own part.
import { isMainThread } from 'node:worker_threads';

void (isMainThread ? import('./node-server') : import('./node-worker'));
