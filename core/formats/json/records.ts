import { Fault } from '../../text/excerpt';
import type { Span } from '../../text/span';
import type { Collector } from '../rows/collector';
import { FixableFault } from '../rows/meaning';
import { isPointType, Sample, SAMPLE_ROWS } from '../table/cell-types';
import { likelyEnds, Rank, titledEnds } from '../table/ends';
import type { Doubt } from '../table/layout';
import { askForEnds, rolesOf } from '../table/roles';
import { RowReader } from '../table/row';
import { Titles } from '../table/titles';
import type { Family } from '../types';
import { Fields, isObject, textOf } from './fields';
import { Malformed, membersOf, Parser, type Compound, type Member } from './parse';

/** A file in which each object has other keys must not be searched again for each. */
const SAMPLED_SHAPES = 20;

/** Gives each set of keys its roles, as a table's titles get them. */
export class RecordRoles {
  /** By the keys, one to a line. It is undefined for keys that name no ends. */
  readonly readers = new Map<string, RowReader | undefined>();
  first?: RowReader;
  private readonly shapes: { reader: RowReader; keys: Fields; doubts: readonly Doubt[] }[] = [];
  private readonly seen = new Map<string, Set<string>>();

  constructor(private readonly collector: Collector) {}

  /** `others` gives more records to look at, if these keys are new. */
  readerFor(fields: Fields, at: Span, others: () => Iterable<Fields>): RowReader | undefined {
    const id = fields.titles.join('\n');
    if (this.readers.has(id)) return this.readers.get(id);
    const { collector } = this;
    const options = collector.source.options ?? {};
    const rows = [fields.texts()];
    let looked = 0;
    for (const other of this.readers.size < SAMPLED_SHAPES ? others() : []) {
      if (other.titles.join('\n') === id) rows.push(other.texts());
      if (++looked === SAMPLE_ROWS) break;
    }
    const sample = new Sample(new Titles(fields.titles), rows, options.points);
    const mayInfer = !this.first && fields.count > 1 && fields.values.every(({ kind }) => kind === 'scalar');
    const asked = () =>
      askForEnds(sample, likelyEnds(sample), 'No title says which columns are the ends.', options.columns);
    const verdict =
      rolesOf(sample, options, mayInfer) ?? (mayInfer && sample.types.some(isPointType) ? asked() : undefined);
    if (verdict && 'question' in verdict && !this.first)
      collector.ask(new FixableFault(at, verdict.question, verdict.fixes));

    let reader: RowReader | undefined;
    if (verdict && 'roles' in verdict) {
      reader = new RowReader(sample.titles, verdict.roles, collector, this.seen);
      this.shapes.push({ reader, keys: fields, doubts: verdict.doubts });
      this.first ??= reader;
    }
    this.readers.set(id, reader);
    return reader;
  }

  /** Each is shown once, at the first key that it is about. */
  raiseDoubts(family: Family): void {
    const said = new Set<string>();
    for (const { reader, keys, doubts } of this.shapes) {
      for (const { code, column, message, fixes } of [...doubts, ...reader.doubts(family)]) {
        if (!said.has(message))
          this.collector.findings.add(code, keys.keys[column] ?? keys.values[column], message, ...fixes);
        said.add(message);
      }
    }
  }
}

/** The objects that follow one, in its list or on later lines. */
export function* objectsAfter(text: string, { end, line }: Compound): Generator<Fields> {
  const parser = new Parser(text.slice(0, end + 200_000), end, line);
  try {
    while (parser.peek() === ',' || parser.peek() === '{') {
      if (parser.peek() === ',') parser.at++;
      const { value } = parser.member();
      if (isObject(value)) yield Fields.of(text, value);
    }
  } catch (error) {
    // The reader reports it when it gets there.
    if (!(error instanceof Malformed)) throw error;
  }
}

/** A list of scalars, or as pandas writes one, an object whose keys are the numbers of the rows. */
function isColumn(text: string, { value }: Member): boolean {
  return (
    value.kind === 'compound' &&
    value.members.every((each) => each.value.kind === 'scalar' && /^\d*$/.test(textOf(text, each.key)))
  );
}

/** The rows of an object whose keys are titles and whose lists are columns. Undefined for any other object. */
export function columnRows(
  text: string,
  object: Compound,
  areChosen: boolean,
): (() => Generator<Fields | Fault>) | undefined {
  const lists = object.members.filter((member) => isColumn(text, member));
  const named = (members: readonly Member[]) =>
    titledEnds(new Titles(members.slice(0, 200).map(({ key }) => textOf(text, key))));
  if (lists.length < (object.isCut ? 1 : 2)) return undefined;
  const members: Member[] = [];
  for (const member of membersOf(text, object)) if (members.push(member) > 1000) return undefined;
  const columns = members.filter((member) => isColumn(text, member));
  if (!areChosen && named(columns).rank >= Rank.Weak) return undefined;

  return function* () {
    const cursors = members.map((member) =>
      columns.includes(member) ? membersOf(text, member.value as Compound)[Symbol.iterator]() : undefined,
    );
    for (;;) {
      const steps = cursors.map((cursor): IteratorResult<Member, unknown> | undefined => cursor?.next());
      const ended = members.filter((_, i) => steps[i]?.done);
      if (ended.length === columns.length) return;
      if (ended.length > 0) {
        yield new Fault(
          ended[0].key ?? object,
          'This list is shorter than the others, so they cannot be the columns of one table.',
        );
        return;
      }
      const fields = new Fields(text);
      members.forEach(({ key, value }, i) =>
        fields.add(textOf(text, key), (steps[i]?.value as Member | undefined)?.value ?? value, key),
      );
      yield fields;
    }
  };
}

/** The object at an offset and those after it, or its rows if it holds columns. Each has its places in the text. */
export function firstRecords(text: string, at: number, count: number): { fields: Fields; spans: Span[] }[] {
  const records = [];
  try {
    const { value } = new Parser(text, Math.max(0, at)).member();
    if (!isObject(value)) return [];
    const rows = columnRows(text, value, false)?.();
    for (const fields of rows ?? [Fields.of(text, value), ...objectsAfter(text, value)]) {
      if (fields instanceof Fault || records.length === count) break;
      const { start } = fields.keys[0] ?? value;
      const whole = { start: text.lastIndexOf('{', start), end: fields.values.at(-1)?.end ?? start };
      records.push({ fields, spans: rows ? fields.values : [whole] });
    }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
  }
  return records;
}
