import { readdirSync, readFileSync } from 'node:fs';
import { inRoot } from './paths.mjs';

/** What HiGHS's WebAssembly holds besides HiGHS. Its package carries no notice for these. */
const INSIDE_HIGHS = [
  ['cuPDLP-C', 'Copyright (c) 2023 COPT-Public', 'MIT'],
  ['filereaderlp', 'Copyright (c) 2020 Michael Feldmeier', 'MIT'],
  ['zstr', 'Copyright (c) 2015 Matei David, Ontario Institute for Cancer Research', 'MIT'],
  ['Emscripten', 'Copyright (c) 2010-2014 Emscripten authors', 'MIT'],
  ['musl', 'Copyright (c) 2005-2020 Rich Felker, et al.', 'MIT'],
  ['pdqsort', 'Copyright (c) 2021 Orson Peters', 'zlib'],
  ['libc++', 'Copyright (c) the contributors to the LLVM Project', 'Apache-2.0 WITH LLVM-exception'],
];

/** The licence of each package that went into a bundle, and of what those bundle themselves. */
export function notices(inputs) {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const packages = [...folders].sort().map((folder) => {
    const file = readdirSync(inRoot(folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(inRoot(folder, file), 'utf8')}`;
  });
  // The other two licences ask for no text with a compiled program.
  const [mitTerms] = /Permission is hereby granted.*/s.exec(readFileSync(inRoot('LICENSE'), 'utf8'));
  const parts = INSIDE_HIGHS.map(
    ([name, copyright, licence]) =>
      `${name} (inside highs)\n\n${copyright}\nLicence: ${licence}\n${licence === 'MIT' ? `\n${mitTerms}` : ''}`,
  );
  return [...packages, ...parts].join(`\n${'-'.repeat(80)}\n`);
}
