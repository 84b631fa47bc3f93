import { Fault, quoted, type Span } from '../../text';
import { firstNames } from '../entries';
import { CHECKED_ENTRIES } from '../limits';
import { optionLines } from '../option-lines';
import { collect, type Collector } from '../rows/collector';
import type { Item } from '../rows/item';
import { doubtDays } from '../rows/names';
import { isChromosome } from '../rows/tracks';
import type { Roles } from '../table/layout';
import { Sampler } from '../table/sample';
import { Titles } from '../table/titles';
import type { Reading, Source } from '../types';
import { Fields, isObject, textOf } from './fields';
import { INTERVAL_CALL, isRecord, NO_RECORD, readPair } from './pairs';
import { contentOf, holdsRecords, Malformed, membersOf, Parser, type Compound, type Member, type Value } from './parse';
import { columnRows, RecordRoles } from './records';

export interface JsonDetails {
  /** Whether the records stand one after another, with no list around them. */
  readonly isSequence: boolean;
  /** Where the objects start that hold no records, but a list for each column. */
  readonly byColumn: readonly number[];
  /** Where the last record has its track. */
  readonly lastTrack?: Span;
  /** The roles for each set of keys, which are joined by line breaks. */
  readonly roles: ReadonlyMap<string, Roles | undefined>;
}

export function readJson(source: Source): Reading {
  return collect<JsonDetails>(source, 'json', (collector) => {
    collector.escapes = 'json';
    collector.directives.head = optionLines(source.text).map(({ start, end }) => ({ start, end }));
    const reader = new JsonReader(source.text, collector);
    reader.run();
    return (family, words) => {
      const { isSequence, byColumn, lastTrack, records } = reader;
      records.raiseDoubts(family);
      const untitled = !records.first || reader.hasLabels ? firstNames(source.text, family.entries) : [];
      doubtDays(family, collector, untitled, [...reader.skipped.values()]);
      collector.doubtEnds(family, records.first !== undefined);
      const roles = new Map(Array.from(records.readers, ([keys, each]) => [keys, each?.roles]));
      const opening = ['JSON', records.first?.inWords(true)[0] ?? 'pairs'];
      return { details: { isSequence, byColumn, lastTrack, roles }, words: [...opening, ...words] };
    };
  });
}

