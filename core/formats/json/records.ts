import type { ColumnChoice } from '../../options';
import { Fault, type Span } from '../../text';
import type { Collector } from '../rows/collector';
import { mapped } from '../rows/writing';
import { isPointType, Sample } from '../table/cell-types';
import { columnsOfPair, endsNamedBy, Rank } from '../table/ends';
import { isQuestion } from '../table/layout';
import { rolesOf, whyNoEnds } from '../table/roles';
import { RowReader } from '../table/row';
import { Sampler } from '../table/sample';
import { Titles } from '../table/titles';
import type { Family } from '../types';
import { Fields, isObject, namesEnds, textOf } from './fields';
import { isRecord } from './pairs';
import { holdsRecords, Malformed, membersOf, Parser, type Compound, type Member, type Value } from './parse';

/** How many sets of keys are sampled. A file in which each object has other keys must not be searched again for each. */
const SAMPLED_SHAPES = 20;

/** Gives each set of keys its roles, as a table's titles get them. */
export class RecordRoles {
  /** A reader for each set of keys, which are joined by line breaks. Keys that name no ends have none. */
  readonly readers = new Map<string, RowReader | undefined>();
  first?: RowReader;
  private readonly shapes: RowReader[] = [];
  /** A sample of the objects that follow one another up to the offset `end`. */
  private sampled = { end: 0, sample: [] as Fields[] };
  private readonly seen = new Map<string, Set<string>>();

  constructor(private readonly collector: Collector) {}

  /** A sample of the list that an object stands in. */
  sampleAround(object: Compound): Fields[] {
    const { text } = this.collector.source;
    if (object.start >= this.sampled.end) {
      const sample = new Sampler<Compound>();
      let { end } = object;
      for (const each of objectsFrom(text, object)) {
        sample.offer(text, each, each.start, each.end);
        end = each.end;
      }
      this.sampled = {
        end,
        sample: sample.items.sort((a, b) => a.start - b.start).map((each) => Fields.of(text, each)),
      };
    }
    return this.sampled.sample;
  }

  /** A record that lacks the key of an end, which the others have, is read as if that were null. */
  completed(fields: Fields, object: Compound): Fields {
    const { text, options } = this.collector.source;
    if (this.readers.get(fields.shape) || this.readers.size >= SAMPLED_SHAPES) return fields;
    const holdsIntervals = (value: Value) => isRecord(text, value) || holdsRecords({ value });
    if (endKeys(fields, options?.columns) || fields.values.some(holdsIntervals)) return fields;
    const isModel = (other: Fields) => {
      const ends = endKeys(other, options?.columns);
      const hasAnEnd = ends?.some((title) => fields.titles.includes(title));
      return ends && (hasAnEnd || fields.titles.every((title) => other.titles.includes(title)));
    };
    const model = this.sampleAround(object).find(isModel);
    if (!model) return fields;
    const blank = {
      kind: 'scalar',
      start: object.end - 1,
      end: object.end - 1,
      line: object.line,
      isString: false,
    } as const;
    return [...new Set([...model.titles, ...fields.titles])].reduce((all, title) => {
      const column = fields.titles.indexOf(title);
      return all.add(title, fields.values[column] ?? blank, fields.keys[column]);
    }, new Fields(fields.text));
  }

  /** The reader for a record's keys. `others` gives more records to look at, if these keys are new. */
  readerFor(fields: Fields, at: Span, others: () => Fields[]): RowReader | undefined {
    const id = fields.shape;
    if (this.readers.has(id)) return this.readers.get(id);
    const { collector } = this;
    const options = collector.source.options ?? {};
    const alike = this.readers.size < SAMPLED_SHAPES ? others().filter(({ shape }) => shape === id) : [];
    const titles = new Titles(
      fields.titles,
      fields.values.map((value, column) => fields.keys[column] ?? value),
      at,
    );
    const sample = new Sample(
      titles,
      (alike.length > 0 ? alike : [fields]).map((each) => each.texts()),
      options,
    );
    const mayInfer = !this.first && fields.count > 1 && fields.isFlat;
    // A record that lacks the key of the amounts has a blank one.
    const amount = options.columns?.amount;
    const hasAmount = (each: Fields) => new Titles(each.titles).columnsFor(amount ?? '') !== undefined;
    const hasBlankAmount = amount !== undefined && !hasAmount(fields) && (this.first ?? others().some(hasAmount));
    const own = hasBlankAmount ? { ...options, columns: { ...options.columns, amount: undefined } } : options;
    const roles =
      rolesOf(sample, own, mayInfer) ??
      (mayInfer && sample.types.some(isPointType) ? whyNoEnds(sample, options.columns) : undefined);
    if (isQuestion(roles) && !this.first) collector.asked = roles;
    const reader = roles && !isQuestion(roles) ? new RowReader(titles, roles, collector, this.seen) : undefined;
    if (reader) this.shapes.push(reader);
    this.first ??= reader;
    this.readers.set(id, reader);
    return reader;
  }

  /** Reports each doubt once, at the first key that it is about. */
  raiseDoubts(family: Family): void {
    const all = this.shapes.flatMap((reader) => reader.doubts(family));
    this.collector.findings.report(...new Map(all.reverse().map((doubt) => [doubt.message, doubt])).values());
  }
}

/** The keys of a record's two ends, by the user's choice or else by their words. Undefined unless it has both. */
function endKeys({ titles }: Fields, { start, end, length }: ColumnChoice = {}): string[] | undefined {
  const chosen = start && (end ?? length) && `${start}+${end ?? length}`;
  const named = chosen ? undefined : endsNamedBy(titles, Rank.Length);
  const columns = chosen ? new Titles(titles).columnsFor(chosen) : named && columnsOfPair(named);
  return columns?.map((column) => titles[column]);
}

/** An object and those that follow it, in its list or on later lines. */
function* objectsFrom(text: string, first: Compound): Generator<Compound> {
  const parser = new Parser(text, first.end, first.line);
  yield first;
  try {
    while (parser.peek() === ',' || parser.peek() === '{') {
      if (parser.peek() === ',') parser.at++;
      const { value } = parser.member();
      if (isObject(value)) yield value;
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
  if (lists.length < (object.isCut ? 1 : 2)) return undefined;
  const members: Member[] = [];
  for (const member of membersOf(text, object)) if (members.push(member) > 1000) return undefined;
  const columns = members.filter((member) => isColumn(text, member));
  if (!areChosen && !namesEnds(text, { members: columns })) return undefined;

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
    for (const fields of rows ?? mapped(objectsFrom(text, value), (each) => Fields.of(text, each))) {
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
