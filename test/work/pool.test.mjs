import assert from 'node:assert/strict';
import FakeTimers from '@sinonjs/fake-timers';
import { Cancelled, Pool } from '../../server/work/pool';

const PATIENCE = 80;

describe('the pool of workers', () => {
  let clock, threads, pool;
  beforeEach(() => {
    clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout'] });
    threads = [];
    pool = new Pool((reply, die) => {
      const thread = { orders: [], ended: false, reply, die, finish: (output) => reply({ kind: 'done', output }) };
      threads.push(thread);
      return { post: (order) => thread.orders.push(order), terminate: () => (thread.ended = true) };
    });
  });
  afterEach(() => clock.uninstall());

  function start(input, progress) {
    const controller = new AbortController();
    const job = { cancel: () => controller.abort(), outcome: 'pending' };
    const settle = (outcome) => (job.outcome = outcome);
    pool
      .run('task', input, controller.signal, progress)
      .then(settle, (error) => settle(error instanceof Cancelled ? 'cancelled' : `failed: ${error.message}`));
    return job;
  }
  const outcomes = async (...jobs) => {
    await clock.tickAsync(0);
    return jobs.map(({ outcome }) => outcome);
  };
  const work = () => threads.map(({ orders, ended }) => orders.map(({ input }) => input).join('') + (ended ? '†' : ''));
  const startSlow = (input) => {
    const job = start(input);
    clock.tick(PATIENCE);
    return job;
  };

  it('keeps one worker warm, and runs quick jobs on it in turn', async () => {
    assert.deepEqual(work(), ['']);
    const jobs = [start('a'), start('b')];
    clock.tick(PATIENCE - 1);
    assert.deepEqual(threads[0].orders, [{ task: 'task', input: 'a' }]);
    threads[0].finish(1);
    threads[0].reply({ kind: 'failed', message: 'oops' });
    assert.deepEqual([await outcomes(...jobs), work(), clock.countTimers()], [[1, 'failed: oops'], ['ab'], 0]);
  });

  it('passes progress on, and ignores a worker that has no job', async () => {
    const seen = [];
    const jobs = [start('a', (...report) => seen.push(report)), start('b')];
    threads[0].reply({ kind: 'progress', stage: 'Solving', fraction: 0.5 });
    assert.deepEqual([seen, await outcomes(...jobs)], [[['Solving', 0.5]], ['pending', 'pending']]);
    threads[0].finish(1);
    threads[0].reply({ kind: 'progress', stage: 'Solving', fraction: 0.5 });
    threads[0].finish(2);
    threads[0].finish(3);
    assert.deepEqual([seen.length, await outcomes(...jobs)], [1, [1, 2]]);
  });

  it('adds a worker only when all are slow, up to eight', () => {
    for (const input of 'abcdefghij') start(input);
    clock.tick(PATIENCE);
    assert.deepEqual(work(), ['a', 'b']);
    clock.tick(20 * PATIENCE);
    assert.deepEqual(work(), [...'abcdefgh']);
  });

  it('counts a worker as quick again with its next job', () => {
    startSlow('a');
    threads[0].finish();
    start('b');
    start('c');
    assert.deepEqual(work(), ['ab']);
  });

  it('keeps two idle workers', () => {
    for (const input of 'abcd') startSlow(input);
    for (const thread of threads) thread.finish();
    assert.deepEqual(work(), ['a', 'b', 'c†', 'd†']);
  });

  it('never starts a job that is cancelled first', async () => {
    const jobs = [start('a'), start('b')];
    jobs[1].cancel();
    await assert.rejects(pool.run('task', 'c', AbortSignal.abort()), Cancelled);
    threads[0].finish(1);
    assert.deepEqual([await outcomes(...jobs), work()], [[1, 'cancelled'], ['a']]);
  });

  it('lets a cancelled job finish if it is quick, and ends its worker if not', async () => {
    const jobs = [start('a'), start('b'), start('c')];
    jobs[0].cancel();
    threads[0].finish();
    jobs[1].cancel();
    assert.deepEqual([await outcomes(...jobs), work()], [['cancelled', 'cancelled', 'pending'], ['ab']]);
    clock.tick(PATIENCE);
    assert.deepEqual(work(), ['ab†', 'c']);
  });

  it('ends the worker of a slow job at once, and no other, and starts what waited', () => {
    const jobs = [...'abcdefghi'].map(startSlow);
    jobs[1].cancel();
    assert.deepEqual(work(), ['a', 'b†', ...'cdefghi']);
  });

  it('fails the job of a worker that dies, and goes on with a new one', async () => {
    const jobs = [start('a'), start('b')];
    threads[0].die('out of memory');
    assert.deepEqual(
      [await outcomes(...jobs), work(), clock.countTimers()],
      [['failed: out of memory', 'pending'], ['a†', 'b'], 1],
    );
    threads[1].finish();
    threads[1].die('idle');
    assert.deepEqual(work(), ['a†', 'b†']);
  });

  it('ends an idle worker when it is disposed of', () => {
    pool.dispose();
    assert.deepEqual(work(), ['†']);
  });

  it('cancels everything when it is disposed of', async () => {
    const jobs = [start('a'), start('b'), start('c')];
    pool.dispose();
    assert.deepEqual([await outcomes(...jobs), work()], [['cancelled', 'cancelled', 'cancelled'], ['a†']]);
  });
});
