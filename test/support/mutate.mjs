const TOKENS = [
  ...'[]()..,,;;::--  \t\n\n\r"\'#/\\*|=@+{}$eVAX…−\u00a0\ufeff0123456789',
  ...[
    '..',
    '\r\n',
    '🙂',
    '区',
    '0.5',
    '1,000',
    '1e99',
    '9007199254740991',
    '"a"',
    'chr1:',
    '<',
    '≤ x <',
    '//',
    '\ud83d',
  ],
  ...[
    '@circle 7\n',
    '@weight 3 = 0\n',
    '@weight [1..4) = 2.5\n',
    'Name,Start,End\n',
    'end;start\n',
    '* Arcs\n',
    '* Vertices\n',
    ',\n',
    '\\\n',
  ],
];

export function mutate(text, random) {
  for (let changes = 1 + random(5); changes > 0; changes--) {
    const [at, from] = [random(text.length + 1), random(text.length + 1)];
    const inserted = [
      '',
      TOKENS[random(TOKENS.length)],
      TOKENS[random(TOKENS.length)],
      text.slice(from, from + random(30)),
    ][random(4)];
    text = text.slice(0, at) + inserted + text.slice(at + [0, 1, random(12)][random(3)]);
  }
  return text;
}

export function arbitrary(random) {
  return Array.from({ length: random(40) }, () =>
    random(20) ? TOKENS[random(TOKENS.length)] : String.fromCharCode(random(0x3000)),
  ).join('');
}