/** A list whose first member is a list, a tuple, an object or a call; perhaps it is assigned to a name, or is an argument. */
const LIST_OF_RECORDS =
  /(?:\w{1,99}\s*=\s*)?(?!(?:\w+\.)?(?:range|Interval|slice)\()(?:[\w.]{1,40}(?=\())?(?=[[(](?:\s|(?:#|\/\/).*[\r\n])*(?:[[({]|[\w.]+\())/y;

const NO_ENDS = `This object has no start and end. ${NO_RECORD}`;

/** The names that `--print annotated` puts beside a pair. */
const isAnnotation = (text: string, { key, value }: Member) =>
  textOf(text, key) === 'generators' &&
  value.kind === 'compound' &&
  value.members.every((each) => /^g\d/.test(textOf(text, each.value)));

class JsonReader {
  isSequence = true;
  readonly byColumn: number[] = [];
  /** Whether records are named by the keys under which they stand. */
  hasLabels = false;
  lastTrack?: Span;
  readonly records: RecordRoles;
  /** The values that stand beside intervals and are not read, by their key. */
  readonly skipped = new Map<string, Span[]>();
  /** How many lists of records have no track, up to the second, which gets a warning. */
  private lists = 0;
  private hasInner = false;

  constructor(
    private readonly text: string,
    private readonly collector: Collector,
  ) {
    this.records = new RecordRoles(collector);
  }

  run(): void {
    const { collector, text } = this;
    const parser = new Parser(text);
    while (parser.peek() !== '' && !collector.shouldStop) {
      const { at, line } = parser;
      LIST_OF_RECORDS.lastIndex = at;
      const isList = LIST_OF_RECORDS.test(text);
      try {
        if (/[,;]/.test(text[at])) parser.at++;
        else if (isList) {
          // Its records are read as they come, so that those before a fault are kept.
          parser.at = LIST_OF_RECORDS.lastIndex;
          this.visitList(parser.members());
        } else {
          const { key, value } = parser.member();
          this.visit(value, key);
        }
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        // Of one record a line, only that line is lost. A list cannot be trusted past a fault.
        const isLine = !isList && /^[^\r\n]*\d/.test(text.slice(at, at + 1000));
        const unclosed = new Fault({ start: at, end: at + 1 }, 'This bracket is not closed on its line.', 'unfinished');
        collector.fault(isLine && parser.line > line ? unclosed : error.fault);
        if (!isLine) return;
        parser.resumeAfter(at, line);
      }
    }
  }

  /** Reads the records within a value. `label` is the key under which a record stands, and `track` that of its list. */
  private visit(value: Value, label?: Value, track?: string): void {
    const { collector, text } = this;
    if (value.kind === 'scalar')
      return collector.fault(new Fault(value, `${quoted(textOf(text, value))} is not an interval. ${NO_RECORD}`));
    if (isObject(value)) return this.visitObject(value, label, track);
    if (!INTERVAL_CALL.test(value.callee) && value.members.every((member) => member.value.kind === 'compound'))
      return this.visitList(membersOf(text, value), track);
    const pair = readPair(text, value, collector.source.options);
    this.lastTrack = pair.track && contentOf(pair.track);
    if (pair.item instanceof Fault) return collector.fault(pair.item);
    collector.item(label || track !== undefined ? this.placed(pair.item, value, label, track) : pair.item, value.line);
  }

  private placed(item: Item, { start, end }: Span, label?: Value, track?: string): Item {
    this.hasLabels ||= label !== undefined;
    const name = item.name ?? (label && contentOf(label));
    return { ...item, start, end, labelStart: label?.start ?? start, name, track: item.track ?? track };
  }

  private visitList(members: Iterable<Member>, track?: string): void {
    this.isSequence = false;
    let isFirst = true;
    for (const { value } of members) {
      if (isFirst && track === undefined && this.lists < 2 && isRecord(this.text, value) && ++this.lists === 2) {
        const message =
          'This list is solved together with the one before it. For tracks, give each list a key in one object.';
        this.collector.doubt('name-or-track', value, message);
      }
      isFirst = false;
      this.visit(value, undefined, track);
      if (this.collector.shouldStop) return;
    }
  }

  private visitObject(object: Compound, label?: Value, track?: string): void {
    const { collector, text, records } = this;
    const columns = columnRows(text, object, collector.source.options?.columns?.start !== undefined);
    if (columns) return this.visitColumns(columns, object, track);
    const fields = records.completed(Fields.of(text, object), object);
    const reader = records.readerFor(fields, object, () => records.sampleAround(object));
    if (!reader) return collector.shouldStop ? undefined : this.visitKeyed(object, track);

    const item = reader.read(fields, object);
    if (item instanceof Fault) return collector.fault(item);
    this.lastTrack = reader.roles.track.length === 1 ? fields.span(reader.roles.track[0]) : undefined;
    reader.add(this.placed(item, object, label, track), fields, object.line);
    // An object that has ends is one interval, whatever else it holds.
    const inner = this.hasInner
      ? -1
      : fields.values.findIndex((value) => value.kind === 'compound' && isRecord(text, value.members[0]?.value));
    if (inner < 0) return;
    this.hasInner = true;
    const message = `The intervals under ${quoted(fields.titles[inner])} are not read, since the object that holds them has ends of its own.`;
    collector.doubt('ignored-intervals', fields.keys[inner] ?? object, message);
  }

  private visitColumns(rows: () => Generator<Fields | Fault>, object: Compound, track?: string): void {
    const { collector } = this;
    [this.isSequence, this.lastTrack] = [false, undefined];
    this.byColumn.push(object.start);
    function sampled() {
      const sample = new Sampler<Fields>();
      for (const fields of rows()) if (fields instanceof Fields) sample.offer(fields.texts().join(), fields);
      return sample.items;
    }
    for (const fields of rows()) {
      if (fields instanceof Fault) return collector.fault(fields);
      const reader = this.records.readerFor(fields, object, sampled);
      if (!reader) return collector.fault(new Fault(object, NO_ENDS));
      const first = fields.values[reader.roles.start.column];
      const item = reader.read(fields, first);
      if (item instanceof Fault) collector.fault(item);
      else reader.add(this.placed(item, first, undefined, track), fields, first.line);
      if (collector.shouldStop) return;
    }
  }

  /** An object with no ends of its own holds a list of records, one for each track, or one record for each name. */
  private visitKeyed(object: Compound, outerTrack?: string): void {
    const { collector, text } = this;
    let [lists, compounds, namesChromosome] = [0, 0, false];
    let naming: Member | undefined;
    for (const member of membersOf(text, object)) {
      const { key, value } = member;
      compounds += Number(value.kind === 'compound');
      lists += Number(holdsRecords(member));
      namesChromosome ||= holdsRecords(member) && isChromosome(textOf(text, key));
      if (value.kind === 'scalar' && new Titles([textOf(text, key)]).tracks().length > 0) naming = member;
      else if (value.kind === 'scalar' && isChromosome(textOf(text, value))) naming ??= member;
    }
    if (
      compounds === 0 ||
      (this.records.first && lists === 0 && object.members.every(({ value }) => !isRecord(text, value)))
    )
      return collector.fault(new Fault(object, NO_ENDS, 'missing-end'));
    this.isSequence = false;
    const track = naming ? textOf(text, naming.value) : outerTrack;
    const areTracks = track === undefined && (lists > 1 || namesChromosome);
    if (areTracks)
      collector.findings.add(
        'assumed',
        object.members.find(holdsRecords)?.key ?? object,
        'Each key’s list is solved on its own, as a track.',
      );
    for (const member of membersOf(text, object)) {
      const { key, value } = member;
      if (collector.shouldStop) return;
      if (isAnnotation(text, member)) continue;
      if (lists > 0 ? holdsRecords(member) : value.kind === 'compound')
        this.visit(value, lists > 0 ? undefined : key, areTracks ? textOf(text, key) : track);
      else if (value.kind === 'compound' && value.members.length > 0)
        collector.findings.add('skipped-row', key ?? value, 'This is skipped: it is not a list of intervals.');
      else if (value.start !== naming?.value.start) this.skip(member);
    }
  }

  private skip({ key, value }: Member): void {
    const title = textOf(this.text, key);
    const values = this.skipped.get(title) ?? [];
    if (values.length < CHECKED_ENTRIES && this.skipped.size < CHECKED_ENTRIES) {
      this.skipped.set(title, values);
      values.push(contentOf(value));
    }
    this.collector.findings.add('skipped-title', key ?? value, 'This is skipped: it holds no interval.');
  }
}
