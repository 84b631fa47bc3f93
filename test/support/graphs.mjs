import fc from 'fast-check';

const string = fc.string({ unit: fc.constantFrom(...'ab *,.<&0'), maxLength: 200, size: 'max' });

/** Directed and undirected graphs with padding, loops, repeated arcs, long strings and every type of utility field. */
export const graphs = fc
  .record({
    types: fc.array(fc.constantFrom(...'ZZZISVA'), { minLength: 14, maxLength: 14 }),
    id: string.map((text) => text.slice(0, 140)),
    names: fc.array(string, { minLength: 1, maxLength: 8 }),
    ends: fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 12 }),
    directed: fc.boolean(),
    salt: fc.nat(1000),
  })
  .map(({ types, id, names, ends, directed, salt }) => {
    const n = names.length;
    const arcs = ends.flatMap(([u, v]) =>
      directed
        ? [[u % n, v % n]]
        : [
            [u % n, v % n],
            [v % n, u % n],
          ],
    );
    const firstArc = Array(n + 1).fill(-1);
    const nextArc = arcs.map(([from], arc) => firstArc.splice(from, 1, arc)[0]);
    const fields = (first, end, records) =>
      Array.from({ length: records }, () => types.slice(first, end).filter((type) => type !== 'Z'))
        .flat()
        .map(
          (type, i) =>
            ({
              I: `${salt - i}`,
              S: `"${names[i % n]}"`,
              V: `V${(salt + i) % n}`,
              A: `A${(salt + i) % (arcs.length + 1)}`,
            })[type],
        );
    return {
      utilityTypes: types.join(''),
      id,
      n,
      m: arcs.length,
      graphFields: fields(8, 14, 1),
      names: [...names, ''],
      firstArc,
      vertexFields: fields(0, 6, n + 1),
      tip: [...arcs.map(([, to]) => to), -1],
      nextArc: [...nextArc, -1],
      length: [...arcs.map((_, i) => String(i - 3)), '0'],
      arcFields: fields(6, 8, arcs.length + 1),
      comments: directed ? ['* directed'] : [],
      trailer: salt % 2 ? '> after\n' : '',
    };
  });
