// Lets the tests import the TypeScript sources. Each process that runs tests loads it first.
import { register } from 'tsx/esm/api';
import { register as registerRequire } from 'tsx/cjs/api';

register();
registerRequire();
